"""Two runs, side by side."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from rig.evidence.history.records import Quantity
from rig.evidence.measurements import Measurement, measurements
from rig.evidence.results import Results
from rig.judge.verdicts import Verdict


class Changed(NamedTuple):
    """A verdict of None says that the run does not have it."""

    id: str
    before: Verdict | None
    after: Verdict | None


class Moved(NamedTuple):
    quantity: Quantity
    before: float
    after: float
    uncertainty: float  # of the difference


@dataclass(frozen=True)
class Comparison:
    circumstances: dict[str, tuple[str, str]]  # those that differ
    tests: list[Changed]
    clauses: list[Changed]
    moved: list[Moved]
    compared: int  # readings that both have
    unmatched: int  # and that only one has


def compare(one: Results, other: Results) -> Comparison:
    before, after = _readings(one), _readings(other)
    pairs = [
        (quantity, before[quantity], after[quantity]) for quantity in before if quantity in after
    ]
    moves = (
        Moved(q, a.value, b.value, math.hypot(a.uncertainty, b.uncertainty)) for q, a, b in pairs
    )
    moved = [move for move in moves if abs(move.after - move.before) > move.uncertainty]
    facts = _facts(one), _facts(other)
    inputs = one.run.inputs, other.run.inputs
    hashes = {n: (inputs[0][n][:8], inputs[1][n][:8]) for n in inputs[0] if n in inputs[1]}
    both = {name: (facts[0][name], facts[1][name]) for name in facts[0]} | hashes
    return Comparison(
        {name: pair for name, pair in both.items() if pair[0] != pair[1]},
        [*_changed(*({o.test.id: o.verdict for o in r.outcomes} for r in (one, other)))],
        [*_changed(one.clauses, other.clauses)],
        sorted(moved, key=lambda m: -abs(m.after - m.before) / (m.uncertainty or 1e-12)),
        len(pairs),
        len(before) + len(after) - 2 * len(pairs),
    )


def _facts(results: Results) -> dict[str, str]:
    run = results.run
    return {
        "origin": "virtual" if results.virtual else "real",
        "unit": run.unit,
        "firmware": run.particulars.unit.firmware,
        "crossing": run.crossing,
        "bench": run.bench,
        "plan": run.plan,
        "options": " ".join(run.options),
        "complete": "yes" if results.complete else "no",
        "rig": run.rig_version,
    }


def _readings(results: Results) -> dict[Quantity, Measurement]:
    return {
        Quantity(outcome.test.id, *key, measured.limit.unit): measured
        for outcome in results.outcomes
        for key, measured in measurements(outcome.end).items()
    }


def _changed(before: Mapping[str, Verdict], after: Mapping[str, Verdict]) -> Iterator[Changed]:
    for name in {**before, **after}:
        if before.get(name) is not after.get(name):
            yield Changed(name, before.get(name), after.get(name))
