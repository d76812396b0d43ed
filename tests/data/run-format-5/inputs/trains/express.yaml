format: 1
kind: train
name: express
description: An ED250, 187.4 m, 28 axles. The axle gaps are assumptions
max_speed: 200 km/h  # the fastest that the rig plays
vehicles:
  - {type: ED250 end car, length: 28.2 m, axle_gaps: [2.7 m, 16.3 m, 2.7 m]}
  - {type: ED250 middle car, count: 5, length: 26.2 m, axle_gaps: [2.7 m, 16.3 m, 2.7 m]}
  - {type: ED250 end car, length: 28.2 m, axle_gaps: [2.7 m, 16.3 m, 2.7 m]}
