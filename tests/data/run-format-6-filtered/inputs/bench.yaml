# The bench to build first. `rig check cat-c-one-card` says what it can test, and what to add next.
# No part of it has met hardware: the addresses, delays and accuracies are placeholders for yours.
format: 1
kind: bench
name: cat-c-one-card
description: One PCIe-6323 and an HMP4040
crossing: cat-c

daq:
  sample_rate: 10 kHz
  devices: {Dev1: ni-6323}

# It stands in for the battery. Fit a diode if the controller's charger could feed it back.
supply:
  profile: rs-hmp4040
  address: TCPIP::127.0.0.1::5025::SOCKET
  channel: 1
  max_voltage: 30 V
  current_limit: 5 A

# The controller's own remote control unit, on the PC's network port. Leave it out if there is none.
remote: {via: modbus, profile: reference-uzk, address: "127.0.0.1:502"}

# What lies between a signal and its input. The delay is taken off; the rest is uncertainty.
interfaces:
  isolator: {delay: 20 us, tolerance: 10 us}
  detector: {delay: 300 us, tolerance: 200 us, logic_threshold: 2.5 V}
  contact: {delay: 20 us, tolerance: 10 us, debounce: 3 ms}

voltages:
  battery: {channel: Dev1/ai0, divider: 4, accuracy: 50 mV}
currents:
  battery_current: {channel: Dev1/ai1, sense: 1 ohm, accuracy: 20 mA}

# `drive` is high for a wheel. `line` reads the pulse back from the controller's side of the isolator.
axles:
  t1.approach_a.1: {drive: Dev1/port0/line0, line: Dev1/port0/line1, interface: isolator}
  t1.approach_a.2: {drive: Dev1/port0/line2, line: Dev1/port0/line3, interface: isolator}
  t1.road_a.1: {drive: Dev1/port0/line4, line: Dev1/port0/line5, interface: isolator}
  t1.road_a.2: {drive: Dev1/port0/line6, line: Dev1/port0/line7, interface: isolator}
  t1.road_b.1: {drive: Dev1/port0/line8, line: Dev1/port0/line9, interface: isolator}
  t1.road_b.2: {drive: Dev1/port0/line10, line: Dev1/port0/line11, interface: isolator}
  t1.approach_b.1: {drive: Dev1/port0/line12, line: Dev1/port0/line13, interface: isolator}
  t1.approach_b.2: {drive: Dev1/port0/line14, line: Dev1/port0/line15, interface: isolator}

# `drive` is high to operate the relay. `line` reads a spare contact that closes when it does.
# The card has 16 lines for relays. Move some to other faults for a second run, and combine the two.
relays:
  mains: {drive: Dev1/port1/line0, line: Dev1/port0/line16, interface: contact}
  reset: {drive: Dev1/port1/line1, line: Dev1/port0/line17, interface: contact}
  s1.left.broken: {drive: Dev1/port1/line2, line: Dev1/port0/line18, interface: contact}
  s1.right.broken: {drive: Dev1/port1/line3, line: Dev1/port0/line19, interface: contact}
  s2.left.broken: {drive: Dev1/port1/line4, line: Dev1/port0/line20, interface: contact}
  s2.right.broken: {drive: Dev1/port1/line5, line: Dev1/port0/line21, interface: contact}
  t1.approach_a.1.open: {drive: Dev1/port1/line6, line: Dev1/port0/line22, interface: contact}
  t1.road_b.1.open: {drive: Dev1/port1/line7, line: Dev1/port0/line23, interface: contact}
  bell.broken: {drive: Dev1/port2/line0, line: Dev1/port0/line24, interface: contact}
  charger.failed: {drive: Dev1/port2/line1, line: Dev1/port0/line25, interface: contact}
  smoke: {drive: Dev1/port2/line2, line: Dev1/port0/line26, interface: contact}
  door.open: {drive: Dev1/port2/line3, line: Dev1/port0/line27, interface: contact}
  overheated: {drive: Dev1/port2/line4, line: Dev1/port0/line28, interface: contact}
  local.manual: {drive: Dev1/port2/line5, line: Dev1/port0/line29, interface: contact}
  local.close: {drive: Dev1/port2/line6, line: Dev1/port0/line30, interface: contact}
  uzk.link_cut: {drive: Dev1/port2/line7, line: Dev1/port0/line31, interface: contact}

# The timed lines are all taken, so analogue inputs read these logic levels.
inputs:
  s1.left: {line: Dev1/ai2, interface: detector}
  s1.right: {line: Dev1/ai3, interface: detector}
  s2.left: {line: Dev1/ai4, interface: detector}
  s2.right: {line: Dev1/ai5, interface: detector}
  bell: {line: Dev1/ai6, interface: detector}
  bell.stroke: {line: Dev1/ai7, interface: detector}
  fault.critical: {line: Dev1/ai8, interface: detector}
  fault.category_1: {line: Dev1/ai9, interface: detector}
