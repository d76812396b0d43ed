format: 1
kind: crossing
name: worked-on-the-spot
description: Category A, worked on the spot, with a horn and no boom supervision
category: A
line_speed: 120 km/h
kilometre: 12.4 km
road_width: 6 m
crossing_length: 15 m
braking_distance: 1000 m
longest_train: 750 m
battery: 24 V
flash_rate: 60 /min
start_up_time: 1 s

wheel_sensors:
  detection_length: 200 mm
  channel_spacing: 100 mm

tracks:
  up:
    sensors: {west: -1700 m, near_west: -8 m, near_east: 8 m, east: 1700 m}
    directions:
      eastwards: {strike_in: west, switch_off: near_east, top_signal: -1010 m}

road_signals: [north, south]
led_signals: [south]
barriers: {N: entry, S: entry}

has: [worked_on_the_spot, no_boom_supervision, horn]

declared:
  reaction_time: 0.2 s
  fault_detection_time: 0.5 s
  barrier_fault_time: 12.5 s
  self_test_time: 2 s
  train_interval: 10 min
  battery_capacity: 100 Ah
  lamp_overlap: 50 ms
  minimum_voltage: 21 V
