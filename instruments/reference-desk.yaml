# The register map of the virtual interlocking's desk. For a maker's desk, copy it and change it.
format: 1
kind: remote
model: Reference interlocking desk
identity: Reference
unit: 1

# "set.*" stands for one command of each part, at this address plus the part's place. The parts are
# counted from 0: the points of the station file, then its signals, routes, lines, consents and areas.
# A single part may have an address of its own, as in "set.A-1: 417".
buttons:
  confirm: 0
  abandon: 1
  power_off: 2
  power_on: 3
  plus.*: 1000
  minus.*: 2000
  force_plus.*: 3000
  force_minus.*: 4000
  close.*: 5000
  reopen.*: 6000
  block.*: 7000
  unblock.*: 8000
  untrail.*: 9000
  clear.*: 10000
  stop.*: 11000
  substitute.*: 12000
  set.*: 13000
  release.*: 14000
  emergency.*: 15000
  permit.*: 16000
  withdraw.*: 17000
press_time: 0 s  # this desk sees every write. A PLC needs more than its scan: remove this line for 0.2 s

indications:
  trailed.*: 1000
  moving.*: 2000

# Input registers, the newest entry first.
log:
  first: 0
  entries: 40
  fields: [number, category, event]
  categories: {0: state}
  events: {1: moving, 2: cleared, 3: occupied, 4: lost, 5: trailed}
unverified:
  - No maker's desk has been tried.
