format: 1
kind: plan
name: demo
description: A part of Ie-119 and its regulation, with all four injections and the scope
tests:
  - ie-119/test_rest.py::test_bell_is_silent_at_rest
  - ie-119/test_warning.py::test_first_axle_starts_lights_and_bell
  - ie-119/test_warning.py::test_strike_in_to_lamp_on_by_scope
  - ie-119/test_warning.py::test_bell_goes_on_for_a_second_train
  - ie-119/test_warning.py::test_road_lights_alternate_at_the_right_rate
  - ie-119/test_warning.py::test_lights_go_out_when_the_booms_are_up
  - ie-119/test_warning.py::test_sound_crossing_idles_and_warns_with_no_fault
  - ie-119/test_barriers.py::test_barriers_close_in_time
  - ie-119/test_barriers.py::test_entry_barriers_wait_for_the_pre_warning
  - ie-119/test_barriers.py::test_exit_barriers_wait_for_the_entry_barriers
  - ie-119/test_barriers.py::test_barriers_stay_down_after_the_last_axle
  - ie-119/test_barriers.py::test_second_train_while_the_booms_rise
  - ie-119/test_trains.py
  - ie-119/test_approaches.py::test_train_reverses_on_the_approach
  - ie-119/test_faults.py::test_filament_breaks
  - ie-119/test_faults.py::test_filament_break_to_fault_output_by_scope
  - ie-119/test_drive_faults.py::test_jammed_boom_is_reported
  - ie-119/test_drive_faults.py::test_boom_that_rises_slowly_is_reported
  - ie-119/test_drive_faults.py::test_boom_that_falls_slowly_is_reported
  - ie-119/test_drive_faults.py::test_jam_in_one_cycle_is_remembered_in_the_next
  - ie-119/test_backup.py::test_crossing_works_on_a_weak_battery
  - ie-119/test_critical_faults.py::test_low_battery_is_a_critical_fault
  - dzu-2015-1744
