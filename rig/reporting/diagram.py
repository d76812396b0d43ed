"""A check's timing diagram, as SVG."""

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from rig.judge.checks import PAIRED, STEADY, Judged
from rig.judge.emission import CAPTURE
from rig.judge.scope import probed_wire
from rig.judge.terms import State, wire
from rig.judge.timeline import timeline
from rig.judge.verdicts import Verdict
from rig.recordings.recording import Recording
from rig.recordings.series import Series, reduced
from rig.reporting import curve_plot, mask_plot, reading_words
from rig.reporting.svg import COLOURS, DOUBT, FAINT, INK, label, ticks
from rig.reporting.words import ENGLISH, Words

WIDTH, LEFT, RIGHT, TOP, ROW = 900, 190, 20, 74, 30
PLOT = WIDTH - LEFT - RIGHT
LONGEST_LINE = 26  # of a lane's label
MOST_WIRES = 4  # under each state that is made of several
_STEADY = (*STEADY, "alternation", "phase")

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Lane:
    """A line through (times, heights), with heights from 0 to 1."""

    label: str
    times: Floats
    heights: Floats
    rows: int = 1
    main: bool = True


def draw(judged: Judged, recording: Recording, warning: str = "", words: Words = ENGLISH) -> str:
    check, span = judged.check, judged.reading.span
    if check.curve is not None:
        return curve_plot.draw(judged, warning, words)
    if check.kind == "emission" and check.shot is not None:
        return mask_plot.draw([judged], recording.shots[check.shot][CAPTURE], warning, words)
    if check.kind == "scope_delay" and span is not None and check.shot is not None:
        shot = recording.shots[check.shot]
        names = [probed_wire(event) for event in (check.start, check.end) if event is not None]
        times = shot[names[0]].times
        first, last = _view(judged, float(times[0]), float(times[-1]))
        lanes = [
            _analogue(
                words,
                n,
                "V",
                1,
                (shot[n].first, shot[n].interval),
                shot[n].volts,
                shot[n].volts,
                first,
                last,
            )
            for n in names
        ]
        axis = words("axis_scope")
    else:
        first, last = _view(judged, 0.0, recording.duration)
        lanes = _daq_lanes(judged, recording, first, last, words)
        axis = words("axis_test")
    return _svg(judged, lanes, first, last, axis, warning, words)


def draw_masks(
    readings: Sequence[Judged], recording: Recording, warning: str = "", words: Words = ENGLISH
) -> list[str]:
    """For each capture among the readings, all of its bands."""
    shots: dict[int, list[Judged]] = {}
    for judged in (j for j in readings if j.check.kind == "emission"):
        shots.setdefault(judged.check.shot or 0, []).append(judged)
    return [
        mask_plot.draw(own, recording.shots[n][CAPTURE], warning, words) for n, own in shots.items()
    ]


def _view(judged: Judged, first: float, last: float) -> tuple[float, float]:
    if judged.reading.span is None:
        return first, max(last, first + 1e-3)
    low, high = sorted(judged.reading.span)
    pad = max(
        (high - low) * (2 if judged.check.kind in ("flash_rate", "every_period") else 0.2), 0.005
    )
    if judged.check.kind in _STEADY or (judged.check.kind in PAIRED and high - low < 0.001):
        pad = max(pad, 2)
    return max(first, low - pad), max(min(last, high + pad), first + 1e-3)


def _daq_lanes(
    judged: Judged, recording: Recording, first: float, last: float, words: Words
) -> list[Lane]:
    check = judged.check
    events = [event for event in (check.start, check.end) if event is not None]
    states = [event.state for event in events if event.state is not None]
    pair = slice(2 * judged.reading.pair, 2 * judged.reading.pair + 2)
    states += check.states[pair] if check.kind in PAIRED else check.states
    main = {s.wire or s.label: s for s in states if set(s.wires()) <= set(recording.wires)}
    below = dict.fromkeys(
        name for s in main.values() for name in s.wires()[:MOST_WIRES] if name not in main
    )
    lanes = [_state(state, recording, first, last, True) for state in main.values()]
    lanes += [_state(wire(n), recording, first, last, False) for n in below]
    lanes = [replace(lane, label=_on_two_lines(words.say(lane.label))) for lane in lanes]
    voltages = [event.voltage for event in events if event.voltage]
    for name in dict.fromkeys(voltages + ([] if check.voltage is None else [check.voltage.name])):
        series = recording.voltages[name]
        times = series.interval / 2, series.interval
        least, extremes = 20 * series.accuracy or 1, (series.low, series.high)
        lanes.insert(0, _analogue(words, name, series.unit, least, times, *extremes, first, last))
    return lanes


def _state(state: State, recording: Recording, first: float, last: float, main: bool) -> Lane:
    line = timeline(state, recording)
    shown = line.times[(line.times > first) & (line.times < last)]
    level = line.initial + int((line.times <= first).sum())
    times = np.concatenate(([first], np.repeat(shown, 2), [last]))
    heights = np.repeat((level + np.arange(len(shown) + 1)) % 2, 2).astype(np.float64)
    return Lane(state.label, times, heights, main=main)


