"""One test's use of the bench: what it did, what it expects, and what went wrong on the way."""

from collections.abc import Callable, Collection, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path
from typing import NoReturn, TypeVar

from rig.bench.polling import Polling
from rig.bench.ports import open_port
from rig.bench.running import RunningBench
from rig.drivers.remote import ModbusPort, Port
from rig.evidence.entries import Finding, Step
from rig.judge import reliance
from rig.judge.checks import INTERVALS, MADE_BY_RIG, Check, Judged
from rig.judge.evaluate import evaluate, with_preconditions
from rig.judge.terms import Event, wire
from rig.judge.timeline import timeline
from rig.judge.verdicts import Verdict
from rig.model.errors import BenchError, InputError
from rig.model.stimuli import Stimuli
from rig.recordings.recording import Recording
from rig.rules.judging import RuleUse, judge_rules
from rig.rules.specification import Specification

T = TypeVar("T")
LIFELESS = (
    "No output of the controller has moved since the bench was opened, so this test shows "
    "nothing. Check that the controller runs, and check its wiring with rig doctor."
)


class TestContext:
    __test__ = False  # for pytest, which goes by the name

    def __init__(
        self,
        bench: RunningBench,
        announce: Callable[[str], None],
        specification: Specification,
        waived: Collection[str] = (),
        objection: Callable[[str], str] = lambda _: "",
        *,
        ask: Callable[[str], str],
        near: Path = Path(),
    ) -> None:
        """`objection` says of one of the maker's figures why nothing can pass on it.

        `ask` reaches the person at a remote control unit, and `near` is the test's folder.
        """
        self.near = near
        self.bench = bench
        self.checks: list[Check] = []
        self.steps: list[Step] = []
        self.findings: list[Finding] = []
        self.awaited: list[Event] = []  # each must come before the block around it ends
        self.stimuli = Stimuli()  # once the test is judged
        self.specification = specification
        self.rule_use = RuleUse(waived, emulated=bench.emulated)
        self.rules = {n: rule for n, rule in specification.rules.items() if n not in waived}
        self.bench_error = ""
        self.moved: tuple[str, ...] = ()  # once the test is judged
        self.declared: dict[str, None] = {}  # the maker's figures that the test asked for
        self.absent: set[str] = set()  # the outputs of events that it looked for and did not find
        self.closing = ExitStack()
        self._spoken_to: dict[str, None] = {}  # the further instruments
        self._announce = announce
        self._ask = ask
        self._objection = objection
        self._unentered: dict[object, str] = {}
        self._judged = False
        bench.asked_for = set()
        self._polling: Polling | None = None

    def port(self) -> Port:
        """To the remote control unit. A unit may allow only one connection, so it is shared."""
        if (port := self.bench.port) is None:
            port = self.bench.port = open_port(self.bench, self._ask)
            self.closing.callback(port.close)
            self.closing.callback(setattr, self.bench, "port", None)
        return port

    def watch_remote_unit(self) -> None:
        """Poll it for the standing rules, if it can be polled."""
        remote, pump = self.bench.wiring.remote, self.bench.pump
        if remote is None or remote.via != "modbus" or not self.bench.wire_list.indications:
            return
        with self.bench.optionally():
            port = self.port()
        assert isinstance(port, ModbusPort)
        try:
            self._polling = Polling(pump, port, self.bench.wire_list)
        except BenchError as error:  # a test that needs the unit will end with this error
            self.step(f"The indications of the remote control unit are not judged. {error}")
            return
        pump.between_steps = self._polling.poll_if_due
        self.closing.callback(setattr, pump, "between_steps", None)

    def step(self, text: str) -> None:
        self.steps.append(Step(time=self.bench.pump.now, text=text))
        self._announce(str(self.steps[-1]))

    def speak_to(self, instrument: str, message: str) -> None:
        """A message after the test's end would be on no record, and nothing would undo it."""
        if self._judged:
            raise InputError(f"This test has been judged. Talk to {instrument} in the test's body.")
        self._spoken_to[instrument] = None
        self.step(f"To {instrument}: {message}")

    def find(self, verdict: Verdict, message: str) -> None:
        self.findings.append(Finding(verdict=verdict, message=message))

    def rest_on(self, figure: str) -> None:
        """The test shapes its scene by one of the maker's figures."""
        if figure not in self.declared and (objection := self._objection(figure)):
            self.find(Verdict.INCONCLUSIVE, f"This test cannot pass: {objection}")
        self.declared[figure] = None

    def note_absence(self, event: Event) -> None:
        self.absent |= reliance.needed_for(event, self._idle_levels, self.bench.is_proved_idle)

    @property
    def _idle_levels(self) -> dict[str, bool | None]:
        wires = self.bench.wire_list
        contacts = map(wires.remote_contact, wires.indications)
        return dict.fromkeys(contacts, False) | self.bench.outputs

    def add(self, check: Check) -> None:
        if self._judged:
            raise InputError("This test has been judged. Make the check in the test's body.")
        if lacks := self.bench.missing([*check.lacks, *check.wires()]):
            check = check.model_copy(update={"lacks": lacks})
        elif self._times_an_emulated_drive(check):
            check = check.model_copy(update={"uncredited": "the rig emulates this drive"})
        elif self._judges_only_the_stimulus(check):
            check = check.model_copy(update={"uncredited": MADE_BY_RIG})
        self.checks.append(check)

    def require(self, event: Event) -> None:
        """A test that steers by an event cannot go on without its wires."""
        self.bench.require(event.all_wires())

    def _judges_only_the_stimulus(self, check: Check) -> bool:
        """It is an easy slip to name an own input where the output was meant."""
        names = {name for state in check.states for name in state.wires()}
        names |= {check.voltage.name} if check.voltage is not None else set()
        for event in (check.start, check.end) if check.kind in INTERVALS else ():
            names |= {*event.wires(), event.voltage} - {""} if event is not None else set()
        wires, wiring = self.bench.wire_list, self.bench.wiring
        own = {*wires.plain_wires("rig"), *wires.plain_wires("rig", analogue=True), *wiring.spare}
        others = names - own - {*wiring.relays, *wiring.axles}
        return not (check.precondition or others or names.isdisjoint(own))

    def _times_an_emulated_drive(self, check: Check) -> bool:
        """Whether the interval ends where the rig says, and an emulated drive has a part in it."""
        wiring = self.bench.wiring
        start, end = (set(e.wires() if e is not None else []) for e in (check.start, check.end))
        emulated = self.bench.emulated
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

    def end_early(self) -> None:
        """The bench cannot go on with this test, so a block that it did not reach is no slip."""
        self._unentered.clear()

    @contextmanager
    def using_bench(self) -> Iterator[RunningBench]:
        """A bench error is remembered, so a test that catches it still cannot pass."""
        try:
            yield self.bench
        except BenchError as error:
            self.bench_error = self.bench_error or str(error)
            raise

    def blame_bench(self, message: str) -> NoReturn:
        """For readings that no unit would give."""
        with self.using_bench():
            raise BenchError(message)

    def judge(self, interrupted: bool) -> tuple[Recording, list[Judged]]:
        """Let the timed pulses run out, prove the stimulus, and read the checks."""
        self._judged = True
        if not self.bench_error:
            with suppress(BenchError), self.using_bench() as bench:
                (bench.verify_outputs if interrupted else bench.finish)()
                for name in () if interrupted else self._spoken_to:
                    self.step(f"Make {name} safe")
                    bench.instruments.further[name].switch_off()
        self.closing.close()
        for name in self._unentered.values():
            self.find(Verdict.ERROR, f'{name} did nothing. Write it as "with ...{name}(...):".')
        recording = self.bench.recording()
        recording = self._polling.added_to(recording) if self._polling else recording
        readings = [evaluate(check, recording) for check in self.checks]
        self.stimuli = self.bench.stimuli()
        for judged in judge_rules(self.specification, self.stimuli, recording, self.rule_use):
            self.checks.append(judged.check)
            readings.append(judged.reading)
        readings = with_preconditions(self.checks, readings)
        self._note_what_worked(recording)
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
        pairs = zip(self.checks, readings, strict=True)
        return recording, [Judged(check=check, reading=reading) for check, reading in pairs]

    def _note_what_worked(self, recording: Recording) -> None:
        bench, movement = self.bench, self.bench.movement
        own = [check for check in self.checks if not check.rule and not check.lacks]
        movement.note(recording)
        for name in (bench.wire_list.remote_contact(each) for each in bench.wire_list.indications):
            if name in recording.wires and timeline(wire(name), recording).intervals():
                movement.add(name)
        for pattern in (each for check in own for each in reliance.patterns_in(check)):
            name = reliance.name_of(pattern)
            if name not in movement and timeline(pattern, recording).intervals():
                movement.add(name)
        self.moved = movement.report()
        levels = self._idle_levels
        for index, check in enumerate(self.checks):
            if not check.rule and not check.precondition:
                outputs = reliance.relied_on(check, levels, bench.is_proved_idle)
                relies_on = tuple(sorted({*outputs, *check.relies_on}))
                self.checks[index] = check.model_copy(update={"relies_on": relies_on})
        # A unit that does nothing gives zero, so any other figure says that it is there.
        supplied = (check for check in own if check.kind == "supplied" and not check.precondition)
        if not movement.shows_life and not any(abs(c.figure or 0) > c.resolution for c in supplied):
            self.find(Verdict.INCONCLUSIVE, LIFELESS)
