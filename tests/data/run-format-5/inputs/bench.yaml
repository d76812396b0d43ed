format: 1
kind: bench
name: derived from cat-c
daq:
  sample_rate: 10 kHz
  devices: {Dev1: ni-6363, Dev2: ni-6363, Dev3: ni-6363, Dev4: ni-6363}
supply: {profile: rs-hmp4040, address: 'TCPIP::127.0.0.1::5025::SOCKET', channel: 1, max_voltage: 30 V, current_limit: 5 A}
scope:
  profile: keysight-infiniivision
  address: TCPIP::127.0.0.1::5026::SOCKET
  probes:
    t1.approach_a.1: {channel: 1, inactive: 0 V, active: 24 V}
    s1.left: {channel: 2, inactive: 0 V, active: 12 V}
    s1.left.broken: {channel: 3, inactive: 0 V, active: 24 V}
    fault.category_1: {channel: 4, inactive: 0 V, active: 24 V}
meter: {profile: keysight-34461a, address: 'TCPIP::127.0.0.1::5027::SOCKET'}
generator: {profile: keysight-33500, address: 'TCPIP::127.0.0.1::5028::SOCKET', max_voltage: 12 V, coupling: 2 ohm, sense: 1
    ohm}
remote: {via: modbus, profile: reference-uzk, address: '127.0.0.1:502'}
interfaces:
  isolator: {delay: 20 us, tolerance: 10 us}
  detector: {delay: 300 us, tolerance: 200 us}
  contact: {delay: 20 us, tolerance: 10 us, debounce: 3 ms}
voltages:
  battery: {channel: Dev1/ai0, divider: 4, accuracy: 50 mV}
currents:
  battery_current: {channel: Dev1/ai1, sense: 1 ohm, accuracy: 20 mA}
axles:
  t1.approach_a.1: {drive: Dev1/port0/line0, line: Dev1/port0/line1, interface: isolator}
  t1.approach_a.2: {drive: Dev1/port0/line2, line: Dev1/port0/line3, interface: isolator}
  t1.road_a.1: {drive: Dev1/port0/line4, line: Dev1/port0/line5, interface: isolator}
  t1.road_a.2: {drive: Dev1/port0/line6, line: Dev1/port0/line7, interface: isolator}
  t1.road_b.1: {drive: Dev1/port0/line8, line: Dev1/port0/line9, interface: isolator}
  t1.road_b.2: {drive: Dev1/port0/line10, line: Dev1/port0/line11, interface: isolator}
  t1.approach_b.1: {drive: Dev1/port0/line12, line: Dev1/port0/line13, interface: isolator}
  t1.approach_b.2: {drive: Dev1/port0/line14, line: Dev1/port0/line15, interface: isolator}
