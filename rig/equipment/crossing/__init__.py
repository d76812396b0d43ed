"""What road crossings and foot crossings share."""
