"""The virtual road crossing, of category A, B or C."""
