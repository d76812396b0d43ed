"""Which of the shipped tests bear on each clause."""

import json
from collections import defaultdict
from collections.abc import Iterable
from typing import Any, get_args

from rig.evidence.entries import PlannedTest
from rig.files.shipped import TEST_PLANS, load_equipment
from rig.model.clauses import Method
from rig.model.equipment import Equipment
from rig.plugin.asked import request_for
from rig.plugin.launch import collect
from rig.rules.catalogues import Catalogues
from rig.runs.estimate import function_of

# For each kind, a unit and the plans that together hold every test for it. Markers are the same
# for every unit of a kind.
EVERYTHING: dict[str, list[str]] = json.loads((TEST_PLANS / "coverage.json").read_bytes())


def _tests(plan: str, equipment: str) -> Iterable[PlannedTest]:
    asked = {"plan": plan, "crossing": equipment, "virtual": True}
    return collect(*request_for(asked)).planned.values()


def clause_coverage(named: str | None) -> list[dict[str, Any]]:
    catalogues = Catalogues()
    sites = {name: load_equipment(name).model for name in EVERYTHING}
    equipment = load_equipment(named).model if named else None
    applying = {
        c
        for c, clause in catalogues.clauses.items()
        if not equipment or clause.applies_to(equipment)
    }
    tests: dict[str, set[str]] = defaultdict(set)
    for name, plans in EVERYTHING.items():
        for plan in plans if equipment is None or type(equipment) is type(sites[name]) else ():
            for test in _tests(plan, named or name):
                for clause in (
                    applying.intersection(test.clauses) if test.applies or not equipment else ()
                ):
                    if test.uses_bench or catalogues.clauses[clause].method != "test":
                        tests[clause].add(function_of(test.id))
    return [
        {
            "id": clause_id,
            "method": _method(clause_id, catalogues, equipment),
            "concerns": clause.concerns,
            "obligation": clause.obligation,
            "summary": clause.summary,
            "tests": sorted(
                {test for other in catalogues.proving([clause_id]) for test in tests[other]}
            ),
        }
        for clause_id, clause in catalogues.clauses.items()
        if clause_id in applying
    ]


def _method(clause_id: str, catalogues: Catalogues, equipment: Equipment | None) -> str:
    """A heading, or a clause that is all in its demands, has a method of those that prove it."""
    clauses = catalogues.clauses
    clause = clauses[clause_id]
    stand_in = clause.stand_in_on(equipment) if equipment else None
    if (own := (stand_in or clause).method) != "none":
        return own
    sources = (clauses[name] for name in catalogues.proving([clause_id]))
    below = {each.method for each in sources if not equipment or each.applies_to(equipment)}
    return next((method for method in get_args(Method) if method in below), own)
