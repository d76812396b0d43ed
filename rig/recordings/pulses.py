"""Figures that sum up a train of pulses."""

import numpy as np

from rig.recordings.edges import Crossings


def summarise(crossings: Crossings) -> dict[str, float | None]:
    """A figure that the edges cannot give is None."""
    rises = crossings.rising
    falls = crossings.falling[int(crossings.initial) :]
    highs = falls - rises[: len(falls)]
    return {
        "rising": len(rises),
        "falling": len(crossings.falling),
        "first_rise_s": float(rises[0]) if len(rises) else None,
        "frequency_hz": float(1 / np.diff(rises).mean()) if len(rises) > 1 else None,
        "median_period_s": float(np.median(np.diff(rises))) if len(rises) > 1 else None,
        "median_high_s": float(np.median(highs)) if len(highs) else None,
    }
