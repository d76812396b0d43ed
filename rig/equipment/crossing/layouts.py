"""The site, checked by calculation."""

from collections.abc import Mapping

from rig.equipment.crossing.layout import Calculation, Layout
from rig.equipment.crossing.site import Crossing, Family
from rig.equipment.foot_crossing.layout import FootLayout
from rig.equipment.road_crossing.layout import RoadLayout
from rig.model.clauses import Clause

__all__ = ["Calculation", "calculate"]

_LAYOUTS: dict[Family, type[Layout]] = {"road": RoadLayout, "foot": FootLayout}


def calculate(crossing: Crossing, clauses: Mapping[str, Clause]) -> list[Calculation]:
    return _LAYOUTS[crossing.family](crossing, clauses).calculations()
