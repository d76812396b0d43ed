format: 1
kind: meter
model: Keysight 34461A
identity: 34461A
read: "READ?"
functions:
  dc_volts:
    prepare:
      - {set: 'SENS:FUNC "VOLT:DC"', get: "SENS:FUNC?", value: VOLT}
      - {set: "SENS:VOLT:DC:RANG {value}", get: "SENS:VOLT:DC:RANG?", value: 100}
      - {set: "SENS:VOLT:DC:NPLC {value}", get: "SENS:VOLT:DC:NPLC?", value: 10}
      - &immediate {set: "TRIG:SOUR {value}", get: "TRIG:SOUR?", value: IMM}
      - &once {set: "SAMP:COUN {value}", get: "SAMP:COUN?", value: 1}
    of_reading: 100 ppm
    floor: 1 mV
  ac_volts:
    prepare:
      - {set: 'SENS:FUNC "VOLT:AC"', get: "SENS:FUNC?", value: "VOLT:AC"}
      - {set: "SENS:VOLT:AC:RANG {value}", get: "SENS:VOLT:AC:RANG?", value: 750}
      - *immediate
      - *once
    of_reading: 1000 ppm
    floor: 0.3 V
unverified:
  - The accuracies are cautious figures, not the data sheet's.
  - The DC function reads back as VOLT.
