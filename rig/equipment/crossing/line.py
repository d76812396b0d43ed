"""The tracks of a bench: the vehicles that are on them, and how soon the next may come."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from rig.equipment.crossing import detection
from rig.equipment.crossing.passage import Passage
from rig.equipment.crossing.stimuli import Visit
from rig.model.errors import InputError

if TYPE_CHECKING:
    from rig.equipment.crossing.bench import CrossingBench

FEWEST_SAMPLES = 4  # for each state of a sensor's two channels
HEADWAY = 2.0  # seconds between two vehicles on one sensor, or in one section

Edges = Mapping[str, NDArray[np.float64]]


class Line:
    """For one recording."""

    def __init__(self, bench: CrossingBench) -> None:
        self._bench = bench
        self.passages: list[Passage] = []
        self.visits: list[Visit] = []  # of the two axles
        self._free: dict[str, float] = {}  # by wire
        self._occupied: set[str] = set()  # sections in which two axles wait

    def require(self, track: str) -> None:
        """With one of its wires missing, a train on it would be an impossible one."""
        self._bench.require(detection.wires(self._bench.crossing, track))

    def fastest_kmh(self, axle_gap: float) -> float:
        """The speed above which this bench cannot make the pulses of axles so near each other."""
        bench, geometry = self._bench, self._bench.crossing.wheel_sensors
        if geometry is None:
            return math.inf
        length, spacing = geometry.detection_length, geometry.channel_spacing
        metres = min(spacing, length - spacing, axle_gap - length - spacing)
        vias = (bench.wiring.interfaces[entry.interface] for entry in bench.wiring.axles.values())
        debounce = max((via.debounce for via in vias), default=0.0)
        return metres / (FEWEST_SAMPLES / bench.pump.rate + debounce) * 3.6

    def free_from(self, edges: Edges, soonest: float) -> float:
        """The first time from which these edges may count."""
        waits = (self._free[w] - t[0] for w, t in edges.items() if len(t) and w in self._free)
        return max([soonest, *waits])

    def occupy(self, edges: Edges, is_awaited: bool = True) -> None:
        """Queue the edges of a vehicle that the next must wait for."""
        for wire, times in ((wire, times) for wire, times in edges.items() if len(times)):
            self._free[wire] = float(times[-1]) + HEADWAY
            if len(times) % 2:
                self._occupied ^= {wire}
                self._free[wire] -= HEADWAY * (wire in self._occupied)
        self._bench.queue(edges, is_awaited)

    def refuse_if_waiting(self, track: str) -> None:
        if self._occupied.intersection(detection.wires(self._bench.crossing, track)):
            raise InputError(
                f"Two axles wait in a section of track {track}, and it cannot show a second "
                "vehicle. Leave that block first, or choose another track."
            )

    def send(self, passage: Passage) -> Passage:
        """Its `start` counts from the first sample that can still be changed.

        It waits for two axles that are leaving, and for each of its sections to be clear.
        """
        bench = self._bench
        self.require(passage.track)
        self.refuse_if_waiting(passage.track)
        self._refuse_short_pulses(passage)
        with bench.pump.lock:
            start = self.free_from(passage.edges, bench.soonest()) + passage.start
            passage = replace(passage, start=start)
            if any(passage.collides_with(other) for other in self.passages):
                raise InputError(
                    f"This train would run into another on track {passage.track}. "
                    "Send it later, more slowly or on another track."
                )
            (self.occupy if bench.crossing.by_sections else bench.queue)(passage.edges)
            self.passages.append(passage)
        return passage

    def _refuse_short_pulses(self, passage: Passage) -> None:
        if (fastest := self.fastest_kmh(float(np.diff(passage.train.axles).min()))) <= 0:
            raise InputError(
                f"Two axles of {passage.train.name} would cover one sensor together. "
                "Check the axle gaps and the crossing's wheel_sensors."
            )
        if passage.kmh > fastest:
            raise InputError(
                f"At {passage.kmh:g} km/h the axle pulses are too short for "
                f"{self._bench.pump.rate:g} samples a second. Raise sample_rate in the bench "
                f"file, or keep to {int(fastest)} km/h."
            )
