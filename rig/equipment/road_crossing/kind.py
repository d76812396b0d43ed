"""How a road crossing meets the core."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from rig.equipment.crossing import signals
from rig.equipment.crossing.kind import CrossingKind
from rig.equipment.road_crossing.site import RoadCrossing
from rig.model.plans import Depth

if TYPE_CHECKING:
    from rig.equipment.crossing.bench import CrossingBench
    from rig.equipment.crossing.doctor_script import Script
    from rig.equipment.crossing.sweep import Scene
    from rig.judge.calculations import Calculation
    from rig.model.clauses import Clause
    from rig.plugin.author.context import TestContext
    from rig.plugin.author.unit import UnitUnderTest
    from rig.rules.situation import Situation
    from rig.virtual.equipment import VirtualEquipment


class RoadCrossingKind(CrossingKind):
    model = RoadCrossing

    @property
    def example(self) -> str:
        return "automatic" if self.equipment.automatic else "worked"

    def under_test(self, context: TestContext) -> UnitUnderTest:
        from rig.equipment.crossing.under_test import CrossingUnderTest

        return CrossingUnderTest(context)

    def situation(self) -> Situation:
        from rig.equipment.road_crossing.automatic import AutomaticSituation
        from rig.equipment.road_crossing.worked import WorkedSituation

        site = self.equipment
        return AutomaticSituation(site) if site.automatic else WorkedSituation(site)

    def draw_scenes(self, depth: Depth) -> list[Scene]:
        from rig.equipment.road_crossing import (
            automatic_player,
            automatic_scenes,
            worked_player,
            worked_scenes,
        )

        if (site := self.equipment).obstacle:
            return []
        if site.automatic:
            scenes, play = automatic_scenes.scenes(site, depth), automatic_player.play
        else:
            scenes, play = worked_scenes.scenes(site, depth), worked_player.play
        return [replace(scene, player=play) for scene in scenes]

    def virtual(self) -> VirtualEquipment:
        from rig.equipment.road_crossing.virtual.equipment import VirtualRoadCrossing

        return VirtualRoadCrossing(self.equipment)

    def calculations(self, clauses: Mapping[str, Clause]) -> list[Calculation]:
        from rig.equipment.road_crossing.layout import RoadLayout

        return RoadLayout(self.equipment, clauses).calculations()

    def script(self, bench: CrossingBench) -> Script:
        from rig.equipment.road_crossing.doctor_script import RoadScript

        return RoadScript(bench)

    def drawing(self) -> dict[str, Any]:
        return super().drawing() | {"bells": signals.sounders(self.equipment)}
