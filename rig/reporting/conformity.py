"""The sentence with which every report starts, and why a clause is not shown."""

from collections.abc import Iterator

from rig.evidence.entries import ClauseRecord
from rig.evidence.gaps import Gap
from rig.evidence.results import Results
from rig.judge.verdicts import Verdict
from rig.reporting.words import Words

MOST_NAMED = 3  # tests, outputs or demands in one reason
SETTLED = (Verdict.PASS, Verdict.FAIL, Verdict.NOT_APPLICABLE)


def standing(results: Results) -> Verdict:
    """Pass for "conforms", fail for "does not conform", and otherwise inconclusive."""
    if results.breached:
        return Verdict.FAIL
    return Verdict.PASS if results.conforms else Verdict.INCONCLUSIVE


def sentence(results: Results, language: str = "en") -> str:
    words, breached, counts = Words(language), results.breached, results.counts
    counted = [results.records[clause] for clause in results.counted]
    if breached:
        key = "does_not_conform"
    elif results.conforms:
        key = "conforms"
    else:
        key = "no_evidence" if counted and counts.passed == counts.total else "not_shown"
    documents = dict.fromkeys(clause.document for clause in breached or counted)
    said = words("clause_counts", **counts._asdict(), open=counts.not_shown)
    # To fail a part is to fail the document, and a list of the parts would read as their failure.
    named = documents if breached else (covered(results, document) for document in documents)
    return f"{words(key, documents=', '.join(named))}: {said}."


def covered(results: Results, document: str) -> str:
    """A document's name, with the parts that the run is confined to, if it is."""
    parts = [c.partition("/")[2] for c in results.run.covers if c.partition("/")[0] == document]
    return f"{document} ({', '.join(parts)})" if parts and all(parts) else document


def reasons(
    results: Results, clause: ClauseRecord, words: Words, naming_tests: bool = True
) -> Iterator[str]:
    """What a clause lacks, beside what its own tests have said."""
    if results.clauses[clause.id] in SETTLED:
        return
    own = [o.verdict_for(clause.id) for o in results.outcomes if clause.id in o.clauses]
    for gap in results.gaps[clause.id]:
        if gap.why in ("no_test", "unread") and set(own) - {Verdict.PASS}:
            continue  # a test that did not get that far has said why
        if gap.why == "left_out" and not (gap.names and own and naming_tests):
            yield words("why_no_test")
        else:
            yield words(f"why_{gap.why}", names=some(_names(gap, words)))
    lacking = [c for c in results.sources[clause.id] if results.clauses[c] not in SETTLED]
    demands = [c for c in lacking if results.records[c].demand_of == clause.id]
    if demands:
        yield words("why_demands", names=some([c.partition("/")[2] for c in demands]))
    if len(demands) < len(lacking):
        yield words("why_sources")


def _names(gap: Gap, words: Words) -> list[str]:
    """The names of wires are the same in every language."""
    if words.language == "en" or gap.why in ("unseen", "unwired"):
        return list(gap.names)
    said = words.test_function if gap.why == "left_out" else words.say
    return [f"„{said(name)}{words('closing_quote')}" for name in gap.names]


def missing_tests(results: Results) -> list[str]:
    """One line on the tests for want of which a clause that the run has tried is not shown."""
    tried = {clause for outcome in results.outcomes for clause in outcome.own}
    names = [
        *{name: 0 for c in results.run.missing if c in tried for name in results.run.missing[c]}
    ]
    more = f" All {len(names)} are in results.json." * (len(names) > MOST_NAMED)
    return [f"Tests that its clauses need and this run lacks: {some(names)}.{more}"] * bool(names)


def some(names: list[str] | tuple[str, ...], most: int = MOST_NAMED) -> str:
    return ", ".join(names[:most]) + f" (+{len(names) - most})" * (len(names) > most)
