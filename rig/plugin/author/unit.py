"""The `equipment` fixture: what a test can do to any unit. A kind of equipment adds its own."""

from contextlib import AbstractContextManager

from rig.bench import idle
from rig.bench.battery import BATTERY
from rig.bench.pump import POLL
from rig.judge.delays import doubt_of_level
from rig.judge.terms import Event, Voltage, as_event
from rig.judge.timeline import when
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError, NotTestable
from rig.model.stimuli import LATER
from rig.model.units import amount
from rig.model.wires import BATTERY_CURRENT, MAINS
from rig.plugin.author import injections
from rig.plugin.author.context import TestContext
from rig.plugin.author.injections import Injection
from rig.rules.vocabulary import Vocabulary

LONGEST_WAIT = 180.0  # seconds after the last timed pulse

Block = AbstractContextManager[Injection]
Time = float | str


class UnitUnderTest(Vocabulary):
    def __init__(self, context: TestContext) -> None:
        super().__init__(context.bench.equipment)
        self._context = context
        self.known_features = context.specification.situation.known_features
        self.battery = BATTERY
        self.battery_current = Voltage(name=BATTERY_CURRENT, label="battery current", unit="A")

    def declared(self, name: str) -> float:
        value = super().declared(name)
        self._context.rest_on(name)
        return value

    # Injections

    def inject(self, what: object, fault: str = "") -> Block:
        name = f"{what}.{fault}" if fault else str(what)
        return self._operate("inject", name, name.replace("_", " "))

    def hold(self, button: str) -> Block:
        return self._operate("hold", button, f"{button} is held")

    def press(self, button: str) -> Event:
        with self.hold(button) as held:
            self.wait(0.3)
        return held.starts.named(f"{button} is pressed")

    def _operate(self, call: str, relay: str, what: str) -> Block:
        wires = self._wire_list
        if relay in wires.plain_wires("rig", analogue=True):
            raise InputError(f'"{relay}" is analogue. Set it with instruments.output().')
        if relay in wires.outputs or relay in wires.plain_wires("controller", analogue=True):
            raise InputError(f'The controller drives "{relay}", so the rig cannot {call} it.')
        self._require(
            relay, [name for name in wires.operable if name != MAINS or name in wires.plain]
        )
        return self._context.block(call, injections.by_relay(self._context, relay, True, what))

    def battery_at(self, volts: float | str, over: Time | None = None) -> Block:
        ramp = None if over is None else duration(over)
        fault = injections.battery_at(self._context, amount(volts, "V"), ramp)
        return self._context.block("battery_at", fault)

    def battery_dip(self, volts: float | str, lasting: Time) -> Injection:
        """Returns once the dip is over. A dip to 0 V is an interruption."""
        return injections.battery_dip(self._context, amount(volts, "V"), duration(lasting))

    # Waiting

    def now(self) -> Event:
        with self._context.using_bench() as bench:
            return bench.now()

    def happened(self, event: Event) -> bool:
        """Whether the recording shows `event` so far. It is for steering a test."""
        self._context.require(as_event(event))
        with self._context.using_bench() as bench:
            bench.pump.catch_up()
            came = when(event, bench.pump.snapshot()) is not None
        if not came:
            self._context.note_absence(event)
        return came

    def wait(self, time: Time) -> None:
        seconds = duration(time)
        self._context.step(f"Wait {seconds:g} s")
        with self._context.using_bench() as bench:
            bench.pump.run_to(bench.now().value + seconds)

    def wait_for(self, event: Event, timeout: Time | None = None) -> bool:
        """If the event does not come, the test fails and carries on."""
        self._context.step(f"Wait for: {as_event(event)}")
        self._context.require(event)
        with self._context.using_bench() as bench:
            pump, began = bench.pump, bench.now().value
            deadline = self._deadline(began, timeout, event.not_before)
            pump.run_to(event.not_before)
            if event.shift > 0:  # its edge gives that much notice, so it needs fewer looks
                edge, every = event.plus(-event.shift), min(event.shift, 1.0)
                if bench.wait_for(edge, deadline, every):
                    found = when(edge, pump.snapshot())
                    pump.run_to(min(found.time + event.shift, deadline) if found else 0.0)
            came = bench.wait_for(event, deadline)
        if not came:
            missing, doubt = f'"{event}" did not come in {pump.now - began:.0f} s', ""
            if event.voltage:
                doubt = doubt_of_level(event, pump.snapshot(), (began, pump.now))
            verdict = Verdict.INCONCLUSIVE if doubt else Verdict.FAIL
            self._context.find(verdict, f"{missing}, but {doubt}." if doubt else f"{missing}.")
        return came

    def wait_until_idle(self, timeout: Time | None = None) -> bool:
        """Wait until any trains have left, and every output is at rest.

        Once the test has made a fault, its report may stay: a unit may keep that until a reset.
        """
        self._context.step(f"Wait until the {self.equipment.noun} is idle")
        with self._context.using_bench() as bench:
            began = bench.now().value
            deadline = self._deadline(began, timeout, bench.busy_until)
            bench.pump.run_to(bench.busy_until)
            restless = idle.wait(bench, deadline, bench.reports_that_may_stay)
        if restless:
            waited = bench.pump.now - began
            self._context.find(Verdict.FAIL, f"Not idle after {waited:.0f} s: {restless}.")
        return not restless

    def recover(self) -> None:
        """Bring the unit back to idle as the rig does between tests; fail if nothing will."""
        with self._context.using_bench() as bench:
            # A check may end now, and what a remedy does must fall clearly after that.
            bench.pump.run_to(max(bench.clear_at, bench.now().value + POLL))
            used, restless = idle.recover(bench, lambda: idle.wait(bench, 0.0))
        self._context.step(f"Recovery: {', '.join(used) or 'none was needed'}")
        if restless and (obstacle := bench.past.obstacle):
            raise NotTestable(f"It did not recover: {restless}. {obstacle}")
        if restless:
            self._context.find(Verdict.FAIL, f"It did not recover: {restless}.")

    def _deadline(self, now: float, timeout: Time | None, soonest: float) -> float:
        if soonest >= LATER:
            raise InputError("This train never gets there, so do not wait for that.")
        if timeout is None:
            return max(now, soonest, self._context.bench.clear_at) + LONGEST_WAIT
        if now + duration(timeout) < soonest:
            raise InputError(
                f"The rig's own train or mark is {soonest - now:.0f} s away, so a timeout of "
                f"{duration(timeout):g} s would blame the controller. Lengthen it."
            )
        return now + duration(timeout)


def duration(time: Time) -> float:
    if (seconds := amount(time, "s")) < 0:
        raise InputError(f"A time cannot be negative: {time}.")
    return seconds
