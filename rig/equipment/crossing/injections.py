"""Faults of booms and wheel sensors, which are there for the length of a `with` block."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Literal, cast

from rig.bench.pump import POLL, Condition
from rig.equipment.crossing import metering, signals
from rig.equipment.crossing.booms import as_if_usual
from rig.equipment.crossing.parts import Barrier
from rig.equipment.crossing.site import Crossing
from rig.judge.terms import Event, wire
from rig.judge.timeline import timeline, when
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError, suggest
from rig.model.masks import in_hertz
from rig.plugin.author.context import TestContext
from rig.plugin.author.injections import Injection, relay_events, undoing
from rig.recordings.recording import Recording

Position = Literal["top", "mid_travel", "bottom"]
SLOW_PERIOD = 1.5  # seconds
MID_TRAVEL = 1.0  # seconds after it leaves the top, when a boom of any speed is between its ends


@contextmanager
def jam(context: TestContext, barrier: Barrier, at: Position) -> Iterator[Injection]:
    """The relay waits for the boom to get there, so the block may send the train that moves it."""
    relay, what = signals.jam_relay(barrier.name), f"barrier {barrier.name} jams ({at})"
    with context.using_bench() as bench:
        injection = relay_events(context, relay, True, what)
        bench.require([*barrier.up.wires(), *barrier.down.wires()])
        arrived = _arrival(barrier, at, bench.now())
    with undoing(context, what, partial(bench.switch, relay, False)):
        context.step(f"Inject: {what}")
        try:
            with bench.pump.trigger(arrived, partial(bench.drive, relay, True)):
                if bench.is_operated(relay):
                    bench.switch(relay, True)
                yield injection
        finally:
            if not bench.is_operated(relay):
                context.find(Verdict.INCONCLUSIVE, f"The boom never got there: {what}.")
        if bench.is_operated(relay):
            bench.switch(relay, True)
            if not _is_at(barrier, at, bench.recording()):
                message = f"The boom did not stay where it was jammed: {what}."
                context.find(Verdict.INCONCLUSIVE, message)


@contextmanager
def slow(context: TestContext, barrier: Barrier) -> Iterator[Injection]:
    """The jam relay lets the boom move for a third of the time that its motor runs.

    A quick drive would still arrive in time. So after three moves the boom is held until the
    maker's barrier_fault_time is over.
    """
    relay, what = signals.jam_relay(barrier.name), f"barrier {barrier.name} runs slow"
    with context.using_bench() as bench:
        first_hold = relay_events(context, relay, True, what).starts
        bench.require([*barrier.lowering.wires(), *barrier.raising.wires()])
    running, site = 0.0, cast(Crossing, bench.equipment)
    allowed = site.declared.get("barrier_fault_time")
    pause = 3 * SLOW_PERIOD, allowed.value + 1.0 if allowed else 0.0

    def chop(levels: Mapping[str, bool], seconds: float) -> None:
        nonlocal running
        own = as_if_usual(site, barrier.name, levels)
        motors = any(own[signals.barrier_wire(barrier.name, w)] for w in signals.MOTOR_WIRES)
        running = (running + seconds) * motors
        bench.drive(
            relay, running % SLOW_PERIOD >= SLOW_PERIOD / 3 or pause[0] <= running < pause[1]
        )

    def release() -> None:
        bench.pump.run_to(bench.pump.now + POLL)  # the relay may have only just been switched
        bench.switch(relay, False)

    with undoing(context, what, release):
        context.step(f"Inject: {what}")
        bench.pump.followers.append(chop)
        try:
            yield Injection(first_hold, wire(relay).ends.after(first_hold))
        finally:
            with bench.pump.lock:
                bench.pump.followers.remove(chop)


def _is_at(barrier: Barrier, at: Position, recording: Recording) -> bool:
    places = {"top": barrier.up, "bottom": barrier.down, "mid_travel": ~barrier.up & ~barrier.down}
    return timeline(places[at], recording).final


def _arrival(barrier: Barrier, at: Position, armed: Event) -> Condition:
    if at in ("top", "bottom"):
        return partial(_is_at, barrier, at)
    if at != "mid_travel":
        known = ("top", "mid_travel", "bottom")
        raise InputError(f'A boom cannot jam at "{at}". {suggest(at, known)}')
    passes_15_degrees = barrier.near_up.ends.after(armed)

    def halfway(recording: Recording) -> bool:
        """45 degrees, judged by how long the first 15 took. With no cam to tell, a fixed time."""
        if barrier.near_up.wire not in recording.wires:
            return when(barrier.up.ends.after(armed).plus(MID_TRAVEL), recording) is not None
        if (passed := when(passes_15_degrees, recording)) is None:
            return False
        left = [t for t in timeline(barrier.up, recording).times.tolist() if t < passed.time]
        return recording.duration >= passed.time + 2 * (
            passed.time - max(left, default=passed.time)
        )

    return halfway


@contextmanager
def interference(context: TestContext, hertz: float, amperes: float) -> Iterator[None]:
    """The meter reads the current back at both ends of the block."""
    what = f"{amperes:g} A at {in_hertz(hertz)} in the wheel sensors"
    bench = context.bench

    def switch_off() -> None:
        if bench.instruments.generator is not None:
            bench.instruments.generator.switch_off()

    with undoing(context, what, switch_off):
        context.step(f"Inject: {what}")
        metering.interfere(bench, hertz, amperes)
        context.step(f"The meter reads {metering.confirm_interference(bench, amperes):.4g} A")
        yield
        context.step(f"The meter reads {metering.confirm_interference(bench, amperes):.4g} A")
