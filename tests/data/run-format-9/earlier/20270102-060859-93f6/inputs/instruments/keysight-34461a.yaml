format: 1
kind: meter
model: Keysight 34461A
identity: 34461A
timeout: 10 s  # an AC reading settles first, and may change its range several times
read: "READ?"
# CONF undoes what the last user left: a null, a slow filter, or the 10 A terminal.
functions:
  dc_volts:
    prepare:
      - {set: "CONF:VOLT:DC", get: "SENS:FUNC?", value: VOLT}
      - {get: "SENS:VOLT:DC:NULL:STAT?", value: 0}
      - {set: "SENS:VOLT:DC:RANG {value}", get: "SENS:VOLT:DC:RANG?", value: 100}
      - {set: "SENS:VOLT:DC:NPLC {value}", get: "SENS:VOLT:DC:NPLC?", value: 1}  # within a flash
      - &immediate {set: "TRIG:SOUR {value}", get: "TRIG:SOUR?", value: IMM}
      - &once {set: "SAMP:COUN {value}", get: "SAMP:COUN?", value: 1}
      - &one_trigger {get: "TRIG:COUN?", value: 1}
      - &unscaled {set: "CALC:SCAL:STAT {value}", get: "CALC:SCAL:STAT?", value: 0}
    of_reading: 200 ppm
    floor: 5 mV
  ac_volts:
    prepare:
      - {set: "CONF:VOLT:AC", get: "SENS:FUNC?", value: "VOLT:AC"}
      - {get: "SENS:VOLT:AC:NULL:STAT?", value: 0}
      - {set: "SENS:VOLT:AC:RANG {value}", get: "SENS:VOLT:AC:RANG?", value: 750, resolution: 250}
      - *immediate
      - *once
      - *one_trigger
      - *unscaled
    of_reading: 1000 ppm
    floor: 0.3 V
  signal_volts:
    prepare: &any_ac_range
      - {set: "CONF:VOLT:AC", get: "SENS:FUNC?", value: "VOLT:AC"}
      - {get: "SENS:VOLT:AC:NULL:STAT?", value: 0}
      - {set: "SENS:VOLT:AC:RANG:AUTO {value}", get: "SENS:VOLT:AC:RANG:AUTO?", value: 1}
      - *immediate
      - *once
      - *one_trigger
      - *unscaled
    of_reading: 9 %
    floor: 1 mV
  dc_amperes:
    prepare:
      - {set: "CONF:CURR:DC 3", get: "SENS:FUNC?", value: CURR}
      - {get: "SENS:CURR:DC:NULL:STAT?", value: 0}
      - {set: "SENS:CURR:DC:RANG {value}", get: "SENS:CURR:DC:RANG?", value: 3}
      - *immediate
      - *once
      - *one_trigger
      - *unscaled
    of_reading: 3000 ppm
    floor: 1 mA
  ac_amperes:
    prepare:
      - {set: "CONF:CURR:AC 3", get: "SENS:FUNC?", value: "CURR:AC"}
      - {get: "SENS:CURR:AC:NULL:STAT?", value: 0}
      - {set: "SENS:CURR:AC:RANG {value}", get: "SENS:CURR:AC:RANG?", value: 3}
      - *immediate
      - *once
      - *one_trigger
      - *unscaled
    of_reading: 5000 ppm
    floor: 2 mA
  ohms:
    prepare:
      - {set: "CONF:RES", get: "SENS:FUNC?", value: RES}
      - {get: "SENS:RES:NULL:STAT?", value: 0}
      - {set: "SENS:RES:RANG:AUTO {value}", get: "SENS:RES:RANG:AUTO?", value: 1}
      - *immediate
      - *once
      - *one_trigger
      - *unscaled
    of_reading: 1 %
    floor: 0.3 ohm
  ohms_4_wire:
    prepare:
      - {set: "CONF:FRES", get: "SENS:FUNC?", value: FRES}
      - {get: "SENS:FRES:NULL:STAT?", value: 0}
      - {set: "SENS:FRES:RANG {value}", get: "SENS:FRES:RANG?", value: 100}
      - *immediate
      - *once
      - *one_trigger
      - *unscaled
    of_reading: 200 ppm
    floor: 5 mohm
  hertz:
    prepare:
      - {set: "CONF:FREQ", get: "SENS:FUNC?", value: FREQ}
      - {get: "SENS:FREQ:NULL:STAT?", value: 0}
      - *immediate
      - *once
      - *one_trigger
      - *unscaled
    of_reading: 3000 ppm
    floor: 0.01 Hz
own_functions:
  low_dc_volts:  # up to 10 V
    prepare:
      - {set: "CONF:VOLT:DC", get: "SENS:FUNC?", value: VOLT}
      - {get: "SENS:VOLT:DC:NULL:STAT?", value: 0}
      - {set: "SENS:VOLT:DC:RANG {value}", get: "SENS:VOLT:DC:RANG?", value: 10}
      - {set: "SENS:VOLT:DC:NPLC {value}", get: "SENS:VOLT:DC:NPLC?", value: 10}
      - *immediate
      - *once
      - *one_trigger
      - *unscaled
    of_reading: 200 ppm
    floor: 0.1 mV
  audio_volts:  # from 100 Hz to 50 kHz
    prepare: *any_ac_range
    of_reading: 0.7 %
    floor: 0.1 mV
unverified:
  - The AC function is specified to 300 kHz, and the highest band of UTK S-02 reaches 320 kHz.
  - The accuracies are cautious figures, not the data sheet's.
  - Whether the top AC range reads back as 750 or 1000. Both are taken.
  - The front or rear switch must suit your leads. The rig does not ask for it.
