"""Ways to make one wire of a healthy recording wrong, for the length of one situation."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from rig.judge.graph import Spans
from rig.recordings.recording import Recording, Wire

Samples = NDArray[np.int64]

# Seconds by which edges are moved. The longer one is for reports, which have time to come.
# Neither is a whole number of flashes.
SHIFTS = (1.25, 7.25)
LEAST = 0.25  # seconds for which a situation must last, and a falsified wire differ
TICKS_APART = 1.0  # seconds; closer differences are one
BORDER = 0.02  # seconds; an edge that begins or ends a situation belongs to it


def _inverted(changes: Samples, first: int, last: int, shift: int) -> Samples:
    return np.concatenate((changes, [first, last]))


def _frozen(changes: Samples, first: int, last: int, shift: int) -> Samples:
    return np.where(_inside(changes, first, last), last, changes)


def _early(changes: Samples, first: int, last: int, shift: int) -> Samples:
    """An edge takes with it those that it overtakes."""
    moved = np.maximum(changes - shift * _inside(changes, first, last), 1)
    return np.asarray(np.minimum.accumulate(moved[::-1])[::-1])


def _late(changes: Samples, first: int, last: int, shift: int) -> Samples:
    return np.asarray(np.maximum.accumulate(changes + shift * _inside(changes, first, last)))


def _inside(changes: Samples, first: int, last: int) -> NDArray[np.bool_]:
    return (first <= changes) & (changes < last)


CHANGES: dict[str, Callable[[Samples, int, int, int], Samples]] = {
    "invert": _inverted,
    "freeze": _frozen,
    "early": _early,
    "late": _late,
}


def shifts_of(change: str) -> tuple[float, ...]:
    return SHIFTS if change in ("early", "late") else (0.0,)


def without(spans: Spans, gaps: Spans) -> Spans:
    for begins, ends in gaps:
        pieces = (((a, min(b, begins)), (max(a, ends), b)) for a, b in spans)
        spans = tuple((a, b) for pair in pieces for a, b in pair if a < b)
    return spans


def falsified(
    recording: Recording, name: str, spans: Spans, change: str, shift: float
) -> Recording | None:
    """None if the wire would stay as it is, or nearly so."""
    wire, rate = recording.wires[name], recording.rate
    # An inversion keeps clear of the situations on each side, whose checks would see its edges.
    changes, border = wire.changes, -BORDER if change == "invert" else BORDER
    spans = tuple(span for span in spans if span[1] - span[0] >= LEAST)
    # In this order no edge is moved into a stretch that is still to be falsified.
    for begins, ends in spans[:: -1 if change == "late" else 1]:
        first = max(round((begins + wire.delay - border) * rate), 1)
        last = min(round((ends + wire.delay + border) * rate), recording.samples)
        if first < last:
            changes = _paired_off(CHANGES[change](changes, first, last, round(shift * rate)))
    apart = _paired_off(np.concatenate((changes, wire.changes)))
    if not len(apart) or _longest_run(apart, rate) < LEAST * rate:
        return None
    changes = changes[changes < recording.samples]
    other = Wire(wire.initial, changes, wire.delay, wire.tolerance, wire.debounce)
    return replace(recording, wires={**recording.wires, name: other})


def only_outlasts(right: Wire, wrong: Wire) -> bool:
    """The wires differ only from where the right one goes off."""
    begins = _paired_off(np.concatenate((right.changes, wrong.changes)))[::2]
    falls = right.changes[0 if right.initial else 1 :: 2]
    return bool(np.isin(begins, falls).all())


def _longest_run(apart: Samples, rate: float) -> int:
    """Of the times at which two wires differ. Short ticks that follow each other count as one."""
    begins, ends = apart[::2], apart[1::2]
    gaps = np.concatenate(([True], begins[1:] - ends[:-1] > TICKS_APART * rate, [True]))
    return int((ends[gaps[1:]] - begins[gaps[:-1]]).max())


def _paired_off(changes: Samples) -> Samples:
    """In order. Two changes on one sample are none."""
    samples, counts = np.unique(changes, return_counts=True)
    return np.asarray(samples[counts % 2 == 1], np.int64)
