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

    level: Volts = Field(ge=1, le=20)
    """The generator gives this voltage, peak to peak. Ask the maker for it."""
    resistor: Ohms = Field(ge=100, le=20_000)
    """About 4.7 kΩ gives the least uncertainty."""
    resistor_tolerance: Ppm = Field(gt=0)
    """The resistor may be out by this much."""
    pick_up_ratio: float = Field(gt=0)
    """Divide the reference coil's inductance by that of the magnet's coil, and give the square
    root."""
    pick_up_tolerance: Ppm = Field(gt=0)
    """That ratio may be out by this much. Include the effect of the gap."""


class ShpMagnet(Equipment):
    FEATURES = ("elm_2003", "elm_2005")

    kind: Literal["shp-magnet"]
    type: Literal["ELM 2003", "ELM 2005"]
    """The type chooses the limit of the coupling."""
    fixture: Fixture
    """The magnet is measured in this fixture."""

    @property
    def noun(self) -> str:
        return "magnet"

    def derived_features(self) -> set[str]:
        return {self.type.lower().replace(" ", "_")}

    def wires_with_roles(self) -> WireList:
        return WireList(
            meter_points=[MAGNET, RESISTOR, PICK_UP], instruments=("meter", "generator")
        )
