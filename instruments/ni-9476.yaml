format: 1
kind: daq
model: NI 9476 24 V digital output
identity: "9476"
form: module
transfer: serial
ports:
  # An output takes 500 us to change: enough for relays, too slow for axle pulses.
  port0: {lines: 32, timed: false, direction: output}
unverified:
  - The figures were not read in the data sheet.
