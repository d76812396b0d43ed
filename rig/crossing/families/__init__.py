"""The wires of each family of crossings."""

from collections.abc import Callable

from rig.crossing.families import foot, road
from rig.crossing.families.outfit import Outfit
from rig.crossing.site import Crossing, Family

_OUTFITS: dict[Family, Callable[[Crossing], Outfit]] = {"road": road.outfit, "foot": foot.outfit}


def outfit_of(crossing: Crossing) -> Outfit:
    return _OUTFITS[crossing.family](crossing)
