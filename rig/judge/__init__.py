"""Measurements, uncertainty, limits and verdicts. Pure functions."""