def _analogue(
    words: Words,
    name: str,
    unit: str,
    least: float,
    times: tuple[float, float],
    low: Series,
    high: Series,
    *view: float,
) -> Lane:
    """The lowest and the highest value in each column of pixels, so that no spike is lost.

    `times` are that of the first value, and the step. The lane spans `least` or more, so that noise
    stays small.
    """
    first, last = ((time - times[0]) / times[1] for time in view)
    shown = slice(max(math.ceil(first), 0), min(math.floor(last) + 1, len(low)))
    if shown.stop <= shown.start:
        return Lane(words.say(name), np.empty(0), np.empty(0), 2)
    stride = math.ceil((shown.stop - shown.start) / PLOT)
    extremes = reduced(np.minimum, low, shown, stride), reduced(np.maximum, high, shown, stride)
    moments = times[0] + times[1] * np.arange(shown.start, shown.stop, stride, dtype=np.float64)
    volts = np.column_stack(extremes).ravel().astype(np.float64)
    bottom, top = volts.min(), volts.max()
    digits = max(0, -math.floor(math.log10(least / 4)))
    least_read, most_read = (words.figure(f"{end:z.{digits}f} {unit}") for end in (bottom, top))
    title = f"{words.say(name)}\n{words('from_to', low=least_read, high=most_read)}"
    return Lane(title, np.repeat(moments, 2), (volts - bottom) / max(top - bottom, least), 2)


def _span_label(judged: Judged, words: Words) -> str:
    first, last = judged.reading.span or (0, 0)
    watched = (
        judged.check.kind in (*_STEADY, "level", "charge")
        and judged.reading.verdict is Verdict.PASS
    )
    time = words.figure(f"{last - first:.{1 if watched else 4}f} s")
    return words("watched_for", time=time) if watched else time


def _on_two_lines(name: str) -> str:
    first = textwrap.wrap(name, LONGEST_LINE, break_on_hyphens=False)[:1] or [""]
    return f"{first[0]}\n{name.removeprefix(first[0]).strip()}".strip()


def _clip(words: str, most: int) -> str:
    return words if len(words) <= most else words[: most - 1] + "…"


def _svg(
    judged: Judged,
    lanes: list[Lane],
    first: float,
    last: float,
    axis: str,
    warning: str,
    words: Words,
) -> str:
    def x(time: float) -> float:
        return LEFT + PLOT * min(max((time - first) / (last - first), 0), 1)

    check, reading = judged.check, judged.reading
    colour = COLOURS.get(reading.verdict, DOUBT)
    bottom = TOP + ROW * sum(lane.rows for lane in lanes)
    middle, right = 'text-anchor="middle"', 'text-anchor="end"'
    verdict = f"{words.heading(reading.verdict)}: {reading_words.figures(judged, words)}"
    title = f"{check.clause}  {words.say(check.name)}"
    parts = [
        f'<rect width="{WIDTH}" height="{bottom + 44}" fill="#fff"/>',
        label(10, 20, _clip(title, 110), more='font-weight="bold"'),
        label(10, 39, f"{verdict}, {reading_words.needs(judged, words)}", colour),
        label(WIDTH - RIGHT, bottom + 36, axis, FAINT, right),
        label(10, bottom + 36, warning, DOUBT),
    ]
    for tick in ticks(first, last):
        parts.append(f'<path d="M{x(tick):.1f} {TOP}V{bottom}" stroke="#e4e7eb"/>')
        parts.append(label(x(tick), bottom + 16, words.figure(f"{tick:.8g}"), FAINT, middle))
    if reading.span is not None:
        a, b = sorted(map(x, reading.span))
        parts += [
            f'<rect class="span" x="{a:.1f}" y="{TOP - 8}" width="{b - a:.1f}" '
            f'height="{bottom - TOP + 8}" fill="{colour}" opacity="0.1"/>',
            f'<path d="M{a:.1f} {bottom}V{TOP - 8}H{b:.1f}V{bottom}" fill="none" '
            f'stroke="{colour}" stroke-width="1.5"/>',
            label((a + b) / 2, TOP - 14, _span_label(judged, words), colour, middle),
        ]
    top = TOP
    for lane in lanes:
        ink, height = INK if lane.main else FAINT, ROW * lane.rows
        xs = LEFT + PLOT * np.clip((lane.times - first) / (last - first), 0, 1)
        ys = top + height - 7 - lane.heights * (height - 14)
        drawn = " ".join(["%.1f,%.1f"] * len(xs)) % (*np.column_stack((xs, ys)).ravel().tolist(),)
        parts.append(f'<polyline points="{drawn}" fill="none" stroke="{ink}" stroke-width="1.3"/>')
        lines = lane.label.split("\n")[:2]
        for row, line in enumerate(lines):
            y = top + 20 + 13 * row - 7 * (len(lines) > lane.rows)
            parts.append(label(LEFT - 10, y, _clip(line, LONGEST_LINE), ink, right))
        top += height
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {bottom + 44}" '
        f'width="{WIDTH}" font-family="sans-serif" font-size="13">{"".join(parts)}</svg>'
    )
