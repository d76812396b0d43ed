"""From tones to the edges of a square wave, and back."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rig.equipment.radiostop.model import Tone

Times = NDArray[np.float64]
WINDOW = 4  # periods, over which a tone is told from the others
SILENCE = 0.02  # seconds with no edge, which end a sequence


class Heard(NamedTuple):
    like: float  # the nearest of the declared frequencies
    hertz: float
    span: float  # the seconds over which that was measured
    starts: float
    ends: float


def edges_of(tones: Sequence[Tone], start: float, pitch: float = 1.0) -> Times:
    """The first edge rises, and the last falls. Each tone has a whole number of periods."""
    edges = []
    for tone in tones:
        periods = round(tone.length * (hertz := tone.frequency * pitch))
        edges.append(start + np.arange(2 * periods) / (2 * hertz))
        start += periods / hertz
    return np.concatenate(edges)


def sequences_in(rises: Times, tones: Sequence[Tone], until: float) -> Iterator[list[Heard]]:
    """Each burst that has ended by `until`, as the tones that it holds."""
    declared = np.array([tone.frequency for tone in tones])
    for burst in np.split(rises, np.flatnonzero(np.diff(rises) > SILENCE) + 1):
        if len(burst) <= 4 * WINDOW or burst[-1] + SILENCE > until:
            continue
        hertz = WINDOW / (burst[WINDOW:] - burst[:-WINDOW])
        nearest = abs(np.log(hertz[:, None] / declared)).argmin(axis=1)
        found, first = [], 0
        for like, run in groupby(declared[nearest].tolist()):
            last = first + len([*run])
            if last - first > 3 * WINDOW:  # a shorter run is the change from one tone to the next
                inner = burst[first + WINDOW : last]
                span = float(inner[-1] - inner[0])
                starts = burst[first + WINDOW // 2 if first else 0]
                ends = burst[last + WINDOW // 2 if last < len(hertz) else -1]
                found.append(Heard(like, (len(inner) - 1) / span, span, starts, ends))
            first = last
        yield found
