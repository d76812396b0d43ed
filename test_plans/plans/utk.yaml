format: 1
kind: plan
name: utk
description: What the UTK annexes ask of a crossing, with the wheel sensors' immunity band by band
covers:
  - UTK-S-02/T10
  - UTK-S-02/T13
  - UTK-S-02/T14
  - UTK-S-02/T15
  - UTK-S-04/placing.1
  - UTK-S-06/sighting.1.d
  - UTK-S-06/sighting.2
  - UTK-S-06/sighting.3
formal: true
tests: [utk-s-02/test_immunity.py, utk-s-04]
