"""Virtual instruments, field equipment and the reference controller."""
