format: 1
kind: generator
model: Keysight 33500 series
identity: 335[0-9]{2}[AB]
prepare:
  # First: left at 50 ohm, a high-impedance input gets twice the voltage asked for.
  - {set: "OUTP{channel}:LOAD INF", get: "OUTP{channel}:LOAD?", value: 9.9E37}
  - {set: "SOUR{channel}:FUNC {value}", get: "SOUR{channel}:FUNC?", value: SIN}
  - {set: "SOUR{channel}:BURS:STAT {value}", get: "SOUR{channel}:BURS:STAT?", value: 0}
  - {set: "SOUR{channel}:VOLT:UNIT {value}", get: "SOUR{channel}:VOLT:UNIT?", value: VPP}
  - {set: "SOUR{channel}:VOLT:OFFS {value}", get: "SOUR{channel}:VOLT:OFFS?", value: 0}
frequency: {set: "SOUR{channel}:FREQ {value}", get: "SOUR{channel}:FREQ?", min: 1e-6, max: 20e6}
amplitude: {set: "SOUR{channel}:VOLT {value}", get: "SOUR{channel}:VOLT?", min: 0.002, max: 20}
output: {set: "OUTP{channel} {value}", get: "OUTP{channel}?"}
unverified:
  - The ranges, and that an infinite load reads back as 9.9E37.
