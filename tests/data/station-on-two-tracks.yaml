format: 1
kind: crossing
name: station-on-two-tracks
description: Category B, with two tracks that lead from a station
category: B
line_speed: 120 km/h
kilometre: 47.208 km
road_width: 8 m
crossing_length: 14 m
braking_distance: 700 m
longest_train: 750 m
battery: 24 V
flash_rate: 60 /min
start_up_time: 1 s

wheel_sensors:
  detection_length: 200 mm
  channel_spacing: 100 mm

tracks:
  t1:
    sensors: {approach_a: -1250 m, road_a: -10 m, road_b: 10 m, station_exit: 1150 m, approach_b: 1250 m}
    directions:
      a_to_b: {strike_in: approach_a, switch_off: road_b, top_signal: -705 m, shp_magnet: -905 m}

      b_to_a: {strike_in: approach_b, intermediate: station_exit, switch_off: road_a, from_station: true}
  t2:
    sensors: {approach_a: -1250 m, road_a: -10 m, road_b: 10 m, approach_b: 1250 m}
    directions:
      b_to_a: {strike_in: approach_b, switch_off: road_a, from_station: true}

road_signals: [s1, s2]
barriers: {A: entry, B: entry}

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
  lowest_lamp_voltage: 10.8 V
  highest_lamp_voltage: 12 V
  lowest_mains_voltage: 207 V
  highest_mains_voltage: 253 V
