"""What the virtual bench needs to build a crossing of one family."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual.figures import OUTSIDE_THE_CONTROLLER, Figures
from rig.equipment.crossing.virtual.remote_unit import RemoteUnit
from rig.equipment.crossing.virtual.scanning import Scanning
from rig.model.errors import InputError
from rig.virtual.variant import Variant
from rig.virtual.world import World


@dataclass(frozen=True)
class VirtualCrossing:
    crossing: Crossing
    reference: type[Scanning]
    unit: type[RemoteUnit]
    sound: Figures  # those of the reference crossing
    settable: tuple[str, ...]
    inputs: list[str]
    outputs: list[str]
    equip: Callable[[World, Crossing, Figures], None]  # with its lamps and sounders
    variants: Callable[[Crossing], Iterator[Variant]]

    def figures(self, variant: Variant) -> Figures:
        return self.sound._replace(**variant.figures)

    def controller(self, variant: Variant) -> Scanning:
        build: Callable[..., Scanning] = variant.kind_of(self.reference)
        return build(self.crossing, self.figures(variant))

    def controller_alone(self, variant: Variant) -> Scanning:
        """Refuses a variant of which the controller is not the whole."""
        controller = self.controller(variant)
        if (
            variant.cables
            or not issubclass(variant.change or Scanning, Scanning)
            or not variant.figures.keys().isdisjoint(OUTSIDE_THE_CONTROLLER)
            or controller.inputs != self.inputs
        ):
            raise InputError("That change lies outside the controller. Give it to rig run instead.")
        return controller
