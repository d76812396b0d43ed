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
  - Outputs keep their level when a task ends or its process dies. After rig safe, measure a relay's pin with its pull-down off.
  - The watchdog stays armed when its process is killed. Kill a run and its guardian at once, and see that the relays drop in 2 s.
  - The watchdog can cover outputs on a port that has inputs too. rig doctor --tasks warns if it cannot.
  - A reset aborts the tasks of another process. Suspend a run in a test, and see that guardian.log calls the bench safe.
  - An input sees an output on the same clock one sample later.
