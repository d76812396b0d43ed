# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: UTK-S-05
title: Annex S-05 to the list of the President of UTK, on a train's electrical visibility
edition: Undated text
language: pl
needs: [wheelset]
sections:
  wheelset: Impedance of a wheelset
clauses:
  wheelset.1:
    summary: From tread to tread, a wheelset measures 0.05 Ω or less, at 1.8 V to 2.0 V DC.
    pl: Rezystancja zestawu kołowego między powierzchniami tocznymi kół wynosi najwyżej 0,05 Ω przy napięciu stałym od 1,8 V do 2,0 V.
    cs: Odpor dvojkolí mezi jízdními plochami kol je nejvýše 0,05 Ω při stejnosměrném napětí 1,8 V až 2,0 V.
    method: test
    note: The text is one unnumbered paragraph. Its voltages are for an open circuit.
    limits:
      resistance: {max: 0.05 ohm}
      open_circuit: {min: 1.8 V, max: 2.0 V}
    note_pl: Tekst to jeden akapit bez numeru. Podane w nim napięcia dotyczą obwodu otwartego.
    note_cs: Text tvoří jeden nečíslovaný odstavec. Napětí v něm platí naprázdno.
  wheelset.2:
    summary: A wheelset's reactance is f/100 mΩ or less, for f from 500 Hz to 40 kHz.
    pl: Reaktancja zestawu kołowego wynosi najwyżej f/100 mΩ dla f od 500 Hz do 40 kHz.
    cs: Reaktance dvojkolí je nejvýše f/100 mΩ pro f od 500 Hz do 40 kHz.
    method: test
    figures: {lowest_frequency: 500 Hz, highest_frequency: 40 kHz, voltage: 2 V}
    note: The current and the voltage are RMS. The 5% on the open-circuit voltage is ours. The current is required at 500 Hz only, because 2 V cannot drive 10 A through the limit above 20 kHz.
    note_pl: Prąd i napięcie to wartości skuteczne. Tolerancję 5% napięcia obwodu otwartego przyjęliśmy sami. Prądu 10 A wymagamy tylko przy 500 Hz, bo powyżej 20 kHz napięcie 2 V nie wymusi 10 A przy reaktancji granicznej.
    note_cs: Proud a napětí jsou efektivní hodnoty. Toleranci 5 % napětí naprázdno jsme zvolili sami. Proud požadujeme jen při 500 Hz, protože nad 20 kHz napětí 2 V neprotlačí mezní reaktancí 10 A.
    limits:
      reactance: {max: 10 mΩ/kHz}
      open_circuit: {min: 1.9 V, max: 2.1 V}
      current: {min: 10 A}
