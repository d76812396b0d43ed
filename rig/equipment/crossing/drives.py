"""Barrier drives that the rig plays itself: motor feeds in, position contacts out."""

from collections.abc import Callable, Mapping

from rig.bench.wiring import EmulatedDrive
from rig.equipment.crossing import signals
from rig.equipment.crossing.booms import as_if_usual
from rig.equipment.crossing.site import Crossing

NEAR_UP = 15 / 90


class Emulation:
    """One boom, from 0 (vertical) to 1 (horizontal). It moves once for each step of the pump."""

    def __init__(
        self, site: Crossing, name: str, drive: EmulatedDrive, switch: Callable[[str, bool], None]
    ) -> None:
        self._site = site
        self._name = name
        self._drive = drive
        self._switch = switch
        self._position = 0.0

    def follow(self, levels: Mapping[str, bool], seconds: float) -> None:
        own = as_if_usual(self._site, self._name, levels)
        lowering, raising = (
            own.get(signals.barrier_wire(self._name, w), False) for w in signals.MOTOR_WIRES
        )
        if not levels.get(signals.jam_relay(self._name)):
            speed = lowering / self._drive.lowering_time - raising / self._drive.raising_time
            self._position = min(max(self._position + speed * seconds, 0.0), 1.0)
        at, lifted = self._position, levels.get(signals.barrier_wire(self._name, "lifted"))
        for wire, level in (
            ("up", at == 0),
            ("near_up", at <= NEAR_UP),
            ("down", at == 1 and not lifted),
        ):
            if (name := signals.barrier_wire(self._name, wire)) in levels:
                self._switch(name, level)
