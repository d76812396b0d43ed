"""Several runs on one unit, as one set of results."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from itertools import dropwhile

from rig.evidence.checklist import Answered
from rig.evidence.entries import DeclaredRecord, RunStarted
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError

_JUDGED = (Verdict.PASS, Verdict.FAIL)


class Combined(Results):
    """Of a test's attempts the latest pass or fail counts, and `earlier` keeps those before it.

    A failure stays, though, unless a later bench has had every wire of the bench that found it.
    """

    def __init__(self, runs: Sequence[Results]) -> None:
        # A retest comes after its runs, even if the PC's clock has been put back.
        by_id = {results.run.id: results.run for results in runs}

        def order(run: RunStarted) -> tuple[datetime, int]:
            before = (by_id[each.id].at for each in run.retest_of if each.id in by_id)
            return max((run.at, *before)), len(run.retest_of)

        self._parts = parts = sorted(runs, key=lambda results: order(results.run))
        if reason := next(_mismatches(parts), ""):
            raise InputError(f"These runs cannot share a dossier: {reason}.")
        attempts: dict[str, list[Outcome]] = {}
        every = [outcome for part in parts for outcome in part.outcomes]
        is_a_retest = len(parts[-1].run.retest_of) == len(parts) - 1
        for outcome in every if is_a_retest else sorted(every, key=lambda o: o.end.at):
            attempts.setdefault(outcome.test.id, []).append(outcome)
        self.earlier: dict[str, list[Outcome]] = {}  # attempts that did not pass
        counted = []
        for test_id in dict.fromkeys(o.test.id for part in parts for o in part.outcomes):
            made = attempts[test_id]
            judged = [outcome for outcome in made if outcome.verdict in _JUDGED]
            judged = [outcome for outcome in judged if self._stands(outcome, judged)] or judged
            begun = [
                outcome
                for outcome in made
                if outcome.end.checks or outcome.verdict is not Verdict.NOT_TESTED
            ]
            last = (judged or begun or made)[-1]
            answering = [part for part in parts if test_id in part.answered.history]
            if answering and answering[-1].run.retest_of:  # it goes on with the same checklist
                if not any(own is made[-1] for own in answering[-1].outcomes):
                    continue  # the answer was taken back
                last = made[-1]
            counted.append(last)
            self.earlier[test_id] = [
                o for o in begun if o is not last and o.verdict is not Verdict.PASS
            ]
        latest = parts[-1]
        run = latest.run.model_copy(
            update={
                "covers": tuple({name: 0 for part in parts for name in part.run.covers}),
                "clauses": tuple({c.id: c for part in parts for c in part.run.clauses}.values()),
                "forms": max(
                    (part.run.forms for part in parts), key=lambda f: sum(len(x.rows) for x in f)
                ),
                "left_out": tuple(missing := _still_missing(parts)),
                "missing": missing,
                "declared": tuple(_declared(parts)),
                "unwired": tuple(
                    n for n in latest.run.unwired if all(n in p.run.unwired for p in parts)
                ),
                "checklist": tuple({s.id: s for p in parts for s in p.run.checklist}.values()),
                "documents": {n: t for part in parts for n, t in part.run.documents.items()},
                "translations": {
                    phrase: words
                    for part in parts
                    for phrase, words in part.run.translations.items()
                },
                "needs": tuple(need for part in parts for need in part.run.needs),
            }
        )
        self.moved = {name for part in parts for name in part.moved}
        self._settle(run, counted)
        self.end = next((p.end for p in parts if p.end and p.end.unsafe), latest.end)
        self.virtual = latest.virtual
        self.finished = {test_id for part in parts for test_id in part.finished}
        made_up = {earlier.id for part in parts for earlier in part.run.retest_of}
        self.complete = all(
            part.complete
            or (part.run.id in made_up and all(t.id in self.finished for t in part.run.tests))
            for part in parts
        )
        self.answered = Answered(step for part in parts for step in part.answered.entries)
        self.instruments = {role: name for part in parts for role, name in part.instruments.items()}
        self.bench_warnings = [text for part in parts for text in part.bench_warnings]
        self.deviations = list(dict.fromkeys(d for part in parts for d in part.deviations))
        self.resumptions = sum(part.resumptions for part in parts)
        self.bench_time = sum(part.bench_time for part in parts)
        self.wall_time = sum(part.wall_time for part in parts)

    @property
    def parts(self) -> list[Results]:
        return self._parts

    def _stands(self, outcome: Outcome, attempts: list[Outcome]) -> bool:
        """Whether it is a failure that no later pass could have seen again."""
        lacking = {*self.run_of(outcome).run.unwired}
        after = dropwhile(lambda attempt: attempt is not outcome, attempts)
        later = (attempt for attempt in after if attempt.verdict is Verdict.PASS)
        is_mended = any(lacking.issuperset(self.run_of(o).run.unwired) for o in later)
        return outcome.verdict is Verdict.FAIL and not is_mended

    def _lacking(self, clause_id: str) -> list[tuple[str, ...]]:
        """A run counts if it has all of the clause's tests. If none has, every lack counts."""
        runs = [part.run for part in self.parts if part.complete]
        runs = [r for r in runs if clause_id not in r.left_out and not r.is_narrowed]
        whole = [run.unwired for run in runs if any(c.id == clause_id for c in run.clauses)]
        return whole or [tuple(name for part in self.parts for name in part.run.unwired)]

    def played_all(self) -> bool:
        return all(part.played_all() for part in self.parts)

    def run_of(self, outcome: Outcome) -> Results:
        return next(part for part in self.parts if any(own is outcome for own in part.outcomes))

    @property
    def retested(self) -> list[Outcome]:
        """Those that passed after they had failed."""
        return [
            outcome
            for outcome in self.outcomes
            if outcome.verdict is Verdict.PASS
            and any(before.verdict is Verdict.FAIL for before in self.earlier[outcome.test.id])
        ]


