format: 1
kind: daq
model: NI PCIe-6363 or PXIe-6363 (X Series)
identity: "6363"
ports:
  port0: {lines: 32, timed: true}
  port1: {lines: 8, timed: false}
  port2: {lines: 8, timed: false}
analogue_inputs: 32
input_range: 10 V
max_input_rate: 1000 kHz  # shared between the analogue inputs
timebase_accuracy: 50 ppm
unverified:
  - The timebase accuracy is the 6361's.
