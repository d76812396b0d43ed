"""A run whose tests are shared between benches, each with a pytest-xdist worker of its own."""
