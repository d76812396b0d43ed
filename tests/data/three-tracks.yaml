format: 1
kind: crossing
name: three-tracks
description: Not shipped; category B, three tracks, six road signals
category: B
line_speed: 120 km/h
kilometre: 48.210 km
road_width: 7 m
crossing_length: 26 m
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
    sensors: {west: -1700 m, near_west: -8 m, near_east: 8 m, east: 1750 m}
    directions:
      eastwards: {strike_in: west, switch_off: near_east, top_signal: -1010 m}
      westwards: {strike_in: east, switch_off: near_west, top_signal: 1020 m}
  down:
    sensors: {west: -1700 m, near_west: -8 m, near_east: 8 m, east: 1750 m}
    directions:
      eastwards: {strike_in: west, switch_off: near_east, top_signal: -1010 m}
      westwards: {strike_in: east, switch_off: near_west, top_signal: 1020 m}
  goods:
    sensors: {west: -1650 m, near_west: -8 m, near_east: 8 m, east: 1650 m}
    directions:
      eastwards: {strike_in: west, switch_off: near_east, top_signal: -1010 m}
      westwards: {strike_in: east, switch_off: near_west, top_signal: 1010 m}

road_signals: [n1, n2, n3, s1, s2, s3]
led_signals: [n3, s3]
barriers: {north: entry, south: entry}

declared:
  reaction_time: 0.2 s
  fault_detection_time: 0.5 s
  barrier_fault_time: 12.5 s
  self_test_time: 2 s
  remote_delay: 2 s
  train_interval: 10 min
  battery_capacity: 100 Ah
  lamp_overlap: 50 ms
  minimum_voltage: 21 V
