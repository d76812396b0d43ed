"""The SHP track magnet: a coil and a capacitor, tuned to one frequency."""
