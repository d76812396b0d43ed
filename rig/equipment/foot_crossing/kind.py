"""How a station foot crossing meets the core."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar

from rig.equipment.crossing.kind import CrossingKind
from rig.equipment.foot_crossing.site import FootCrossing
from rig.equipment.kind import Cases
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


class FootCrossingKind(CrossingKind):
    model = FootCrossing
    example = "foot"
    title: ClassVar[Mapping[str, str]] = {"en": "Warning system of a foot crossing"}

    def under_test(self, context: TestContext) -> UnitUnderTest:
        from rig.equipment.foot_crossing.under_test import FootCrossingUnderTest

        return FootCrossingUnderTest(context)

    def cases(self, wanted: Collection[str], depth: Depth) -> Cases:
        from rig.equipment.foot_crossing.signals import Foot

        foot = Foot(self.equipment)
        own: Cases = {"mast": foot.masts, "foot_lamp": foot.lamps, "sound_source": foot.sources}
        return super().cases(wanted, depth) | own

    def situation(self) -> Situation:
        from rig.equipment.foot_crossing.situation import FootSituation

        return FootSituation(self.equipment)

    def draw_scenes(self, depth: Depth) -> list[Scene]:
        from rig.equipment.foot_crossing import player, scenes

        return [replace(s, player=player.play) for s in scenes.scenes(self.equipment, depth)]

    def virtual(self) -> VirtualEquipment:
        from rig.equipment.foot_crossing.virtual.equipment import VirtualFootCrossing

        return VirtualFootCrossing(self.equipment)

    def calculations(self, clauses: Mapping[str, Clause]) -> list[Calculation]:
        from rig.equipment.foot_crossing.layout import FootLayout

        return FootLayout(self.equipment, clauses).calculations()

    def script(self, bench: CrossingBench) -> Script:
        from rig.equipment.foot_crossing.doctor_script import FootScript

        return FootScript(bench)

    def drawing(self) -> dict[str, Any]:
        from rig.equipment.foot_crossing.wires import sources

        return super().drawing() | {"tickers": sources(self.equipment.road_signals)}
