format: 1
kind: bench
name: derived from box
daq:
  sample_rate: 10 kHz
  devices: {Dev1: ni-6363}
meter: {profile: keysight-34461a, address: 'TCPIP::127.0.0.1::5027::SOCKET'}
generator: {profile: keysight-33500, address: 'TCPIP::127.0.0.1::5028::SOCKET', max_voltage: 12 V}
interfaces:
  isolator: {delay: 20 us, tolerance: 10 us}
  detector: {delay: 300 us, tolerance: 200 us}
  contact: {delay: 20 us, tolerance: 10 us, debounce: 3 ms}
relays:
  a: {drive: Dev1/port1/line0, line: Dev1/port0/line0, interface: contact}
