"""All that the core asks of a kind of equipment.

The rig loads every installed kind at its start, so each method imports what it needs.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar

from rig.model.equipment import Equipment, WiredUnit

if TYPE_CHECKING:
    from rig.bench.doctor.notes import Note
    from rig.bench.instruments import Instruments
    from rig.bench.running import RunningBench
    from rig.judge.calculations import Calculation
    from rig.model.clauses import Clause
    from rig.model.plans import Depth
    from rig.plugin.author.context import TestContext
    from rig.plugin.author.unit import UnitUnderTest
    from rig.rules.situation import Situation
    from rig.virtual.equipment import VirtualEquipment

E = TypeVar("E", bound=Equipment)
Cases = dict[str, Sequence[object]]
_PLAN = """\
format: 1
kind: plan
name: own
tests:
  - .  # every test_*.py in this folder and below it
"""
_ABOUT_PLANS = """\
# A shipped plan runs by its name: put `fat` or `type-approval` in place of plan.yaml.
"""
_ABOUT_UNIT = """\
# What is under test. The figures are those of a shipped unit: replace them with yours.
# Each needs its unit. After a change, give this file and bench.yaml to `rig check`.
"""


class Kind(Generic[E]):
    """As it stands, the kind of a unit that is only a list of wires and declared figures."""

    model: ClassVar[type[Equipment]] = WiredUnit  # of its file
    folder: ClassVar[Path | None] = None  # with equipment/, benches/, plans/ and example.py
    title: ClassVar[Mapping[str, str]] = {
        "en": "Equipment under test",
        "pl": "Badane urządzenie",
        "cs": "Zkoušené zařízení",
    }

    def __init__(self, equipment: E) -> None:
        self.equipment = equipment

    def under_test(self, context: TestContext) -> UnitUnderTest:
        """The `equipment` fixture."""
        from rig.plugin.author.unit import UnitUnderTest

        return UnitUnderTest(context)

    def cases(self, wanted: Collection[str], depth: Depth) -> Cases:
        """The arguments for which a test runs several times, each with its values."""
        return {}

    def situation(self) -> Situation:
        """What its standing rules speak of."""
        from rig.rules.situation import Situation

        return Situation(self.equipment)

    def virtual(self) -> VirtualEquipment:
        from rig.virtual.equipment import VirtualEquipment

        return VirtualEquipment(self.equipment)

    # The rest is not public. The shipped kinds use it.

    def bench(self, instruments: Instruments, identities: dict[str, str]) -> RunningBench:
        """With its own stimuli, and its own ways back to idle."""
        from rig.bench.running import RunningBench

        return RunningBench(instruments, self.equipment, identities)

    def calculations(self, clauses: Mapping[str, Clause]) -> list[Calculation]:
        """For the `layout` fixture."""
        return []

    def prove_inputs(self, bench: RunningBench) -> list[Note]:
        """The doctor's script. It makes the unit move each wire as no other moves."""
        return []

    def drawing(self) -> dict[str, Any]:
        """What the console's page needs to draw it."""
        return {}

    def starter(self, text: str) -> tuple[str, str, str]:
        """For rig init: the unit's file with comments added to its `text`, a plan, and any test."""
        if self.folder is None or not (example := self.folder / "example.py").is_file():
            return text, _PLAN, ""
        return _ABOUT_UNIT + text, _PLAN + _ABOUT_PLANS, example.read_text(encoding="utf-8")
