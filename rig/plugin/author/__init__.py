"""What the fixtures give a test: the unit, its instruments, the operator, and the checks."""
