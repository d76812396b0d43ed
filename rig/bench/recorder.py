"""Turns blocks of samples into edges and envelopes, so that memory follows events and not time."""

import numpy as np
from numpy.typing import NDArray

from rig.bench.wiring import Wiring
from rig.drivers.protocols import Block
from rig.trace.recording import Envelope, Recording, Wire

ENVELOPE_SECONDS = 0.01


class Recorder:
    """Blocks must hold a whole number of `grain` samples."""

    def __init__(self, wiring: Wiring, rate: float, timebase_error: float) -> None:
        self.grain = max(1, round(ENVELOPE_SECONDS * rate))
        self.samples = 0
        self._wiring = wiring
        self._inputs = wiring.recorded
        self._rate = rate
        self._timebase_error = timebase_error
        self._names = {(e.line.bank, e.line.bit): name for name, e in self._inputs.items()}
        self._words: dict[str, int] = {}
        self._wires: dict[str, Wire] = {}
        self._fresh: dict[str, list[int]] = {}
        empty = np.empty((2, len(wiring.voltages), 0), np.float32)
        self._envelopes: list[NDArray[np.float32]] = [empty]
        self._dividers = np.array([[entry.divider] for entry in wiring.voltages.values()])

    def add(self, block: Block) -> None:
        if not self._words:
            self._words = {bank: int(words[0]) for bank, words in block.digital.items()}
            self.restart()
        for bank, words in block.digital.items():
            self._add_words(bank, words)
        grains = block.analogue.reshape(len(block.analogue), -1, self.grain)
        extremes = np.array((grains.min(axis=2), grains.max(axis=2))) * self._dividers
        self._envelopes.append(extremes.astype(np.float32))
        self.samples += block.analogue.shape[1]

    def restart(self) -> None:
        """Forget the past; the next sample is sample 0."""
        self.samples = 0
        self._fresh.clear()
        self._envelopes = [self._envelopes[0][:, :, :0]]
        for name, entry in self._inputs.items():
            via = self._wiring.interfaces[entry.interface]
            level = bool(self._words[entry.line.bank] >> entry.line.bit & 1) != entry.inverted
            no_changes = np.empty(0, np.int64)
            self._wires[name] = Wire(level, no_changes, via.delay, via.tolerance, via.debounce)

    def snapshot(self) -> Recording:
        while self._fresh:
            name, samples = self._fresh.popitem()
            old = self._wires[name]
            changes = np.concatenate((old.changes, samples))
            self._wires[name] = Wire(old.initial, changes, old.delay, old.tolerance, old.debounce)
        self._envelopes = [np.concatenate(self._envelopes, axis=2)]
        low, high = self._envelopes[0]
        voltages = {
            name: Envelope(self.grain / self._rate, low[row], high[row], entry.accuracy)
            for row, (name, entry) in enumerate(self._wiring.voltages.items())
        }
        return Recording(
            self._rate, self.samples, self._timebase_error, dict(self._wires), voltages
        )

    def _add_words(self, bank: str, words: NDArray[np.uint32]) -> None:
        last = self._words[bank]
        for index in [0, *(np.flatnonzero(words[1:] != words[:-1]) + 1).tolist()]:
            word = int(words[index])
            changed, last = word ^ last, word
            while changed:
                bit = changed.bit_length() - 1
                changed ^= 1 << bit
                if name := self._names.get((bank, bit)):
                    self._fresh.setdefault(name, []).append(self.samples + index)
        self._words[bank] = last
