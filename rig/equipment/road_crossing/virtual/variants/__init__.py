"""Every variant of the reference road crossing: those that conform, and those with a defect."""

from collections.abc import Iterator
from itertools import chain

from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import cable_faults as wires
from rig.equipment.road_crossing.virtual import terminals
from rig.equipment.road_crossing.virtual.variants import (
    accidents,
    booms,
    commands,
    conforming,
    designs,
    desk,
    desk_moments,
    histories,
    interference,
    lights,
    margins,
    meanings,
    remote,
    supervision,
    trains,
    upkeep,
    wear,
)
from rig.virtual.variant import Variant

_MODULES = (
    conforming,
    designs,
    lights,
    booms,
    trains,
    accidents,
    supervision,
    commands,
    remote,
    desk,
    desk_moments,
    histories,
)
LISTED = [variant for module in _MODULES for variant in module.LISTED]


def made_for(crossing: Crossing) -> Iterator[Variant]:
    made = (module.made_for(crossing) for module in (conforming, margins, supervision))
    yield from (upkeep.also_judged(variant, crossing) for variant in chain(LISTED, *made))
    yield from (*upkeep.LISTED, *upkeep.made_for(crossing), *interference.LISTED, *wear.LISTED)
    ends = terminals.inputs(crossing), terminals.outputs(crossing)
    yield from wires.made_for(crossing, wires.Terminals(*ends, meanings.WIRES, meanings.excuse))
