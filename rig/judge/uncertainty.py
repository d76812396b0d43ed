"""Measurement uncertainty after the GUM: rectangular bounds, root sum of squares, k = 2."""

import math
from typing import NamedTuple

COVERAGE_FACTOR = 2

Budget = dict[str, float]  # the standard uncertainty from each source


class Instant(NamedTuple):
    """A time, and the half-widths of the errors that it may hold."""

    time: float
    sampling: float = 0.0
    channel: float = 0.0
    debounce: float = 0.0


def rectangular(*half_widths: float) -> float:
    return math.hypot(*half_widths) / math.sqrt(3)


def half_width(uncertainty: float) -> float:
    """Of the rectangular bound that has this expanded uncertainty."""
    return uncertainty / COVERAGE_FACTOR * math.sqrt(3)


def interval_budget(start: Instant, end: Instant, timebase_error: float) -> Budget:
    return {
        "sample period": rectangular(start.sampling, end.sampling),
        "timebase": rectangular((end.time - start.time) * timebase_error),
        "channel delay": rectangular(start.channel, end.channel),
        "debounce": rectangular(start.debounce, end.debounce),
    }


def expanded(budget: Budget) -> float:
    return COVERAGE_FACTOR * math.hypot(*budget.values())
