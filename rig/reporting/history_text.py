"""The history's findings, in words and as JSON."""

from collections.abc import Iterator
from datetime import datetime
from itertools import groupby
from typing import Any, TypeVar

from rig.evidence.history.findings import Drift, Findings, Flip, Step, changes_between
from rig.evidence.history.records import Point, Quantity, Record, Sitting
from rig.reporting import text

Alarm = TypeVar("Alarm", Drift, Step)


def day(moment: datetime) -> str:
    return moment.astimezone().date().isoformat()


def figure(value: float, unit: str) -> str:
    return f"{value:.5g} {unit.removeprefix('1')}"


def named(quantity: Quantity) -> str:
    return f"{quantity.name} ({quantity.test.rpartition('::')[2].removeprefix('test_')})"


def once_each(alarms: list[Alarm]) -> list[tuple[Alarm, str]]:
    """A reading that counts for several clauses alike is told once, with its clauses."""
    groups: dict[object, list[Alarm]] = {}
    for alarm in alarms:
        which = alarm.limit if isinstance(alarm, Drift) else alarm.first_after.run
        groups.setdefault((alarm.quantity.test, alarm.quantity.name, which), []).append(alarm)
    return [(same[0], ", ".join(a.quantity.clause for a in same)) for same in groups.values()]


def drift_line(drift: Drift, clauses: str) -> str:
    unit = drift.quantity.unit
    return (
        f"DRIFT  {clauses}  {named(drift.quantity)}: {figure(drift.latest, unit)}, moving by "
        f"{drift.per_run:+.2g} {unit.removeprefix('1')} a run since {day(drift.since.at)}. "
        f"Expected to reach its limit of {figure(drift.limit, unit)} on {day(drift.due)}, "
        f"{drift.runs_left} runs from now."
    )


def _cause(one: Sitting, other: Sitting) -> str:
    changes = changes_between(one, other)
    return f"with a change of {' and of '.join(changes)}" if changes else "with no recorded change"


def step_line(step: Step, clauses: str) -> str:
    unit, first = step.quantity.unit, step.first_after
    return (
        f"STEP   {clauses}  {named(step.quantity)}: from {figure(step.before, unit)} to "
        f"{figure(step.after, unit)} on {day(first.at)} (run {first.run}), "
        f"{_cause(step.last_before, first)}."
    )


def flip_line(flip: Flip) -> str:
    one, was, other, is_now = flip.changes[-1]
    times = "once" if len(flip.changes) == 1 else f"{len(flip.changes)} times"
    return (
        f"FLIP   {flip.test}: its verdict changed {times} in {flip.runs} runs, last from "
        f"{text.heading(was)} to {text.heading(is_now)} on {day(other.at)}, {_cause(one, other)}."
    )


def warning_lines(found: Findings, most: int | None = None) -> Iterator[str]:
    """`most` is for each kind."""
    for lines in (
        [drift_line(*pair) for pair in once_each(found.drifts)],
        [step_line(*pair) for pair in once_each(found.steps)],
        [flip_line(flip) for flip in found.flips],
    ):
        yield from lines[:most]
        if most is not None and len(lines) > most:
            yield f"{lines[0][:7]}and {len(lines) - most} more."


def reading_line(quantity: Quantity, points: list[Point]) -> str:
    """Its range under each firmware in turn."""
    ranges = []
    for firmware, same in groupby(points, key=lambda point: point.sitting.firmware):
        values = [point.value for point in same]
        ends = dict.fromkeys(f"{value:.5g}" for value in (min(values), max(values)))
        unit = quantity.unit.removeprefix("1")
        ranges.append(f"{' to '.join(ends)} {unit}" + f" ({firmware})" * bool(firmware))
    return f"  {quantity.clause}  {named(quantity)}: {'; '.join(ranges[-4:])}"


def headline(record: Record) -> str:
    first, last = (day(record.sittings[end].at) for end in (0, -1))
    firmwares = ", ".join(dict.fromkeys(filter(None, (s.firmware for s in record.sittings))))
    return (
        f"{len(record.sittings)} runs from {first} to {last}, with {len(record.series)} readings."
        + f" Firmware: {firmwares}." * bool(firmwares)
        + " With no --unit they may be of different units, so none is held against another."
        * (not record.subject.is_known)
    )


def as_json(record: Record, found: Findings) -> dict[str, Any]:
    return record.subject._asdict() | {
        "runs": [vars(sitting) | {"at": sitting.at.isoformat()} for sitting in record.sittings],
        "drifts": [
            d.quantity._asdict()
            | {"value": d.latest, "per_day": d.per_day, "per_run": d.per_run, "limit": d.limit}
            | {"since": d.since.run, "fails_on": day(d.due), "runs_left": d.runs_left}
            for d in found.drifts
        ],
        "steps": [
            s.quantity._asdict()
            | {"before": s.before, "after": s.after, "run": s.first_after.run}
            | {"firmware_before": s.last_before.firmware, "firmware": s.first_after.firmware}
            | {"changes": changes_between(s.last_before, s.first_after)}
            for s in found.steps
        ],
        "flips": [
            {
                "test": flip.test,
                "changes": [
                    {"run": other.run, "from": was, "to": is_now, "firmware": other.firmware}
                    for _, was, other, is_now in flip.changes
                ],
            }
            for flip in found.flips
        ],
        "readings": [
            quantity._asdict()
            | {
                "points": [
                    {"run": p.sitting.run, "firmware": p.sitting.firmware, "value": p.value}
                    | {"uncertainty": p.uncertainty, "min": p.min, "max": p.max}
                    for p in points
                ]
            }
            for quantity, points in record.series.items()
            if record.subject.is_known
        ],
    }
