"""Runs over time: a SQLite view of the run folders, what it warns of, and two runs compared."""
