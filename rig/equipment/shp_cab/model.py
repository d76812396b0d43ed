"""The file of an SHP unit, and its wires."""

from typing import Literal

from pydantic import Field

from rig.model.equipment import Equipment
from rig.model.wires import WireList, WireSpec

CAB_B, SWITCHED_OFF, RELEASE, BRAKE = "cab_b", "switched_off", "release", "brake"
RECORDED = ("magnet", "button", "brake")


class ShpCab(Equipment):
    """With every relay released, the unit is switched on and is driven from cab `a`."""

    FEATURES = ("two_cabs", "brake_release")

    kind: Literal["shp-cab"]
    cabs: int = Field(ge=1, le=2)
    """The vehicle has this many cabs. They are named `a` and `b`."""
    pedals: bool = False
    """Write `true` if each cab has a pedal beside its button."""
    brake_release: Literal["switch", "button", "none"]
    """The driver ends a braking with a switch of its own, with the vigilance
    button, or not at all."""

    @property
    def noun(self) -> str:
        return "SHP unit"

    @property
    def cab_names(self) -> tuple[str, ...]:
        return ("a", "b")[: self.cabs]

    @property
    def controls(self) -> tuple[str, ...]:
        return ("button", "pedal")[: 1 + self.pedals]

    def derived_features(self) -> set[str]:
        found = {"two_cabs": self.cabs == 2, "brake_release": self.brake_release != "none"}
        return {name for name, has in found.items() if has}

    def fixed_wires(self) -> dict[str, WireSpec]:
        switches = [SWITCHED_OFF, *[CAB_B] * (self.cabs == 2)]
        switches += [RELEASE] * (self.brake_release == "switch")
        outputs = [f"{cab}.{part}" for cab in self.cab_names for part in ("lamp", "buzzer")]
        outputs += [BRAKE, *(f"recorder.{event}" for event in RECORDED)]
        return dict.fromkeys(switches, WireSpec(driven_by="rig")) | dict.fromkeys(
            outputs, WireSpec(driven_by="controller", at_rest="low")
        )

    def wires_with_roles(self) -> WireList:
        return WireList(
            measured=super().wires_with_roles().measured,
            pulses=[f"{cab}.{n}" for cab in self.cab_names for n in ("magnet", *self.controls)],
            instruments=(),
        )
