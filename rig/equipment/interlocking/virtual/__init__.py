"""A virtual interlocking and its desk."""