relays:
  mains: {drive: Dev1/port1/line0, line: Dev1/port0/line16, interface: contact}
  reset: {drive: Dev1/port1/line1, line: Dev1/port0/line17, interface: contact}
  s1.left.broken: {drive: Dev1/port1/line2, line: Dev1/port0/line18, interface: contact}
  s1.left.shorted: {drive: Dev1/port1/line3, line: Dev1/port0/line19, interface: contact}
  s1.left.missing: {drive: Dev1/port1/line4, line: Dev1/port0/line20, interface: contact}
  s1.right.broken: {drive: Dev1/port1/line5, line: Dev1/port0/line21, interface: contact}
  s1.right.shorted: {drive: Dev1/port1/line6, line: Dev1/port0/line22, interface: contact}
  s1.right.missing: {drive: Dev1/port1/line7, line: Dev1/port0/line23, interface: contact}
  s2.left.broken: {drive: Dev1/port2/line0, line: Dev1/port0/line24, interface: contact}
  s2.left.shorted: {drive: Dev1/port2/line1, line: Dev1/port0/line25, interface: contact}
  s2.left.missing: {drive: Dev1/port2/line2, line: Dev1/port0/line26, interface: contact}
  s2.right.broken: {drive: Dev1/port2/line3, line: Dev1/port0/line27, interface: contact}
  s2.right.shorted: {drive: Dev1/port2/line4, line: Dev1/port0/line28, interface: contact}
  s2.right.missing: {drive: Dev1/port2/line5, line: Dev1/port0/line29, interface: contact}
  t1.approach_a.1.open: {drive: Dev1/port2/line6, line: Dev1/port0/line30, interface: contact}
  t1.approach_a.1.shorted: {drive: Dev1/port2/line7, line: Dev1/port0/line31, interface: contact}
  t1.road_a.1.open: {drive: Dev2/port1/line0, line: Dev2/port0/line0, interface: contact}
  t1.road_a.1.shorted: {drive: Dev2/port1/line1, line: Dev2/port0/line1, interface: contact}
  t1.road_b.1.open: {drive: Dev2/port1/line2, line: Dev2/port0/line2, interface: contact}
  t1.road_b.1.shorted: {drive: Dev2/port1/line3, line: Dev2/port0/line3, interface: contact}
  t1.approach_b.1.open: {drive: Dev2/port1/line4, line: Dev2/port0/line4, interface: contact}
  t1.approach_b.1.shorted: {drive: Dev2/port1/line5, line: Dev2/port0/line5, interface: contact}
  bell.broken: {drive: Dev2/port1/line6, line: Dev2/port0/line6, interface: contact}
  charger.failed: {drive: Dev2/port1/line7, line: Dev2/port0/line7, interface: contact}
  smoke: {drive: Dev2/port2/line0, line: Dev2/port0/line8, interface: contact}
  door.open: {drive: Dev2/port2/line1, line: Dev2/port0/line9, interface: contact}
  overheated: {drive: Dev2/port2/line2, line: Dev2/port0/line10, interface: contact}
  uzk.link_cut: {drive: Dev2/port2/line3, line: Dev2/port0/line11, interface: contact}
  channel_a.lost: {drive: Dev2/port2/line4, line: Dev2/port0/line12, interface: contact}
  channel_b.lost: {drive: Dev2/port2/line5, line: Dev2/port0/line13, interface: contact}
  channel_a.blind: {drive: Dev2/port2/line6, line: Dev2/port0/line14, interface: contact}
  channel_b.blind: {drive: Dev2/port2/line7, line: Dev2/port0/line15, interface: contact}
  channels.link_cut: {drive: Dev3/port1/line0, line: Dev2/port0/line16, interface: contact}
  local.manual: {drive: Dev3/port1/line1, line: Dev2/port0/line17, interface: contact}
  local.close: {drive: Dev3/port1/line2, line: Dev2/port0/line18, interface: contact}
  meter.s1.left: {drive: Dev3/port1/line3, line: Dev2/port0/line19, interface: contact}
  meter.s1.right: {drive: Dev3/port1/line4, line: Dev2/port0/line20, interface: contact}
  meter.s2.left: {drive: Dev3/port1/line5, line: Dev2/port0/line21, interface: contact}
  meter.s2.right: {drive: Dev3/port1/line6, line: Dev2/port0/line22, interface: contact}
  meter.mains: {drive: Dev3/port1/line7, line: Dev2/port0/line23, interface: contact}
  meter.interference: {drive: Dev3/port2/line0, line: Dev2/port0/line24, interface: contact}
  t1.approach_a.2.open: {drive: Dev3/port2/line1, line: Dev2/port0/line25, interface: contact}
  t1.approach_a.2.shorted: {drive: Dev3/port2/line2, line: Dev2/port0/line26, interface: contact}
  t1.road_a.2.open: {drive: Dev3/port2/line3, line: Dev2/port0/line27, interface: contact}
  t1.road_a.2.shorted: {drive: Dev3/port2/line4, line: Dev2/port0/line28, interface: contact}
  t1.road_b.2.open: {drive: Dev3/port2/line5, line: Dev2/port0/line29, interface: contact}
  t1.road_b.2.shorted: {drive: Dev3/port2/line6, line: Dev2/port0/line30, interface: contact}
  t1.approach_b.2.open: {drive: Dev3/port2/line7, line: Dev2/port0/line31, interface: contact}
  t1.approach_b.2.shorted: {drive: Dev4/port1/line0, line: Dev3/port0/line0, interface: contact}
inputs:
  s1.left: {line: Dev3/port0/line1, interface: detector}
  s1.right: {line: Dev3/port0/line2, interface: detector}
  s2.left: {line: Dev3/port0/line3, interface: detector}
  s2.right: {line: Dev3/port0/line4, interface: detector}
  bell: {line: Dev3/port0/line5, interface: detector}
  fault.critical: {line: Dev3/port0/line6, interface: detector}
  fault.category_1: {line: Dev3/port0/line7, interface: detector}
  fault.category_2: {line: Dev3/port0/line8, interface: detector}
  bell.stroke: {line: Dev3/port0/line9, interface: detector}
