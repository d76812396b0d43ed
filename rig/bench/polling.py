"""Reads a remote unit's indications again and again, and makes wires of them."""

from dataclasses import replace

import numpy as np

from rig.bench.pump import Pump
from rig.drivers.remote import ModbusPort
from rig.model.wires import WireList
from rig.recordings.recording import Recording, Wire

EVERY = 2.0  # seconds of bench time


class Polling:
    """An indication is known only when it is read.

    So the unit's wire "read" has a pulse at each reading. Between two readings that differ, and
    outside them all, its wire "unread" is true.
    """

    def __init__(self, pump: Pump, port: ModbusPort, wires: WireList) -> None:
        self._pump, self._port, self._wire_of = pump, port, wires.remote_contact
        self._names = wires.indications
        self._first = self._read()
        self._latest = self._first
        self._read_at = self._sample()
        self._changes: dict[str, list[int]] = {name: [] for name in self._first}
        self._unread = [self._read_at]
        self._reads = [self._read_at]

    def _read(self) -> dict[str, bool]:
        return {n: level for n, level in self._port.indications().items() if n in self._names}

    def _sample(self) -> int:
        return round((self._pump.now + self._pump.lag()) * self._pump.rate)

    def poll_if_due(self) -> None:
        if self._pump.now - self._read_at / self._pump.rate >= EVERY - 1e-6:
            self.poll()

    def poll(self) -> None:
        before, shown, sample = self._read_at, self._read(), self._sample()
        if sample <= before + 2:
            return
        if changed := [name for name, level in shown.items() if level != self._latest[name]]:
            self._unread += before + 1, sample
        for name in changed:
            self._changes[name].append((before + sample) // 2 + 1)
        self._latest, self._read_at = shown, sample
        self._reads.append(sample)

    def added_to(self, recording: Recording) -> Recording:
        wires = {
            self._wire_of(name): Wire(self._first[name], np.array(changes, np.int64))
            for name, changes in self._changes.items()
        }
        unread = np.array([*self._unread, self._read_at + 1], np.int64)
        pulses = (np.array(self._reads, np.int64)[:, None] + (0, 1)).ravel()
        wires |= {
            self._wire_of("unread"): Wire(True, unread),
            self._wire_of("read"): Wire(False, pulses),
        }
        # The last reading may be later than the last sample.
        inside = {
            name: replace(wire, changes=wire.changes[wire.changes < recording.samples])
            for name, wire in wires.items()
        }
        return replace(recording, wires={**inside, **recording.wires})
