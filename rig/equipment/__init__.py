"""What is special to each kind of equipment: its situations, and the scenes of its sweep."""

from rig.crossing.site import Crossing
from rig.equipment.foot_crossing.situation import FootSituation
from rig.equipment.road_crossing.automatic import AutomaticSituation
from rig.equipment.road_crossing.worked import WorkedSituation
from rig.equipment.situation import CrossingSituation


def situation_of(site: Crossing) -> CrossingSituation:
    if site.family == "foot":
        return FootSituation(site)
    return AutomaticSituation(site) if site.automatic else WorkedSituation(site)
