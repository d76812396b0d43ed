"""The plan file: which tests a run holds."""

from typing import Literal, NamedTuple

from pydantic import Field

from rig.model.schema import Document, Section
from rig.model.units import Seconds

Decision = Literal["four_way", "guard_band", "simple"]  # the rules of ILAC-G8:09/2019, 4.2


MOST_CYCLES = 1_000_000


class Endurance(Section):
    cycles: int = Field(ge=1, le=MOST_CYCLES)
    """The run has this many cycles."""
    clause: str = ""
    """The run states its confidence against the figure `cycles_per_failure` of this clause."""


class Plan(Document):
    """A plan says which tests a run holds."""

    kind: Literal["plan"]
    name: str = Field(min_length=1)
    """Reports and messages show this name."""
    description: str = ""
    """You can describe the file in your own words."""
    crossings: tuple[str, ...] = ()
    """The plan may run only on the units with these names. By default it runs on any."""
    catalogues: tuple[str, ...] = ()
    """The plan needs these further catalogue files."""
    covers: tuple[str, ...] = ()
    """The report must show every applicable clause of these documents or clauses. The operator is
    asked for their inspections and documents."""
    thorough: bool = False
    """Write `true` to add the cases marked `thorough` or `swept`, and a deeper sweep."""
    scenes: Literal["fixed", "drawn"] = "fixed"
    """With `drawn`, the sweep gets a new seed in each run."""
    formal: bool = False
    """With `true`, a run on hardware starts only with the particulars and valid calibrations."""
    decision_rule: Decision = "four_way"
    """This rule of ILAC-G8 decides a reading that is close to its limit."""
    repetitions: int = Field(default=1, ge=1, le=1000)
    """Each test runs this many times, and every repetition counts."""
    unattended: bool = False
    """With `true`, the run asks nobody unless it has `--ask`."""
    budget: Seconds | None = Field(default=None, gt=0)
    """The run may take this long. The tests that do not fit are not tested."""
    endurance: Endurance | None = None
    """The run repeats its tests in turn."""
    tests: tuple[str, ...] = Field(min_length=1)
    """List folders, files or `file::test`. They lie beside the plan, or in the shipped
    `test_plans/`."""


class Depth(NamedTuple):
    """What a plan asks of the sweep."""

    thorough: bool = False
    seed: int = 0  # another seed gives other scenes, which cover the same pairs
