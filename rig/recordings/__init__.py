"""Recordings: edges and analogue series, and the files that hold them."""
