"""SHP on the vehicle: it warns at each track magnet, and brakes unless the driver responds."""
