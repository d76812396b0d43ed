"""Figures that sum up a train of pulses."""

import numpy as np

from rig.recordings.edges import Transitions


def summarise(transitions: Transitions) -> dict[str, float | None]:
    """A figure that the edges cannot give is None."""
    rises = transitions.rising
    falls = transitions.falling[int(transitions.initial) :]
    highs = falls - rises[: len(falls)]
    return {
        "rising": len(rises),
        "falling": len(transitions.falling),
        "first_rise_s": float(rises[0]) if len(rises) else None,
        "frequency_hz": float(1 / np.diff(rises).mean()) if len(rises) > 1 else None,
        "median_period_s": float(np.median(np.diff(rises))) if len(rises) > 1 else None,
        "median_high_s": float(np.median(highs)) if len(highs) else None,
    }
