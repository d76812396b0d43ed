format: 1
kind: crossing
name: cat-c
description: Category C, one track, lights only, with a timed approach
category: C
approach_detection: timed  # no axle counter, so Ie-119 17.17 limits how long it may be occupied
line_speed: 140 km/h
kilometre: 3.071 km
road_width: 8 m
crossing_length: 12 m    # along the road, from a road signal to the far structure gauge
braking_distance: 1000 m
longest_train: 750 m
battery: 24 V        # nominal
flash_rate: 60 /min  # nominal; it tells a lamp's dark half-period from the end of a warning
start_up_time: 1 s   # from power or reset until the controller works

# Assumed figures: take yours from the sensor's data sheet.
wheel_sensors:
  detection_length: 200 mm
  channel_spacing: 100 mm

# Positions are along the track, from the middle of the road. Side a is negative.
tracks:
  t1:
    sensors: {approach_a: -1300 m, road_a: -10 m, road_b: 10 m, approach_b: 1300 m}
    directions:
      a_to_b: {strike_in: approach_a, switch_off: road_b}
      b_to_a: {strike_in: approach_b, switch_off: road_a}

road_signals: [s1, s2]

# The maker's figures, for clauses that say "immediately" or leave the figure open.
declared:
  reaction_time: 0.2 s         # from a sensor or a limit switch to the outputs
  fault_detection_time: 0.5 s  # from a fault to its report
  self_test_time: 2 s          # from a category 2 fault in a live circuit to its report
  remote_delay: 2 s            # from the crossing to the remote control unit, or back
  occupancy_time: 372 s        # after which an occupied approach is a fault
  train_interval: 10 min       # for which the battery is sized
  battery_capacity: 100 Ah
  lamp_overlap: 50 ms          # both lamps of a road signal lit together
  minimum_voltage: 21 V        # the lowest supply for safe work
  lowest_lamp_voltage: 10.8 V  # on a lit road lamp
  highest_lamp_voltage: 12 V
  lowest_mains_voltage: 207 V
  highest_mains_voltage: 253 V
