format: 1
kind: daq
model: NI 9205 voltage input
identity: "9205"
form: module
analogue_inputs: {channels: 32, range: 10 V, max_rate: 250 kHz}
unverified:
  - The figures were not read in the data sheet.
