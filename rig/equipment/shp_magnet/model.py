"""The file of an SHP track magnet, and the points at which it is measured."""

from typing import Literal

from pydantic import Field

from rig.model.equipment import Equipment
from rig.model.schema import Section
from rig.model.units import Ohms, Ppm, Volts
from rig.model.wires import WireList

MAGNET, RESISTOR, PICK_UP = "magnet", "resistor", "pick_up"


class Fixture(Section):
    """The generator feeds the magnet through a resistor. A reference coil lies above the magnet."""

    level: Volts = Field(ge=1, le=20)  # of the generator, peak to peak
    resistor: Ohms = Field(ge=100, le=20_000)
    resistor_tolerance: Ppm = Field(gt=0)
    pick_up_ratio: float = Field(gt=0)  # the root of its inductance over that of the magnet's coil
    pick_up_tolerance: Ppm = Field(gt=0)  # with the effect of the gap's tolerance


class ShpMagnet(Equipment):
    FEATURES = ("elm_2003", "elm_2005")

    kind: Literal["shp-magnet"]
    type: Literal["ELM 2003", "ELM 2005"]
    fixture: Fixture

    @property
    def noun(self) -> str:
        return "magnet"

    def derived_features(self) -> set[str]:
        return {self.type.lower().replace(" ", "_")}

    def wires_with_roles(self) -> WireList:
        return WireList(
            meter_points=[MAGNET, RESISTOR, PICK_UP], instruments=("meter", "generator")
        )
