"""The parts of a virtual road crossing."""

from collections.abc import Iterator

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.equipment import VirtualCrossing
from rig.equipment.crossing.virtual.figures import OF_THE_DRIVES, Figures
from rig.equipment.crossing.virtual.scanning import Scanning
from rig.equipment.road_crossing.virtual import terminals, variants
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.equipment.road_crossing.virtual.uzk import Uzk
from rig.equipment.road_crossing.virtual.wiring import AsDeclared, is_usual
from rig.equipment.road_crossing.virtual.worked import WorkedController
from rig.virtual.variant import Variant
from rig.virtual.world import World


class VirtualRoadCrossing(VirtualCrossing):
    remote_unit = Uzk

    def __init__(self, crossing: Crossing) -> None:
        settable = ("pre_warning", "exit_delay", "hold_after_train", "flash_rate", *OF_THE_DRIVES)
        super().__init__(crossing, Figures(), settable)
        self.reference = AutomaticController if crossing.automatic else WorkedController
        self.inputs, self.outputs = terminals.inputs(crossing), terminals.outputs(crossing)

    def controller_class(self, variant: Variant) -> type[Scanning]:
        usual = super().controller_class(variant)
        if is_usual(self.crossing):
            return usual
        return type(usual.__name__, (AsDeclared, usual), {})

    def add_lamps_and_sounders(self, world: World, figures: Figures) -> None:
        for lamp in self.crossing.wire_list().lamps:
            field.add_lamp(world, lamp)
        for name in signals.sounders(self.crossing):
            field.add_bell(world, name, figures, "horn" in self.crossing.features)

    def own_variants(self) -> Iterator[Variant]:
        return variants.made_for(self.crossing)
