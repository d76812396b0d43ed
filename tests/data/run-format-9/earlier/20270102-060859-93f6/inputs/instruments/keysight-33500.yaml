format: 1
kind: generator
model: Keysight 33500 series
identity: 335(09|1[0129]|2[012])[AB]
prepare:
  # The load cannot be changed while the voltage limits are on.
  - {set: "SOUR{channel}:VOLT:LIM:STAT {value}", get: "SOUR{channel}:VOLT:LIM:STAT?", value: 0}
  # Early: left at 50 ohm, a high-impedance input gets twice the voltage asked for.
  - {set: "OUTP{channel}:LOAD INF", get: "OUTP{channel}:LOAD?", value: 9.9E37}
  - {set: "SOUR{channel}:SWE:STAT {value}", get: "SOUR{channel}:SWE:STAT?", value: 0}
  - {set: "SOUR{channel}:AM:STAT {value}", get: "SOUR{channel}:AM:STAT?", value: 0}
  - {set: "SOUR{channel}:FM:STAT {value}", get: "SOUR{channel}:FM:STAT?", value: 0}
  - {set: "SOUR{channel}:PM:STAT {value}", get: "SOUR{channel}:PM:STAT?", value: 0}
  - {set: "SOUR{channel}:FSK:STAT {value}", get: "SOUR{channel}:FSK:STAT?", value: 0}
  - {set: "SOUR{channel}:BPSK:STAT {value}", get: "SOUR{channel}:BPSK:STAT?", value: 0}
  - {set: "SOUR{channel}:PWM:STAT {value}", get: "SOUR{channel}:PWM:STAT?", value: 0}
  - {set: "SOUR{channel}:SUM:STAT {value}", get: "SOUR{channel}:SUM:STAT?", value: 0}
  - {set: "SOUR{channel}:FUNC {value}", get: "SOUR{channel}:FUNC?", value: SIN}
  - {set: "SOUR{channel}:BURS:STAT {value}", get: "SOUR{channel}:BURS:STAT?", value: 0}
  - {set: "SOUR{channel}:VOLT:UNIT {value}", get: "SOUR{channel}:VOLT:UNIT?", value: VPP}
  - {set: "SOUR{channel}:VOLT:OFFS {value}", get: "SOUR{channel}:VOLT:OFFS?", value: 0}
frequency: {set: "SOUR{channel}:FREQ {value}", get: "SOUR{channel}:FREQ?", min: 1e-6, max: 20e6}
amplitude: {set: "SOUR{channel}:VOLT {value}", get: "SOUR{channel}:VOLT?", resolution: 0.005, min: 0.002, max: 20}
output: {set: "OUTP{channel} {value}", get: "OUTP{channel}?"}
unverified:
  - The spelling of the commands that switch the limits, the sweep and each modulation off.
  - The amplitude's resolution, and that an infinite load reads back as 9.9E37.
