"""What the core asks of this kind of equipment."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar

from rig.equipment.kind import Kind
from rig.equipment.wheelset.model import Wheelset
from rig.files.shipped import UNITS

if TYPE_CHECKING:
    from rig.plugin.author.context import TestContext
    from rig.plugin.author.unit import UnitUnderTest
    from rig.virtual.equipment import VirtualEquipment


class WheelsetKind(Kind[Wheelset]):
    model = Wheelset
    folder = UNITS / "wheelset"
    title: ClassVar[Mapping[str, str]] = {
        "en": "Wheelset",
        "pl": "Zestaw kołowy",
        "cs": "Dvojkolí",
    }

    def under_test(self, context: TestContext) -> UnitUnderTest:
        from rig.equipment.wheelset.under_test import WheelsetUnderTest

        return WheelsetUnderTest(context)

    def virtual(self) -> VirtualEquipment:
        from rig.equipment.wheelset.virtual import VirtualWheelset

        return VirtualWheelset(self.equipment)
