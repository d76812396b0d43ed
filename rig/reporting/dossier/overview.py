"""One timing diagram for a whole test: its signals, and under them where each reading was taken."""

import math
from collections.abc import Iterable, Sequence
from html import escape
from itertools import groupby

import numpy as np

from rig.judge.checks import Judged
from rig.judge.terms import State
from rig.judge.timeline import timeline
from rig.recordings.recording import Recording
from rig.recordings.series import reduced
from rig.reporting.svg import COLOURS, DOUBT, FAINT, INK, ticks
from rig.reporting.words import Words, typeable

WIDTH, LEFT, ROW = 900, 310, 14
PLOT = WIDTH - LEFT - 14
LONGEST_LABEL = 58


def _text(x: float, y: float, words: str, colour: str, anchor: str) -> str:
    place = f'x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}"'
    return f'<text {place} fill="{colour}">{escape(typeable(words))}</text>'


def _states(readings: Iterable[Judged]) -> list[State]:
    found: dict[str, State] = {}
    for judged in readings:
        events = (event for event in (judged.check.start, judged.check.end) if event is not None)
        for state in (*(event.state for event in events), *judged.check.states):
            if state is not None:
                found.setdefault(state.wire or state.label, state)
    return list(found.values())


def _lane(state: State, recording: Recording, top: float, words: Words) -> str:
    """Filled while it is true. Spells that are less than a pixel apart are drawn as one."""
    line = timeline(state, recording)
    times = [*[0.0] * line.initial, *line.times.tolist(), *[line.end] * line.final]
    intervals = np.array(times).reshape(-1, 2) / recording.duration * PLOT + LEFT
    apart = intervals[1:, 0] - intervals[:-1, 1] > 0.5
    first = intervals[np.concatenate(([True], apart))[: len(intervals)], 0]
    last = intervals[np.concatenate((apart, [True]))[: len(intervals)], 1]
    boxes = "".join(
        f"M{a:.1f} {top + 3}h{max(b - a, 0.6):.1f}v{ROW - 5}H{a:.1f}z"
        for a, b in zip(first.tolist(), last.tolist(), strict=True)
    )
    name = words.say(state.label)
    name = name if len(name) <= LONGEST_LABEL else f"{name[: LONGEST_LABEL - 1]}…"
    base = f"M{LEFT} {top + ROW - 2}h{PLOT}v0.5h-{PLOT}z"
    label = _text(LEFT - 8, top + ROW - 3, name, INK, "end")
    return f'<path d="{boxes}{base}" fill="#52606d"/>{label}'


def _voltage(name: str, recording: Recording, top: float, words: Words) -> str:
    series = recording.voltages[name]
    starts = np.arange(0, len(series.low), stride := math.ceil(len(series.low) / PLOT))
    low = reduced(np.minimum, series.low, slice(None), stride)
    high = reduced(np.maximum, series.high, slice(None), stride)
    xs = np.repeat(LEFT + starts / len(series.low) * PLOT, 2)
    share = (np.column_stack((low, high)).ravel() - low.min()) / max(high.max() - low.min(), 1)
    points = " ".join(
        f"{x:.0f},{top + ROW - 2 - y * (ROW - 4):.1f}" for x, y in zip(xs, share, strict=True)
    )
    extremes = words.figure(f"{low.min():.1f} … {high.max():.1f}")
    label = _text(LEFT - 8, top + ROW - 3, f"{words.say(name)}, {extremes}", INK, "end")
    return f'<polyline points="{points}" fill="none" stroke="#52606d" stroke-width="0.8"/>{label}'


def ranges(numbers: list[int], prefix: str = "") -> str:
    runs = np.split(np.array(numbers), np.flatnonzero(np.diff(numbers) > 1) + 1)
    return ", ".join(f"{prefix}{run[0]}" + f"–{run[-1]}" * (len(run) > 1) for run in runs)


def draw(readings: Sequence[Judged], recording: Recording, words: Words) -> str:
    """Empty if no reading was taken from the recording. Readings are numbered from 1."""
    timed = {
        n: j
        for n, j in enumerate(readings, start=1)
        if j.check.figure is None and j.check.kind != "emission"
    }
    if not timed or not recording.samples:
        return ""

    def x(time: float) -> float:
        return LEFT + PLOT * min(max(time / recording.duration, 0), 1)

    states = [s for s in _states(timed.values()) if set(s.wires()) <= set(recording.wires)]
    events = [e for j in timed.values() for e in (j.check.start, j.check.end) if e is not None]
    voltages = {e.voltage for e in events} | {
        j.check.voltage.name for j in timed.values() if j.check.voltage is not None
    }
    parts = [_lane(state, recording, row * ROW, words) for row, state in enumerate(states)]
    for name in sorted(voltages & recording.voltages.keys()):
        parts.append(_voltage(name, recording, len(parts) * ROW, words))
    spans: dict[tuple[int, int, str], list[int]] = {}
    for number, judged in timed.items():
        if judged.reading.span is not None and judged.check.kind != "scope_delay":
            first, last = sorted(round(x(time)) for time in judged.reading.span)
            spans.setdefault((first, last, COLOURS.get(judged.reading.verdict, DOUBT)), []).append(
                number
            )
    top, ends = len(parts) * ROW + 4, list[float]()  # how far each row of readings is taken
    for (first, last, colour), numbers in sorted(spans.items()):
        listed = ranges(numbers)
        row = next(
            (n for n, end in enumerate(ends) if end < first - 6 * len(listed) - 12), len(ends)
        )
        ends[row : row + 1] = [last]
        y = top + row * 11 + 6
        parts.append(f'<path d="M{first} {y - 3}v6v-3H{last}v-3v6" stroke="{colour}" fill="none"/>')
        parts.append(_text(first - 4, y + 4, listed, colour, "end"))
    bottom, marks = top + len(ends) * 11 + 2, ticks(0, recording.duration).tolist()
    grid = "".join(f"M{x(tick):.1f} 0V{bottom}" for tick in marks)
    parts += [
        _text(x(tick), bottom + 12, words.figure(f"{tick:g} s"), FAINT, "middle") for tick in marks
    ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {bottom + 16}" '
        f'font-family="Libertinus Serif" font-size="12"><path d="{grid}" stroke="#e4e7eb"/>'
        f"{''.join(parts)}</svg>"
    )


def by_document(clause_ids: Iterable[str]) -> str:
    """One line for each document, with the numbers of its clauses."""
    documents = groupby(clause_ids, key=lambda clause: clause.partition("/")[0])
    return "\n".join(
        f"{name}: {', '.join(c.partition('/')[2] for c in some)}" for name, some in documents
    )
