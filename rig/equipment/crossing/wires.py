"""The wires of each family of crossings."""

from collections.abc import Callable

from rig.equipment.crossing.site import Crossing, Family
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.road_crossing import wires as road
from rig.model.wires import Outfit

_OUTFITS: dict[Family, Callable[[Crossing], Outfit]] = {"road": road.outfit, "foot": foot.outfit}


def outfit_of(crossing: Crossing) -> Outfit:
    return _OUTFITS[crossing.family](crossing)
