"""A lamp flasher, as a kind of equipment for crossing-rig."""
