"""Each module here is a benchmark: its `measure` yields Figures, and its docstring says of what."""
