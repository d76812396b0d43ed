"""What the core asks of this kind of equipment."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, ClassVar

from rig.equipment.kind import Cases, Kind
from rig.equipment.point_machine.model import POSITIONS, PointMachine
from rig.files.shipped import UNITS

if TYPE_CHECKING:
    from rig.model.plans import Depth
    from rig.plugin.author.context import TestContext
    from rig.plugin.author.unit import UnitUnderTest
    from rig.virtual.equipment import VirtualEquipment


class PointMachineKind(Kind[PointMachine]):
    model = PointMachine
    folder = UNITS / "point-machine"
    title: ClassVar[Mapping[str, str]] = {
        "en": "Point machine",
        "pl": "Napęd zwrotnicowy",
        "cs": "Přestavník",
    }

    def under_test(self, context: TestContext) -> UnitUnderTest:
        from rig.equipment.point_machine.under_test import MachineUnderTest

        return MachineUnderTest(context)

    def cases(self, wanted: Collection[str], depth: Depth) -> Cases:
        return {"position": POSITIONS}

    def virtual(self) -> VirtualEquipment:
        from rig.equipment.point_machine.virtual import VirtualPointMachine

        return VirtualPointMachine(self.equipment)
