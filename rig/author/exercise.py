"""One test's use of the bench: what it did, what it expects, and what went wrong on the way."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from typing import TypeVar

from rig.author.rules import Rule, checks_of
from rig.author.scene import Scene
from rig.bench.station import Station
from rig.crossing import signals
from rig.errors import BenchError, InputError, NotTestable
from rig.evidence.entries import Finding, Judged, Step
from rig.judge.checks import INTERVALS, Check, Reading
from rig.judge.evaluate import evaluate_all
from rig.judge.terms import Event
from rig.judge.verdicts import Verdict
from rig.trace.recording import Recording

T = TypeVar("T")


class Exercise:
    def __init__(
        self, station: Station, announce: Callable[[str], None], rules: Iterable[Rule]
    ) -> None:
        self.station = station
        self.checks: list[Check] = []
        self.steps: list[Step] = []
        self.findings: list[Finding] = []
        self.strike_ins: list[Event] = []
        self.scene = Scene()
        self.rules = {rule.name: rule for rule in rules}
        self.claimed: dict[str, bool] = {}  # rules that are the test's own, with may_not_come
        self.bench_error = ""
        self.closing = ExitStack()
        self._announce = announce
        self._unentered: dict[object, str] = {}
        self._judged = False

    def step(self, text: str) -> None:
        self.steps.append(Step(time=self.station.pump.now, text=text))
        self._announce(str(self.steps[-1]))

    def find(self, verdict: Verdict, message: str) -> None:
        self.findings.append(Finding(verdict=verdict, message=message))

    def add(self, check: Check) -> None:
        if self._judged:
            raise InputError("This test has been judged. Make the check in the test's body.")
        events = (event for event in (check.start, check.end) if event is not None)
        self.require_wires(name for event in events for name in event.wires())
        self.require_wires(name for state in check.states for name in state.wires())
        if check.voltage is not None and check.voltage.name not in self.station.wiring.series:
            raise NotTestable(f'This bench does not record "{check.voltage.name}". Add it.')
        if self._times_an_emulated_drive(check):
            check = check.model_copy(update={"uncredited": "the rig emulates this drive"})
        self.checks.append(check)

    def require_wires(self, names: Iterable[str]) -> None:
        for name in names:
            if name not in self.station.pump.levels:
                raise NotTestable(f'This bench has no input "{name}". Add it to the bench file.')

    def _times_an_emulated_drive(self, check: Check) -> bool:
        """Whether the interval ends where the rig says, and an emulated boom has a part in it."""
        wiring = self.station.wiring
        start, end = (set(e.wires() if e is not None else []) for e in (check.start, check.end))
        emulated = signals.position_wires(wiring.emulated_drives)
        is_interval = check.kind in INTERVALS and not check.precondition
        return (
            is_interval and end.isdisjoint(wiring.inputs) and not (start | end).isdisjoint(emulated)
        )

    def block(self, name: str, manager: AbstractContextManager[T]) -> AbstractContextManager[T]:
        """A call that does nothing without `with`. Forgetting that must not give a pass."""
        self._unentered[manager] = name

        @contextmanager
        def entered() -> Iterator[T]:
            del self._unentered[manager]
            with manager as value:
                yield value

        return entered()

    @contextmanager
    def using_bench(self) -> Iterator[Station]:
        """A bench error is remembered, so a test that catches it still cannot pass."""
        try:
            yield self.station
        except BenchError as error:
            self.bench_error = self.bench_error or str(error)
            raise

    def judge(self, interrupted: bool) -> tuple[Recording, list[Judged]]:
        """Let the trains leave, prove the stimulus, and read the checks."""
        self._judged = True
        self.closing.close()
        if not self.bench_error:
            with suppress(BenchError), self.using_bench() as station:
                (station.verify_outputs if interrupted else station.finish)()
        for name in self._unentered.values():
            self.find(Verdict.ERROR, f'{name} did nothing. Write it as "with ...{name}(...):".')
        recording = self.station.recording()
        self.checks += [
            check.model_copy(update={"rule": "", "may_not_come": self.claimed[check.rule]})
            if check.rule in self.claimed
            else check
            for check in checks_of(
                self.rules.values(), self.station.crossing, self.scene, recording
            )
        ]
        readings = evaluate_all(self.checks, recording)
        faults = [reading.note for reading in readings if reading.verdict is Verdict.ERROR]
        self.bench_error = self.bench_error or next(iter(faults), "")
        if self.bench_error:
            # A recording in doubt can no more fail the controller than pass it.
            readings = [r.overruled(Verdict.ERROR, "the bench is in doubt") for r in readings]
        elif interrupted:
            readings = [
                r
                if r.verdict is Verdict.FAIL
                else r.overruled(Verdict.ERROR, "the test was cut off")
                for r in readings
            ]
        return recording, list(map(_judged, self.checks, readings))


def _judged(check: Check, reading: Reading) -> Judged:
    """A standing rule that was kept gets no diagram, so it sheds the states meant for one."""
    if check.rule and check.kind == "never" and reading.verdict is Verdict.PASS:
        check = check.model_copy(update={"states": check.states[:1]})
    return Judged(check=check, reading=reading)
