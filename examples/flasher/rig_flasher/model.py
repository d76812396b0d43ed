"""The file of a flasher, and the wires that follow from it."""

from collections.abc import Iterator
from typing import Literal

from rig.equipment.api import Equipment, Name, Problem, WireSpec

RUN, FEED_CURRENT = "run", "feed_current"


class Flasher(Equipment):
    """While its input is held, it flashes its lamps. Neighbours take turns."""

    FEATURES = ("several_lamps",)

    kind: Literal["flasher"]
    lamps: tuple[Name, ...]

    def fixed_wires(self) -> dict[str, WireSpec]:
        return {
            RUN: WireSpec(driven_by="rig"),
            FEED_CURRENT: WireSpec(driven_by="controller", measured_in="A"),
            **{f"lamp.{n}": WireSpec(driven_by="controller", at_rest="low") for n in self.lamps},
        }

    def derived_features(self) -> set[str]:
        return {"several_lamps"} if len(self.lamps) > 1 else set()

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if not self.lamps or len(set(self.lamps)) < len(self.lamps):
            yield Problem(("lamps",), "list one lamp or more, each with its own name.")
