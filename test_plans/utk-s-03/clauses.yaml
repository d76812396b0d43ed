# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: UTK-S-03
title: Annex S-03 to the list of the President of UTK, on point machines
edition: Undated text
language: pl
needs: [point-machine]
sections:
  1: Non-trailable machines
  2: Trailable machines
  3: Working by hand
  4: Position detectors
declared:
  throw_time:
    meaning: For how long the motor must be fed, to throw the machine.
    example: 5 s
    used_by: [1, 2]
    max: 30 s
    reason: A point machine that takes longer is faulty.
    pl: Napęd, który przestawia się dłużej, jest niesprawny.
    cs: Přestavník, který se přestavuje déle, je vadný.
  bar_play:
    meaning: How far the throw bar may move under load while the machine still holds.
    example: 4 mm
    used_by: [1, 2]
    max: 10 mm
    reason: With more, a bar that slips would count as held.
    pl: Przy większym przesunięciu ślizgający się suwak uchodziłby za utrzymany.
    cs: Při větším posunutí by se prokluzující tyč považovala za udrženou.
places:
  On site: [4]
clauses:
  1:
    summary: A non-trailable machine used with slide locks holds 25 kN or more.
    pl: Napęd nierozpruwalny z zamknięciem suwakowym ma siłę trzymania co najmniej 25 kN.
    cs: Nerozřezný přestavník použitý se šoupátkovým závěrem má přídržnou sílu nejméně 25 kN.
    method: test
    needs: [slide_locks]
    unless: [trailable]
    limits:
      holding_force: {min: 25 kN}
    note: &holding The machine holds until its detection opens or its bar moves. If it never gives way, the reading is the test force.
    note_pl: &holding_pl Napęd trzyma do utraty kontroli położenia albo do przesunięcia suwaka. Jeśli nie ustąpi, wynikiem jest siła próby.
    note_cs: &holding_cs Přestavník drží, dokud neztratí dohled nebo se neposune jeho tyč. Pokud vůbec nepovolí, je výsledkem zkušební síla.
  2:
    summary: A trailable machine holds 9 kN or more.
    pl: Napęd rozpruwalny ma siłę trzymania co najmniej 9 kN.
    cs: Rozřezný přestavník má přídržnou sílu nejméně 9 kN.
    method: test
    needs: [trailable]
    limits:
      holding_force: {min: 9 kN}
    note: *holding
    note_pl: *holding_pl
    note_cs: *holding_cs
  3:
    summary: The machine can be thrown by hand.
    pl: Napęd można przestawić ręcznie.
    cs: Přestavník lze přestavit ručně.
    method: inspection
  4:
    summary: Position detectors are added where a non-trailable machine cannot detect a run-through.
    pl: Gdy napęd nierozpruwalny nie zapewnia kontroli rozprucia, zwrotnica ma kontrolery położenia.
    cs: Nedokáže-li nerozřezný přestavník zjistit rozřez, doplní se snímače polohy.
    method: inspection
    unless: [trailable]
