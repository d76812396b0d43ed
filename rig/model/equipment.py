"""What the file of every unit under test has, whatever its kind."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import ClassVar, Literal

from pydantic import Field

from rig.model.schema import Document, Name, Problem
from rig.model.units import AnyFigure, Seconds, Volts
from rig.model.wires import BATTERY, BATTERY_CURRENT, WireList, WireSpec


class Equipment(Document):
    """Every unit has these keys. Its kind adds others, and the wires that follow from them."""

    FEATURES: ClassVar[tuple[str, ...]] = ()  # all that a unit of this kind may have

    name: str = Field(min_length=1)
    """Reports and messages show this name."""
    description: str = ""
    """You can describe the file in your own words."""
    battery: Volts | None = Field(default=None, gt=0)
    """The bench's supply feeds the unit at this voltage. Without this key, the bench needs no
    supply."""
    start_up_time: Seconds = Field(default=0.0, ge=0, le=600)
    """The rig waits this long after it has switched the unit on."""
    has: tuple[Name, ...] = ()
    """The unit has these features. Clauses and tests can ask for them with `needs`."""
    wires: dict[str, WireSpec] = Field(default_factory=dict)
    """These are your own wires. A name may have letters, digits, `_`, `-` and `.`, and it also
    counts as a feature."""
    declared: dict[Name, AnyFigure] = Field(default_factory=dict)
    """These are the figures that the maker declares. `rig check` lists those that are missing."""

    def fixed_wires(self) -> Mapping[str, WireSpec]:
        """Those that a unit of this kind has without listing them."""
        return {}

    def derived_features(self) -> set[str]:
        """Those that follow from the file's other keys."""
        return set()

    def wires_with_roles(self) -> WireList:
        return WireList(measured={BATTERY: "V", BATTERY_CURRENT: "A"} if self.battery else {})

    def wire_list(self) -> WireList:
        return replace(self.wires_with_roles(), plain={**self.fixed_wires(), **self.wires})

    @cached_property
    def features(self) -> set[str]:
        """Its kind and each wire that the file adds count as features too."""
        return {self.kind, *self.has, *self.wires, *self.derived_features()}

    @property
    def noun(self) -> str:
        """For messages, as in "the crossing file"."""
        return self.kind.replace("_", " ")

    @property
    def quiet_seconds(self) -> float:
        """For so long must its outputs be at rest, to prove that it is idle."""
        return 1.0

    @property
    def usual_test_seconds(self) -> float:
        """The estimate for a test that was never timed."""
        return 30.0

    def part_roles(self) -> dict[str, str]:
        """What each part is that the file names. Its wires have that name in theirs."""
        return {}

    def reserved_names(self) -> set[str]:
        """No wire that the file adds may have one of these, or start with one and a dot."""
        known = self.wires_with_roles()
        names = (*known.operable, *known.pulses, *known.outputs, *known.measured)
        return {*names, *self.fixed_wires(), *self.FEATURES, BATTERY, "meter", "relays"}

    def problems(self) -> Iterator[Problem]:
        taken = {name.casefold() for name in self.reserved_names()} if self.wires else set()
        seen: set[str] = set()
        for name, spec in self.wires.items():
            place, folded = ("wires", name), name.casefold()
            if not re.fullmatch(r"\w[\w-]*(\.[\w-]+)*", name):
                message = f'"{name}" cannot be a name. Use letters, digits, "_", "-" and "." only.'
                yield Problem(place, message)
            elif folded in taken | seen or folded.partition(".")[0] in taken:
                word = name if folded in taken | seen else name.partition(".")[0]
                by = "another of your wires" if folded in seen else f"a part of this {self.noun}"
                yield Problem(place, f'the name "{word}" is taken by {by}. Choose another.')
            seen.add(folded)
            yield from (Problem((*place, *at), message) for at, message in spec.problems())


class WiredUnit(Equipment):
    """This unit is only a list of wires and declared figures."""

    kind: Literal["equipment"]
