"""The wires of each family of crossings."""

from collections.abc import Callable

from rig.equipment.crossing.site import Crossing, Family
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.road_crossing import wires as road
from rig.model.wires import WireList

_OUTFITS: dict[Family, Callable[[Crossing], WireList]] = {
    "road": road.wire_list,
    "foot": foot.wire_list,
}


def wires_of_crossing(crossing: Crossing) -> WireList:
    return _OUTFITS[crossing.family](crossing)
