"""What the core asks of this kind of equipment."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar

from rig.equipment.kind import Kind
from rig.equipment.shp_magnet.model import ShpMagnet
from rig.files.shipped import UNITS

if TYPE_CHECKING:
    from rig.plugin.author.context import TestContext
    from rig.plugin.author.unit import UnitUnderTest
    from rig.virtual.equipment import VirtualEquipment


class ShpMagnetKind(Kind[ShpMagnet]):
    model = ShpMagnet
    folder = UNITS / "shp-magnet"
    title: ClassVar[Mapping[str, str]] = {
        "en": "SHP track magnet",
        "pl": "Elektromagnes torowy SHP",
        "cs": "Traťový magnet SHP",
    }

    def under_test(self, context: TestContext) -> UnitUnderTest:
        from rig.equipment.shp_magnet.under_test import MagnetUnderTest

        return MagnetUnderTest(context)

    def virtual(self) -> VirtualEquipment:
        from rig.equipment.shp_magnet.virtual import VirtualShpMagnet

        return VirtualShpMagnet(self.equipment)
