"""What the timed outputs are to do, and the samples that make them do it."""

import heapq
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from rig.bench.wiring import Wiring
from rig.drivers.channels import Samples
from rig.model.wires import sensor_faults


class PulseQueue:
    """`sent` hears of each change that a read-back should show, with its sample."""

    def __init__(self, wiring: Wiring, sent: Callable[[str, int], None]) -> None:
        self.written = 0
        self._wiring = wiring
        self._sent = sent
        self._toggles: list[tuple[int, str]] = []
        self._steady: tuple[int, Samples] = (-1, {})  # the last block, if nothing changed in it
        # For each wire that can be asked for, the sensor channel that carries it.
        self.channels = {name: name for name in wiring.axles}
        for name, output in wiring.axles.items():
            if output.drive.analogue:
                self.channels |= dict.fromkeys(sensor_faults([name]), name)
        self._drives = {
            name: (out.drive.bank, None if out.drive.analogue else np.uint32(1 << out.drive.bit))
            for name, out in wiring.axles.items()
        }
        self._asked = dict.fromkeys(self.channels, False)
        self._shown = dict(self._asked)
        self._values: dict[str, Any] = {
            out.drive.bank: np.uint32(0) for out in wiring.axles.values()
        }
        for name, output in wiring.axles.items():
            if output.drive.analogue:
                self._values[output.drive.bank] = self._loop(name, wiring.loops.clear)
        self._values |= {output.drive.bank: 0.0 for output in wiring.analogue_outputs.values()}

    def set_volts(self, bank: str, volts: float) -> None:
        """An analogue output, from the next sample that is written."""
        self._values[bank], self._steady = volts, (-1, {})

    def add(self, wire: str, samples: Iterable[int]) -> None:
        """The wire changes at each of `samples`, none of which may have been written yet."""
        for sample in samples:
            assert sample >= self.written
            heapq.heappush(self._toggles, (sample, wire))

    def take(self, count: int) -> Samples:
        """While nothing changes, it gives the same samples again."""
        end = self.written + count
        is_steady = not self._toggles or self._toggles[0][0] >= end
        if is_steady and count == self._steady[0]:
            self.written = end
            return self._steady[1]
        blocks = {bank: np.full(count, value) for bank, value in self._values.items()}
        self._steady = (count, blocks) if is_steady else (-1, {})
        while self._toggles and self._toggles[0][0] < end:
            sample, wire = heapq.heappop(self._toggles)
            self._asked[wire] = not self._asked[wire]
            bank, mask = self._drives[name := self.channels[wire]]
            if mask is None:
                self._values[bank] = self._change_loop(name, sample)
            else:
                self._values[bank] ^= mask
                self._sent(name, sample)
            blocks[bank][sample - self.written :] = self._values[bank]
        self.written = end
        return blocks

    def _change_loop(self, name: str, sample: int) -> float:
        """A fault hides the wheels, and a broken wire reads low, as a wheel does."""
        loops = self._wiring.loops
        broken, shorted = sensor_faults([name])
        if self._asked[broken]:
            amperes, shown = loops.wire_break, {name, broken}
        elif self._asked[shorted]:
            amperes, shown = loops.short_circuit, {shorted}
        else:
            amperes, shown = (loops.occupied, {name}) if self._asked[name] else (loops.clear, set())
        for wire in (name, broken, shorted):
            if self._shown[wire] != (wire in shown):
                self._shown[wire] = wire in shown
                self._sent(wire, sample)
        return self._loop(name, amperes)

    def _loop(self, name: str, amperes: float) -> float:
        return amperes * (self._wiring.interfaces[self._wiring.axles[name].interface].drive or 1)
