"""The points of a sweep against its limits, as SVG."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from rig.judge.checks import Judged
from rig.judge.curves import Points
from rig.reporting import reading_words
from rig.reporting.svg import COLOURS, DOUBT, FAINT, INK, label, ticks
from rig.reporting.words import ENGLISH, Words

WIDTH, LEFT, RIGHT, TOP, HEIGHT = 900, 70, 30, 84, 240
TRACE, GRID = "#1565c0", "#e4e7eb"
DECADES = 6  # the most that a logarithmic axis shows


class _Axis(NamedTuple):
    place: Callable[[float], float]
    marks: list[float]


def _axis(values: Sequence[float], first: float, last: float, logarithmic: bool) -> _Axis:
    """From `first` to `last`, in pixels. What a logarithmic axis cannot show lies at its end."""
    is_log = logarithmic and max(values) > 0
    floor = max(values) / 10**DECADES if is_log else -math.inf

    def scaled(value: float) -> float:
        return math.log10(max(value, floor)) if is_log else value

    low, high = scaled(min(values)), scaled(max(values))
    pad = (high - low) * 0.04 or abs(high) * 0.04 or 1.0
    low, high = low - pad, high + pad
    marks = ticks(low, high).tolist()
    if is_log:
        steps = (1, 2, 5) if high - low < 4 else (1,)
        every = (n * 10.0**d for d in range(math.floor(low), math.ceil(high)) for n in steps)
        marks = [mark for mark in every if mark >= floor and low <= scaled(mark) <= high]
    return _Axis(lambda value: first + (last - first) * (scaled(value) - low) / (high - low), marks)


def draw(judged: Judged, warning: str = "", words: Words = ENGLISH) -> str:
    check, verdict = judged.check, judged.reading.verdict
    curve = check.curve
    assert curve is not None
    every = [point for line in (curve.points, *curve.limits) for point in line] or [(0.0, 0.0)]
    bottom, height = TOP + HEIGHT, TOP + HEIGHT + 58
    x = _axis([point[0] for point in every], LEFT, WIDTH - RIGHT, curve.logarithmic)
    y = _axis([point[1] for point in every], bottom, TOP, curve.logarithmic)

    def line(points: Points, style: str) -> str:
        corners = " ".join(f"{x.place(a):.1f},{y.place(b):.1f}" for a, b in points)
        return f'<polyline points="{corners}" fill="none" {style}/>'

    reading = f"{reading_words.figures(judged, words)}, {reading_words.needs(judged, words)}"
    parts = [
        f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>',
        label(10, 20, f"{check.clause}: {words.say(check.name)}", more='font-weight="bold"'),
        label(10, 39, f"{words.heading(verdict)}. {reading}", COLOURS.get(verdict, DOUBT)),
        label(WIDTH - RIGHT, TOP - 10, words("curve_key"), FAINT, 'text-anchor="end"'),
        label(10, TOP - 10, words.say(curve.y)),
        label(
            (LEFT + WIDTH - RIGHT) / 2, bottom + 34, words.say(curve.x), more='text-anchor="middle"'
        ),
        label(10, height - 8, warning, DOUBT),
    ]
    for mark in x.marks:
        parts.append(f'<path d="M{x.place(mark):.1f} {TOP}v{HEIGHT}" stroke="{GRID}"/>')
        figure = words.figure(f"{mark:g}")
        parts.append(label(x.place(mark), bottom + 16, figure, FAINT, 'text-anchor="middle"'))
    for mark in y.marks:
        parts.append(f'<path d="M{LEFT} {y.place(mark):.1f}H{WIDTH - RIGHT}" stroke="{GRID}"/>')
        figure = words.figure(f"{mark:g}")
        parts.append(label(LEFT - 6, y.place(mark) + 4, figure, FAINT, 'text-anchor="end"'))
    parts += [line(limit, f'stroke="{INK}" stroke-width="2"') for limit in curve.limits]
    parts.append(line(curve.points, f'stroke="{TRACE}"'))
    parts += [
        f'<circle cx="{x.place(a):.1f}" cy="{y.place(b):.1f}" r="2.5" fill="{TRACE}"/>'
        for a, b in curve.points
    ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" '
        f'font-family="sans-serif" font-size="13">{"".join(parts)}</svg>'
    )
