"""A point machine in a load frame."""
