"""The peak of an impedance, from a sweep.

Near its peak a tuned circuit has 1/|Z|² = a + b·f² + c/f², so a linear fit finds the peak from
both slopes. That is far more certain than the highest point of a flat top.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np


class Point(NamedTuple):
    hertz: float
    ohms: float
    share: float  # the bound of its error


class Peak(NamedTuple):
    hertz: float
    hertz_bound: float
    ohms: float
    ohms_share: float
    width: float  # in hertz, between the points of half power


def find_peak(points: Sequence[Point]) -> Peak | None:
    """None unless the impedance is clearly lower at both ends than in between."""
    if len(points) < 5:
        return None
    hertz, ohms, shares = np.array(sorted(points)).T
    top = int(ohms.argmax())
    if ohms[top] * (1 - shares[top]) <= max((ohms * (1 + shares))[[0, -1]]):
        return None
    squared, bounds = (hertz / hertz[top]) ** 2, 2 * shares / ohms**2
    terms = np.column_stack((np.ones_like(squared), squared, 1 / squared)) / bounds[:, None]
    solver, given = np.linalg.pinv(terms), 1 / ohms**2 / bounds
    a, b, c = fitted = solver @ given
    if min(b, c) <= 0 or (least := a + 2 * math.sqrt(b * c)) <= 0:
        return None
    # Points that stray further from the curve than their bounds allow make it less certain.
    misfit = max(1.0, float(abs(terms @ fitted - given).max()))
    peak = hertz[top] * (c / b) ** 0.25
    of_hertz = float(np.linalg.norm(solver[2] / c - solver[1] / b)) / 4
    width = peak * math.sqrt(least / math.sqrt(b * c))
    return Peak(peak, peak * of_hertz * misfit, least**-0.5, shares[top] * misfit, width)
