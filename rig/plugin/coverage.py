"""Which of the shipped tests bear on each clause."""

from collections import defaultdict
from typing import Any

from rig.plugin.estimate import function_of
from rig.plugin.launch import collect, request_for

EVERYTHING = "type-approval"
ANY_CROSSING = "cat-b4"  # markers are the same for every crossing


def clause_coverage(crossing: str | None) -> list[dict[str, Any]]:
    asked = {"plan": EVERYTHING, "crossing": crossing or ANY_CROSSING, "virtual": True}
    hooks = collect(*request_for(asked))
    catalogues, site = hooks.run.catalogues, hooks.run.crossing
    applying = {
        c for c, clause in catalogues.clauses.items() if not crossing or clause.applies_to(site)
    }
    tests: dict[str, set[str]] = defaultdict(set)
    for test in hooks.planned.values():
        for clause in applying.intersection(test.clauses) if test.applies or not crossing else ():
            if test.uses_bench or catalogues.clauses[clause].method != "test":
                tests[clause].add(function_of(test.id))
    return [
        {
            "id": clause_id,
            "method": clause.method,
            "obligation": clause.obligation,
            "summary": clause.summary,
            "tests": sorted(
                {test for other in catalogues.proving([clause_id]) for test in tests[other]}
            ),
        }
        for clause_id, clause in catalogues.clauses.items()
        if clause_id in applying
    ]
