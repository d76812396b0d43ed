"""What the changes to a foot crossing build on."""

from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.editing import Edited
from rig.equipment.foot_crossing.virtual.controller import FootController


class Changed(Edited, FootController):
    pass


class Ignores(Changed):
    """Every input whose name ends in one of these."""

    endings: tuple[str, ...] = ()

    def sense(self, wire: str, value: float, now: float) -> None:
        super().sense(wire, value * (not wire.endswith(self.endings)), now)


class SlowOnBattery(field.Drive):
    seconds = 0.0

    def travel_time(self, lowering: bool) -> float:
        slow = not lowering and not self._world[field.CHARGING]
        return self.seconds if slow else super().travel_time(lowering)
