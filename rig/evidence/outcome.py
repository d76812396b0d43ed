"""The verdicts of one test."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from rig.evidence.entries import STEP, BenchRecord, Finding, PlannedTest, TestFinished
from rig.judge.checks import Judged
from rig.judge.verdicts import Verdict, worst


@dataclass(frozen=True)
class Outcome:
    """`own` are those of the test's clauses that apply to the unit."""

    test: PlannedTest
    own: tuple[str, ...]
    started: datetime
    end: TestFinished
    bench: BenchRecord | None = None  # in a run that was spread over workers

    @cached_property
    def counted(self) -> list[Judged]:
        """The test's own checks, and each standing rule that it did not keep."""
        breaches = (Verdict.FAIL, Verdict.INCONCLUSIVE)
        return [j for j in self.end.checks if not j.check.rule or j.reading.verdict in breaches]

    @cached_property
    def clauses(self) -> tuple[str, ...]:
        """Those on which the test has a verdict."""
        breached = (judged.check.clause for judged in self.counted if judged.check.rule)
        return tuple(dict.fromkeys((*self.own, *breached)))

    @property
    def is_a_cycle(self) -> bool:
        """Whether an endurance run repeats this test."""
        return bool(self.own) and self.test.uses_bench

    @property
    def is_a_step(self) -> bool:
        """Whether a catalogue asked it of the operator, and no test."""
        return self.test.id.startswith(STEP)

    @property
    def unused(self) -> tuple[str, ...]:
        """The permissions of which the operator says that the unit makes no use."""
        checks = self.end.checks
        return self.own if checks and all(judged.check.unused for judged in checks) else ()

    @property
    def cited(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.test.clauses, *self.clauses)))

    @cached_property
    def rules(self) -> dict[str, Verdict]:
        """The worst verdict of each standing rule."""
        verdicts: dict[str, list[Verdict]] = {}
        for judged in (j for j in self.end.checks if j.check.rule):
            verdicts.setdefault(judged.check.rule, []).append(judged.reading.verdict)
        return {name: worst(each) for name, each in verdicts.items()}

    def checks(self, clause: str) -> list[Judged]:
        return [judged for judged in self.counted if judged.check.clause == clause]

    def findings(self, clause: str) -> list[Finding]:
        if clause not in self.own:
            return []
        made = (j for j in self.checks(clause) if not j.check.precondition and not j.check.rule)
        if not self.end.findings and not any(made):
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
        return worst(map(self.verdict_for, self.cited))
