"""The plan file: which tests a run holds."""

from typing import Literal, NamedTuple

from pydantic import Field

from rig.model.schema import Document, Section
from rig.model.units import Seconds

Decision = Literal["four_way", "guard_band", "simple"]  # the rules of ILAC-G8:09/2019, 4.2


MOST_CYCLES = 1_000_000


class Endurance(Section):
    cycles: int = Field(ge=1, le=MOST_CYCLES)
    clause: str = ""  # whose figure "cycles_per_failure" the run is held against


class Plan(Document):
    kind: Literal["plan"]
    name: str = Field(min_length=1)
    description: str = ""
    crossings: tuple[str, ...] = ()
    catalogues: tuple[str, ...] = ()
    covers: tuple[str, ...] = ()  # documents whose every clause the report must account for
    thorough: bool = False
    scenes: Literal["fixed", "drawn"] = "fixed"  # "drawn": other ones in each run, from a seed
    formal: bool = False  # on hardware it needs the particulars and valid calibrations
    decision_rule: Decision = "four_way"
    repetitions: int = Field(default=1, ge=1, le=1000)
    unattended: bool = False  # it asks nobody, unless told to
    budget: Seconds | None = Field(default=None, gt=0)
    endurance: Endurance | None = None
    tests: tuple[str, ...] = Field(min_length=1)


class Depth(NamedTuple):
    """What a plan asks of the sweep."""

    thorough: bool = False
    seed: int = 0  # another seed gives other scenes, which cover the same pairs
