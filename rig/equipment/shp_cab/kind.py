"""What the core asks of this kind of equipment."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, ClassVar

from rig.equipment.kind import Cases, Kind
from rig.equipment.shp_cab.model import ShpCab
from rig.files.shipped import UNITS

if TYPE_CHECKING:
    from rig.bench.instruments import Instruments
    from rig.bench.running import RunningBench
    from rig.model.plans import Depth
    from rig.plugin.author.context import TestContext
    from rig.plugin.author.unit import UnitUnderTest
    from rig.virtual.equipment import VirtualEquipment


class ShpCabKind(Kind[ShpCab]):
    model = ShpCab
    folder = UNITS / "shp-cab"
    title: ClassVar[Mapping[str, str]] = {
        "en": "SHP on the vehicle",
        "pl": "Urządzenie SHP na pojeździe",
        "cs": "Vozidlová část SHP",
    }

    def under_test(self, context: TestContext) -> UnitUnderTest:
        from rig.equipment.shp_cab.under_test import ShpUnderTest

        return ShpUnderTest(context)

    def cases(self, wanted: Collection[str], depth: Depth) -> Cases:
        return {"cab": self.equipment.cab_names, "control": self.equipment.controls}

    def bench(self, instruments: Instruments, identities: dict[str, str]) -> RunningBench:
        from rig.equipment.shp_cab.under_test import ShpBench

        return ShpBench(instruments, self.equipment, identities)

    def virtual(self) -> VirtualEquipment:
        from rig.equipment.shp_cab.virtual import VirtualShpCab

        return VirtualShpCab(self.equipment)
