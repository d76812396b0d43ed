"""The commands that are for crossings alone. An entry point gives each to `rig`."""
