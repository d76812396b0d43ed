"""What every reference controller does: it scans, counts axles, flashes lamps and works drives.

They hold their own figures, and read no limit from a catalogue.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.counting import Counter
from rig.equipment.crossing.virtual.figures import Figures
from rig.equipment.crossing.virtual.sections import Sections
from rig.model.wires import RESET, sensor_faults
from rig.virtual.plc import Timers, next_scan


@dataclass
class Barrier:
    name: str
    is_exit: bool
    order: Literal["raise", "lower", "stop"] = "stop"
    faulty: bool = False
    on_trial: bool = False  # it has begun a new cycle from the top; a clean one clears the fault


class Scanning(ABC):
    CHANNELS: tuple[str, ...] = ("channel_a",)
    NEEDS: tuple[str, ...] = ()  # of the crossings that it is for

    def __init__(
        self, crossing: Crossing, figures: Figures, inputs: list[str], flashers: list[str]
    ) -> None:
        self.crossing = crossing
        self.figures = figures
        self.inputs: Iterable[str] = inputs
        self.wake = math.inf
        self.levels: dict[str, float] = {}
        counter = Sections if crossing.by_sections else Counter
        self.counters = {name: counter(crossing) for name in self.CHANNELS}
        self._cables = {wire: list[str]() for wire in signals.axle_outputs(crossing)}
        self._cables |= {w: sensor_faults([w]) for w in signals.sensor_cables(crossing)}
        self._scan_due = math.inf
        self._outputs: dict[str, bool] = {}
        self.flashing: dict[str, int] = {}  # each feed that flashes, and its half of the period
        self._all_flashing = dict.fromkeys(map(field.feed, flashers), False)
        self.restart()

    def restart(self) -> None:
        self.timers = Timers(self.figures.scan)
        self.lit = False
        self.flashing_since = 0.0
        self.faults: set[str] = set()
        self.barriers = [
            Barrier(name, role == "exit") for name, role in self.crossing.barriers.items()
        ]
        self.entries = [barrier for barrier in self.barriers if not barrier.is_exit]
        for counter in self.counters.values():
            counter.reset(self.levels)

    @property
    def running(self) -> bool:
        powered = self.levels[field.BUS] >= field.DEAD_BUS * self.crossing.battery
        return powered and not self.levels[RESET]

    @abstractmethod
    def find_faults(self) -> dict[str, bool]:
        """Whether each fault is there at this scan."""

    @abstractmethod
    def show(self) -> dict[str, bool]:
        """Set `flashing`, and return the fault reports."""

    def confirming_time(self, fault: str) -> float:
        return self.figures.detection

    @abstractmethod
    def decide(self) -> dict[str, bool]:
        """Set `lit` and each barrier's order, and return the outputs that are the kind's own."""

    def sense(self, wire: str, value: float, now: float) -> None:
        self.levels[wire] = value
        if wire in self._cables:
            level = bool(value) and not any(map(self.levels.__getitem__, self._cables[wire]))
            is_news = False
            for name, counter in self.counters.items():
                if not self.levels.get(f"{name}.blind"):
                    is_news |= counter.change(wire, level, now)
            if not is_news:
                return
        self.book_scan(now)

    def book_scan(self, now: float) -> None:
        self._scan_due = min(self._scan_due, next_scan(now, self.figures.scan))
        self.wake = min(self.wake, self._scan_due)

    def update(self, now: float) -> dict[str, bool]:
        changes: dict[str, bool] = {}
        if now >= self._scan_due:
            before, orders = self._outputs, [barrier.order for barrier in self.barriers]
            changes = self._outputs = self.scan(now)
            settled = before == changes and orders == [barrier.order for barrier in self.barriers]
            self._scan_due = next_scan(self.timers.due if settled else now, self.figures.scan)
        # The flasher is an oscillator of its own, so its rate is not rounded to the scan.
        half = 30 / self.figures.flash_rate
        beat = math.floor((now - self.flashing_since) / half + 1e-6)
        flash = self._all_flashing | {
            feed: beat % 2 == turn for feed, turn in self.flashing.items()
        }
        flips = self.flashing_since + (beat + 1) * half if self.flashing else math.inf
        self.wake = min(self._scan_due, flips)
        return changes | flash

    def scan(self, now: float) -> dict[str, bool]:
        was_flashing, self.flashing = bool(self.flashing), {}
        if not self.running:
            self.restart()
            return dict.fromkeys(self._outputs, False)
        self.timers.begin_scan(now)
        self._watch_cables()
        found = self.find_faults()
        self.faults = {
            name
            for name, there in found.items()
            if self.timers.held(name, there, self.confirming_time(name))
        }
        if any(barrier.faulty for barrier in self.barriers):
            self.faults.add("drive_position")
        outputs = self.decide()
        for barrier in self.barriers:
            outputs |= self.drive(barrier)
        outputs |= self.show()
        if not was_flashing:
            self.flashing_since = now
        return outputs

    def _watch_cables(self) -> None:
        levels = self.levels
        faulty = [
            w for w, own in self._cables.items() if own and (levels[own[0]] or levels[own[1]])
        ]
        for counter in self.counters.values():
            for sensor, _, _ in counter.wires.values():
                sensor.faulty = False
            for wire in faulty:
                counter.wires[wire][0].faulty = True

    def is_overdue(self, barrier: Barrier, moving: bool) -> bool:
        # A slow drive is allowed for, as at commissioning, or the crossing would never be idle.
        figures = self.figures
        allowed = max(
            figures.travel_allowed, figures.lowering_time + 0.5, figures.raising_time + 0.5
        )
        held, name, order = self.timers.held, barrier.name, moving and barrier.order
        lowers_late = held((name, "lower"), order == "lower", allowed)
        return held((name, "raise"), order == "raise", allowed) or lowers_late

    def at(self, barrier: Barrier, wire: str) -> bool:
        return bool(self.levels[signals.barrier_wire(barrier.name, wire)])

    def all_at(self, barriers: Iterable[Barrier], end: str) -> bool:
        return all(self.at(barrier, end) for barrier in barriers)

    def drive(self, barrier: Barrier) -> dict[str, bool]:
        whole, up = not self.at(barrier, "broken"), self.at(barrier, "up")
        lowering = whole and barrier.order == "lower" and not self.at(barrier, "down")
        raising = whole and barrier.order == "raise" and not up
        if self.is_overdue(barrier, lowering or raising):
            if not barrier.faulty:
                self.timers.due = self.timers.now
            barrier.faulty, barrier.on_trial = True, False
        elif barrier.faulty and barrier.order == "lower" and up:
            barrier.on_trial = True
        elif barrier.on_trial and not self.lit:
            barrier.faulty = barrier.on_trial = False
            self.timers.due = self.timers.now
        return {
            signals.barrier_wire(barrier.name, "lowering"): lowering,
            signals.barrier_wire(barrier.name, "raising"): raising,
        }
