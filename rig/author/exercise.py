"""One test's use of the bench: what it did, what it expects, and what went wrong on the way."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from rig.bench.station import Station
from rig.errors import BenchError, InputError
from rig.evidence.entries import Finding, Judged, Step
from rig.judge.checks import Check, Reading
from rig.judge.evaluate import evaluate
from rig.judge.verdicts import Verdict
from rig.trace.recording import Recording


class Exercise:
    def __init__(self, station: Station, announce: Callable[[str], None]) -> None:
        self.station = station
        self.checks: list[Check] = []
        self.steps: list[Step] = []
        self.findings: list[Finding] = []
        self.bench_error = ""
        self._announce = announce
        self._judged = False

    def step(self, text: str) -> None:
        self.steps.append(Step(time=self.station.pump.now, text=text))
        self._announce(str(self.steps[-1]))

    def find(self, verdict: Verdict, message: str) -> None:
        self.findings.append(Finding(verdict=verdict, message=message))

    def add(self, check: Check) -> None:
        if self._judged:
            raise InputError("This test has been judged. Make the check in the test's body.")
        self.checks.append(check)

    @contextmanager
    def using_bench(self) -> Iterator[Station]:
        """A bench error is remembered, so a test that catches it still cannot pass."""
        try:
            yield self.station
        except BenchError as error:
            self.bench_error = self.bench_error or str(error)
            raise

    def run_out(self) -> None:
        """Let the trains leave, and prove the stimulus."""
        if not self.bench_error:
            with suppress(BenchError), self.using_bench() as station:
                station.finish()

    def judge(self) -> tuple[Recording, list[Judged]]:
        self._judged = True
        recording = self.station.recording()
        readings = [self._read(check, recording) for check in self.checks]
        faults = [reading.note for reading in readings if reading.verdict is Verdict.ERROR]
        self.bench_error = self.bench_error or next(iter(faults), "")
        if self.bench_error:
            # A recording in doubt can no more fail the controller than pass it.
            readings = [r.overruled(Verdict.ERROR, "the bench is in doubt") for r in readings]
        pairs = zip(self.checks, readings, strict=True)
        return recording, [Judged(check=check, reading=reading) for check, reading in pairs]

    @staticmethod
    def _read(check: Check, recording: Recording) -> Reading:
        try:
            return evaluate(check, recording)
        except InputError as error:
            return Reading(verdict=Verdict.ERROR, note=str(error))
