"""Axle pulses that are waiting to be sent, and their samples."""

import heapq
from collections.abc import Iterable

import numpy as np

from rig.drivers.protocols import Line, Words


class PulseQueue:
    def __init__(self, lines: Iterable[Line]) -> None:
        self.written = 0
        self._words = {line.bank: 0 for line in lines}
        self._toggles: list[tuple[int, str, int]] = []

    def add(self, line: Line, samples: Iterable[int]) -> None:
        """The line changes at each of `samples`, none of which may have been written yet."""
        for sample in samples:
            assert sample >= self.written
            heapq.heappush(self._toggles, (sample, line.bank, 1 << line.bit))

    def take(self, count: int) -> Words:
        blocks = {bank: np.full(count, word, np.uint32) for bank, word in self._words.items()}
        while self._toggles and self._toggles[0][0] < self.written + count:
            sample, bank, mask = heapq.heappop(self._toggles)
            self._words[bank] ^= mask
            blocks[bank][sample - self.written :] = self._words[bank]
        self.written += count
        return blocks
