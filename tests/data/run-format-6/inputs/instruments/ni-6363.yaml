format: 1
kind: daq
model: NI PCIe-6363 or PXIe-6363 (X Series)
identity: "6363"
ports:
  port0: {lines: 32, timed: true}
  port1: {lines: 8, timed: false}
  port2: {lines: 8, timed: false}
analogue_inputs: {channels: 32, range: 10 V, max_rate: 1000 kHz}
analogue_outputs: {channels: 4, range: 10 V, max_rate: 1000 kHz}
timebase_accuracy: 50 ppm
watchdog: [digital]  # it does not cover the analogue outputs
unverified:
  - The timebase accuracy is the 6361's.
  - Outputs keep their level when a task ends or its process dies.
  - An input sees an output on the same clock one sample later.
