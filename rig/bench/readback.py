"""Holds what the rig commanded against what its inputs read back."""

from collections.abc import Iterable

import numpy as np

from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.model.errors import BenchError
from rig.recordings.recording import Recording


class ExpectedChanges:
    """When each output was made to change, as an earliest and a latest time."""

    def __init__(self, outputs: Iterable[str]) -> None:
        self._initial = dict.fromkeys(outputs, False)
        self._windows: dict[str, list[tuple[float, float]]] = {name: [] for name in self._initial}

    def expect(self, name: str, earliest: float, latest: float) -> None:
        self._windows[name].append((earliest, latest))

    def is_settled(self, now: float) -> bool:
        """Whether no change is on its way between an output and its input."""
        return not any(a <= now < b for windows in self._windows.values() for a, b in windows)

    def restart(self, now: float) -> None:
        """A new recording begins at `now`."""
        for name, windows in self._windows.items():
            later = [(a - now, b - now) for a, b in windows if a > now]
            self._initial[name] ^= (len(windows) - len(later)) % 2 == 1
            self._windows[name] = later

    def verify(self, recording: Recording) -> None:
        for name, windows in self._windows.items():
            raw = recording.wires[name]
            if not windows and not len(raw.changes) and raw.initial == self._initial[name]:
                continue
            seen = timeline(wire(name), recording)
            earliest, latest = np.array(windows).reshape(-1, 2).T
            count, due = len(seen.times), int((latest < seen.end - raw.debounce).sum())
            if seen.initial != self._initial[name]:
                fault = "the opposite of what the rig drives"
            elif not due <= count <= len(windows):
                fault = f"{count} changes where the rig made {due}"
            elif (wrong := (seen.times < earliest[:count]) | (seen.times > latest[:count])).any():
                fault = (
                    f"a change at {seen.times[wrong][0]:.4f} s, which is not when the rig made it"
                )
            else:
                continue
            raise BenchError(f'"{name}" reads back {fault}. Check its wiring and its interface.')
