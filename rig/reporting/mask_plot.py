"""A capture's spectrum against a mask, as SVG: a panel for each cluster of bands."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from rig.judge.checks import Judged
from rig.judge.spectra import peak_spectrum
from rig.judge.verdicts import worst
from rig.model.masks import in_hertz
from rig.model.units import Figure
from rig.recordings.recording import Waveform
from rig.reporting import text
from rig.reporting.svg import COLOURS, DOUBT, FAINT, INK, label, ticks
from rig.reporting.words import ENGLISH, Words

WIDTH, LEFT, RIGHT, TOP, HEIGHT, BETWEEN = 900, 70, 30, 84, 150, 46
PLOT = WIDTH - LEFT - RIGHT
SPECTRUM = "#1565c0"


def _band(judged: Judged) -> tuple[float, float, float]:
    assert judged.check.limit.band is not None
    return judged.check.limit.band


def margin_db(judged: Judged) -> float | None:
    value, most = judged.reading.value, judged.check.limit.max
    return None if value is None or not most else 20 * math.log10(most / max(value, most * 1e-6))


def worst_margin(readings: Sequence[Judged]) -> Judged | None:
    read = [judged for judged in readings if judged.reading.value is not None]
    return min(read, key=lambda judged: margin_db(judged) or 0.0, default=None)


def margin_line(readings: Sequence[Judged], words: Words = ENGLISH) -> str:
    if (nearest := worst_margin(readings)) is None:
        return words("no_band")
    return words(
        "worst_margin",
        margin=words.figure(f"{margin_db(nearest):+.2f}"),
        band=words.say(nearest.check.limit.name),
        reading=words.figure(text.figures(nearest)[0]),
        limit=words.say(str(nearest.check.limit)),
    )


def _clusters(readings: Sequence[Judged]) -> list[list[Judged]]:
    clusters: list[list[Judged]] = []
    for judged in sorted(readings, key=_band):
        if not clusters or _band(judged)[0] > 1.05 * max(_band(j)[1] for j in clusters[-1]):
            clusters.append([])
        clusters[-1].append(judged)
    return clusters


def _panel(readings: list[Judged], waveform: Waveform, top: int, words: Words) -> Iterator[str]:
    low, high = _band(readings[0])[0], max(_band(judged)[1] for judged in readings)
    pad = max((high - low) * 0.04, 5.0)
    low, high, limits = max(low - pad, 0.0), high + pad, [j.check.limit.max or 1 for j in readings]
    hertz, rms = peak_spectrum(waveform, _band(readings[0])[2])
    shown = np.flatnonzero((hertz >= low) & (hertz <= high))
    most = math.ceil(math.log10(max([*limits, float(rms[shown].max(initial=0))]) * 1.3))
    least = math.floor(math.log10(min(limits))) - 1

    def x(frequency: float) -> float:
        return LEFT + PLOT * (frequency - low) / (high - low)

    def y(value: float) -> float:
        return top + HEIGHT * (most - math.log10(max(value, 10.0**least))) / (most - least)

    for decade in range(least, most + 1):
        unit = readings[0].check.limit.unit
        yield f'<path d="M{LEFT} {y(10.0**decade):.1f}h{PLOT}" stroke="#e4e7eb"/>'
        yield label(
            LEFT - 6,
            y(10.0**decade) + 4,
            words.figure(str(Figure(10.0**decade, unit))),
            FAINT,
            'text-anchor="end"',
        )
    for tick in ticks(low, high).tolist():
        yield f'<path d="M{x(tick):.1f} {top}v{HEIGHT}" stroke="#e4e7eb"/>'
        figure = words.figure(in_hertz(tick))
        yield label(x(tick), top + HEIGHT + 16, figure, FAINT, 'text-anchor="middle"')
    if len(shown):
        starts = np.arange(0, len(shown), math.ceil(len(shown) / PLOT))
        pairs = zip(hertz[shown][starts], np.maximum.reduceat(rms[shown], starts), strict=True)
        points = " ".join(f"{x(frequency):.1f},{y(value):.1f}" for frequency, value in pairs)
        yield f'<polyline points="{points}" fill="none" stroke="{SPECTRUM}"/>'
    for judged, limit in zip(readings, limits, strict=True):
        left, colour = x(_band(judged)[0]), COLOURS.get(judged.reading.verdict, DOUBT)
        width, level = max(x(_band(judged)[1]) - left, 2), y(judged.reading.value or limit)
        yield (
            f'<rect x="{left:.1f}" y="{level:.1f}" width="{width:.1f}" '
            f'height="{top + HEIGHT - level:.1f}" fill="{colour}" opacity="0.3"/>'
            f'<path d="M{left:.1f} {y(limit):.1f}h{width:.1f}" stroke="{INK}" stroke-width="2"/>'
        )


def draw(
    readings: Sequence[Judged], waveform: Waveform, warning: str = "", words: Words = ENGLISH
) -> str:
    clusters = _clusters(readings)
    height = TOP + len(clusters) * (HEIGHT + BETWEEN) + 6
    verdict = worst(judged.reading.verdict for judged in readings)
    title = ", ".join(dict.fromkeys(judged.check.clause for judged in readings))
    summary = f"{words.heading(verdict)}. {margin_line(readings, words)}"
    parts = [
        f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>',
        label(10, 20, title, more='font-weight="bold"'),
        label(10, 39, summary, COLOURS.get(verdict, DOUBT)),
        label(10, 58, words("mask_key"), FAINT),
        label(10, height - 8, warning, DOUBT),
    ]
    for row, cluster in enumerate(clusters):
        parts += _panel(cluster, waveform, TOP + row * (HEIGHT + BETWEEN), words)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" '
        f'font-family="sans-serif" font-size="13">{"".join(parts)}</svg>'
    )
