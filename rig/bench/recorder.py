"""Turns blocks of samples into edges and envelopes, so that memory follows events and not time."""

import numpy as np
from numpy.typing import NDArray

from rig.bench.taps import Tap, taps
from rig.bench.wiring import Wiring
from rig.drivers.channels import Samples
from rig.trace.edges import find_changes
from rig.trace.recording import Envelope, Recording, Wire

ENVELOPE_SECONDS = 0.01


class Recorder:
    """Blocks must hold a whole number of `grain` samples."""

    def __init__(self, wiring: Wiring, rate: float, timebase_error: float) -> None:
        self.grain = max(1, round(ENVELOPE_SECONDS * rate))
        self.samples = 0
        self.levels: dict[str, bool] = {}  # at the latest sample
        self._voltages = wiring.series
        self._steps = np.array([[entry.accuracy / 8] for entry in wiring.series.values()])
        self._dividers = np.array([[entry.divider] for entry in wiring.series.values()])
        self._taps = taps(wiring)
        self._rate = rate
        self._timebase_error = timebase_error
        self._analogue = {name: tap for name, tap in self._taps.items() if tap.line.analogue}
        self._bits = {
            (tap.line.bank, tap.line.bit): name
            for name, tap in self._taps.items()
            if not tap.line.analogue
        }
        self._words: dict[str, int] = {}
        self._wires: dict[str, Wire] = {}
        self._fresh: dict[str, list[int]] = {}
        self._room: dict[str, NDArray[np.int64]] = {}
        self._envelopes = np.empty((2, 0, 0), np.float32)

    def add(self, block: Samples) -> None:
        if not self.levels:
            self._begin(block)
        for bank in self._words:
            self._add_words(bank, block[bank])
        for name, tap in self._analogue.items():
            self._add_volts(name, tap, block[tap.line.bank])
        self._add_envelopes(
            np.array([block[entry.channel.bank] for entry in self._voltages.values()])
        )

    def _add_envelopes(self, volts: NDArray[np.float64]) -> None:
        grains = np.arange(0, volts.shape[1], self.grain)
        first = self.samples // self.grain
        if (last := first + len(grains)) > self._envelopes.shape[2]:
            old, self._envelopes = self._envelopes, np.empty((2, len(volts), 2 * last), np.float32)
            self._envelopes[:, :, :first] = old[:, :, :first]  # the rest takes no memory until used
        low, high = np.minimum.reduceat(volts, grains, 1), np.maximum.reduceat(volts, grains, 1)
        # Rounded outwards, to an eighth of the accuracy: the noise would not compress.
        steps, scale = self._steps, self._dividers / self._steps
        self._envelopes[0, :, first:last] = np.floor(low * scale) * steps
        self._envelopes[1, :, first:last] = np.ceil(high * scale) * steps
        self.samples += volts.shape[1]

    def restart(self) -> None:
        """Forget the past; the next sample is sample 0."""
        self.samples = 0
        self._fresh.clear()
        self._room.clear()
        self._envelopes = np.empty((2, len(self._voltages), 4096), np.float32)
        for name, tap in self._taps.items():
            # Analogue inputs are converted one after another, up to a period after the clock.
            skew = tap.line.analogue * 0.5 / self._rate
            timing = tap.via.delay - skew, tap.via.tolerance + skew, tap.via.debounce
            self._wires[name] = Wire(self.levels[name], np.empty(0, np.int64), *timing)

    def snapshot(self) -> Recording:
        while self._fresh:
            self._extend(*self._fresh.popitem())
        low, high = self._envelopes[:, :, : self.samples // self.grain]
        voltages = {
            name: Envelope(self.grain / self._rate, low[row], high[row], entry.accuracy)
            for row, (name, entry) in enumerate(self._voltages.items())
        }
        return Recording(
            self._rate, self.samples, self._timebase_error, dict(self._wires), voltages
        )

    def _extend(self, name: str, samples: list[int]) -> None:
        """Snapshots share one array that only grows, so that none copies the past."""
        old = self._wires[name]
        first, last = len(old.changes), len(old.changes) + len(samples)
        if last > len(room := self._room.get(name, old.changes)):
            room = self._room[name] = np.concatenate((old.changes, np.empty(last + 64, np.int64)))
        room[first:last] = samples
        self._wires[name] = Wire(old.initial, room[:last], old.delay, old.tolerance, old.debounce)

    def _begin(self, block: Samples) -> None:
        self._words = {bank: int(block[bank][0]) for bank, _ in self._bits}
        for name, tap in self._taps.items():
            first = block[tap.line.bank][0]
            self.levels[name] = tap.level(
                float(first) if tap.line.analogue else int(first) >> tap.line.bit & 1
            )
        self.restart()

    def _change(self, name: str, indices: list[int]) -> None:
        self.levels[name] ^= len(indices) % 2 == 1
        self._fresh.setdefault(name, []).extend([self.samples + index for index in indices])

    def _add_words(self, bank: str, words: NDArray[np.uint32]) -> None:
        for bit, indices in find_changes(words, self._words[bank]).items():
            if name := self._bits.get((bank, bit)):
                self._change(name, indices)
        self._words[bank] = words.item(-1)

    def _add_volts(self, name: str, tap: Tap, volts: NDArray[np.float64]) -> None:
        was_high = self.levels[name] != tap.inverted
        low, high = tap.threshold - tap.hysteresis, tap.threshold + tap.hysteresis
        if volts.min() >= low if was_high else volts.max() <= high:
            return
        decided = ((volts < low) | (volts > high)).nonzero()[0]
        sides = np.concatenate(([was_high], volts[decided] > high))
        if indices := decided[sides[1:] != sides[:-1]].tolist():
            self._change(name, indices)
