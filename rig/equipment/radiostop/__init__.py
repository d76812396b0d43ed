"""RADIOSTOP: a radio sends tones, and each vehicle that hears them brakes."""
