"""What the core asks of this kind of equipment."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, ClassVar

from rig.equipment.interlocking.model import Station
from rig.equipment.kind import Cases, Kind
from rig.files.shipped import UNITS

if TYPE_CHECKING:
    from rig.bench.instruments import Instruments
    from rig.bench.running import RunningBench
    from rig.model.plans import Depth
    from rig.plugin.author.context import TestContext
    from rig.plugin.author.unit import UnitUnderTest
    from rig.rules.situation import Situation
    from rig.virtual.equipment import VirtualEquipment


class InterlockingKind(Kind[Station]):
    model = Station
    folder = UNITS / "interlocking"
    title: ClassVar[Mapping[str, str]] = {
        "en": "Station interlocking",
        "pl": "Stacyjne urządzenia srk",
        "cs": "Staniční zabezpečovací zařízení",
    }

    def under_test(self, context: TestContext) -> UnitUnderTest:
        from rig.equipment.interlocking.under_test import StationUnderTest

        return StationUnderTest(context)

    def cases(self, wanted: Collection[str], depth: Depth) -> Cases:
        from rig.equipment.interlocking.cases import cases_of

        return cases_of(self.equipment)

    def situation(self) -> Situation:
        from rig.equipment.interlocking.situation import StationSituation

        return StationSituation(self.equipment)

    def bench(self, instruments: Instruments, identities: dict[str, str]) -> RunningBench:
        from rig.equipment.interlocking.bench import StationBench

        return StationBench(instruments, self.equipment, identities)

    def virtual(self) -> VirtualEquipment:
        from rig.equipment.interlocking.virtual.equipment import VirtualInterlocking

        return VirtualInterlocking(self.equipment)
