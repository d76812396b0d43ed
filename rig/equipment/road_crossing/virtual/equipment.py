"""The parts of a virtual road crossing."""

from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.equipment import VirtualCrossing
from rig.equipment.crossing.virtual.figures import OF_THE_DRIVES, Figures
from rig.equipment.road_crossing.virtual import terminals, variants
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.equipment.road_crossing.virtual.uzk import Uzk
from rig.equipment.road_crossing.virtual.worked import WorkedController
from rig.equipment.road_crossing.wires import wire_list
from rig.virtual.world import World


def _equip(world: World, crossing: Crossing, figures: Figures) -> None:
    for lamp in wire_list(crossing).lamps:
        field.add_lamp(world, lamp)
    field.add_bell(world, figures, "horn" in crossing.features)


def kit(crossing: Crossing) -> VirtualCrossing:
    return VirtualCrossing(
        crossing,
        AutomaticController if crossing.automatic else WorkedController,
        Uzk,
        Figures(),
        ("pre_warning", "exit_delay", "hold_after_train", "flash_rate", *OF_THE_DRIVES),
        terminals.inputs(crossing),
        terminals.outputs(crossing),
        _equip,
        variants.made_for,
    )
