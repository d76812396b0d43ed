"""Holds what the rig commanded against what its inputs read back."""

from collections.abc import Iterable, Mapping

import numpy as np

from rig.errors import BenchError
from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.trace.recording import Recording


class Ledger:
    """The changes that each output was asked for, during one recording."""

    def __init__(self, levels: Mapping[str, bool]) -> None:
        self._initial = dict(levels)
        self._windows: dict[str, list[tuple[float, float]]] = {name: [] for name in levels}

    def level(self, name: str) -> bool:
        return self._initial[name] != bool(len(self._windows[name]) % 2)

    def expect(self, name: str, times: Iterable[float], early: float, late: float) -> None:
        self._windows[name] += [(time - early, time + late) for time in times]

    def verify(self, recording: Recording) -> None:
        """Call once every change is due."""
        for name, windows in self._windows.items():
            seen = timeline(wire(name), recording)
            earliest, latest = np.array(sorted(windows)).reshape(-1, 2).T
            if seen.initial != self._initial[name]:
                fault = "the opposite of what the rig drives"
            elif len(seen.times) != len(windows):
                fault = f"{len(seen.times)} changes where the rig made {len(windows)}"
            elif len(wrong := seen.times[(seen.times < earliest) | (seen.times > latest)]):
                fault = f"a change at {wrong[0]:.4f} s, which is not when the rig made it"
            else:
                continue
            raise BenchError(f'"{name}" reads back {fault}. Check its wiring and its interface.')
