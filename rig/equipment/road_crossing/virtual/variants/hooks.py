"""What the changes to a controller build on."""

import math

from rig.equipment.crossing import detection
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
        sensors, ends = (
            (way.strike_in, way.intermediate),
            (detection.front_wire, detection.tail_wire),
        )
        own = wire in (
            end(self.crossing, (track, direction), s) for s in sensors if s for end in ends
        )
        super().sense(wire, 0 if own else value, now)


class TimesWheels(Changed):
    NEEDS: tuple[str, ...] = ("wheel_sensors",)
    kmh = 0.0  # of the latest wheel
    _touched = -math.inf

    def sense(self, wire: str, value: float, now: float) -> None:
        if value and wire in (wires := self.counters["channel_a"].wires):
            if any(wires[wire][0].channels) and (geometry := self.crossing.wheel_sensors):
                self.kmh = 3.6 * geometry.channel_spacing / max(now - self._touched, 1e-6)
            self._touched = now
        super().sense(wire, value, now)
