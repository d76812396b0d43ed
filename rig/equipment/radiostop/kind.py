"""What the core asks of this kind of equipment."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, ClassVar

from rig.equipment.kind import Cases, Kind
from rig.equipment.radiostop.model import RADIOS, Radiostop
from rig.files.shipped import UNITS

if TYPE_CHECKING:
    from rig.bench.instruments import Instruments
    from rig.bench.running import RunningBench
    from rig.model.plans import Depth
    from rig.plugin.author.context import TestContext
    from rig.plugin.author.unit import UnitUnderTest
    from rig.virtual.equipment import VirtualEquipment


class RadiostopKind(Kind[Radiostop]):
    model = Radiostop
    folder = UNITS / "radiostop"
    title: ClassVar[Mapping[str, str]] = {
        "en": "RADIOSTOP",
        "pl": "System RADIOSTOP",
        "cs": "Systém RADIOSTOP",
    }

    def under_test(self, context: TestContext) -> UnitUnderTest:
        from rig.equipment.radiostop.under_test import RadiostopUnderTest

        return RadiostopUnderTest(context)

    def cases(self, wanted: Collection[str], depth: Depth) -> Cases:
        return {"radio": RADIOS}

    def bench(self, instruments: Instruments, identities: dict[str, str]) -> RunningBench:
        from rig.equipment.radiostop.under_test import RadiostopBench

        return RadiostopBench(instruments, self.equipment, identities)

    def virtual(self) -> VirtualEquipment:
        from rig.equipment.radiostop.virtual import VirtualRadiostop

        return VirtualRadiostop(self.equipment)
