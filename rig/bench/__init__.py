"""Wiring, the sample pump, stimulus and the safe state."""
