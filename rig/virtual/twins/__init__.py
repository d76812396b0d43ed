"""Virtual SCPI instruments.

Each is written from its model's own command set and reads no profile, so a wrong command in a
profile is refused here as it would be on the bench.
"""
