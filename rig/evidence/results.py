"""Verdicts of tests, clauses and the run, all derived from the journal."""

from collections.abc import Sequence
from copy import copy
from functools import cache, cached_property
from itertools import pairwise

from rig.crossing.clauses import is_within
from rig.crossing.particulars import Deviation
from rig.evidence.cycles import Cycles
from rig.evidence.entries import (
    BenchOpened,
    ClauseRecord,
    CycleFinished,
    DeviationAccepted,
    Entry,
    Finding,
    RunFinished,
    RunResumed,
    RunStarted,
    StepAnswered,
    TestFinished,
    TestStarted,
)
from rig.evidence.outcome import Outcome
from rig.judge.verdicts import Verdict, worst

_CUT_OFF = Finding(verdict=Verdict.ERROR, message="The run was cut off during this test.")
_NOT_RUN = Finding(verdict=Verdict.NOT_TESTED, message="The run ended before this test.")


class Results:
    cycles: Cycles | None = None  # of an endurance run

    def __init__(self, entries: Sequence[Entry]) -> None:
        assert isinstance(entries[0], RunStarted)
        run = entries[0]
        accepted = [entry.deviation for entry in entries if isinstance(entry, DeviationAccepted)]
        self.deviations = [*run.particulars.deviations, *accepted]
        entries = [entry for entry in entries if not isinstance(entry, DeviationAccepted)]
        self.end = entries[-1] if isinstance(entries[-1], RunFinished) else None
        self.wall_time = sum(
            (later.at - earlier.at).total_seconds()
            for earlier, later in pairwise(entries)
            if not isinstance(later, RunResumed)
        )
        self.resumptions = sum(isinstance(entry, RunResumed) for entry in entries)
        self.instruments = {
            f"{entry.bench}: {role}" if entry.bench else role: identity
            for entry in entries
            if isinstance(entry, BenchOpened)
            for role, identity in entry.instruments.items()
        }
        # An instrument's own word counts, whatever the bench file says.
        self.virtual = run.virtual or any("VIRTUAL" in i for i in self.instruments.values())
        started: dict[str, TestStarted] = {}
        finished: dict[str, TestFinished] = {}
        for entry in entries:
            if isinstance(entry, TestStarted | TestFinished):
                if entry.id in finished and not finished[entry.id].to_repeat:
                    continue  # a verdict, once given, stands
                if isinstance(entry, TestFinished):
                    finished[entry.id] = entry
                else:
                    started[entry.id] = entry
                    finished.pop(entry.id, None)
        self.finished = {test_id for test_id, end in finished.items() if not end.to_repeat}
        self.complete = (
            self.end is not None
            and not self.end.stopped
            and all(test.id in self.finished for test in run.tests)
        )
        outcomes = []
        applying = {clause.id for clause in run.clauses if clause.applies}
        benches = {bench.name: bench for bench in run.benches}
        for test in run.tests:
            start = started.get(test.id)
            at, why = (start.at, _CUT_OFF) if start else (entries[-1].at, _NOT_RUN)
            end = finished.get(test.id) or TestFinished(id=test.id, at=at, findings=(why,))
            own = tuple(c for c in test.clauses if c in applying and test.applies)
            outcomes.append(
                Outcome(test, own, at, end, benches.get(start.bench) if start else None)
            )
        if run.endurance is not None:
            later = (entry for entry in entries if isinstance(entry, CycleFinished))
            firsts = (outcome for outcome in outcomes if outcome.is_a_cycle)
            self.cycles = Cycles(run.endurance, firsts, started, later)
            self.complete &= not self.cycles.to_do
            outcomes += self.cycles.outcomes
        steps: dict[str, Outcome] = {}
        for step in (entry for entry in entries if isinstance(entry, StepAnswered)):
            if step.test.id not in self.finished:  # one that was half answered can be completed
                steps[step.test.id] = Outcome(step.test, step.test.clauses, step.at, step.end)
                if steps[step.test.id].verdict is not Verdict.NOT_TESTED:
                    self.finished.add(step.test.id)
        outcomes += steps.values()
        self._settle(run, outcomes)

    def _settle(self, run: RunStarted, outcomes: list[Outcome]) -> None:
        self.run, self.outcomes = run, outcomes
        self.bench_time = sum(outcome.end.bench_time for outcome in self.outcomes)
        self.bench_time += self.cycles.unkept_time if self.cycles else 0.0
        # A standing rule's clause may be of a document that no test cites.
        breached = {clause for outcome in self.outcomes for clause in outcome.clauses}
        of_rules = (c for rule in run.rules for c in (rule.clause, *rule.other_clauses))
        self.records = {clause.id: clause for clause in run.clauses} | {
            clause.id: clause for clause in of_rules if clause.id in breached
        }

    @property
    def advisory(self) -> set[str]:
        """Clauses whose failure is reported, and fails nothing else. Format 1 knew of none."""
        records = self.records.values() if self.run.format > 1 else ()
        return {clause.id for clause in records if clause.obligation == "recommended"}

    @cached_property
    def sources(self) -> dict[str, list[str]]:
        """For each clause, the applicable ones just below it and the ones that it follows."""
        records = self.records.values()
        applying = {clause.id: clause for clause in records if clause.applies}
        advisory = self.advisory
        sources = {c.id: [other for other in c.follows if other in applying] for c in records}
        for clause_id in applying:
            above = clause_id.rpartition(".")[0]
            while above and above not in sources:
                above = above.rpartition(".")[0]
            if above and (clause_id not in advisory or above in advisory):
                sources[above].append(clause_id)
        return sources

    @cached_property
    def clauses(self) -> dict[str, Verdict]:
        """A clause takes the worst verdict of its tests and of its sources.

        It is not tested while some of its tests are deselected, or a limit of it is unread, or
        it asks for a test and has had only an analysis, or its own step has no answer.
        """
        own: dict[str, list[Verdict]] = {clause_id: [] for clause_id in self.records}
        for outcome in self.outcomes:
            for clause_id in outcome.clauses:
                own[clause_id].append(outcome.verdict_for(clause_id))
        checks = [j.check for o in self.outcomes for j in o.end.checks if not j.check.rule]
        read = {(check.clause, check.limit.name) for check in checks if check.limit.name}
        begun = {clause_id for clause_id, _ in read}
        tested = {check.clause for check in checks if check.method != "analysis"}

        @cache
        def verdict(clause_id: str) -> Verdict:
            clause, sources = self.records[clause_id], self.sources[clause_id]
            if not clause.applies or (clause.method == "none" and not sources):
                return Verdict.NOT_APPLICABLE
            unread = clause.has_limits and clause_id not in begun
            unread |= any((clause_id, name) not in read for name in clause.limits)
            untried = clause.method == "test" and not sources and clause_id not in tested
            unanswered = clause.method in ("inspection", "document") and not own[clause_id]
            lacking = clause_id in self.run.left_out or unread or untried or unanswered
            gap = [Verdict.NOT_TESTED] * lacking
            return worst([*own[clause_id], *map(verdict, sources), *gap])

        return {clause_id: verdict(clause_id) for clause_id in self.records}

    def with_outcomes(self, outcomes: list[Outcome]) -> "Results":
        """The same run, had its tests come out otherwise."""
        other = copy(self)
        for cached in ("sources", "clauses"):
            vars(other).pop(cached, None)
        other._settle(self.run, outcomes)
        return other

    def deviations_of(self, clause_id: str) -> list[Deviation]:
        return [d for d in self.deviations if is_within(clause_id, d.clause)]

    @property
    def without_tests(self) -> list[ClauseRecord]:
        """The clauses that the plan answers for and no test cites, bar headings with a verdict."""
        cited = {clause for outcome in self.outcomes for clause in outcome.clauses}
        covered = {name.partition("/")[0] for name in self.run.covers}
        return [
            clause
            for clause in self.run.clauses
            if clause.applies and clause.document in covered and clause.id not in cited
            if clause.follows or self.clauses[clause.id] is Verdict.NOT_TESTED
        ]

    @property
    def mandatory(self) -> list[ClauseRecord]:
        """A heading is not counted beside the clauses below it."""
        own = (clause for clause in self.run.clauses if clause.method != "none")
        return [clause for clause in own if clause.applies and clause.obligation == "must"]

    @property
    def missed_recommendations(self) -> list[str]:
        failed = {c for o in self.outcomes for c in o.clauses if o.verdict_for(c) is Verdict.FAIL}
        return sorted(failed & self.advisory)

    @property
    def lacking_a_pass(self) -> list[ClauseRecord]:
        return [clause for clause in self.mandatory if self.clauses[clause.id] is not Verdict.PASS]

    @property
    def conforms(self) -> bool:
        earned = bool(self.mandatory) and not self.lacking_a_pass
        return earned and self.exit_code == 0 and not self.virtual and not self.run.is_spread

    def bearing(self, *outcomes: Outcome) -> Verdict:
        """Their worst verdict, in which a missed recommendation does not count."""
        advisory = self.advisory
        verdicts = ((c, o.verdict_for(c)) for o in outcomes for c in o.cited)
        return worst(
            Verdict.PASS if v is Verdict.FAIL and c in advisory else v for c, v in verdicts
        )

    @property
    def exit_code(self) -> int:
        verdict = self.bearing(*self.outcomes)
        if verdict is Verdict.FAIL:
            return 1
        sound = self.complete and self.end is not None and not self.end.unsafe
        return 0 if sound and verdict in (Verdict.PASS, Verdict.NOT_APPLICABLE) else 3
