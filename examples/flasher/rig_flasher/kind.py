"""What the rig asks of this kind of equipment. The entry point names `FlasherKind`."""

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from rig.equipment.api import Kind, Situation, UnitUnderTest
from rig_flasher.model import RUN, Flasher
from rig_flasher.virtual import VirtualFlasher


class FlasherUnderTest(UnitUnderTest):
    """The `equipment` fixture."""

    def running(self) -> Any:
        return self.hold(RUN)

    def lamp(self, name: str) -> Any:
        return self.signal(f"lamp.{name}")


class FlasherSituation(Situation):
    """The argument of a standing rule."""

    equipment: Flasher

    @property
    def lamps(self) -> list[Any]:
        return [self.signal(f"lamp.{name}") for name in self.equipment.lamps]


class FlasherKind(Kind[Flasher]):
    model = Flasher
    folder = Path(__file__).parent
    title = {"en": "Lamp flasher", "pl": "Przerywacz świateł", "cs": "Kmitač světel"}

    def under_test(self, context: Any) -> FlasherUnderTest:
        return FlasherUnderTest(context)

    def cases(self, wanted: Collection[str], depth: object) -> dict[str, Sequence[object]]:
        return {"lamp_name": self.equipment.lamps}

    def situation(self) -> FlasherSituation:
        return FlasherSituation(self.equipment)

    def virtual(self) -> VirtualFlasher:
        return VirtualFlasher(self.equipment)
