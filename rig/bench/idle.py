"""Bringing the unit to rest, by its wires alone, and proving that it is."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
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
POWER_CYCLED = "switched the power off and on"
STILL_NOT_IDLE = "The {} would not come to idle before an earlier test, and is still so."

Start = Literal["idle", "reset", "any"]
Remedy = tuple[str, Callable[[], None]]


class NotIdle(NotTestable):
    """No remedy brought the unit to rest."""


@dataclass
class Past:
    """What recovery has learnt of the unit, by the wires that were not at rest."""

    worked: dict[frozenset[str], str] = field(default_factory=dict)  # the remedy's name
    failed: set[frozenset[str]] = field(default_factory=set)  # every remedy did, since last idle
    obstacle: str = ""  # why the latest recovery could not try every remedy


def _wrong(bench: RunningBench, levels: Mapping[str, bool]) -> dict[str, str]:
    """The wires that are not at rest, each with what it does."""
    recording, present, wrong = bench.pump.snapshot(), bench.pump.levels, {}
    since = recording.duration - bench.equipment.quiet_seconds
    for name, level in levels.items():
        changes = recording.wires[name].changes
        recent = len(changes) and changes[-1] > since * recording.rate
        if recent and _moved(name, recording, since):
            wrong[name] = "changing"
        elif present[name] != level:
            wrong[name] = "off" if level else "on"
    return wrong


def _restless(bench: RunningBench, levels: Mapping[str, bool], thoroughly: bool) -> str:
    if not thoroughly and not levels.items() <= bench.pump.levels.items():
        return "not at rest"
    if bench.pump.now < bench.busy_until:
        return "the trains have not left"
    names = [f"{name} ({how})" for name, how in _wrong(bench, levels).items()]
    more = f" and {len(names) - 6} more" if len(names) > 6 else ""
    return f"{', '.join(names[:6])}{more} not at rest" if names else ""


def _moved(name: str, recording: Recording, since: float) -> bool:
    return bool((timeline(wire(name), recording, since).times > since).any())


def _next_look(bench: RunningBench, levels: Mapping[str, bool]) -> float:
    """Sooner than usual, if the unit will by then have been still for long enough."""
    pump = bench.pump
    if not levels.items() <= pump.levels.items():
        return pump.now + LOOK_SECONDS
    wires = pump.snapshot().wires
    last = max((wires[n].changes[-1] for n in levels if len(wires[n].changes)), default=0)
    due = max(int(last) / pump.rate + bench.equipment.quiet_seconds, bench.busy_until)
    return pump.now + min(max(due - pump.now, POLL), LOOK_SECONDS)


def wait(bench: RunningBench, deadline: float, ignoring: Collection[str] = ()) -> str:
    """Empty once the unit is idle; at the deadline, what keeps it from being so."""
    pump, levels = bench.pump, {n: v for n, v in bench.idle_levels.items() if n not in ignoring}
    pump.run_to(bench.equipment.quiet_seconds)
    while (restless := _restless(bench, levels, pump.now >= deadline)) and pump.now < deadline:
        pump.run_to(_next_look(bench, levels))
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
        if not restless and _apply(bench, name, remedy):
            more, restless = recover(bench, prove)
            used += name, *more
    bench.is_proved_idle = not restless
    bench.movement.was_ever_idle |= not restless
    if not restless:
        return f"Proved idle{', after the rig ' * bool(used)}{', '.join(used)}"
    noun, obstacle = bench.equipment.noun, bench.past.obstacle
    if used or is_new:
        tried = f", though the rig {', '.join(used)}" * bool(used)
        failure = f"The {noun} would not come to idle ({restless}){tried}. {obstacle}".strip()
    else:
        failure = STILL_NOT_IDLE.format(noun)
    if start != "any" or obstacle:
        raise NotIdle(failure)
    return failure


def recover(bench: RunningBench, prove: Callable[[], str]) -> tuple[list[str], str]:
    """The remedies that were used, and what is still not at rest.

    What worked last time is tried first. What has all failed is not tried again.
    """
    used, past = list[str](), bench.past
    is_known = not bench.needs_reset or bool(past.failed)
    restless = prove() if is_known else ""
    state = frozenset(_wrong(bench, bench.idle_levels) if restless else ())
    restless = restless or "its state is not known" * bench.needs_reset
    if restless and not (state and state in past.failed):
        first, past.obstacle = None if bench.needs_reset and state else past.worked.get(state), ""
        for name, remedy in sorted(bench.remedies(), key=lambda r: r[0] not in ("waited", first)):
            if _apply(bench, name, remedy):
                used.append(name)
                if not (restless := prove()):
                    past.worked |= {} if name == "waited" else {state: name}
                    break
        else:
            restless = prove() or restless * bench.needs_reset
            past.failed.add(frozenset(_wrong(bench, bench.idle_levels)))
    if not restless:
        past.failed.clear()
    bench.is_new = bench.needs_reset = False
    return used, restless


def _apply(bench: RunningBench, name: str, remedy: Callable[[], None]) -> bool:
    """Whether the bench has what the remedy needs."""
    try:
        with bench.optionally():  # another remedy may do as well
            remedy()
    except NotTestable as error:
        bench.past.obstacle = bench.past.obstacle or f"It could not try every way. {error}"
        bench.undo_injections()
        return False
    if name != "waited":
        bench.pump.run_to(bench.clear_at)
        _settle(bench, AFTER_TRAIN_SECONDS, SETTLE_SECONDS)
    bench.verify()
    return True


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
    bench.press(RESET, 1)
    bench.pump.run_to(bench.pump.now + bench.equipment.start_up_time)


def require_a_restart(bench: RunningBench) -> None:
    """Before a fault that only a restart ends. With no way back, it would end the whole run."""
    if RESET not in bench.switches and not (bench.feeds_the_battery and MAINS in bench.switches):
        bench.require([RESET])


def power_cycle(bench: RunningBench) -> None:
    battery = bench.battery
    if MAINS in bench.wire_list.power:
        bench.switch(MAINS, False)
    battery.set(0)
    bench.pump.run_to(bench.pump.now + POWER_OFF_SECONDS)
    bench.undo_injections()
    bench.pump.run_to(bench.pump.now + bench.equipment.start_up_time)
