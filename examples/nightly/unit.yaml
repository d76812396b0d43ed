# The unit on the bench. Change the firmware here whenever you load another.
format: 1
kind: particulars
unit:
  serial: SN-0001
  firmware: 1.0.0
