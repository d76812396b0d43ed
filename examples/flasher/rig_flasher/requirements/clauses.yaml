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
clauses:
  1:
    summary: Each lamp lights soon after the input is operated.
    limits: {first_flash: {max: 700 ms}}
  2:
    summary: Each lamp flashes 50 to 70 times a minute.
    limits: {rate: {min: 50 /min, max: 70 /min}}
  3:
    summary: The lamps are dark unless the input is operated.
    limits: {going_out: {max: 100 ms}}
  4:
    summary: The lamps draw no more than the rated current.
    limits: {current: {max: declared.rated_current}}
