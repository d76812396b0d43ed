"""What the user asked for, whether through `rig run` or through pytest's options."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from rig.files.loading import Loaded
from rig.model.errors import InputError
from rig.model.plans import Plan
from rig.runs.assembly import Choices

MOST_BENCHES = 64


class BenchAndUnit(NamedTuple):
    """A bench file, and the unit on that bench."""

    bench: str | None
    unit: str = ""
    firmware: str = ""


@dataclass(frozen=True)
class Request:
    bench: Choices  # of the first bench
    plan: Loaded[Plan] | None = None
    catalogues: tuple[Path, ...] = ()
    clauses: tuple[str, ...] = ()
    keyword: str = ""
    shuffle: int | None = None
    places: tuple[BenchAndUnit, ...] = (BenchAndUnit(None),)
    out: Path | None = None
    resume: bool = False  # the run in `out`
    retest: Path | None = None  # the run whose open tests are to run again
    documents_from: Path | None = None  # the run that has the documents of the type
    page: bool = True
    particulars: Path | None = None
    answers: Path | None = None
    ask: bool | None = None  # in the terminal; by default on hardware, if there is no answers file
    budget: float | None = None  # seconds
    seed: int | None = None  # of the sweep's scenes, if they are not the usual ones
    cycles: int | None = None
    exit_first: bool = False  # stop after the first test that fails or has an error

    def on(self, place: BenchAndUnit) -> "Request":
        return replace(self, bench=replace(self.bench, bench=place.bench), places=(place,))


def benches_and_units(
    benches: Sequence[str],
    copies: int | None,
    virtual: bool,
    units: Sequence[str],
    firmwares: Sequence[str],
) -> tuple[BenchAndUnit, ...]:
    """`copies` of a virtual bench, or each of the bench files."""
    files: list[str | None] = [*benches] or [None]
    if copies is not None and copies != len(files):
        if not virtual or len(files) > 1:
            raise InputError(
                "One bench takes one test at a time. Repeat --bench for each real one; "
                "-n makes copies of one virtual bench."
            )
        if not 1 <= copies <= MOST_BENCHES:
            raise InputError(f"-n: choose from 1 to {MOST_BENCHES} benches.")
        files *= copies
    count = len(files)
    if count == 1:  # as with any option that is given twice, the last counts
        units, firmwares = units[-1:], firmwares[-1:]
    if len(units) not in (0, count) or len(firmwares) not in (0, 1, count):
        raise InputError(
            f"There are {count} benches. Give --unit once for each, in their order, "
            "and --firmware once for all or once for each."
        )
    serials = [unit.strip() for unit in units] or [""] * count
    if count > 1 and (units or not virtual) and len(set(serials) - {""}) < count:
        raise InputError("Each bench has a unit of its own. Give a different --unit for each.")
    versions = [firmware.strip() for firmware in firmwares] or [""]
    return tuple(map(BenchAndUnit, files, serials, versions * count))
