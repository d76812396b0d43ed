"""What is special to each kind of equipment: its situations, and the scenes of its sweep."""

from dataclasses import replace

from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.situation import CrossingSituation
from rig.equipment.crossing.sweep import Depth, Scene, named_apart
from rig.equipment.foot_crossing import player as foot_player
from rig.equipment.foot_crossing import scenes as foot_scenes
from rig.equipment.foot_crossing.situation import FootSituation
from rig.equipment.road_crossing import (
    automatic_player,
    automatic_scenes,
    worked_player,
    worked_scenes,
)
from rig.equipment.road_crossing.automatic import AutomaticSituation
from rig.equipment.road_crossing.worked import WorkedSituation


def situation_of(site: Crossing) -> CrossingSituation:
    if site.family == "foot":
        return FootSituation(site)
    return AutomaticSituation(site) if site.automatic else WorkedSituation(site)


def scenes_of(site: Crossing, depth: Depth) -> list[Scene]:
    """The same crossing and depth always give the same scenes."""
    if site.family == "foot":
        scenes, player = foot_scenes.scenes(site, depth), foot_player.play
    elif site.automatic:
        scenes, player = automatic_scenes.scenes(site, depth), automatic_player.play
    else:
        scenes, player = worked_scenes.scenes(site, depth), worked_player.play
    return [replace(scene, player=player) for scene in named_apart(scenes)]
