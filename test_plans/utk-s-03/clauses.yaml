# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: UTK-S-03
title: Annex S-03 to the list of the President of UTK, on point machines
edition: Undated text
needs: [road]
sections:
  1: Non-trailable machines
  2: Trailable machines
  3: Working by hand
  4: Position detectors
clauses:
  1:
    summary: A non-trailable machine used with slide locks holds 25 kN or more.
    pl: Napęd nierozpruwalny z zamknięciem suwakowym ma siłę trzymania co najmniej 25 kN.
    method: test
    concerns: point machines
    figures: {least_holding_force: 25 kN}
  2:
    summary: A trailable machine holds 9 kN or more.
    pl: Napęd rozpruwalny ma siłę trzymania co najmniej 9 kN.
    method: test
    concerns: point machines
    figures: {least_holding_force: 9 kN}
  3:
    summary: The machine can be thrown by hand.
    pl: Napęd można przestawić ręcznie.
    method: inspection
    concerns: point machines
  4:
    summary: Position detectors are added where a non-trailable machine cannot detect a run-through.
    pl: Gdy napęd nierozpruwalny nie zapewnia kontroli rozprucia, zwrotnica ma kontrolery położenia.
    method: inspection
    concerns: point machines
