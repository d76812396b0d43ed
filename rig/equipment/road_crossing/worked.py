"""The situation of a road crossing of category A, which an attendant works."""

from collections.abc import Mapping

from rig.equipment.road_crossing.situation import RoadSituation
from rig.judge.terms import State
from rig.rules import ALWAYS


class WorkedSituation(RoadSituation):
    lights_may_be_out = lights_may_be_steady = warning_may_restart = descent_may_pause = ALWAYS

    @property
    def situations(self) -> Mapping[str, State]:
        return {}
