"""Bringing the crossing to rest between tests, by its wires alone, and proving that it is."""

from collections.abc import Callable
from functools import partial

from rig.bench.station import Station
from rig.bench.wheels import roll
from rig.crossing import signals
from rig.crossing.passage import Passage
from rig.crossing.trains import Train
from rig.errors import NotTestable
from rig.judge.terms import wire
from rig.judge.timeline import timeline

LOOK_SECONDS = 0.5
SETTLE_SECONDS = 30.0
AFTER_TRAIN_SECONDS = 180.0
POWER_OFF_SECONDS = 10.0


def _quiet_seconds(station: Station) -> float:
    """Long enough that a flashing lamp cannot be taken for a dark one."""
    return 1.5 * 60 / station.crossing.flash_rate


def _restless(station: Station) -> str:
    recording = station.pump.snapshot()
    since = recording.duration - _quiet_seconds(station)
    if since < 0 or recording.duration < station.clear_at:
        return "the trains have not left"
    names = []
    for name, level in signals.idle_levels(station.crossing).items():
        raw = recording.wires[name]
        if raw.initial != level or len(raw.changes):
            seen = timeline(wire(name), recording)
            if seen.final != level or (seen.times > since).any():
                names.append(name)
    more = f" and {len(names) - 6} more" if len(names) > 6 else ""
    return f"{', '.join(names[:6])}{more} not at rest" if names else ""


def wait(station: Station, deadline: float) -> str:
    """Empty once the crossing is idle; at the deadline, what keeps it from being so."""
    pump = station.pump
    pump.run_to(_quiet_seconds(station))
    while (restless := _restless(station)) and pump.now < deadline:
        pump.run_to(pump.now + LOOK_SECONDS)
    return restless


def restore(station: Station, train: Train) -> list[str]:
    """Leave a new recording that opens with proof of idle. Returns what it took to get there."""
    _undo_injections(station)
    remedies: dict[str, Callable[[], None]] = {
        "waited": lambda: None,
        "passed two axles": partial(_pass_axles, station, not station.is_new),
        "sent a train": partial(_send, station, train),
        "reset the controller": partial(_reset, station, train),
        "switched the power off and on": partial(_power_cycle, station, train),
    }
    if station.is_new:  # a controller may start in warning, and waiting does not end that
        del remedies["waited"]
    station.is_new = False
    used: list[str] = []
    restless = _prove(station)
    for name, remedy in remedies.items():
        if restless:
            used.append(name)
            remedy()
            wait(
                station,
                station.pump.now + (SETTLE_SECONDS if name == "waited" else AFTER_TRAIN_SECONDS),
            )
            station.verify()
            restless = _prove(station)
    if restless:
        raise NotTestable(
            f"The crossing would not come to idle ({restless}), though the rig {', '.join(used)}."
        )
    return used


def _undo_injections(station: Station) -> None:
    station.pump.catch_up()
    station.pump.run_to(station.clear_at)
    if station.battery.volts != station.crossing.battery:
        station.battery.set(station.crossing.battery)
    emulated = signals.position_wires(station.wiring.emulated_drives)
    for relay in station.switches:
        if relay not in emulated and station.is_operated(relay) != (relay == signals.MAINS):
            station.switch(relay, relay == signals.MAINS)
    station.pump.run_to(station.pump.now + LOOK_SECONDS)


def _prove(station: Station) -> str:
    station.begin_recording()
    restless = wait(station, 0.0)
    station.verify()
    return restless


def _pass_axles(station: Station, whole_cycle: bool) -> None:
    """A passage ends the warning that follows a start (Ie-119 17.19), and proves the drives."""
    route = station.crossing.routes[0]
    downs = [wire(signals.barrier_wire(barrier, "down")) for barrier in station.crossing.barriers]
    roll(station, route, entering=True)
    deadline = station.pump.now + 2 * SETTLE_SECONDS * whole_cycle
    while station.pump.now < deadline and not all(
        timeline(d, station.pump.snapshot()).final for d in downs
    ):
        station.pump.run_to(station.pump.now + 1)
    roll(station, route, entering=False)


def _send(station: Station, train: Train) -> None:
    """For a controller that does not believe in two axles that cover the approach in no time."""
    crossing = station.crossing
    kmh = min(crossing.line_speed, train.max_speed, station.fastest_kmh(train))
    station.send(Passage(crossing, train, *crossing.routes[0], kmh, 0.0))
    station.pump.run_to(station.clear_at)


def _reset(station: Station, train: Train) -> None:
    if signals.RESET in station.wiring.relays:
        station.switch(signals.RESET, True)
        station.pump.run_to(station.pump.now + 1)
        station.switch(signals.RESET, False)
        station.pump.run_to(station.pump.now + station.crossing.start_up_time)
        _send(station, train)


def _power_cycle(station: Station, train: Train) -> None:
    station.switch(signals.MAINS, False)
    station.battery.set(0)
    station.pump.run_to(station.pump.now + POWER_OFF_SECONDS)
    _undo_injections(station)
    station.pump.run_to(station.pump.now + station.crossing.start_up_time)
    _send(station, train)
