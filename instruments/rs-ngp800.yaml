format: 1
kind: supply
model: R&S NGP802 or NGP804
identity: NGP80[24]  # the 32 V models
channels:
  1: &channel {max_voltage: 32 V, max_current: 20 A}
  2: *channel
  3: *channel
  4: *channel
select: {set: "INST:NSEL {value}", get: "INST:NSEL?"}
prepare:
  - {set: "VOLT:PROT:CLE"}
  - {set: "VOLT:PROT {value}", get: "VOLT:PROT?", value: "ON"}
voltage: {set: "VOLT {value}", get: "VOLT?", resolution: 0.001, min: 0, max: 32}
current_limit: {set: "CURR {value}", get: "CURR?", resolution: 0.001, min: 0.001, max: 20}
overvoltage: {set: "VOLT:PROT:LEV {value}", get: "VOLT:PROT:LEV?", resolution: 0.01, min: 0, max: 32.05}
output: {set: "OUTP {value}", get: "OUTP?"}
limiting: {get: "STAT:QUES:INST:ISUM{channel}:COND?", mask: 1}
sequencer:
  most_points: 1024
  shortest: 1 ms
  longest: 60 s
  resolution: 1 ms
  point: "{volts},{amperes},{seconds},0"
  load:
    - {set: "ARB:DATA {points}"}
    - {set: "ARB:REP {value}", get: "ARB:REP?", value: 1}
    - {set: "ARB:BEH:END {value}", get: "ARB:BEH:END?", value: HOLD}
    - {set: "ARB:TRAN 1"}
  start:
    - {set: "ARB {value}", get: "ARB?", value: "ON"}
  stop:
    - {set: "ARB {value}", get: "ARB?", value: "OFF"}
unverified:
  - The raw socket is on port 5025.
  - The ranges, the resolutions and the status bit for current limiting.
  - The fourth figure of a point, the longest dwell, and the word HOLD.
  - A sequence starts while the output is on, and a stopped one leaves it at the set voltage.
