"""The site, checked by calculation."""

from collections.abc import Mapping

from rig.crossing.clauses import Clause
from rig.crossing.layout.calculations import Calculation, Layout
from rig.crossing.layout.foot import FootLayout
from rig.crossing.layout.road import RoadLayout
from rig.crossing.site import Crossing, Family

__all__ = ["Calculation", "calculate"]

_LAYOUTS: dict[Family, type[Layout]] = {"road": RoadLayout, "foot": FootLayout}


def calculate(crossing: Crossing, clauses: Mapping[str, Clause]) -> list[Calculation]:
    return _LAYOUTS[crossing.family](crossing, clauses).calculations()
