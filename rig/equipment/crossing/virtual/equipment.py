"""What the virtual bench builds for a crossing of any kind."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from typing import TypeVar

from rig.bench.wiring import Wiring
from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field, inert
from rig.equipment.crossing.virtual.figures import OUTSIDE_THE_CONTROLLER, RANGES, Figures
from rig.equipment.crossing.virtual.remote_unit import RemoteUnit
from rig.equipment.crossing.virtual.scanning import Scanning
from rig.model.wires import BATTERY, MAINS
from rig.virtual.equipment import Parts, VirtualEquipment
from rig.virtual.field import AC_VOLTS, GENERATOR_VOLTS, SUPPLY_LIMIT, SUPPLY_VOLTS
from rig.virtual.variant import Variant
from rig.virtual.world import World

T = TypeVar("T")


def changed(base: type[T], variant: Variant) -> type[T]:
    """`base`, with the variant's change if that is to the same part."""
    part: type = Scanning if issubclass(base, Scanning) else base
    if variant.change is None or not issubclass(variant.change, part):
        return base
    return type(variant.change.__name__, (variant.change, base), {})


class VirtualCrossing(VirtualEquipment, ABC):
    outside_the_controller = OUTSIDE_THE_CONTROLLER
    reference: type[Scanning]
    remote_unit: type[RemoteUnit]

    def __init__(self, crossing: Crossing, sound: Figures, settable: Iterable[str]) -> None:
        """`sound` are the figures of the reference crossing."""
        super().__init__(crossing)
        self.crossing = crossing
        self.settable = {name: RANGES[name] for name in settable}
        self._sound = sound

    @abstractmethod
    def add_lamps_and_sounders(self, world: World, figures: Figures) -> None: ...

    @abstractmethod
    def own_variants(self) -> Iterator[Variant]: ...

    def variants(self) -> Iterable[Variant]:
        return chain(inert.LISTED, self.own_variants())

    def figures(self, variant: Variant) -> Figures:
        return self._sound._replace(**variant.figures)

    def controller_class(self, variant: Variant) -> type[Scanning]:
        return changed(self.reference, variant)

    def controller(self, variant: Variant) -> Scanning:
        build: Callable[..., Scanning] = self.controller_class(variant)
        return build(self.crossing, self.figures(variant))

    def lies_outside(self, variant: Variant) -> bool:
        return (
            super().lies_outside(variant)
            or not issubclass(variant.change or Scanning, Scanning)
            or self.controller(variant).inputs != self.inputs
        )

    def add_parts(self, world: World, wiring: Wiring, variant: Variant) -> Parts:
        crossing, figures, generator = self.crossing, self.figures(variant), wiring.generator
        world.set(AC_VOLTS, 0 if wiring.ac_source else figures.mains_volts)
        ohms = (generator and generator.coupling) or math.inf
        world.listen(GENERATOR_VOLTS, lambda volts: world.set(field.INTERFERENCE, volts / ohms))
        self.add_lamps_and_sounders(world, figures)
        for barrier in crossing.barriers:
            if barrier not in wiring.emulated_drives:
                changed(field.Drive, variant)(world, crossing, barrier, figures)
        remote = changed(self.remote_unit, variant)(world, crossing, figures)
        field.add_power(world, crossing, figures)
        if wiring.supply is None:  # it has a battery of its own
            world.set(SUPPLY_LIMIT, math.inf)
            world.set(SUPPLY_VOLTS, crossing.battery)

        def volts(wire: str, factor: float) -> float:
            return world[wire] * factor

        sense = (generator and generator.sense) or 0.0
        points: dict[str, tuple[str, Callable[[], float]]] = {
            MAINS: ("VOLT:AC", lambda: world[AC_VOLTS] * world[MAINS]),
            signals.INTERFERENCE: ("VOLT:AC", partial(volts, field.INTERFERENCE, sense)),
        }
        for lamp in signals.road_lamps(crossing):
            points[lamp] = "VOLT", partial(volts, lamp, figures.lamp_volts)
        charged = crossing.battery * field.CHARGER_FACTOR
        return Parts(remote.converse, points, dict.fromkeys((field.BUS, BATTERY), charged))
