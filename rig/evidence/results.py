"""Verdicts of tests, clauses and the run, all derived from the journal."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from itertools import pairwise

from rig.crossing.clauses import is_within
from rig.evidence.entries import (
    BenchOpened,
    Entry,
    Finding,
    Judged,
    PlannedTest,
    RunFinished,
    RunResumed,
    RunStarted,
    TestFinished,
    TestStarted,
)
from rig.judge.verdicts import Verdict, worst

FORMAT = 1

_CUT_OFF = Finding(verdict=Verdict.ERROR, message="The run was cut off during this test.")
_NOT_RUN = Finding(verdict=Verdict.NOT_TESTED, message="The run ended before this test.")


@dataclass(frozen=True)
class Outcome:
    """One test. `clauses` are those of its own that apply to the crossing."""

    test: PlannedTest
    clauses: tuple[str, ...]
    started: datetime
    end: TestFinished

    def checks(self, clause: str) -> list[Judged]:
        return [judged for judged in self.end.checks if judged.check.clause == clause]

    def findings(self, clause: str) -> list[Finding]:
        if not self.end.findings and all(j.check.precondition for j in self.checks(clause)):
            message = f"The test made no check for {clause}."
            return [Finding(verdict=Verdict.INCONCLUSIVE, message=message)]
        if all(j.reading.verdict is not Verdict.FAIL for c in self.clauses for j in self.checks(c)):
            return list(self.end.findings)
        # A failed check names the broken clause, so a wait that ran out need not blame the rest.
        doubt = {"verdict": Verdict.INCONCLUSIVE}
        return [
            finding.model_copy(update=doubt) if finding.verdict is Verdict.FAIL else finding
            for finding in self.end.findings
        ]

    def verdict_for(self, clause: str) -> Verdict:
        if clause not in self.clauses:
            return Verdict.NOT_APPLICABLE
        readings = [judged.reading.verdict for judged in self.checks(clause)]
        return worst([*readings, *(finding.verdict for finding in self.findings(clause))])

    @property
    def verdict(self) -> Verdict:
        return worst(map(self.verdict_for, self.test.clauses))


def outcome_of(run: RunStarted, test: PlannedTest, started: datetime, end: TestFinished) -> Outcome:
    applying = {clause.id for clause in run.clauses if clause.applies}
    return Outcome(test, tuple(c for c in test.clauses if c in applying), started, end)


class Results:
    def __init__(self, entries: Sequence[Entry]) -> None:
        assert isinstance(entries[0], RunStarted)
        self.run = run = entries[0]
        self.end = entries[-1] if isinstance(entries[-1], RunFinished) else None
        self.wall_time = sum(
            (later.at - earlier.at).total_seconds()
            for earlier, later in pairwise(entries)
            if not isinstance(later, RunResumed)
        )
        self.resumptions = sum(isinstance(entry, RunResumed) for entry in entries)
        self.instruments = {
            role: identity
            for entry in entries
            if isinstance(entry, BenchOpened)
            for role, identity in entry.instruments.items()
        }
        # An instrument's own word counts, whatever the bench file says.
        self.virtual = run.virtual or any("VIRTUAL" in i for i in self.instruments.values())
        started: dict[str, datetime] = {}
        finished: dict[str, TestFinished] = {}
        for entry in entries:
            if isinstance(entry, TestStarted | TestFinished):
                if entry.id in finished and not finished[entry.id].to_repeat:
                    continue  # a verdict, once given, stands
                if isinstance(entry, TestFinished):
                    finished[entry.id] = entry
                else:
                    started[entry.id] = entry.at
                    finished.pop(entry.id, None)
        self.finished = {test_id for test_id, end in finished.items() if not end.to_repeat}
        self.complete = (
            self.end is not None
            and not self.end.stopped
            and all(test.id in self.finished for test in run.tests)
        )
        self.outcomes = []
        for test in run.tests:
            at = started.get(test.id, entries[-1].at)
            why = _CUT_OFF if test.id in started else _NOT_RUN
            end = finished.get(test.id) or TestFinished(id=test.id, at=at, findings=(why,))
            self.outcomes.append(outcome_of(run, test, at, end))
        self.bench_time = sum(outcome.end.bench_time for outcome in self.outcomes)

    @cached_property
    def clauses(self) -> dict[str, Verdict]:
        """A clause takes the worst verdict of its tests and of the clauses below it.

        It is not tested while some of its tests are deselected, or none has read a limit of it.
        """
        own: dict[str, list[Verdict]] = {clause.id: [] for clause in self.run.clauses}
        for outcome in self.outcomes:
            for clause_id in outcome.clauses:
                own[clause_id].append(outcome.verdict_for(clause_id))
        read = {j.check.clause for o in self.outcomes for j in o.end.checks if j.check.limit.name}
        for clause in self.run.clauses:
            if clause.id in self.run.left_out or (clause.has_limits and clause.id not in read):
                own[clause.id].append(Verdict.NOT_TESTED)
        verdicts: dict[str, Verdict] = {}
        for clause in sorted(self.run.clauses, key=lambda clause: -len(clause.id)):
            below = [verdict for other, verdict in verdicts.items() if is_within(other, clause.id)]
            found = own[clause.id] + below if clause.applies else [Verdict.NOT_APPLICABLE]
            verdicts[clause.id] = worst(found)
        return {clause.id: verdicts[clause.id] for clause in self.run.clauses}

    @property
    def exit_code(self) -> int:
        verdict = worst(outcome.verdict for outcome in self.outcomes)
        if verdict is Verdict.FAIL:
            return 1
        sound = self.complete and self.end is not None and not self.end.unsafe
        return 0 if sound and verdict in (Verdict.PASS, Verdict.NOT_APPLICABLE) else 3

    def as_json(self) -> dict[str, object]:
        run = self.run
        return {
            "format": FORMAT,
            "run": {
                "id": run.id,
                "started": run.at.isoformat(),
                "virtual": self.virtual,
                "complete": self.complete,
                "exit_code": self.exit_code,
                "plan": run.plan,
                "crossing": run.crossing,
                "bench": run.bench,
                "unit": run.unit,
                "resumptions": self.resumptions,
                "options": run.options,
                "instruments": self.instruments,
                "bench_time_s": round(self.bench_time, 3),
                "wall_time_s": round(self.wall_time, 3),
            },
            "tests": [_test_json(outcome) for outcome in self.outcomes],
            "clauses": [
                {"id": clause.id, "method": clause.method, "verdict": self.clauses[clause.id]}
                for clause in run.clauses
            ],
        }


def _test_json(outcome: Outcome) -> dict[str, object]:
    messages = (finding.message for c in outcome.clauses for finding in outcome.findings(c))
    return {
        "id": outcome.test.id,
        "verdict": outcome.verdict,
        "clauses": {clause: outcome.verdict_for(clause) for clause in outcome.test.clauses},
        "messages": list(dict.fromkeys(messages)),
        "recording": outcome.end.recording or None,
        "checks": [
            {
                "clause": judged.check.clause,
                "name": judged.check.name,
                "kind": judged.check.kind,
                "value": judged.reading.value,
                "uncertainty": judged.reading.uncertainty,
                **judged.check.limit.model_dump(exclude={"name"}),
                "verdict": judged.reading.verdict,
                "note": judged.reading.note,
            }
            for judged in outcome.end.checks
            if judged.check.clause in outcome.clauses
        ],
    }
