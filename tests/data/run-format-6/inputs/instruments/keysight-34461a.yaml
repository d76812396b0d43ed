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
      - {set: "SENS:VOLT:DC:NPLC {value}", get: "SENS:VOLT:DC:NPLC?", value: 1}  # within a flash
      - &immediate {set: "TRIG:SOUR {value}", get: "TRIG:SOUR?", value: IMM}
      - &once {set: "SAMP:COUN {value}", get: "SAMP:COUN?", value: 1}
    of_reading: 200 ppm
    floor: 5 mV
  ac_volts:
    prepare:
      - {set: 'SENS:FUNC "VOLT:AC"', get: "SENS:FUNC?", value: "VOLT:AC"}
      - {set: "SENS:VOLT:AC:RANG {value}", get: "SENS:VOLT:AC:RANG?", value: 750}
      - *immediate
      - *once
    of_reading: 1000 ppm
    floor: 0.3 V
  signal_volts:
    prepare:
      - {set: 'SENS:FUNC "VOLT:AC"', get: "SENS:FUNC?", value: "VOLT:AC"}
      - {set: "SENS:VOLT:AC:RANG:AUTO {value}", get: "SENS:VOLT:AC:RANG:AUTO?", value: 1}
      - *immediate
      - *once
    of_reading: 9 %
    floor: 1 mV
  dc_amperes:
    prepare:
      - {set: 'SENS:FUNC "CURR:DC"', get: "SENS:FUNC?", value: CURR}
      - {set: "SENS:CURR:DC:RANG {value}", get: "SENS:CURR:DC:RANG?", value: 3}
      - *immediate
      - *once
    of_reading: 3000 ppm
    floor: 1 mA
  ac_amperes:
    prepare:
      - {set: 'SENS:FUNC "CURR:AC"', get: "SENS:FUNC?", value: "CURR:AC"}
      - {set: "SENS:CURR:AC:RANG {value}", get: "SENS:CURR:AC:RANG?", value: 3}
      - *immediate
      - *once
    of_reading: 5000 ppm
    floor: 2 mA
  ohms:
    prepare:
      - {set: 'SENS:FUNC "RES"', get: "SENS:FUNC?", value: RES}
      - {set: "SENS:RES:RANG:AUTO {value}", get: "SENS:RES:RANG:AUTO?", value: 1}
      - *immediate
      - *once
    of_reading: 1 %
    floor: 0.3 ohm
  ohms_4_wire:
    prepare:
      - {set: 'SENS:FUNC "FRES"', get: "SENS:FUNC?", value: FRES}
      - {set: "SENS:FRES:RANG {value}", get: "SENS:FRES:RANG?", value: 100}
      - *immediate
      - *once
    of_reading: 200 ppm
    floor: 5 mohm
  hertz:
    prepare:
      - {set: 'SENS:FUNC "FREQ"', get: "SENS:FUNC?", value: FREQ}
      - *immediate
      - *once
    of_reading: 1000 ppm
    floor: 0.01 Hz
unverified:
  - The AC function is specified to 300 kHz, and the highest band of UTK S-02 reaches 320 kHz.
  - The accuracies are cautious figures, not the data sheet's.
  - The DC functions read back as VOLT and CURR.
