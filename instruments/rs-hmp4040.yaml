format: 1
kind: supply
model: R&S HMP4040
identity: HMP4040  # the maker field says HAMEG or ROHDE&SCHWARZ
channels:
  1: &channel {max_voltage: 32.05 V, max_current: 10 A}
  2: *channel
  3: *channel
  4: *channel
select: {set: "INST:NSEL {value}", get: "INST:NSEL?"}
voltage: {set: "VOLT {value}", get: "VOLT?", resolution: 0.001}
current_limit: {set: "CURR {value}", get: "CURR?", resolution: 0.001}
overvoltage: {set: "VOLT:PROT:LEV {value}", get: "VOLT:PROT:LEV?", resolution: 0.01}
output: {set: "OUTP {value}", get: "OUTP?"}
limiting: {get: "STAT:QUES:INST:ISUM{channel}:COND?", mask: 1}
unverified:
  - The raw socket is on port 5025.
  - The setting resolutions.
