"""A run from its start to its end: its bench, its operator, its journal and its audit."""
