format: 1
kind: flasher
name: flasher-2
description: A flasher with two lamps.
lamps: [left, right]
declared:
  rated_current: 1 A
