"""A warning without the journey: two axles that wait on the approach, and an attendant."""

import numpy as np

from rig.bench.running import Roll, Station
from rig.equipment.crossing import signals
from rig.equipment.crossing.interlocking import Route

LONGEST_OPENING = 60.0
_AXLES = "two axles"


def roll(station: Station, route: Route, entering: bool) -> Roll:
    """Over the strike-in sensor, or over all that follow it, and wait until they have passed."""
    track = station.crossing.tracks[route[0]]
    heading, way = track.heading(route[1]), track.directions[route[1]]
    order = sorted(track.sensors, key=lambda sensor: track.sensors[sensor] * heading)
    split = order.index(way.strike_in) + 1
    reached = {}
    with station.pump.lock:
        time = station.soonest()
        for sensor in order[:split] if entering else order[split:]:
            for lag, channel in enumerate((1, 2)[::heading]):
                edges = time + 0.02 * lag + np.array([0, 0.04, 0.2, 0.24])
                station.queue({signals.sensor_channel(route[0], sensor, channel): edges})
            reached[sensor], time = time, time + 0.4
    station.pump.run_to(time + 0.1)
    left = {sensor: touched + 0.26 for sensor, touched in reached.items()}
    station.rolls.append(Roll(route, entering, reached, left))
    return station.rolls[-1]


def hold_buttons(station: Station, action: str | None) -> None:
    """The attendant of a worked crossing holds both "close" or both "open" buttons, or none."""
    for verb in (
        () if station.crossing.automatic else sorted(("close", "open"), key=lambda v: v == action)
    ):
        for group in ("entry", "exit"):
            if station.is_operated(button := f"desk.{verb}_{group}") != (verb == action):
                station.switch(button, verb == action)


def begin(station: Station, route: Route, routed: bool = True) -> None:
    """Returns once the warning is due."""
    if routed:
        station.interlocking.hold(route, _AXLES, True)
    rolled, way = roll(station, route, entering=True), station.crossing.way(*route)
    if routed:
        station.pump.run_to(rolled.touched[way.strike_in] + way.delay)
    hold_buttons(station, "close")


def leave(station: Station, route: Route, routed: bool = True) -> None:
    hold_buttons(station, None)
    roll(station, route, entering=False)
    if routed:
        station.interlocking.hold(route, _AXLES, False)


def end(station: Station, route: Route, routed: bool = True) -> None:
    leave(station, route, routed)
    if not station.crossing.automatic:
        hold_buttons(station, "open")
        wait_for_booms(station, "up", LONGEST_OPENING)
        station.pump.run_to(station.pump.now + 0.5)
        hold_buttons(station, None)


def wait_for_booms(station: Station, end: str, longest: float) -> None:
    pump, deadline = station.pump, station.pump.now + longest
    wires = [signals.barrier_wire(barrier, end) for barrier in station.crossing.barriers]
    while pump.now < deadline and not all(pump.levels[wire] for wire in wires):
        pump.run_to(pump.now + 0.5)
