format: 1
kind: shp-magnet
name: shp-magnet
description: An SHP track magnet.
type: ELM 2003  # or ELM 2005
fixture:
  level: 10 V  # of the generator, peak to peak
  resistor: 4.7 kohm
  resistor_tolerance: 0.1 %
  pick_up_ratio: 1.0  # the root of the reference coil's inductance over that of the magnet's coil
  pick_up_tolerance: 2 %
