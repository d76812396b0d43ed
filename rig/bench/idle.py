"""Bringing the crossing to rest, by its wires alone, and proving that it is."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Literal

from rig.bench.pump import POLL
from rig.bench.running import RunningBench
from rig.equipment.crossing import cycle, signals
from rig.equipment.crossing.passage import Passage
from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.model.errors import NotTestable
from rig.model.trains import Train
from rig.recordings.recording import Recording

LOOK_SECONDS = 1.0
STILL_SECONDS = 4.0
SETTLE_SECONDS = 30.0
AFTER_TRAIN_SECONDS = 180.0
POWER_OFF_SECONDS = 10.0

Start = Literal["idle", "reset", "any"]
Remedy = tuple[str, Callable[[], None]]


class NotIdle(NotTestable):
    """No remedy brought the crossing to rest."""


def quiet_seconds(bench: RunningBench) -> float:
    """Long enough that a flashing lamp cannot be taken for a dark one."""
    return 1.5 * 60 / bench.crossing.flash_rate


def _restless(bench: RunningBench, thoroughly: bool) -> str:
    levels, present = bench.idle_levels, bench.pump.levels
    names = [name for name, level in levels.items() if present[name] != level]
    if names and not thoroughly:
        return names[0]
    recording = bench.pump.snapshot()
    since = recording.duration - quiet_seconds(bench)
    if recording.duration < bench.clear_at:
        return "the trains have not left"
    for name in levels:
        changes = recording.wires[name].changes
        recent = len(changes) and changes[-1] > since * recording.rate
        if recent and name not in names and _moved(name, recording, since):
            names.append(name)
    more = f" and {len(names) - 6} more" if len(names) > 6 else ""
    return f"{', '.join(names[:6])}{more} not at rest" if names else ""


def _moved(name: str, recording: Recording, since: float) -> bool:
    return bool((timeline(wire(name), recording, since).times > since).any())


def _next_look(bench: RunningBench) -> float:
    """Sooner than usual, if the crossing will by then have been still for long enough."""
    pump, levels = bench.pump, bench.idle_levels
    if not levels.items() <= pump.levels.items():
        return pump.now + LOOK_SECONDS
    wires = pump.snapshot().wires
    last = max((wires[n].changes[-1] for n in levels if len(wires[n].changes)), default=0)
    due = max(int(last) / pump.rate + quiet_seconds(bench), bench.clear_at)
    return pump.now + min(max(due - pump.now, POLL), LOOK_SECONDS)


def wait(bench: RunningBench, deadline: float) -> str:
    """Empty once the crossing is idle; at the deadline, what keeps it from being so."""
    pump = bench.pump
    pump.run_to(quiet_seconds(bench))
    while (restless := _restless(bench, pump.now >= deadline)) and pump.now < deadline:
        pump.run_to(_next_look(bench))
    return restless


def restore(bench: RunningBench, train: Train, start: Start = "idle") -> str:
    """Leave a new recording that opens with proof of idle, and say what that took."""

    def prove() -> str:
        bench.movement.note(bench.pump.snapshot())
        bench.begin_recording()
        restless = wait(bench, 0.0)
        bench.verify()
        return restless

    bench.pump.catch_up()
    if is_new := bench.is_new:
        bench.begin_recording()  # a wire that comes up with the power has not worked by that
    bench.pump.run_to(bench.clear_at)
    _undo_injections(bench)
    bench.needs_reset |= start == "reset"
    foreseen = bench.is_new or bench.needs_reset
    used, restless = recover(bench, train, prove)
    bench.unforeseen = [] if foreseen else [remedy for remedy in used if remedy != "waited"]
    for name, remedy in _cycles(bench, train) if is_new else ():
        lamps = signals.road_lamps(bench.crossing)
        if not restless and not any(lamp in bench.movement for lamp in lamps):
            remedy()
            _settle(bench, AFTER_TRAIN_SECONDS, SETTLE_SECONDS)
            more, restless = recover(bench, train, prove)
            used += name, *more
    bench.is_proved_idle = not restless
    bench.movement.was_ever_idle |= not restless
    if not restless:
        return f"Proved idle{', after the rig ' * bool(used)}{', '.join(used)}"
    failure = f"The crossing would not come to idle ({restless}), though the rig {', '.join(used)}."
    if start != "any":
        raise NotIdle(failure)
    return failure


def recover(bench: RunningBench, train: Train, prove: Callable[[], str]) -> tuple[list[str], str]:
    """The remedies that were used, and what is still not at rest."""
    used: list[str] = []
    restless = "its state is not known" if bench.needs_reset else prove()
    for name, remedy in _remedies(bench, train) if restless else ():
        used.append(name)
        remedy()
        if name != "waited":
            _settle(bench, AFTER_TRAIN_SECONDS, SETTLE_SECONDS)
        bench.verify()
        if not (restless := prove()):
            break
    bench.is_new = bench.needs_reset = False
    return used, restless


def _remedies(bench: RunningBench, train: Train) -> Iterator[Remedy]:
    """The gentlest first. Axles end the warning that follows a start, and a cycle proves drives."""
    axles = partial(_pass_axles, bench, False)
    _, (_, real_train) = cycles = _cycles(bench, train)
    if bench.needs_reset or bench.pump.levels.get(bench.wire_list.lock_out):
        yield "reset the controller", lambda: _reset(bench, axles)
    elif bench.is_new:
        yield "passed two axles", axles
    else:
        yield "waited", partial(_settle, bench, SETTLE_SECONDS, STILL_SECONDS)
    yield from cycles
    yield "reset the controller and sent a train", lambda: _reset(bench, real_train)
    yield "switched the power off and on", lambda: _power_cycle(bench, real_train)


def _cycles(bench: RunningBench, train: Train) -> tuple[Remedy, Remedy]:
    """Ways to make the crossing warn. They also show that a new controller's outputs work."""
    axles = partial(_pass_axles, bench, False)
    real_train = partial(_send, bench, train) if bench.crossing.automatic else axles
    return ("ran a closing cycle", partial(_pass_axles, bench, True)), (
        "sent a train",
        real_train,
    )


