"""The run folder, its journal and the results derived from it."""
