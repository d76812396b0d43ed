"""What one subject's record warns of: drifts towards a limit, steps, and verdicts that flip."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from itertools import pairwise

import numpy as np

from rig.evidence.history import fits
from rig.evidence.history.records import Point, Quantity, Record, Sitting
from rig.judge.verdicts import Verdict
from rig.model.clauses import is_within

LAST_RUNS = 90
RECENT_RUNS = 5
RISK = 0.002  # of a false drift, or a false step, in one look at all of a subject's readings
FEWEST_READINGS = 10  # that the risk is shared between: a few have no others to gauge noise by
HORIZON_DAYS = 365
_DAY = 86_400
_GIVEN = (Verdict.PASS, Verdict.FAIL, Verdict.INCONCLUSIVE, Verdict.ERROR)


@dataclass(frozen=True)
class Drift:
    quantity: Quantity
    since: Sitting
    per_day: float
    per_run: float
    latest: float  # on the line
    limit: float
    due: datetime  # when it is expected to pass no longer
    runs_left: int


@dataclass(frozen=True)
class Step:
    quantity: Quantity
    last_before: Sitting
    first_after: Sitting
    before: float
    after: float


@dataclass(frozen=True)
class Flip:
    test: str
    changes: list[tuple[Sitting, Verdict, Sitting, Verdict]]
    runs: int


@dataclass
class Findings:
    drifts: list[Drift] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    flips: list[Flip] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.drifts or self.steps or self.flips)


def changes_between(one: Sitting, other: Sitting) -> list[str]:
    """What is on record as different, and could explain a change."""
    firmwares = " to ".join(sitting.firmware or "unrecorded" for sitting in (one, other))
    differing = {
        f"firmware {firmwares}": one.firmware != other.firmware,
        "the crossing file or the bench file": one.setup != other.setup,
        f"options ({other.options or 'none'})": one.options != other.options,
    }
    return [what for what, differs in differing.items() if differs]


def examine(record: Record) -> Findings:
    found = Findings()
    if not record.subject.is_known:
        return found
    # The more readings there are, the surer each must be. Clauses that share one count once.
    risk = RISK / max(FEWEST_READINGS, len({(q.test, q.name) for q in record.series}))
    noises = _noises(record)
    for quantity, all_points in record.series.items():
        values, noise = np.array([point.value for point in all_points]), noises[quantity]
        if np.ptp(values) <= 2 * noise:
            continue
        keep = fits.without_spikes(values, noise)
        # A firmware that ran for one night only has made no spike.
        keep[1:] |= [a.sitting.firmware != b.sitting.firmware for a, b in pairwise(all_points)]
        points, values = [p for p, kept in zip(all_points, keep, strict=True) if kept], values[keep]
        days = np.array(
            [(p.sitting.at - points[-1].sitting.at).total_seconds() / _DAY for p in points]
        )
        found.steps += _steps(quantity, points, days, values, noise, risk)
        if line := fits.drift(days, values, noise, risk):
            found.drifts += _drift(quantity, points, days, line)
    found.drifts.sort(key=lambda drift: drift.due)
    found.steps.sort(key=lambda step: step.first_after.at, reverse=True)
    for test, verdicts in record.verdicts.items():
        given = [pair for pair in verdicts if pair[1] in _GIVEN]
        if changes := [(*a, *b) for a, b in pairwise(given) if a[1] is not b[1]]:
            found.flips.append(Flip(test, changes, len(given)))
    found.flips.sort(key=lambda flip: -len(flip.changes))
    return found


def _noises(record: Record) -> dict[Quantity, float]:
    """The least noise to assume, lest a few readings that agree by luck make a change look sure.

    One controller's scan is in all of its times, so each also gets what the others usually have.
    """
    own = {
        quantity: fits.scatter(np.diff([p.value for p in points]), max(p.noise for p in points))
        for quantity, points in record.series.items()
    }
    usual = float(np.median([noise for q, noise in own.items() if q.unit == "s"] or [0.0]))
    return {q: max(noise, usual * (q.unit == "s")) for q, noise in own.items()}


def current(record: Record, found: Findings) -> Findings:
    """What still asks for attention: every drift, and the steps and flips of the latest runs."""
    latest = record.sittings[-RECENT_RUNS:]
    return Findings(
        found.drifts,
        [step for step in found.steps if step.first_after in latest],
        [flip for flip in found.flips if flip.changes[-1][2] in latest],
    )


def narrowed(record: Record, found: Findings, clauses: Sequence[str]) -> tuple[Record, Findings]:
    """To these clauses and those below them, if any are named."""
    if not clauses:
        return record, found
    series = {
        quantity: points
        for quantity, points in record.series.items()
        if any(is_within(quantity.clause, clause) for clause in clauses)
    }
    tests = {quantity.test for quantity in series}
    return replace(record, series=series), Findings(
        [drift for drift in found.drifts if drift.quantity in series],
        [step for step in found.steps if step.quantity in series],
        [flip for flip in found.flips if flip.test in tests],
    )


def _steps(
    quantity: Quantity,
    points: list[Point],
    days: fits.Values,
    values: fits.Values,
    noise: float,
    risk: float,
) -> Iterator[Step]:
    announced = {
        place
        for place, (a, b) in enumerate(pairwise(points), start=1)
        if changes_between(a.sitting, b.sitting)
    }
    bounds = [0, *fits.steps(days, values, announced, noise, risk), len(points)]
    for first, place, end in zip(bounds, bounds[1:], bounds[2:], strict=False):
        before = float(np.median(values[max(first, place - fits.SIDE) : place]))
        after = float(np.median(values[place : min(end, place + fits.SIDE)]))
        if abs(after - before) > np.hypot(points[place - 1].uncertainty, points[place].uncertainty):
            yield Step(quantity, points[place - 1].sitting, points[place].sitting, before, after)


def _drift(
    quantity: Quantity, points: list[Point], days: fits.Values, line: fits.Line
) -> Iterator[Drift]:
    last = points[-1]
    limit = last.max if line.slope > 0 else last.min
    spacing = float(-days[-line.length] / (line.length - 1))
    if limit is None or abs(line.slope) * spacing * line.length <= last.uncertainty:
        return
    left = max(0.0, (limit - line.latest) / line.slope - last.uncertainty / abs(line.slope))
    if left <= HORIZON_DAYS:
        since, due = points[-line.length].sitting, last.sitting.at + timedelta(days=left)
        per_run = line.slope * spacing
        yield Drift(
            quantity, since, line.slope, per_run, line.latest, limit, due, int(left / spacing)
        )
