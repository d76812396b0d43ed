"""What the user asked for, whether through `rig run` or through pytest's options."""

from dataclasses import dataclass
from pathlib import Path

from rig.assembly import Choices
from rig.crossing.plans import Plan
from rig.files.loading import Loaded


@dataclass(frozen=True)
class Request:
    bench: Choices
    plan: Loaded[Plan] | None = None
    catalogues: tuple[Path, ...] = ()
    clauses: tuple[str, ...] = ()
    keyword: str = ""
    shuffle: int | None = None
    unit: str = ""
    out: Path | None = None
    resume: bool = False  # the run in `out`
    page: bool = True
    particulars: Path | None = None
    answers: Path | None = None
    ask: bool | None = None  # in the terminal; by default on hardware, if there is no answers file
