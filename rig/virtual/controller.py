"""The reference controller of an automatic crossing. It holds its own figures, and no limit."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from rig.crossing import signals
from rig.crossing.site import Crossing
from rig.virtual import field
from rig.virtual.counting import Approach, Sensor
from rig.virtual.figures import Figures
from rig.virtual.plc import Timers, next_scan

CONFIRM = 0.1  # a fault must last this long
TRAVEL_ALLOWED = 12.0
LOW_BUS = 21 / 24  # of the nominal voltage
DEAD_BUS = 15 / 24


@dataclass
class Barrier:
    name: str
    entry: bool
    order: Literal["raise", "lower", "stop"] = "raise"
    faulty: bool = False
    on_trial: bool = False  # it has begun a new cycle from the top; a clean one clears the fault


class ReferenceController:
    def __init__(self, crossing: Crossing, figures: Figures) -> None:
        self.crossing = crossing
        self.figures = figures
        self.wake = math.inf
        self.levels: dict[str, float] = {}
        self.road_lamps, self.top_lamps = signals.road_lamps(crossing), signals.top_lamps(crossing)
        self._channels: dict[str, tuple[Sensor, int]] = {}
        self.approaches: dict[tuple[str, str], Approach] = {}
        for track in crossing.tracks:
            self._add_track(track)
        self.inputs: Iterable[str] = [
            *signals.sensor_faults(self._channels),
            *self._channels,
            *map(field.continuity, signals.lamps(crossing)),
            *(signals.barrier_wire(b, end) for b in crossing.barriers for end in ("up", "down")),
            *(field.BUS, field.CHARGING, signals.RESET),
        ]
        self._scan_due = math.inf
        self._outputs: dict[str, bool] = {}
        self._restart()

    def _add_track(self, name: str) -> None:
        track, wheels = self.crossing.tracks[name], self.crossing.wheel_sensors
        sensors = {sensor: Sensor() for sensor in track.sensors}
        for label, sensor in sensors.items():
            for channel in (0, 1):
                self._channels[signals.sensor_channel(name, label, channel + 1)] = sensor, channel
        for label, way in track.directions.items():
            self.approaches[name, label] = Approach(
                track.heading(label),
                sensors[way.strike_in],
                sensors[way.switch_off],
                wheels.detection_length + wheels.channel_spacing,
            )

    def _restart(self) -> None:
        """It cannot know where the trains are, so it warns until one has passed (17.19)."""
        self.timers = Timers()
        self.unproved = True
        self.critical = False
        self.phase: Literal["idle", "pre_warning", "closed", "opening"] = "idle"
        self.lit_since = 0.0
        self.barriers = [Barrier(n, role == "entry") for n, role in self.crossing.barriers.items()]
        for approach in self.approaches.values():
            approach.reset()

    def sense(self, wire: str, value: float, now: float) -> None:
        self.levels[wire] = value
        if wire in self._channels and not self._count(wire, bool(value), now):
            return
        self._scan_due = min(self._scan_due, next_scan(now))
        self.wake = min(self.wake, self._scan_due)

    def _count(self, wire: str, level: bool, now: float) -> bool:
        """Follow a wheel; say whether the next scan has anything new to see."""
        sensor, channel = self._channels[wire]
        level = level and not self.levels[signals.wire_break(wire)]
        mine = [a for a in self.approaches.values() if sensor in (a.strike_in, a.switch_off)]
        before = [(a.occupied, a.expects_a_front, a.leaving) for a in mine]
        passed = sensor.change(channel, level, now)
        for approach in mine:
            if passed == approach.heading and sensor is approach.strike_in:
                approach.count_in(now)
            elif passed == approach.heading and approach.trains:
                approach.count_out()
                self.unproved = False
        return before != [(a.occupied, a.expects_a_front, a.leaving) for a in mine]

    def update(self, now: float) -> dict[str, bool]:
        outputs: dict[str, bool] = {}
        if now >= self._scan_due:
            before = (self._outputs, self.phase, self.critical)
            outputs = self._outputs = self._scan(now)
            settled = before == (self._outputs, self.phase, self.critical)
            self._scan_due = next_scan(self.timers.due if settled else now)
        # The flasher is an oscillator of its own, so its rate is not rounded to the scan.
        half = 30 / self.figures.flash_rate
        beat = math.floor((now - self.lit_since) / half + 1e-6)
        lit = self.phase != "idle"
        flash = {
            field.feed(lamp): lit and index % 2 == beat % 2
            for index, lamp in enumerate(self.road_lamps)
        }
        self.wake = min(self._scan_due, self.lit_since + (beat + 1) * half if lit else math.inf)
        return outputs | flash

    def _scan(self, now: float) -> dict[str, bool]:
        if self.levels[signals.RESET] or self.levels[field.BUS] < DEAD_BUS * self.crossing.battery:
            self._restart()
            return dict.fromkeys(self._outputs, False)
        self.timers.begin_scan(now)
        self.critical |= self.timers.held("low bus", self.supply_is_low(), CONFIRM)
        faulty = {
            sensor
            for wire, (sensor, _) in self._channels.items()
            if self.levels[signals.wire_break(wire)] or self.levels[signals.short_circuit(wire)]
        }
        approaches = self.approaches.values()
        strike_in_fault = any(approach.strike_in in faulty for approach in approaches)
        switch_off_fault = any(approach.switch_off in faulty for approach in approaches)
        self.unproved |= strike_in_fault  # a train may have come in unseen (17.4)
        self._sequence(now)
        outputs: dict[str, bool] = {}
        for barrier in self.barriers:
            outputs |= self._drive(barrier)
        road_lamp = self.timers.held("road lamp", self.any_open(self.road_lamps), CONFIRM)
        top_lamp = self.timers.held("top lamp", self.any_open(self.top_lamps), CONFIRM)
        category_1 = (
            strike_in_fault or road_lamp or any(barrier.faulty for barrier in self.barriers)
        )
        outputs[signals.CRITICAL] = self.critical
        outputs[signals.CATEGORY_1] = category_1
        outputs[signals.CATEGORY_2] = (
            top_lamp or not self.levels[field.CHARGING] or switch_off_fault
        )
        outputs[signals.BELL] = (
            self.critical
            or self.unproved
            or any(approach.expects_a_front for approach in self.approaches.values())
        )
        return outputs | self._top_signals(healthy=not category_1)

    def supply_is_low(self) -> bool:
        return self.levels[field.BUS] < LOW_BUS * self.crossing.battery

    def any_open(self, lamps: list[str]) -> bool:
        return not all(self.levels[field.continuity(lamp)] for lamp in lamps)

    def holds_closed(self, approach: Approach) -> bool:
        return approach.occupied

    def is_overdue(self, barrier: Barrier, moving: bool) -> bool:
        # A slow drive is allowed for, as at commissioning, or the crossing would never be idle.
        figures = self.figures
        allowed = max(TRAVEL_ALLOWED, figures.lowering_time + 0.5, figures.raising_time + 0.5)
        late = [
            self.timers.held((barrier.name, order), moving and barrier.order == order, allowed)
            for order in ("lower", "raise")
        ]
        return any(late)

    def _at(self, barrier: Barrier, end: str) -> bool:
        return bool(self.levels[signals.barrier_wire(barrier.name, end)])

    def _sequence(self, now: float) -> None:
        timers, figures = self.timers, self.figures
        entries = [barrier for barrier in self.barriers if barrier.entry]
        wanted = (
            self.critical or self.unproved or any(map(self.holds_closed, self.approaches.values()))
        )
        if wanted and self.phase == "idle":
            self.phase, self.lit_since = "pre_warning", now
        elif wanted and self.phase == "opening":
            # A boom that is already up must not fall without a new pre-warning (17.14).
            self.phase = "pre_warning" if any(self._at(b, "up") for b in entries) else "closed"
        clear = timers.held("hold", not wanted, figures.hold_after_train)
        if timers.held("pre-warning", self.phase == "pre_warning", figures.pre_warning):
            self.phase = "closed"
        elif self.phase == "closed" and clear:
            self.phase = "opening"
        elif self.phase == "opening" and all(self._at(b, "up") for b in self.barriers):
            self.phase = "idle"
        closed = self.phase == "closed"
        entries_down = closed and all(self._at(barrier, "down") for barrier in entries)
        exits_due = timers.held("exit delay", entries_down, figures.exit_delay)
        for barrier in self.barriers:
            if not closed:
                barrier.order = "raise"
            else:
                barrier.order = "lower" if barrier.entry or exits_due else "stop"

    def _drive(self, barrier: Barrier) -> dict[str, bool]:
        lowering = barrier.order == "lower" and not self._at(barrier, "down")
        raising = barrier.order == "raise" and not self._at(barrier, "up")
        if self.is_overdue(barrier, lowering or raising):
            barrier.faulty, barrier.on_trial = True, False
        elif barrier.faulty and barrier.order == "lower" and self._at(barrier, "up"):
            barrier.on_trial = True
        elif barrier.on_trial and self.phase == "idle":
            barrier.faulty = barrier.on_trial = False
        return {
            signals.barrier_wire(barrier.name, "lowering"): lowering,
            signals.barrier_wire(barrier.name, "raising"): raising,
        }

    def _top_signals(self, healthy: bool) -> dict[str, bool]:
        outputs: dict[str, bool] = {}
        untrusted = self.critical or self.unproved
        for route in self.crossing.top_routes:
            train = self.approaches[route].occupied
            osp1, osp2 = (field.feed(signals.top_lamp(*route, a)) for a in signals.ASPECTS)
            outputs[osp1] = untrusted or (train and not healthy)
            outputs[osp2] = train and healthy and not untrusted
        return outputs
