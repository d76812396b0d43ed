"""The virtual station foot crossing."""
