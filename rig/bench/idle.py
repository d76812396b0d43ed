"""Bringing the unit to rest, by its wires alone, and proving that it is."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Literal

from rig.bench.pump import POLL
from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.model.errors import NotTestable
from rig.model.wires import MAINS, RESET
from rig.recordings.recording import Recording

if TYPE_CHECKING:
    from rig.bench.running import RunningBench

LOOK_SECONDS = 1.0
STILL_SECONDS = 4.0
SETTLE_SECONDS = 30.0
AFTER_TRAIN_SECONDS = 180.0
POWER_OFF_SECONDS = 10.0

Start = Literal["idle", "reset", "any"]
Remedy = tuple[str, Callable[[], None]]


class NotIdle(NotTestable):
    """No remedy brought the unit to rest."""


def _restless(bench: RunningBench, thoroughly: bool) -> str:
    levels, present = bench.idle_levels, bench.pump.levels
    names = [name for name, level in levels.items() if present[name] != level]
    if names and not thoroughly:
        return names[0]
    recording = bench.pump.snapshot()
    since = recording.duration - bench.equipment.quiet_seconds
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
    """Sooner than usual, if the unit will by then have been still for long enough."""
    pump, levels = bench.pump, bench.idle_levels
    if not levels.items() <= pump.levels.items():
        return pump.now + LOOK_SECONDS
    wires = pump.snapshot().wires
    last = max((wires[n].changes[-1] for n in levels if len(wires[n].changes)), default=0)
    due = max(int(last) / pump.rate + bench.equipment.quiet_seconds, bench.clear_at)
    return pump.now + min(max(due - pump.now, POLL), LOOK_SECONDS)


def wait(bench: RunningBench, deadline: float) -> str:
    """Empty once the unit is idle; at the deadline, what keeps it from being so."""
    pump = bench.pump
    pump.run_to(bench.equipment.quiet_seconds)
    while (restless := _restless(bench, pump.now >= deadline)) and pump.now < deadline:
        pump.run_to(_next_look(bench))
    return restless


def restore(bench: RunningBench, start: Start = "idle") -> str:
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
    bench.undo_injections()
    bench.needs_reset |= start == "reset"
    foreseen = bench.is_new or bench.needs_reset
    used, restless = recover(bench, prove)
    bench.unforeseen = [] if foreseen else [remedy for remedy in used if remedy != "waited"]
    for name, remedy in bench.demonstrations() if is_new else ():
        if not restless:
            remedy()
            _settle(bench, AFTER_TRAIN_SECONDS, SETTLE_SECONDS)
            more, restless = recover(bench, prove)
            used += name, *more
    bench.is_proved_idle = not restless
    bench.movement.was_ever_idle |= not restless
    if not restless:
        return f"Proved idle{', after the rig ' * bool(used)}{', '.join(used)}"
    tried = f", though the rig {', '.join(used)}" * bool(used)
    failure = f"The {bench.equipment.noun} would not come to idle ({restless}){tried}."
    if start != "any":
        raise NotIdle(failure)
    return failure


def recover(bench: RunningBench, prove: Callable[[], str]) -> tuple[list[str], str]:
    """The remedies that were used, and what is still not at rest."""
    used: list[str] = []
    restless = "its state is not known" if bench.needs_reset else prove()
    for name, remedy in bench.remedies() if restless else ():
        used.append(name)
        remedy()
        if name != "waited":
            _settle(bench, AFTER_TRAIN_SECONDS, SETTLE_SECONDS)
        bench.verify()
        if not (restless := prove()):
            break
    bench.is_new = bench.needs_reset = False
    return used, restless


def waiting(bench: RunningBench) -> Remedy:
    return "waited", partial(_settle, bench, SETTLE_SECONDS, STILL_SECONDS)


def _settle(bench: RunningBench, longest: float, still: float) -> None:
    """Wait until it is idle, or nothing has moved for `still` seconds."""
    deadline = bench.pump.now + longest
    while wait(bench, min(bench.pump.now + STILL_SECONDS, deadline)) and bench.pump.now < deadline:
        recording = bench.pump.snapshot()
        last = max((w.changes[-1] for w in recording.wires.values() if len(w.changes)), default=0)
        if recording.samples - last > still * recording.rate:
            return


def reset(bench: RunningBench) -> None:
    bench.switch(RESET, True)
    bench.pump.run_to(bench.pump.now + 1)
    bench.switch(RESET, False)
    bench.pump.run_to(bench.pump.now + bench.equipment.start_up_time)


def power_cycle(bench: RunningBench) -> None:
    if MAINS in bench.wire_list.power:
        bench.switch(MAINS, False)
    bench.battery.set(0)
    bench.pump.run_to(bench.pump.now + POWER_OFF_SECONDS)
    bench.undo_injections()
    bench.pump.run_to(bench.pump.now + bench.equipment.start_up_time)
