format: 1
kind: daq
model: NI 9425 24 V digital input
identity: "9425"
form: module
transfer: serial
ports:
  port0: {lines: 32, timed: true, direction: input}
unverified:
  - The figures were not read in the data sheet.
