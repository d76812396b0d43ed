"""The situation of a station foot crossing."""

from collections.abc import Mapping

from rig.equipment.situation import CrossingSituation
from rig.judge.terms import State


class FootSituation(CrossingSituation):
    @property
    def situations(self) -> Mapping[str, State]:
        return {}
