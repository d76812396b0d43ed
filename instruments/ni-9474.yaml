format: 1
kind: daq
model: NI 9474 24 V digital output
identity: "9474"
form: module
transfer: parallel
ports:
  port0: {lines: 8, timed: true, direction: output}
unverified:
  - The figures were not read in the data sheet.
