"""The reference controller as a program that must be woken for every scan, as firmware must.

The argument is the version of the protocol. A scan that can change nothing costs next to nothing,
as it would in C, so the benchmark times the rig and not the controller's Python.
"""

import sys
from collections.abc import Mapping
from pathlib import Path

from rig.files.kinds import kind_of
from rig.files.shipped import load_equipment
from rig.virtual.answering import Greeting, answer
from rig.virtual.variant import REFERENCE

SCAN = 0.01


class FixedScan:
    """It serves an older rig too: an input that the greeting lacks is 0, and an output unused."""

    def __init__(self, greeting: Greeting) -> None:
        unit = kind_of(load_equipment(Path(greeting.equipment)).model).virtual()
        self._inner = unit.controller_alone(REFERENCE)
        self._outputs = set(greeting.outputs)
        self._scans = 0
        self.inputs = greeting.inputs
        self.wake = 0.0
        for wire in unit.inputs:
            if wire not in greeting.inputs:
                self._inner.levels[wire] = 0.0

    def sense(self, wire: str, value: float, now: float) -> None:
        self._inner.sense(wire, value, now)
        self.wake = min(self.wake, self._inner.wake)

    def update(self, now: float) -> Mapping[str, bool]:
        inner, outputs = self._inner, {}
        if now >= inner.wake:
            outputs = {w: level for w, level in inner.update(now).items() if w in self._outputs}
        while (scan := self._scans * SCAN) <= now:
            self._scans += 1
        self.wake = scan if scan < inner.wake else inner.wake
        return outputs


if __name__ == "__main__":
    answer(sys.stdin, sys.stdout, FixedScan, int(sys.argv[1]))