def _still_missing(parts: Sequence[Results]) -> dict[str, tuple[str, ...]]:
    """The clauses of which some test is in none of the runs, with those tests."""
    missing: dict[str, tuple[str, ...]] = {}
    for part in parts:
        for clause in (c for c in part.run.left_out if not _made_up(c, part, parts)):
            known = part.run.missing.get(clause, ())
            left = tuple(test for test in known if not any(_has(p, clause, test) for p in parts))
            if left or not known:
                missing[clause] = tuple(dict.fromkeys((*missing.get(clause, ()), *left)))
    return missing


def _made_up(clause: str, partial: Results, parts: Sequence[Results]) -> bool:
    """Whether another run of the very same plan has all of the clause's tests.

    A retest does not look for the tests of every clause, so its silence about one says nothing.
    """
    plan = partial.run.inputs.get("plan.yaml")
    return plan is not None and any(
        part.run.inputs.get("plan.yaml") == plan and clause not in part.run.left_out
        for part in parts
        if not part.run.retest_of and any(own.id == clause for own in part.run.clauses)
    )


def _has(part: Results, clause: str, function: str) -> bool:
    """Whether that run has every case of a test function."""
    run = part.run
    is_in = any(t.id == function or t.id.startswith(f"{function}[") for t in run.tests)
    return is_in and run.format >= 5 and function not in run.missing.get(clause, ())


def _declared(parts: Sequence[Results]) -> Iterator[DeclaredRecord]:
    clauses: dict[DeclaredRecord, dict[str, None]] = {}
    for figure in (figure for part in parts for figure in part.run.declared):
        bare = figure.model_copy(update={"clauses": ()})
        clauses.setdefault(bare, {}).update(dict.fromkeys(figure.clauses))
    return (bare.model_copy(update={"clauses": tuple(ids)}) for bare, ids in clauses.items())


def _mismatches(parts: Sequence[Results]) -> Iterator[str]:
    first = parts[0].run
    if len({part.run.id for part in parts}) < len(parts):
        yield "one run is named twice"
    for part in parts[1:]:
        run = part.run
        is_its_retest = any(earlier.id == first.id for earlier in run.retest_of)
        for key in ("serial", "firmware", "maker", "type"):
            one, other = (getattr(r.all_particulars.unit, key) for r in (first, run))
            if one != other:
                yield f'the unit\'s {key} is "{one}" in {first.id} and "{other}" in {run.id}'
            elif not one and key in ("serial", "firmware") and not is_its_retest:
                yield f"they do not record the unit's {key}"
        if run.is_spread or first.is_spread:
            yield "one of them shared its tests between several units"
        if part.run.is_offline != parts[0].run.is_offline:
            yield "one was recorded elsewhere and one was not"
        if part.virtual != parts[0].virtual:
            yield "one is virtual and one is not"
        if run.kind != first.kind:
            yield "they are of different kinds of equipment"
        if run.decision != first.decision:
            yield "their decision rules differ"
    for name in differing_inputs(first.equipment_file, *(part.run.inputs for part in parts)):
        yield f"{name} differs between them"


def differing_inputs(equipment_file: str, *runs: Mapping[str, str]) -> Iterator[str]:
    """Of the files on which a verdict rests, those that are not the same in all of the runs."""
    seen: dict[str, str] = {}
    for name, code in (item for inputs in runs for item in inputs.items()):
        is_decisive = name.startswith((equipment_file, "catalogues/", "tests/"))
        if is_decisive and seen.setdefault(name, code) != code:
            yield name
