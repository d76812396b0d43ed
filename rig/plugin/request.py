"""What the user asked for, whether through `rig run` or through pytest's options."""

from dataclasses import dataclass
from pathlib import Path

from rig.crossing.plans import Plan
from rig.files.loading import Loaded


@dataclass(frozen=True)
class Request:
    crossing: str
    bench: str | None = None
    virtual: bool = False
    plan: Loaded[Plan] | None = None
    catalogues: tuple[Path, ...] = ()
    clauses: tuple[str, ...] = ()
    out: Path | None = None
    page: bool = True
    defect: str | None = None
    settings: tuple[str, ...] = ()
