"""A wheelset, as the conductor by which a track circuit sees a train."""
