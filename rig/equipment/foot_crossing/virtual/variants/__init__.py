"""Every variant of the reference foot crossing: those that conform, and those with a defect."""

from collections.abc import Iterator

from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import cable_faults as wires
from rig.equipment.foot_crossing.virtual import terminals
from rig.equipment.foot_crossing.virtual.variants import (
    conforming,
    histories,
    margins,
    meanings,
    orders,
    signalling,
)
from rig.virtual.variant import Variant


def made_for(crossing: Crossing) -> Iterator[Variant]:
    for module in (conforming, signalling, orders, histories):
        yield from module.LISTED
    yield from conforming.made_for(crossing)
    yield from margins.made_for(crossing)
    ends = terminals.inputs(crossing), terminals.outputs(crossing)
    yield from wires.made_for(
        crossing, wires.Terminals(*ends, meanings.WIRES, meanings.excuse, "TS")
    )
