format: 1
kind: interlocking
name: junction
description: A terminus with three platforms in a ladder, and a plain track to a works.
sections: [szlak, w1, w2, peron1, peron2, peron3, łącznica, zakład]
points:
  11: {section: w1}
  12: {section: w2}
signals:
  Ż: {approach: szlak, distant: true}
  K: {approach: peron1}
  L: {approach: peron2, substitute: true}
  M: {approach: peron3}
routes:
  in-1: {signal: Ż, sections: [w1, peron1], points: {11: plus}}
  in-2: {signal: Ż, sections: [w1, w2, peron2], points: {11: minus, 12: plus}}
  in-3: {signal: Ż, sections: [w1, w2, peron3], points: {11: minus, 12: minus}}
  out-1: {signal: K, line: main, sections: [w1], points: {11: plus}, flank: {12: plus}}
  out-2: {signal: L, line: main, sections: [w2, w1], points: {11: minus, 12: plus}}
  shunt-2: {signal: L, shunting: true, sections: [w2, w1], points: {11: minus, 12: plus}}
  works: {signal: M, sections: [łącznica, zakład], conflicts: [in-3]}
lines:
  main: {section: szlak, home: Ż}
declared:
  command_time: 1 s
  route_setting_time: 5 s
  longest_throw_time: 6 s
  replacement_time: 0.3 s
  distant_delay: 1 s
  stopping_time: 30 s
  longest_release_time: 40 s
  clear_release_time: 2 s
  shortest_substitute_time: 88 s
  longest_substitute_time: 92 s
  changeover_time: 10 s
