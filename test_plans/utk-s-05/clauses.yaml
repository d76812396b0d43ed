# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: UTK-S-05
title: Annex S-05 to the list of the President of UTK, on a train's electrical visibility
edition: Undated text
needs: [road]
sections:
  wheelset: Impedance of a wheelset
clauses:
  wheelset.1:
    summary: From tread to tread, a wheelset measures 0.05 Ω or less, at 1.8 V to 2.0 V DC.
    pl: Rezystancja zestawu kołowego między powierzchniami tocznymi kół wynosi najwyżej 0,05 Ω przy napięciu stałym od 1,8 V do 2,0 V.
    method: test
    concerns: vehicles' wheelsets
    figures: {greatest_resistance: 0.05 ohm, lowest_voltage: 1.8 V, highest_voltage: 2.0 V}
    note: The text is one unnumbered paragraph. Its voltages are for an open circuit.
  wheelset.2:
    summary: A wheelset's reactance is f/100 mΩ or less, for f from 500 Hz to 40 kHz.
    pl: Reaktancja zestawu kołowego wynosi najwyżej f/100 mΩ dla f od 500 Hz do 40 kHz.
    method: test
    concerns: vehicles' wheelsets
    figures: {lowest_frequency: 500 Hz, highest_frequency: 40 kHz, current: 10 A, voltage: 2 V}
    note: The current and the voltage are RMS, and the voltage is for an open circuit.
