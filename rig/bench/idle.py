"""Bringing the crossing to rest, by its wires alone, and proving that it is."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Literal

from rig.bench.pump import POLL
from rig.bench.running import Station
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


def quiet_seconds(station: Station) -> float:
    """Long enough that a flashing lamp cannot be taken for a dark one."""
    return 1.5 * 60 / station.crossing.flash_rate


def _restless(station: Station, thoroughly: bool) -> str:
    levels, present = station.idle_levels, station.pump.levels
    names = [name for name, level in levels.items() if present[name] != level]
    if names and not thoroughly:
        return names[0]
    recording = station.pump.snapshot()
    since = recording.duration - quiet_seconds(station)
    if recording.duration < station.clear_at:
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


def _next_look(station: Station) -> float:
    """Sooner than usual, if the crossing will by then have been still for long enough."""
    pump, levels = station.pump, station.idle_levels
    if not levels.items() <= pump.levels.items():
        return pump.now + LOOK_SECONDS
    wires = pump.snapshot().wires
    last = max((wires[n].changes[-1] for n in levels if len(wires[n].changes)), default=0)
    due = max(int(last) / pump.rate + quiet_seconds(station), station.clear_at)
    return pump.now + min(max(due - pump.now, POLL), LOOK_SECONDS)


def wait(station: Station, deadline: float) -> str:
    """Empty once the crossing is idle; at the deadline, what keeps it from being so."""
    pump = station.pump
    pump.run_to(quiet_seconds(station))
    while (restless := _restless(station, pump.now >= deadline)) and pump.now < deadline:
        pump.run_to(_next_look(station))
    return restless


def restore(station: Station, train: Train, start: Start = "idle") -> str:
    """Leave a new recording that opens with proof of idle, and say what that took."""

    def prove() -> str:
        station.movement.note(station.pump.snapshot())
        station.begin_recording()
        restless = wait(station, 0.0)
        station.verify()
        return restless

    station.pump.catch_up()
    if is_new := station.is_new:
        station.begin_recording()  # a wire that comes up with the power has not worked by that
    station.pump.run_to(station.clear_at)
    _undo_injections(station)
    station.needs_reset |= start == "reset"
    foreseen = station.is_new or station.needs_reset
    used, restless = recover(station, train, prove)
    station.unforeseen = [] if foreseen else [remedy for remedy in used if remedy != "waited"]
    for name, remedy in _cycles(station, train) if is_new else ():
        lamps = signals.road_lamps(station.crossing)
        if not restless and not any(lamp in station.movement for lamp in lamps):
            remedy()
            _settle(station, AFTER_TRAIN_SECONDS, SETTLE_SECONDS)
            more, restless = recover(station, train, prove)
            used += name, *more
    station.is_proved_idle = not restless
    station.movement.was_ever_idle |= not restless
    if not restless:
        return f"Proved idle{', after the rig ' * bool(used)}{', '.join(used)}"
    failure = f"The crossing would not come to idle ({restless}), though the rig {', '.join(used)}."
    if start != "any":
        raise NotIdle(failure)
    return failure


def recover(station: Station, train: Train, prove: Callable[[], str]) -> tuple[list[str], str]:
    """The remedies that were used, and what is still not at rest."""
    used: list[str] = []
    restless = "its state is not known" if station.needs_reset else prove()
    for name, remedy in _remedies(station, train) if restless else ():
        used.append(name)
        remedy()
        if name != "waited":
            _settle(station, AFTER_TRAIN_SECONDS, SETTLE_SECONDS)
        station.verify()
        if not (restless := prove()):
            break
    station.is_new = station.needs_reset = False
    return used, restless


def _remedies(station: Station, train: Train) -> Iterator[Remedy]:
    """The gentlest first. Axles end the warning that follows a start, and a cycle proves drives."""
    axles = partial(_pass_axles, station, False)
    _, (_, real_train) = cycles = _cycles(station, train)
    if station.needs_reset or station.pump.levels.get(station.outfit.lock_out):
        yield "reset the controller", lambda: _reset(station, axles)
    elif station.is_new:
        yield "passed two axles", axles
    else:
        yield "waited", partial(_settle, station, SETTLE_SECONDS, STILL_SECONDS)
    yield from cycles
    yield "reset the controller and sent a train", lambda: _reset(station, real_train)
    yield "switched the power off and on", lambda: _power_cycle(station, real_train)


def _cycles(station: Station, train: Train) -> tuple[Remedy, Remedy]:
    """Ways to make the crossing warn. They also show that a new controller's outputs work."""
    axles = partial(_pass_axles, station, False)
    real_train = partial(_send, station, train) if station.crossing.automatic else axles
    return ("ran a closing cycle", partial(_pass_axles, station, True)), (
        "sent a train",
        real_train,
    )


def _undo_injections(station: Station) -> None:
    station.interlocking.forget()
    if station.battery.volts != station.crossing.battery:
        station.battery.set(station.crossing.battery)
    emulated = signals.position_wires(station.wiring.emulated_drives)
    for relay, operated in list(station.switches.items()):
        if relay not in emulated and operated != (relay == signals.MAINS):
            station.switch(relay, not operated)


def _settle(station: Station, longest: float, still: float) -> None:
    """Wait until it is idle, or nothing has moved for `still` seconds."""
    deadline = station.pump.now + longest
    while (
        wait(station, min(station.pump.now + STILL_SECONDS, deadline))
        and station.pump.now < deadline
    ):
        recording = station.pump.snapshot()
        last = max((w.changes[-1] for w in recording.wires.values() if len(w.changes)), default=0)
        if recording.samples - last > still * recording.rate:
            return


def _pass_axles(station: Station, whole_cycle: bool) -> None:
    cycle.begin(station, route := station.crossing.routes[0])
    cycle.wait_for_booms(station, "down", 2 * SETTLE_SECONDS * whole_cycle)
    cycle.end(station, route)


def _send(station: Station, train: Train) -> None:
    """For a controller that does not believe in two axles that cover the approach in no time."""
    crossing = station.crossing
    kmh = min(crossing.line_speed, train.max_speed, station.fastest_kmh(train))
    station.send(Passage(crossing, train, *crossing.routes[0], kmh, 0.0))
    station.pump.run_to(station.clear_at)


def reset(station: Station) -> None:
    station.switch(signals.RESET, True)
    station.pump.run_to(station.pump.now + 1)
    station.switch(signals.RESET, False)
    station.pump.run_to(station.pump.now + station.crossing.start_up_time)


def _reset(station: Station, then: Callable[[], None]) -> None:
    if signals.RESET in station.switches:
        reset(station)
        then()
    else:
        _power_cycle(station, then)


def _power_cycle(station: Station, then: Callable[[], None]) -> None:
    station.switch(signals.MAINS, False)
    station.battery.set(0)
    station.pump.run_to(station.pump.now + POWER_OFF_SECONDS)
    _undo_injections(station)
    station.pump.run_to(station.pump.now + station.crossing.start_up_time)
    then()
