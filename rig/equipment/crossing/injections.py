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
from rig.plugin.author.context import Exercise
from rig.recordings.recording import Recording

Position = Literal["top", "mid_travel", "bottom"]


@contextmanager
def undoing(exercise: Exercise, what: str, undo: Callable[[], None]) -> Iterator[None]:
    """After Ctrl-C or a bench error the bench is shut down instead, and no power comes back."""
    trains, interrupted = len(exercise.strike_ins), False
    with exercise.using_bench() as station:
        try:
            with exercise.using_bench():
                yield
            for strike_in in exercise.strike_ins[trains:]:
                if when(strike_in, station.recording()) is None:
                    message = f'"{what}" ended before "{strike_in}". Wait inside the block.'
                    exercise.find(Verdict.INCONCLUSIVE, message)
        except KeyboardInterrupt:
            interrupted = True
            raise
        finally:
            if not exercise.bench_error and not interrupted:
                exercise.step(f"Undo: {what}")
                undo()


def _relay_events(exercise: Exercise, relay: str, level: bool, what: str) -> Injection:
    station = exercise.station
    if station.is_operated(relay) == level:
        raise InputError(f'"{what}" is already injected. Leave that block first.')
    contact = wire(relay)
    there, back = (contact.starts, contact.ends) if level else (contact.ends, contact.starts)
    starts = there.after(station.now()).named(what)
    return Injection(starts, back.after(starts).named(f"end of: {what}"))


@contextmanager
def by_relay(exercise: Exercise, relay: str, level: bool, what: str) -> Iterator[Injection]:
    with exercise.using_bench() as station:
        injection = _relay_events(exercise, relay, level, what)
    with undoing(exercise, what, partial(station.switch, relay, not level)):
        exercise.step(f"Inject: {what}")
        station.switch(relay, level)
        yield injection


@contextmanager
def jam(exercise: Exercise, barrier: Barrier, at: Position) -> Iterator[Injection]:
    """The relay waits for the boom to get there, so the block may send the train that moves it."""
    relay, what = signals.jam_relay(barrier.name), f"barrier {barrier.name} jams ({at})"
    with exercise.using_bench() as station:
        injection = _relay_events(exercise, relay, True, what)
        arrived = _arrival(barrier, at, station.now())
    with undoing(exercise, what, partial(station.switch, relay, False)):
        exercise.step(f"Inject: {what}")
        try:
            with station.pump.trigger(arrived, partial(station.drive, relay, True)):
                if station.is_operated(relay):
                    station.switch(relay, True)
                yield injection
        finally:
            if not station.is_operated(relay):
                exercise.find(Verdict.INCONCLUSIVE, f"The boom never got there: {what}.")
        if station.is_operated(relay):
            station.switch(relay, True)
            if not _is_at(barrier, at, station.recording()):
                message = f"The boom did not stay where it was jammed: {what}."
                exercise.find(Verdict.INCONCLUSIVE, message)


@contextmanager
def slow(exercise: Exercise, barrier: Barrier) -> Iterator[Injection]:
    """The jam relay holds the boom for two seconds in every three while its motor runs."""
    relay, what = signals.jam_relay(barrier.name), f"barrier {barrier.name} runs slow"
    with exercise.using_bench() as station:
        first_hold = _relay_events(exercise, relay, True, what).starts
    running = 0.0

    def chop(levels: Mapping[str, bool], seconds: float) -> None:
        nonlocal running
        motors = levels[barrier.lowering.wire] or levels[barrier.raising.wire]
        running = (running + seconds) * motors
        station.drive(relay, running % 3 >= 1)

    with undoing(exercise, what, partial(station.switch, relay, False)):
        exercise.step(f"Inject: {what}")
        station.pump.followers.append(chop)
        try:
            yield Injection(first_hold, wire(relay).ends.after(first_hold))
        finally:
            with station.pump.lock:
                station.pump.followers.remove(chop)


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
def battery_at(exercise: Exercise, volts: float, over: float | None) -> Iterator[Injection]:
    what = f"battery at {volts:g} V"
    with exercise.using_bench() as station:
        battery, before = station.battery, station.battery.volts
        starts, ends = passing(before, volts, station.now())
    with undoing(exercise, what, partial(battery.set, before)):
        exercise.step(f"Inject: {what}" + ("" if over is None else f", over {over:g} s"))
        if over is None:
            battery.set(volts)
        else:
            battery.ramp(volts, over)
        yield Injection(starts.named(what), ends.named(f"end of: {what}"))


def battery_dip(exercise: Exercise, volts: float, seconds: float) -> Injection:
    what = f"battery dips to {volts:g} V for {seconds:g} s"
    exercise.step(f"Inject: {what}")
    with exercise.using_bench() as station:
        starts, ends = station.battery.dip(volts, seconds)
    return Injection(starts.named(what), ends.named(f"end of: {what}"))


@contextmanager
def interference(exercise: Exercise, hertz: float, amperes: float) -> Iterator[None]:
    """The meter reads the current back at both ends of the block."""
    what = f"{amperes:g} A at {in_hertz(hertz)} in the wheel sensors"
    station = exercise.station

    def switch_off() -> None:
        if station.instruments.generator is not None:
            station.instruments.generator.switch_off()

    with undoing(exercise, what, switch_off):
        exercise.step(f"Inject: {what}")
        metering.interfere(station, hertz, amperes)
        exercise.step(f"The meter reads {metering.confirm_interference(station, amperes):.4g} A")
        yield
        exercise.step(f"The meter reads {metering.confirm_interference(station, amperes):.4g} A")
