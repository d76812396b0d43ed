"""A station's interlocking: its points, signals, routes and blocks."""
