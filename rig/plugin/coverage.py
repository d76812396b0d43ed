"""Which of the shipped tests bear on each clause."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from rig.equipment.crossing.site import Crossing
from rig.evidence.entries import PlannedTest
from rig.files.loading import load
from rig.files.shipped import locate
from rig.model.clauses import Clause
from rig.plugin.launch import collect, request_for
from rig.rules.catalogues import Catalogues
from rig.runs.estimate import function_of

# For each family, a crossing and the plans that together hold every test for it. Markers are the
# same for every crossing of a family.
EVERYTHING = {
    "cat-b4": ("type-approval", "jsk-e90", "utk", "utk-emission"),
    "vzpk": ("type-approval", "utk", "utk-emission"),
}


def _tests(plan: str, crossing: str) -> Iterable[PlannedTest]:
    asked = {"plan": plan, "crossing": crossing, "virtual": True}
    return collect(*request_for(asked)).planned.values()


def clause_coverage(crossing: str | None) -> list[dict[str, Any]]:
    catalogues = Catalogues()
    sites = {name: load(locate(name, "crossing"), Crossing).model for name in EVERYTHING}
    site = load(locate(crossing, "crossing"), Crossing).model if crossing else None
    applying = {
        c for c, clause in catalogues.clauses.items() if not site or clause.applies_to(site)
    }
    tests: dict[str, set[str]] = defaultdict(set)
    for name, plans in EVERYTHING.items():
        for plan in plans if site is None or site.family == sites[name].family else ():
            for test in _tests(plan, crossing or name):
                for clause in (
                    applying.intersection(test.clauses) if test.applies or not site else ()
                ):
                    if test.uses_bench or catalogues.clauses[clause].method != "test":
                        tests[clause].add(function_of(test.id))
    return [
        {
            "id": clause_id,
            "method": _method(clause, site),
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


def _method(clause: Clause, site: Crossing | None) -> str:
    stand_in = clause.stand_in_on(site) if site else None
    return "none" if clause.concerns else (stand_in or clause).method
