format: 1
kind: catalogue
document: FL-1
title: Requirements for a lamp flasher (an invented example)
edition: "1"
needs: [flasher]
declared:
  rated_current:
    meaning: The most current that the flasher draws.
    example: 2 A
    max: 5 A
    reason: The cable is made for no more.
    pl: Kabel nie jest przewidziany na większy prąd.
    cs: Na větší proud není kabel stavěn.
clauses:
  1:
    summary: Each lamp lights soon after the input is operated.
    pl: Każda lampa zapala się wkrótce po wysterowaniu wejścia.
    cs: Každé světlo se rozsvítí krátce po sepnutí vstupu.
    limits: {first_flash: {max: 700 ms}}
  2:
    summary: Each lamp flashes 50 to 70 times a minute.
    pl: Każda lampa miga od 50 do 70 razy na minutę.
    cs: Každé světlo bliká 50krát až 70krát za minutu.
    limits: {rate: {min: 50 /min, max: 70 /min}}
  3:
    summary: The lamps are dark unless the input is operated.
    pl: Gdy wejście nie jest wysterowane, lampy są ciemne.
    cs: Není-li vstup sepnut, světla nesvítí.
    limits: {going_out: {max: 100 ms}}
  4:
    summary: The lamps draw no more than the rated current.
    pl: Lampy nie pobierają prądu większego niż znamionowy.
    cs: Světla neodebírají více než jmenovitý proud.
    limits: {current: {max: declared.rated_current}}
