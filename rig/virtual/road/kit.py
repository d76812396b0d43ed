"""The parts of a virtual road crossing."""

from rig.crossing.families.road import outfit
from rig.crossing.site import Crossing
from rig.virtual import field
from rig.virtual.figures import OF_THE_DRIVES, Figures
from rig.virtual.kit import Kit
from rig.virtual.road import terminals, variants
from rig.virtual.road.automatic import AutomaticController
from rig.virtual.road.uzk import Uzk
from rig.virtual.road.worked import WorkedController
from rig.virtual.world import World


def _equip(world: World, crossing: Crossing, figures: Figures) -> None:
    for lamp in outfit(crossing).lamps:
        field.add_lamp(world, lamp)
    field.add_bell(world, figures, "horn" in crossing.features)


def kit(crossing: Crossing) -> Kit:
    return Kit(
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
