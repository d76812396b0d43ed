"""Whether a series of readings has a slope or a step in it, beyond what its noise explains."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Values = NDArray[np.float64]

WINDOWS = (6, 8, 11, 15, 20, 28, 40, 60)  # the latest readings, so that a late drift is seen too
SIDE = 3  # the fewest readings on each side of a step that nothing announced
FEWEST = 12  # and on both together: a few readings of two levels sort themselves by luck
SPIKE = 6  # deviations


class Line(NamedTuple):
    length: int  # in the latest readings that it rests on
    slope: float
    latest: float  # the line's value at the last of them
    score: float  # Student's t


def chance(score: float, freedom: int) -> float:
    """That Student's t exceeds `score` either way (Abramowitz and Stegun, 26.7.3 and 26.7.4)."""
    angle = math.atan(abs(score) / math.sqrt(freedom))
    odd, cosine = freedom % 2, math.cos(angle)
    term, total = cosine if odd else 1.0, 0.0
    for k in range(freedom // 2):
        total += term
        term *= cosine**2 * (2 * k + 1 + odd) / (2 * k + 2 + odd)
    inside = math.sin(angle) * total
    return max(0.0, 1 - ((angle + inside) * 2 / math.pi if odd else inside))


def _score(gain: float, left: float, freedom: int, noise: float) -> float:
    """`gain` is the sum of squares that a term explains, and `left` what remains."""
    return math.sqrt(max(gain, 0.0) / max(left / freedom, noise**2)) if freedom > 0 else 0.0


def _is_rare(score: float, freedom: int, risk: float) -> bool:
    return score > 3 and chance(score, freedom) < risk


def scatter(jumps: Values, noise: float) -> float:
    """A deviation, from the jumps between neighbours. A few large ones do not move it."""
    sizes = np.sort(np.abs(jumps))
    return max(float(sizes[int(0.8 * (len(sizes) - 1))]) / 1.81, noise) if len(sizes) else noise


def without_spikes(values: Values, noise: float) -> NDArray[np.bool_]:
    """Which readings to keep. One bad night among its neighbours would hide a drift."""
    keep = np.ones(len(values), dtype=bool)
    if len(values) >= WINDOWS[0]:
        before, after = values[1:-1] - values[:-2], values[1:-1] - values[2:]
        keep[1:-1] = (before * after <= 0) | (np.minimum(abs(before), abs(after)) < SPIKE * noise)
    return keep


def _step_gains(values: Values) -> Values:
    """What a step before the second, the third ... the last reading would explain."""
    count, sizes = len(values), np.arange(1, len(values))
    sums = np.cumsum(values - values.mean())[:-1]
    return np.asarray(sums**2 * count / (sizes * (count - sizes)))


def _sloping(times: Values, values: Values) -> tuple[float, float, float]:
    """The slope, what it explains, and the whole sum of squares."""
    x, y = times - times.mean(), values - values.mean()
    slope = float(x @ y / (x @ x)) if x @ x else 0.0
    return slope, slope * float(x @ y), float(y @ y)


def drift(times: Values, values: Values, noise: float, risk: float) -> Line | None:
    """The clearest line through the latest readings, if no single step explains them better."""
    counts = [n for n in WINDOWS if n < len(values)] + [len(values)] * (len(values) >= WINDOWS[0])
    lines = []
    for count in counts:
        x, y = times[-count:], values[-count:]
        slope, gain, whole = _sloping(x, y)
        score = _score(gain, whole - gain, count - 2, noise)
        if _is_rare(score, count - 2, risk / len(counts)) and gain > _step_gains(y).max():
            lines.append(Line(count, slope, float(y.mean() + slope * (x[-1] - x.mean())), score))
    return max(lines, key=lambda line: line.score, default=None)


def steps(
    times: Values, values: Values, announced: set[int], noise: float, risk: float
) -> list[int]:
    """The readings that begin a new level. At those `announced`, one reading can show it."""
    count = len(values)
    free = range(SIDE, count - SIDE + 1) if count >= FEWEST else range(0)
    if count < 3 or not (announced or free):
        return []
    gains = _step_gains(values)
    for places in (announced, free):
        if not places:
            continue
        place = max(places, key=lambda place: gains[place - 1])
        if places is announced and any(gains[p - 1] > 1.2 * gains[place - 1] for p in free):
            continue  # the step is near the announcement, and not at it
        if _is_a_step(times, values, place, noise, risk / len(places)):
            before = steps(
                times[:place], values[:place], {p for p in announced if p < place}, noise, risk
            )
            later = {p - place for p in announced if p > place}
            after = steps(times[place:], values[place:], later, noise, risk)
            return [*before, place, *(p + place for p in after)]
    return []


def _is_a_step(times: Values, values: Values, place: int, noise: float, risk: float) -> bool:
    count, gain = len(values), float(_step_gains(values)[place - 1])
    _, of_a_line, whole = _sloping(times, values)
    level = whole - gain
    if (
        _is_rare(_score(gain, level, count - 2, noise), count - 2, risk)
        and 2 * level < whole - of_a_line
    ):
        return True
    # A second step further on would count as noise, so a jump far beyond the usual is enough.
    if count > 3 * SIDE and abs(values[place] - values[place - 1]) > 2 * SPIKE * noise:
        return True
    # On top of a drift.
    terms = np.column_stack((np.ones(count), times - times.mean(), np.arange(count) >= place))
    left = float(np.sum((values - terms @ np.linalg.lstsq(terms, values)[0]) ** 2))
    return _is_rare(_score(whole - of_a_line - left, left, count - 3, noise), count - 3, risk)
