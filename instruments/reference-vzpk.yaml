# The register map of the virtual foot crossing's recorder. For a maker's, copy it and change it.
format: 1
kind: remote
model: Reference foot crossing recorder
identity: Reference
unit: 1
indications: {}
buttons: {}

# Input registers, the newest entry first. The tests look for the events by these names.
log:
  first: 100
  entries: 40
  fields: [number, year, month, day, hour, minute, second, category, event, metres_high, metres_low]
  categories: {0: state}
  events:
    1: stop_on
    2: stop_off
    3: free_on
    4: free_off
    5: emergency_on
    6: emergency_off
    7: failure_on
    8: failure_off
    9: command_on
    10: command_off
    11: announcement_on
    12: announcement_off
    13: announcer_fault_on
    14: announcer_fault_off
unverified:
  - No maker's recorder has been tried.
