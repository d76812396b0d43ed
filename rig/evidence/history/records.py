"""What the history holds of a run."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from rig.evidence.entries import bench_input
from rig.evidence.measurements import measurements
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.judge.verdicts import Verdict, worst


class Subject(NamedTuple):
    """Runs are only ever held against others of the same subject."""

    origin: str  # "real", "virtual", or either with " capture" for `rig judge`
    crossing: str
    product: str  # the unit's maker and type
    serial: str

    @property
    def is_known(self) -> bool:
        """Two real runs with no serial number may be of two units."""
        return bool(self.serial) or self.origin.startswith("virtual")

    def __str__(self) -> str:
        unit = f"{self.product} {self.serial or '(no serial number)'}".strip()
        return f"{unit} on {self.crossing}, {self.origin}"


@dataclass(frozen=True)
class Sitting:
    """One unit's part in one run."""

    run: str
    at: datetime
    folder: str
    plan: str
    firmware: str
    bench: str
    setup: str  # it changes with the crossing file or the bench file
    options: str
    exit_code: int


class Quantity(NamedTuple):
    test: str
    clause: str
    name: str
    unit: str


class Point(NamedTuple):
    sitting: Sitting
    value: float
    uncertainty: float
    noise: float  # the least to be assumed
    min: float | None
    max: float | None


@dataclass(frozen=True)
class Part:
    """A sitting, as it enters the history."""

    subject: Subject
    sitting: Sitting
    verdicts: dict[str, Verdict]  # by test
    shown: dict[str, Verdict]  # by the names of the report's results
    points: dict[Quantity, Point]


@dataclass(frozen=True)
class Record:
    """Everything about one subject, oldest first."""

    subject: Subject
    sittings: list[Sitting]
    verdicts: dict[str, list[tuple[Sitting, Verdict]]]
    series: dict[Quantity, list[Point]]


def result_name(test_id: str, clause: str) -> str:
    return f"{test_id} {clause}"


def subject_of(results: Results, serial: str) -> Subject:
    run, unit = results.run, results.run.particulars.unit
    origin = ("virtual" if results.virtual else "real") + " capture" * run.is_offline
    return Subject(origin, run.crossing, f"{unit.maker} {unit.type}".strip(), serial)


def parts_of(results: Results, folder: str) -> Iterator[Part]:
    run = results.run
    for serial in dict.fromkeys([bench.unit for bench in run.benches] or [run.unit]):
        benches = {n: bench for n, bench in enumerate(run.benches) if bench.unit == serial}
        is_alone = len(benches) == len(run.benches)
        own = [o for o in results.outcomes if is_alone or o.bench in benches.values()]
        first = min(benches, default=0)
        files = run.equipment_file, bench_input(first, "bench.yaml")
        firmwares = [bench.firmware for bench in benches.values()] or [
            run.particulars.unit.firmware
        ]
        sitting = Sitting(
            run.id,
            run.at,
            folder,
            run.plan,
            ", ".join(dict.fromkeys(firmwares)),
            ", ".join(bench.name for bench in benches.values()) or run.bench,
            " ".join(run.inputs.get(name, "")[:16] for name in files),
            " ".join(o for o in run.options if o.startswith(("--set", "--defect", "--controller"))),
            results.exit_code,
        )
        shown = {result_name(o.test.id, c): o.verdict_for(c) for o in own for c in o.cited}
        shown |= {c.id: results.clauses[c.id] for c in results.without_tests if is_alone}
        later = {id(outcome) for outcome in results.cycles.outcomes} if results.cycles else set()
        tests = [outcome for outcome in own if id(outcome) not in later]
        yield Part(
            subject_of(results, serial),
            sitting,
            {
                outcome.test.id: _verdict(outcome, own) if later else outcome.verdict
                for outcome in tests
            },
            shown,
            {
                Quantity(outcome.test.id, *key, one.limit.unit): Point(
                    sitting,
                    one.value,
                    one.uncertainty,
                    one.least_noise,
                    one.limit.min,
                    one.limit.max,
                )
                for outcome in tests
                for key, one in measurements(outcome.end).items()
            },
        )


def _verdict(first: Outcome, outcomes: list[Outcome]) -> Verdict:
    """Over all its cycles."""
    cycles = (o.verdict for o in outcomes if o.test.id.startswith(f"{first.test.id} (cycle "))
    return worst([first.verdict, *cycles])
