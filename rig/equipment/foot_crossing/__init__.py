"""Station foot crossings."""
