# The summaries are model-written. The Polish text governs.
format: 1
kind: catalogue
document: Ie-119
title: PKP PLK requirements for level crossing protection systems (selected clauses)
edition: Text with no entry in its table of changes
sections:
  11: Road signals
  12: Audible signal
  13: Barrier drives
  17: Automatic systems
  18: Remote control
clauses:
  11.12:
    summary: The red lights alternate, 50 to 70 times a minute.
    note: The standard gives no figure for how long a flash lasts, and that is not checked.
    limits:
      flash_rate: {min: 50 /min, max: 70 /min}
      lamp_overlap: {max: declared.lamp_overlap}
  11.21:
    summary: A damaged road signal does not disturb the rest of the system.
    note: A broken filament is injected.
  11.22:
    summary: Road lamps are supervised both in idle and during a warning.
    note: A broken filament is injected. A shorted or missing lamp and a dim LED unit are not.
    limits:
      fault_detection: {max: declared.fault_detection_time}
  12.1:
    summary: The bell sounds until the train reaches the switch-off sensor, unless another is coming.
    limits:
      reaction: {max: declared.reaction_time}
  13.7:
    summary: A boom that overruns its travel time is detected as out of position.
    needs: [barriers]
    limits:
      barrier_fault: {max: declared.barrier_fault_time}
  13.15:
    summary: A drive closes in 10 s or less.
    needs: [barriers]
    limits:
      closing_time: {max: 10 s}
  17.4:
    summary: A category 1 fault is found at once, and the next warning shows Osp1.
    note: >-
      Lamp and drive faults are injected, which must leave the crossing idle. Sensor faults and the
      occupancy time-out, which must start a warning, are not.
    limits:
      fault_detection: {max: declared.fault_detection_time}
  17.8:
    summary: The first axle on the strike-in sensor starts the warning.
    limits:
      reaction: {max: declared.reaction_time}
  17.13:
    summary: The road lights go out once every boom is within 15 degrees of upright.
    needs: [barriers]
    limits:
      reaction: {max: declared.reaction_time}
  17.14:
    summary: A train that strikes in while the booms rise closes them again.
    needs: [barriers]
    limits_from: [DzU-2015-1744/70.5.1, DzU-2015-1744/70.5.2]
    limits:
      reaction: {max: declared.reaction_time}
  17.15:
    summary: Four barriers work in a set order.
    needs: [exit_barriers]
  17.15.1:
    summary: Entry barriers start to close after the pre-warning.
    needs: [exit_barriers]
    limits_from: [DzU-2015-1744/70.6.1]
  17.15.2:
    summary: Exit barriers start to close after the entry barriers are down.
    needs: [exit_barriers]
  17.15.3:
    summary: Barriers open 6 s or more after the last axle leaves the switch-off sensor.
    needs: [exit_barriers]
    limits:
      hold_after_train: {min: 6 s}
  18.5.1.c:
    summary: A supply too low for safe work is reported as a critical fault.
    note: The report is read on the controller's contact, not on the remote control unit.
    limits:
      fault_detection: {max: declared.fault_detection_time}
      too_low: {max: declared.minimum_voltage}
  18.5.2.a:
    summary: A drive out of position, in this cycle or the last, is reported as category 1.
    needs: [barriers]
    note: The report is read on the controller's contact, not on the remote control unit.
    limits:
      barrier_fault: {max: declared.barrier_fault_time}
  18.5.2.c:
    summary: A broken road lamp filament is reported as category 1.
    note: The report is read on the controller's contact, not on the remote control unit.
    limits:
      fault_detection: {max: declared.fault_detection_time}
