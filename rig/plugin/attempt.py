"""One acceptance test as pytest runs it, gathered into its journal entry."""

from pathlib import Path

import allure
import pytest

from rig.bench.idle import NotIdle
from rig.bench.running import RunningBench
from rig.evidence.entries import Finding, PlannedTest, TestFinished
from rig.evidence.outcome import Outcome
from rig.judge.checks import Judged
from rig.judge.verdicts import Verdict
from rig.model.errors import BenchError, InputError, NotTestable
from rig.model.trains import Journey
from rig.plugin.author.context import TestContext
from rig.plugin.reports import finding_in, finding_of
from rig.plugin.timeouts import TimedOut
from rig.recordings.recording import Recording
from rig.rules.catalogues import objection
from rig.rules.vocabulary import NotDeclared
from rig.runs.operator.answers import AnsweredQuestions
from rig.runs.testbed import Testbed


class NotPassed(pytest.fail.Exception):  # type: ignore[name-defined, misc]
    """Tells pytest what the journal already knows."""


def _announce(text: str) -> None:
    with allure.step(text):
        pass


class Attempt:
    def __init__(self, test: PlannedTest, testbed: Testbed, cycle: int | None = None) -> None:
        """A later `cycle` of an endurance run stores its recording only when told to."""
        self.test = test
        self.cycle = cycle
        self.context: TestContext | None = None
        self.never_began = False  # because the bench would not open
        self.never_idle = False
        self._testbed = testbed
        self._findings: list[Finding] = []
        self.checks: list[Judged] = []
        self.answered = AnsweredQuestions(testbed.respondent, testbed.keep_attachment)
        self._recording = ""
        self.recording: Recording | None = None  # once it is judged
        self._stored = False
        self._journeys: tuple[Journey, ...] = ()
        self._bench_failed = self._interrupted = self._concluded = False

    @property
    def bench_in_doubt(self) -> bool:
        return self._bench_failed or bool(self.context and self.context.bench_error)

    def begin(self, bench: RunningBench, near: Path) -> TestContext:
        if self.context is not None:
            raise InputError("An acceptance test is never retried into a pass.")
        specification = self._testbed.specification
        waived = specification.covered_by(self.test.waivers)
        self.context = TestContext(
            bench,
            _announce,
            specification,
            waived,
            self._objection,
            ask=self._testbed.ask_at_the_port,
            near=near,
        )
        return self.context

    def _objection(self, figure: str) -> str:
        catalogues, equipment = self._testbed.catalogues, self._testbed.equipment
        records = (catalogues.declared(figure, clause, equipment) for clause in self.test.clauses)
        return next((objection(record) for record in records if record.beyond), "")

    def note(self, error: BaseException, trace: str = "") -> None:
        """What an exception from the test or its fixtures means."""
        if isinstance(error, NotPassed):
            return
        catalogues, equipment = self._testbed.catalogues, self._testbed.equipment
        # A name that no catalogue knows is more likely a slip in the test, and stays an error.
        if isinstance(error, NotDeclared) and catalogues.entries_for(error.figure, equipment):
            error = NotTestable(
                f'The {equipment.noun} file declares no "{error.figure}". Add it under "declared".'
            )
        self.never_idle |= isinstance(error, NotIdle)
        self._bench_failed |= isinstance(error, BenchError)
        self._findings.append(finding_of(error, trace))

    def note_failure(self, report: pytest.TestReport) -> None:
        """One that no exception from the test explains."""
        self._findings.append(finding_in(report))

    def time_out(self) -> None:
        """It may have been cut off in the middle of an exchange with an instrument."""
        self._bench_failed = True
        if self.context is not None:
            self.context.bench_error = self.context.bench_error or f"TimedOut: {TimedOut()}"

    def conclude(self, interruption: str = "") -> None:
        """Judge the recording, once."""
        context = self.context
        if interruption:
            self._interrupted = True
            self._findings.append(Finding(verdict=Verdict.ERROR, message=interruption))
        if context is None or self._concluded:
            return
        self._concluded = True
        self.recording, checks = context.judge(bool(interruption))
        self.checks += checks
        self._journeys = tuple(context.bench.journeys())
        if self.cycle is None:
            self.store()

    def store(self) -> None:
        if self.recording is not None and not self._stored:
            self._stored = True
            self._recording = self._testbed.keep(self.recording)

    def outcome(self) -> Outcome:
        return self._testbed.outcome(self.test, self.entry())

    def entry(self, bench_time: float = 0.0) -> TestFinished:
        context = self.context
        findings = [*self._findings, *(context.findings if context else ())]
        if context and context.bench_error:
            # What the test saw of a bench in doubt cannot fail the controller.
            findings = [finding for finding in findings if finding.verdict is not Verdict.FAIL]
            findings.append(Finding(verdict=Verdict.ERROR, message=context.bench_error))
        checks = (*self.checks, *self.answered.checks)
        verdicts = [f.verdict for f in findings] + [j.reading.verdict for j in checks]
        return TestFinished(
            to_repeat=(self._interrupted or self.never_began) and Verdict.FAIL not in verdicts,
            id=self.test.id,
            findings=tuple({f.message: f for f in reversed(findings)}.values())[::-1],
            checks=checks,
            attachments=tuple(self.answered.attachments),
            steps=tuple(context.steps if context else ()),
            recording=self._recording,
            bench_time=bench_time,
            journeys=self._journeys,
            moved=context.moved if context else (),
            declared=tuple(context.declared if context else ()),
        )
