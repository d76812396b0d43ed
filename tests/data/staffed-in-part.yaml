format: 1
kind: crossing
name: staffed-in-part
description: A foot crossing with a platform on one side, the driver's button alone, and NUP for a timer
category: VZPK
line_speed: 60 km/h
kilometre: 21.64 km
road_width: 3 m
crossing_length: 6.05 m
braking_distance: 400 m
longest_train: 150 m
battery: 24 V
flash_rate: 60 /min
start_up_time: 1 s

wheel_sensors:
  detection_length: 200 mm
  channel_spacing: 100 mm

tracks:
  t1:
    sensors: {approach_a: -400 m, inner_a: -13.5 m, inner_b: 61.5 m, approach_b: 400 m}
    platform: [inner_a]
    directions:
      a_to_b: {strike_in: approach_a, switch_off: inner_b}
      b_to_a: {strike_in: approach_b, switch_off: inner_a}

road_signals: [s1, s2]
led_signals: [s1, s2]

station:
  has: [part_time, driver_button, spoken_messages]
  neighbour: s1

table:
  user_length: 3 m
  walking_speed: 3 km/h
  reaction: 3 s
  first_margin: 6 s
  second_margin: 3 s
  slowest_speed: 20 km/h
  standing_time: 300 s

declared:
  reaction_time: 0.2 s
  fault_detection_time: 0.5 s
  release_time: 2.5 s
  timer_tolerance: 2 s
  remote_delay: 2 s
  lamp_skew: 50 ms
  slowest_flash: 50 /min
  fastest_flash: 70 /min
  train_interval: 10 min
  battery_capacity: 100 Ah
  minimum_voltage: 21 V
  signal_delay: 20 s
  button_time: 90 s
