format: 1
kind: ac_source
model: Keysight AC6800B series
identity: AC680[1-4]B
errors: {get: "SYST:ERR:NEXT?"}
pause: 50 ms
prepare:
  - {set: "OUTP:PROT:CLE"}
  - {set: "OUTP:COUP {value}", get: "OUTP:COUP?", value: AC}
  - {set: "SOUR:VOLT {value}", get: "SOUR:VOLT?", value: 0}
  - {set: "SOUR:VOLT:RANGE {value}", get: "SOUR:VOLT:RANGE?", value: 310}
  - {set: "CURR:PROT:STATE {value}", get: "CURR:PROT:STATE?", value: "ON"}
  - {set: "VOLT:LIM {value}", get: "VOLT:LIM?", value: "ON"}
overvoltage: {set: "VOLT:LIM:UPP {value}", get: "VOLT:LIM:UPP?", resolution: 0.1, min: 0, max: 310}
current_limit: {set: "CURR {value}", get: "CURR?", resolution: 0.01, min: 0.1, max: 20}
frequency: {set: "SOUR:FREQ {value}", get: "SOUR:FREQ?", resolution: 0.01, min: 40, max: 500}
voltage: {set: "SOUR:VOLT {value}", get: "SOUR:VOLT?", resolution: 0.1, min: 0, max: 310}
output: {set: "OUTP {value}", get: "OUTP?", words: ["OFF", "ON"]}
unverified:
  - The commands are second-hand; OUTP:COUP, OUTP:PROT:CLE and VOLT:LIM have no source.
  - The current range, which depends on the model.
