"""The file of a point machine, and the wires of the machine and its load frame."""

from typing import Literal

from pydantic import Field

from rig.model.equipment import Equipment
from rig.model.units import Figure, Newtons
from rig.model.wires import WireList, WireSpec

POSITIONS = ("plus", "minus")
# The ram's demand and the load cell are positive when they push the bar from plus towards minus.
RAM, FORCE, TRAVEL = "ram", "force", "travel"


class PointMachine(Equipment):
    FEATURES = ("trailable", "slide_locks")

    kind: Literal["point-machine"]
    trailable: bool
    """Write `true` for a trailable machine."""
    slide_locks: bool = True
    """Write `false` if it works without slide locks. The annex then gives no force for a
    non-trailable machine."""
    test_force: Newtons = Field(gt=0, le=200_000)
    """The ram is never asked for more. Set it above the limit, or the test is inconclusive."""

    @property
    def noun(self) -> str:
        return "point machine"

    def derived_features(self) -> set[str]:
        return {name for name in self.FEATURES if getattr(self, name)}

    def fixed_wires(self) -> dict[str, WireSpec]:
        ram, cell = (str(Figure(self.test_force * share, "N")) for share in (1, 1.1))
        analogue = {
            RAM: {"driven_by": "rig", "measured_in": "N", "up_to": ram},
            FORCE: {"driven_by": "controller", "measured_in": "N", "up_to": cell},
            TRAVEL: {"driven_by": "controller", "measured_in": "m", "up_to": "0.3 m"},
        }
        return {
            **{f"throw.{position}": WireSpec(driven_by="rig") for position in POSITIONS},
            **dict.fromkeys(POSITIONS, WireSpec(driven_by="controller")),
            **{name: WireSpec.model_validate(spec) for name, spec in analogue.items()},
        }

    def wires_with_roles(self) -> WireList:
        return WireList(measured=super().wires_with_roles().measured, instruments=())
