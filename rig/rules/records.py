"""The standing rules of a run, as its journal states them."""

from collections.abc import Iterator

from rig.evidence.entries import RuleRecord
from rig.rules.catalogues import Catalogues
from rig.rules.specification import Specification


def rule_records(specification: Specification, catalogues: Catalogues) -> Iterator[RuleRecord]:
    rules = specification.rules.values()
    cited = {clause for rule in rules for clause in rule.clauses}
    records = {r.id: r for r in catalogues.records(cited, specification.situation.equipment)}
    for rule in rules:
        wider = " or ".join(f'"{name}"' for name in rule.waived_with)
        yield RuleRecord(
            name=rule.name,
            statement=rule.statement,
            exceptions=rule.exceptions + f" A waiver of {wider} covers it too." * bool(wider),
            clause=records[rule.clause],
            other_clauses=tuple(records[clause] for clause in rule.clauses[1:]),
        )
