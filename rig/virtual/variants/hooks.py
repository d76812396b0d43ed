"""What the changes to a controller build on."""

import math

from rig.crossing import signals
from rig.virtual import field
from rig.virtual.controller import ReferenceController
from rig.virtual.counting import Approach

Outputs = dict[str, bool]


class Changed(ReferenceController):
    """It can edit each scan's outputs, and has a memory that a restart clears."""

    def restart(self) -> None:
        super().restart()
        self.seen: set[object] = set()

    def scan(self, now: float) -> Outputs:
        outputs = super().scan(now)
        if self.running:
            self.edit(outputs)
        return outputs

    def edit(self, outputs: Outputs) -> None:
        pass

    def ever(self, name: object, condition: object) -> bool:
        """Whether `condition` has been true since the last restart."""
        if condition:
            self.seen.add(name)
        return name in self.seen

    def after(self, name: object, condition: object) -> bool:
        """Whether `condition` has been true, and is so no longer."""
        return self.ever(name, condition) and not condition

    def blip(self, condition: object, at: float, lasting: float) -> bool:
        """True for a moment, once `condition` has held for `at` seconds."""
        begun = self.timers.held("blip", condition, at)
        return not self.timers.held("blip ends", condition, at + lasting) and begun

    def darken(self, lamps: list[str]) -> None:
        for lamp in lamps:
            self.flashing.pop(field.feed(lamp), None)

    def forget_trains(self, track: str | None = None) -> None:
        for counter in self.counters.values():
            for route, approach in counter.approaches.items():
                if track in (None, route[0]):
                    approach.trains.clear()
                    approach.leaving = False

    @property
    def approaches(self) -> list[Approach]:
        return list(self.counters["channel_a"].approaches.values())

    @property
    def on_battery(self) -> bool:
        return not self.levels[field.CHARGING]


class ScansAtEveryWheel(Changed):
    def sense(self, wire: str, value: float, now: float) -> None:
        super().sense(wire, value, now)
        self.book_scan(now)


class DeafToOneRoute(Changed):
    """To the sensors that start the warning on the last route."""

    def sense(self, wire: str, value: float, now: float) -> None:
        track, direction = self.crossing.routes[-1]
        way = self.crossing.way(track, direction)
        sensors = filter(None, (way.strike_in, way.intermediate))
        own = wire in (
            signals.sensor_channel(track, s, channel) for s in sensors for channel in (1, 2)
        )
        super().sense(wire, 0 if own else value, now)


class TimesWheels(Changed):
    kmh = 0.0  # of the latest wheel
    _touched = -math.inf

    def sense(self, wire: str, value: float, now: float) -> None:
        if value and wire in (wires := self.counters["channel_a"].wires):
            if any(wires[wire][0].channels):
                spacing = self.crossing.wheel_sensors.channel_spacing
                self.kmh = 3.6 * spacing / max(now - self._touched, 1e-6)
            self._touched = now
        super().sense(wire, value, now)
