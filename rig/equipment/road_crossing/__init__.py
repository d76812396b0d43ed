"""Road crossings of categories A, B and C."""
