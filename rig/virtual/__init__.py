"""Virtual instruments, the wires between them and a unit, and the link to a controller."""
