"""The file of a wheelset, and the wires of its fixture."""

from typing import Literal

from pydantic import Field

from rig.model.equipment import Equipment
from rig.model.schema import Section
from rig.model.units import Ohms, Ppm, Seconds
from rig.model.wires import WireList, WireSpec

DC, REVERSED, AC = "dc", "reversed", "ac"  # relays, which connect a source to the loop
SUPPLY_CHANNEL = "dc_source"
# The loop runs from the source through tread a and tread b, and back through a shunt.
# The two points of single treads are read against the far end of the shunt.
TREAD_A, TREAD_B, TREADS = "tread_a", "tread_b", "treads"
DC_SHUNT, AC_SHUNT = "dc_shunt", "ac_shunt"
DC_OPEN, AC_OPEN = "dc_open", "ac_open"  # at each source's own terminals


class Fixture(Section):
    dc_shunt: Ohms = Field(ge=0.2, le=10)
    """This shunt measures the direct current."""
    ac_shunt: Ohms = Field(ge=0.1, le=0.15)
    """This shunt measures the alternating current, and also limits it to 20 A. It must be
    non-inductive."""
    shunt_tolerance: Ppm = Field(gt=0)
    """Each shunt may be out by this much."""
    amplifier_gain: float = Field(ge=0.5, le=100)
    """Divide the amplifier's output voltage by its input voltage."""
    skew: Seconds = Field(gt=0, le=1e-6)
    """The delays of the two probes differ by this much at most. Add the AC shunt's inductance
    divided by its resistance."""
    lead_reactance: Ohms = Field(default=0.0, ge=0, le=0.002)
    """The loop of the reading leads adds this much at 1 kHz. The rig takes it off."""


class Wheelset(Equipment):
    kind: Literal["wheelset"]
    fixture: Fixture
    """The wheelset is measured in this fixture."""

    def fixed_wires(self) -> dict[str, WireSpec]:
        return dict.fromkeys((DC, REVERSED, AC), WireSpec(driven_by="rig"))

    def wires_with_roles(self) -> WireList:
        return WireList(
            meter_points=[DC_OPEN, TREAD_A, TREAD_B, DC_SHUNT, AC_OPEN, TREADS, AC_SHUNT],
            waves={AC_SHUNT: 3, TREADS: 3},
            supplied={SUPPLY_CHANNEL: (2.5, 10)},
        )
