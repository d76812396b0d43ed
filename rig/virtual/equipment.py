"""Each family's kit, and its variants by name."""

from collections.abc import Callable, Iterator
from itertools import chain

from rig.equipment.crossing.site import Crossing, Family
from rig.equipment.crossing.virtual import inert
from rig.equipment.crossing.virtual.equipment import VirtualCrossing
from rig.equipment.foot_crossing.virtual import equipment as foot
from rig.equipment.road_crossing.virtual import equipment as road
from rig.model.errors import InputError, suggest
from rig.virtual.variant import REFERENCE, Variant

_KITS: dict[Family, Callable[[Crossing], VirtualCrossing]] = {"road": road.kit, "foot": foot.kit}


def kit_of(crossing: Crossing) -> VirtualCrossing:
    return _KITS[crossing.family](crossing)


def variants_for(crossing: Crossing) -> Iterator[Variant]:
    every = chain([REFERENCE], inert.LISTED, kit_of(crossing).variants(crossing))
    return (variant for variant in every if variant.suits(crossing))


def find(name: str, crossing: Crossing) -> Variant:
    known = []
    for variant in variants_for(crossing):
        if variant.name == name:
            return variant
        known.append(variant.name)
    listing = f"rig qualify fat --crossing {crossing.name} --list shows them all."
    if any(variant.name == name for variant in kit_of(crossing).variants(crossing)):
        raise InputError(f'--defect: "{name}" is for another kind of crossing. {listing}')
    raise InputError(f'--defect: there is no "{name}". {suggest(name, known)} {listing}')
