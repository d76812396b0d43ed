"""What the changes to a controller build on."""

import math

from rig.equipment.crossing import signals
from rig.equipment.crossing.virtual.counting import Approach
from rig.equipment.crossing.virtual.editing import Edited, Outputs
from rig.equipment.road_crossing.virtual.controller import ReferenceController

__all__ = ["Changed", "DeafToOneRoute", "Outputs", "ScansAtEveryWheel", "TimesWheels"]


class Changed(Edited, ReferenceController):
    @property
    def approaches(self) -> list[Approach]:
        return list(self.counters["channel_a"].approaches.values())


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
