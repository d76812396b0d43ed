format: 1
kind: daq
model: NI cDAQ-9189
identity: "9189"
form: chassis
slots: 8
timebase_accuracy: 50 ppm
watchdog: [digital, analogue]
unverified:
  - The timebase accuracy is the cDAQ-9171's.
  - The chassis' Ethernet link carries all modules at once at your sample rate.
