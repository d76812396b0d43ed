# Pieces of the source that are shown only inside a longer text, or with words put into them.
# Each is spelt as `in_source` in phrases.py gives it, and has whole texts that it makes.
"conditional 0: 0":
  - "conditional pass: on the edge"
  - "conditional fail: nearer the limit than its uncertainty"
"was on":
  - "bell was on at 1.5 s, when the test runs"
"was off":
  - "bell was off at 1.5 s, when the test runs"
"was due":
  - "bell was due at 1.5 s, when the test runs"
"never came, and was due":
  - "bell never came, and was due at 1.5 s, when the test runs"
"had not begun":
  - "bell had not begun at 1.5 s, when the test runs"
"had lasted that long":
  - "bell had lasted that long at 1.5 s, when the test runs"
"had that rate":
  - "bell had that rate at 1.5 s, when the test runs"
"stopped flashing":
  - "bell stopped flashing at 1.5 s, when the test runs"
"0 A waiver of 0 covers it too.":
  - "None. A waiver of \"road-protected\" covers it too."
"This bench has no 0 \"0\". Add it under 0.0":
  - "This bench has no instrument \"X1\". Add it under \"instruments\"."
"spare supply channel":
  - "This bench has no spare supply channel \"X1\". Add it under \"spare\", under \"supply\"."
"\"spare\", under \"supply\"":
  - "This bench has no spare supply channel \"X1\". Add it under \"spare\", under \"supply\"."
"analogue output":
  - "This bench has no analogue output \"X1\". Add it under \"analogue_outputs\"."
"pytest counts this test as failed0":
  - "pytest counts this test as failed"
  - "pytest counts this test as failed: 0"
"Proved idle0":
  - "Proved idle"
  - "Proved idle, after the rig waited"
"The 0 would not come to idle (0)0. 0":
  - "The crossing would not come to idle (not at rest), though the rig waited. It could not try every way."
"0 on 0":
  - "Dev1 on this PC"
"this PC":
  - "Dev1 on this PC"
"switch 0":
  - "The DAQ could not switch Dev1: 0"
"find 0":
  - "The DAQ could not find Dev1: 0"
"reset 0":
  - "The DAQ could not reset Dev1: 0"
"reserve 0":
  - "The DAQ could not reserve Dev1: 0"
"use 0":
  - "The DAQ could not use Dev1: 0"
"0 at 0":
  - "X1 at X2:502"
"0 gives 0":
  - "SYST:ERR? gives 0"
"0. Install the maker's VISA and write \"visa_library: vendor\"0":
  - "0. Install the maker's VISA and write \"visa_library: vendor\", or install libusb and run pip install pyusb"
"\"0\" is not a choice. 0":
  - "\"0\" is not a choice. Choose from: 1, 2."
"the panel orders 0":
  - "the panel orders close"
  - "the panel orders close_now"
  - "the panel orders open"
  - "the panel orders stop"
"the entry booms are 0":
  - "the entry booms are lowering"
  - "the entry booms are raising"
"the 0 booms are 0":
  - "the entry booms are up"
  - "the entry booms are down"
  - "the exit booms are up"
  - "the exit booms are down"
"one of the 0 booms is not 0":
  - "one of the entry booms is not up"
  - "one of the entry booms is not down"
  - "one of the exit booms is not up"
  - "one of the exit booms is not down"
"the 0 booms are midway":
  - "the entry booms are midway"
  - "the exit booms are midway"
"no 0 boom is lifted":
  - "no entry boom is lifted"
  - "no exit boom is lifted"
"0 is 0":
  - "warning_on is state"
  - "smoke is category_1"
  - "close is command"
"special with 0 is held, though a train blocks the opening":
  - "special with open_entry is held, though a train blocks the opening"
  - "special with open_exit is held, though a train blocks the opening"
"nothing new":
  - "The log has: nothing new"
"is jammed":
  - "point P1 is jammed"
"loses detection":
  - "point P1 loses detection"
"point 0 0":
  - "point P1 is jammed"
"the 0 feed is off":
  - "the mains feed is off"
  - "the reserve feed is off"
"the log has \"0\"":
  - "the log has \"moving\""
  - "the log has \"lost\""
  - "the log has \"cleared\""
  - "the log has \"occupied\""
"at 0 Hz":
  - "open-circuit voltage at 50 Hz"
"open-circuit voltage 0":
  - "open-circuit voltage at 50 Hz"
"current 0":
  - "current at 50 Hz"
"reactance 0":
  - "reactance at 50 Hz"
"0 mΩ of reactance 0, with 0 A":
  - "2 mΩ of reactance at 50 Hz, with 1 A"
"{:.0%} of top speed":
  - "25% of top speed"
"0 The sound once the booms are down or turn back, or interrupted for a neighbour (3.2). A reset or a loss of power.":
  - "The sound once the booms are down or turn back, or interrupted for a neighbour (3.2). A reset or a loss of power."
"0 The first flash of Stůj.":
  - "The first flash of Stůj."
"0 The period in which a signal starts or ends, or Volno is asked for.":
  - "The period in which a signal starts or ends, or Volno is asked for."
"0 A spare filament. A failure state with a cause may take its place.":
  - "A spare filament. A failure state with a cause may take its place."
"0 Emergency or automatic opening; a reset or a loss of power.":
  - "Emergency or automatic opening; a reset or a loss of power."
"0 0 A reset or a loss of power.":
  - "A reset or a loss of power."
"0 Trains that a reset or a miscount has lost.":
  - "Trains that a reset or a miscount has lost."
"0 A restart may forget a signal that has gone out.":
  - "A restart may forget a signal that has gone out."
"0 A restart may forget a route that has gone.":
  - "A restart may forget a route that has gone."
"0 The declared fault detection time.":
  - "The declared fault detection time."
