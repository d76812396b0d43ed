"""Faults that are there for the length of a `with` block."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Literal

from rig.bench.battery import passing
from rig.bench.pump import Condition
from rig.equipment.crossing import metering, signals
from rig.equipment.crossing.parts import Barrier, Injection
from rig.judge.terms import Event, wire
from rig.judge.timeline import timeline, when
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError, suggest
from rig.model.masks import in_hertz
from rig.plugin.author.context import TestContext
from rig.recordings.recording import Recording

Position = Literal["top", "mid_travel", "bottom"]


@contextmanager
def undoing(context: TestContext, what: str, undo: Callable[[], None]) -> Iterator[None]:
    """After Ctrl-C or a bench error the bench is shut down instead, and no power comes back."""
    trains, interrupted = len(context.strike_ins), False
    with context.using_bench() as bench:
        try:
            with context.using_bench():
                yield
            for strike_in in context.strike_ins[trains:]:
                if when(strike_in, bench.recording()) is None:
                    message = f'"{what}" ended before "{strike_in}". Wait inside the block.'
                    context.find(Verdict.INCONCLUSIVE, message)
        except KeyboardInterrupt:
            interrupted = True
            raise
        finally:
            if not context.bench_error and not interrupted:
                context.step(f"Undo: {what}")
                undo()


def _relay_events(context: TestContext, relay: str, level: bool, what: str) -> Injection:
    bench = context.bench
    if bench.is_operated(relay) == level:
        raise InputError(f'"{what}" is already injected. Leave that block first.')
    contact = wire(relay)
    there, back = (contact.starts, contact.ends) if level else (contact.ends, contact.starts)
    starts = there.after(bench.now()).named(what)
    return Injection(starts, back.after(starts).named(f"end of: {what}"))


@contextmanager
def by_relay(context: TestContext, relay: str, level: bool, what: str) -> Iterator[Injection]:
    with context.using_bench() as bench:
        injection = _relay_events(context, relay, level, what)
    with undoing(context, what, partial(bench.switch, relay, not level)):
        context.step(f"Inject: {what}")
        bench.switch(relay, level)
        yield injection


@contextmanager
def jam(context: TestContext, barrier: Barrier, at: Position) -> Iterator[Injection]:
    """The relay waits for the boom to get there, so the block may send the train that moves it."""
    relay, what = signals.jam_relay(barrier.name), f"barrier {barrier.name} jams ({at})"
    with context.using_bench() as bench:
        injection = _relay_events(context, relay, True, what)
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
    """The jam relay holds the boom for two seconds in every three while its motor runs."""
    relay, what = signals.jam_relay(barrier.name), f"barrier {barrier.name} runs slow"
    with context.using_bench() as bench:
        first_hold = _relay_events(context, relay, True, what).starts
    running = 0.0

    def chop(levels: Mapping[str, bool], seconds: float) -> None:
        nonlocal running
        motors = levels[barrier.lowering.wire] or levels[barrier.raising.wire]
        running = (running + seconds) * motors
        bench.drive(relay, running % 3 >= 1)

    with undoing(context, what, partial(bench.switch, relay, False)):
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
        """45 degrees, judged by how long the first 15 took."""
        if (passed := when(passes_15_degrees, recording)) is None:
            return False
        left = [t for t in timeline(barrier.up, recording).times.tolist() if t < passed.time]
        return recording.duration >= passed.time + 2 * (
            passed.time - max(left, default=passed.time)
        )

    return halfway


@contextmanager
def battery_at(context: TestContext, volts: float, over: float | None) -> Iterator[Injection]:
    what = f"battery at {volts:g} V"
    with context.using_bench() as bench:
        battery, before = bench.battery, bench.battery.volts
        starts, ends = passing(before, volts, bench.now())
    with undoing(context, what, partial(battery.set, before)):
        context.step(f"Inject: {what}" + ("" if over is None else f", over {over:g} s"))
        if over is None:
            battery.set(volts)
        else:
            battery.ramp(volts, over)
        yield Injection(starts.named(what), ends.named(f"end of: {what}"))


def battery_dip(context: TestContext, volts: float, seconds: float) -> Injection:
    what = f"battery dips to {volts:g} V for {seconds:g} s"
    context.step(f"Inject: {what}")
    with context.using_bench() as bench:
        starts, ends = bench.battery.dip(volts, seconds)
    return Injection(starts.named(what), ends.named(f"end of: {what}"))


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
