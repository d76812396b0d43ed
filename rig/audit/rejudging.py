"""Every check evaluated again from the recordings: with its own limits, or another edition's."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeGuard

from rig.catalogues import Catalogues
from rig.crossing.clauses import Catalogue
from rig.crossing.site import Crossing
from rig.errors import InputError
from rig.evidence.entries import Judged
from rig.evidence.folder import RunFolder
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.files.loading import Loaded, load
from rig.judge.checks import Check, Reading
from rig.judge.evaluate import evaluate_all
from rig.judge.figures import judge_figure
from rig.judge.verdicts import Limit, Verdict
from rig.reporting import text
from rig.trace import store

_FINDINGS = (Verdict.FAIL, Verdict.ERROR, Verdict.INCONCLUSIVE, Verdict.NOT_TESTED)


class Change(NamedTuple):
    subject: str  # a clause, or a test's check
    before: Verdict
    after: Verdict


def _readings(folder: RunFolder, outcome: Outcome, checks: list[Check]) -> list[Reading]:
    """An answer or a calculation stands apart from the recording and its preconditions."""
    recorded = [c for c in checks if not c.asked and c.kind != "calculated"]
    if recorded and not outcome.end.recording:
        raise InputError(f"{outcome.test.id} has checks and no recording.")
    readings = (
        evaluate_all(recorded, store.load(folder.inside(outcome.end.recording))) if recorded else []
    )
    return [
        judge_figure(c) if c.asked or c.kind == "calculated" else readings.pop(0) for c in checks
    ]


def _limits(
    folder: RunFolder, results: Results, other: Catalogue | None = None
) -> Callable[[Check], Limit | None]:
    """From the run's own copies of its files. None for a limit that the catalogue lacks."""
    names = (name for name in results.run.inputs if name.startswith("catalogues/"))
    catalogues = Catalogues([])
    for name in names:
        catalogues.take(load(folder.inside(f"inputs/{name}"), Catalogue))
    crossing: Loaded[Crossing] = load(folder.inside("inputs/crossing.yaml"), Crossing)
    if other is not None:
        catalogues.clauses = {
            c: clause
            for c, clause in catalogues.clauses.items()
            if not c.startswith(f"{other.document}/")
        } | other.by_id

    @cache
    def of_clause(clause: str) -> dict[str, Limit]:
        known = clause in catalogues.clauses and catalogues.clauses.keys() >= {
            *catalogues.clauses[clause].limits_from
        }
        return catalogues.limits(clause, crossing, results.run.decision) if known else {}

    def limit_of(check: Check) -> Limit | None:
        kept = check.clause.partition("/")[0] in catalogues.files
        return (
            of_clause(check.clause).get(check.limit.name)
            if check.limit.name and kept
            else check.limit
        )

    return limit_of


def disagreements(folder: RunFolder, results: Results) -> Iterator[str]:
    limit_of = _limits(folder, results)
    for outcome in results.outcomes:
        name, end = outcome.test.id, outcome.end
        if any(finding.verdict not in _FINDINGS for finding in end.findings):
            yield f"{name}: a finding has a verdict that the rig never gives to one."
        try:
            readings = _readings(folder, outcome, [judged.check for judged in end.checks])
        except InputError as error:
            yield str(error)
            continue
        in_doubt = any(finding.verdict is Verdict.ERROR for finding in end.findings)
        for judged, reading in zip(end.checks, readings, strict=True):
            check, stated = judged.check, judged.reading
            if limit_of(check) not in (check.limit, None if check.rule else check.limit):
                yield f"{name}: {check.name}: its limit is not the catalogue's."
            overruled = in_doubt and stated.verdict is Verdict.ERROR
            if not (overruled or stated.verdict is reading.verdict) or not _same(stated, reading):
                said, seen = (_in_words(Judged(check=check, reading=r)) for r in (stated, reading))
                yield f"{name}: {check.name}: the journal has {said}, the evidence {seen}."


def _same(one: Reading, other: Reading) -> bool:
    pairs = (one.value, other.value), (one.uncertainty, other.uncertainty)
    return all(
        math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-9)
        if _finite(a) and _finite(b)
        else _finite(a) == _finite(b)
        for a, b in pairs
    )


def _finite(value: float | None) -> TypeGuard[float]:
    return value is not None and math.isfinite(value)


def _in_words(judged: Judged) -> str:
    return f"{text.heading(judged.reading.verdict)} ({' '.join(text.figures(judged)).strip()})"


def under_edition(
    folder: RunFolder, results: Results, path: Path
) -> tuple[str, list[Change], list[Change]]:
    """The document that `path` stands in for, and the checks and clauses whose verdicts change."""
    edition = load(path, Catalogue).model
    numbers = [clause.id.partition("/") for clause in results.run.clauses]
    shared = [document for document, _, number in numbers if number in edition.clauses]
    if not shared:
        raise InputError(f"{path} has no clause number in common with the run's catalogues.")
    document = edition.document if edition.document in shared else max(shared, key=shared.count)
    renamed = edition.model_copy(update={"document": document})
    limit_of, checks, outcomes = _limits(folder, results, renamed), [], []
    for outcome in results.outcomes:
        outcomes.append(again := _with_limits(folder, outcome, limit_of))
        checks += [
            Change(
                f"{outcome.test.id}: {new.check.clause}: {text.describe(new)}",
                old.reading.verdict,
                new.reading.verdict,
            )
            for old, new in zip(outcome.end.checks, again.end.checks, strict=True)
            if old.reading.verdict is not new.reading.verdict
        ]
    after = results.with_outcomes(outcomes).clauses
    clauses = (Change(c, results.clauses.get(c, Verdict.NOT_TESTED), after[c]) for c in after)
    return document, checks, [change for change in clauses if change.before is not change.after]


def _with_limits(
    folder: RunFolder, outcome: Outcome, limit_of: Callable[[Check], Limit | None]
) -> Outcome:
    old = outcome.end.checks
    limits = [limit_of(judged.check) for judged in old]
    if limits == [judged.check.limit for judged in old]:
        return outcome
    checks = [
        j.check.model_copy(
            update={"limit": limit if limit and limit.unit == j.check.limit.unit else j.check.limit}
        )
        for j, limit in zip(old, limits, strict=True)
    ]
    new = []
    for was, check, limit, reading in zip(
        old, checks, limits, _readings(folder, outcome, checks), strict=True
    ):
        if was.reading.verdict is Verdict.ERROR:
            reading = was.reading
        elif limit != check.limit:
            reading = reading.overruled(Verdict.NOT_TESTED, "that edition has no such limit")
        new.append(Judged(check=check, reading=reading))
    return replace(outcome, end=outcome.end.model_copy(update={"checks": tuple(new)}))