def _undo_injections(bench: RunningBench) -> None:
    bench.interlocking.forget()
    if bench.battery.volts != bench.crossing.battery:
        bench.battery.set(bench.crossing.battery)
    emulated = signals.position_wires(bench.wiring.emulated_drives)
    for relay, operated in list(bench.switches.items()):
        if relay not in emulated and operated != (relay == signals.MAINS):
            bench.switch(relay, not operated)


def _settle(bench: RunningBench, longest: float, still: float) -> None:
    """Wait until it is idle, or nothing has moved for `still` seconds."""
    deadline = bench.pump.now + longest
    while wait(bench, min(bench.pump.now + STILL_SECONDS, deadline)) and bench.pump.now < deadline:
        recording = bench.pump.snapshot()
        last = max((w.changes[-1] for w in recording.wires.values() if len(w.changes)), default=0)
        if recording.samples - last > still * recording.rate:
            return


def _pass_axles(bench: RunningBench, whole_cycle: bool) -> None:
    cycle.begin(bench, route := bench.crossing.routes[0])
    cycle.wait_for_booms(bench, "down", 2 * SETTLE_SECONDS * whole_cycle)
    cycle.end(bench, route)


def _send(bench: RunningBench, train: Train) -> None:
    """For a controller that does not believe in two axles that cover the approach in no time."""
    crossing = bench.crossing
    kmh = min(crossing.line_speed, train.max_speed, bench.fastest_kmh(train))
    bench.send(Passage(crossing, train, *crossing.routes[0], kmh, 0.0))
    bench.pump.run_to(bench.clear_at)


def reset(bench: RunningBench) -> None:
    bench.switch(signals.RESET, True)
    bench.pump.run_to(bench.pump.now + 1)
    bench.switch(signals.RESET, False)
    bench.pump.run_to(bench.pump.now + bench.crossing.start_up_time)


def _reset(bench: RunningBench, then: Callable[[], None]) -> None:
    if signals.RESET in bench.switches:
        reset(bench)
        then()
    else:
        _power_cycle(bench, then)


def _power_cycle(bench: RunningBench, then: Callable[[], None]) -> None:
    bench.switch(signals.MAINS, False)
    bench.battery.set(0)
    bench.pump.run_to(bench.pump.now + POWER_OFF_SECONDS)
    _undo_injections(bench)
    bench.pump.run_to(bench.pump.now + bench.crossing.start_up_time)
    then()
