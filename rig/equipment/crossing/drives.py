"""Barrier drives that the rig plays itself: motor feeds in, position contacts out."""

from collections.abc import Callable, Mapping

from rig.bench.wiring import EmulatedDrive
from rig.equipment.crossing import signals

NEAR_UP = 15 / 90


class Emulation:
    """One boom, from 0 (vertical) to 1 (horizontal). It moves once for each step of the pump."""

    def __init__(
        self, name: str, drive: EmulatedDrive, switch: Callable[[str, bool], None]
    ) -> None:
        self._name = name
        self._drive = drive
        self._switch = switch
        self._position = 0.0

    def follow(self, levels: Mapping[str, bool], seconds: float) -> None:
        lowering, raising = (
            levels[signals.barrier_wire(self._name, w)] for w in signals.MOTOR_WIRES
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
            self._switch(signals.barrier_wire(self._name, wire), level)
