# Made-up answers, for a rehearsal of any JSK-E90 plan:
#   rig run jsk-e90-60m --crossing cat-b4 --virtual --answers examples/jsk-e90-answers.yaml
format: 1
kind: answers
answers:
  # Axle counting and the station link
  JSK-E90/11.5.other_faults: OK
  JSK-E90/11.8.exit_signal: OK
  JSK-E90/16.7.zeroing_command: OK
  # The maintenance manuals
  JSK-E90/30.1: OK
  JSK-E90/31.1: OK
  # ACS2000, monthly and half-yearly
  JSK-E90/30.2.interval: OK
  JSK-E90/30.2.1: OK
  JSK-E90/30.2.2: OK
  JSK-E90/30.2.3: OK
  JSK-E90/30.2.4: OK
  JSK-E90/30.2.5: OK
  JSK-E90/30.2.6: OK
  JSK-E90/30.2.7: OK
  JSK-E90/30.3.interval: OK
  JSK-E90/30.3.1: OK
  JSK-E90/30.3.2: OK
  JSK-E90/30.3.3: OK
  JSK-E90/30.3.4: OK
  JSK-E90/30.6: OK
  # LEXIS_1M
  JSK-E90/31.2.interval: OK
  JSK-E90/31.2.1: {answer: 140 m, note: Pogoda słoneczna}
  JSK-E90/31.2.2: 120 m
  JSK-E90/31.2.3.heard: OK
  JSK-E90/31.2.4: OK
  # LEXIS_3M and LEXIS_6M
  JSK-E90/31.3.interval: OK
  JSK-E90/31.3.2: {answer: OK, note: Nasmarowano zamek}
  JSK-E90/31.3.3.by_hand: OK
  JSK-E90/31.3.4.configuration: OK
  JSK-E90/31.3.5.a: OK
  JSK-E90/31.3.5.b: OK
  JSK-E90/31.4.interval: OK
  JSK-E90/31.4.3: OK
  # LEXIS_12M
  JSK-E90/31.6.interval: OK
  JSK-E90/31.6.manual: OK
  JSK-E90/31.6.inspector: OK
  JSK-E90/31.6.1: OK
  JSK-E90/31.6.2: {answer: OK, note: "Zmierzono 4,2 Ω"}
  JSK-E90/31.6.3: OK
  JSK-E90/31.6.6: OK
  JSK-E90/31.6.7: OK
  # LEXIS_60M
  JSK-E90/31.8.interval: OK
  JSK-E90/31.8.manual: OK
  JSK-E90/31.8.inspector: OK
  JSK-E90/31.8.1: OK
  JSK-E90/31.8.2: OK
  JSK-E90/31.8.3.detector: OK
  JSK-E90/31.8.4: OK
  JSK-E90/31.8.5: OK
  JSK-E90/31.8.6.booms: OK
  JSK-E90/31.8.7: OK
  JSK-E90/31.8.9: OK
  JSK-E90/31.8.10: OK
  JSK-E90/31.8.11: OK
  JSK-E90/31.8.12.other_commands: OK
