"""From samples to edges."""

import sys
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

HYSTERESIS = 0.1  # of the swing, on each side of the threshold


class Transitions(NamedTuple):
    initial: bool
    times: NDArray[np.float64]

    @classmethod
    def none(cls) -> "Transitions":
        return cls(False, np.empty(0))

    @property
    def rising(self) -> NDArray[np.float64]:
        return self.times[int(self.initial) :: 2]

    @property
    def falling(self) -> NDArray[np.float64]:
        return self.times[int(not self.initial) :: 2]


def find_transitions(
    times: NDArray[np.float64], volts: NDArray[np.floating], threshold: float, swing: float
) -> Transitions:
    """An edge is a move through the whole hysteresis band, timed where it meets the threshold."""
    over = np.asarray(volts, dtype=np.float64) - threshold
    decided = np.flatnonzero(np.abs(over) > HYSTERESIS * swing)
    if not len(decided):
        return Transitions.none()
    high = over[decided] > 0
    arrivals = decided[1:][high[1:] != high[:-1]]
    passes = np.flatnonzero((over[1:] > 0) != (over[:-1] > 0))
    before = passes[np.searchsorted(passes, arrivals) - 1]
    share = over[before] / (over[before] - over[before + 1])
    return Transitions(bool(high[0]), times[before] + share * (times[before + 1] - times[before]))


def find_changes(words: NDArray[np.uint32], last: int) -> dict[int, list[int]]:
    """For each bit of a port that changes, the first sample at each new level.

    `last` is the word that came before these.
    """
    changes: dict[int, list[int]] = {}
    if words.tobytes() == last.to_bytes(4, sys.byteorder) * len(words):  # as most blocks are
        return changes
    for index in [-1, *(words[1:] != words[:-1]).nonzero()[0].tolist()]:
        word = words.item(index + 1)
        changed, last = word ^ last, word
        while changed:
            bit = changed.bit_length() - 1
            changed ^= 1 << bit
            changes.setdefault(bit, []).append(index + 1)
    return changes


def debounce(times: NDArray[np.float64], settle: float) -> NDArray[np.float64]:
    """Reduce each burst that is over within `settle` to its first edge, or to nothing.

    Chatter that lasts longer is not bounce, and is kept whole.
    """
    apart = times[1:] - times[:-1] > settle
    if apart.all():
        return times
    firsts = np.flatnonzero(np.concatenate(([True], apart)))
    counts = np.diff(firsts, append=len(times))
    keep = np.repeat(times[firsts + counts - 1] - times[firsts] > settle, counts)
    keep[firsts[counts % 2 == 1]] = True
    return times[keep]
