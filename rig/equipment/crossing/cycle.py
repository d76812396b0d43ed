"""A warning without the journey: two axles that wait on the approach, and an attendant."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from rig.equipment.crossing import signals
from rig.equipment.crossing.interlocking import Route
from rig.equipment.crossing.stimuli import Roll

if TYPE_CHECKING:
    from rig.equipment.crossing.bench import CrossingBench

LONGEST_OPENING = 60.0
_AXLES = "two axles"


def roll(bench: CrossingBench, route: Route, entering: bool) -> Roll:
    """Over the strike-in sensor, or over all that follow it, and wait until they have passed."""
    track = bench.crossing.tracks[route[0]]
    heading, way = track.heading(route[1]), track.directions[route[1]]
    order = sorted(track.sensors, key=lambda sensor: track.sensors[sensor] * heading)
    split = order.index(way.strike_in) + 1
    reached = {}
    with bench.pump.lock:
        time = bench.soonest()
        for sensor in order[:split] if entering else order[split:]:
            for lag, channel in enumerate((1, 2)[::heading]):
                edges = time + 0.02 * lag + np.array([0, 0.04, 0.2, 0.24])
                bench.queue({signals.sensor_channel(route[0], sensor, channel): edges})
            reached[sensor], time = time, time + 0.4
    bench.pump.run_to(time + 0.1)
    left = {sensor: touched + 0.26 for sensor, touched in reached.items()}
    bench.rolls.append(Roll(route, entering, reached, left))
    return bench.rolls[-1]


def hold_buttons(bench: CrossingBench, action: str | None) -> None:
    """The attendant of a worked crossing holds both "close" or both "open" buttons, or none."""
    for verb in (
        () if bench.crossing.automatic else sorted(("close", "open"), key=lambda v: v == action)
    ):
        for group in ("entry", "exit"):
            if bench.is_operated(button := f"desk.{verb}_{group}") != (verb == action):
                bench.switch(button, verb == action)


def begin(bench: CrossingBench, route: Route, routed: bool = True) -> None:
    """Returns once the warning is due."""
    if routed:
        bench.interlocking.hold(route, _AXLES, True)
    rolled, way = roll(bench, route, entering=True), bench.crossing.way(*route)
    if routed:
        bench.pump.run_to(rolled.touched[way.strike_in] + way.delay)
    hold_buttons(bench, "close")


def leave(bench: CrossingBench, route: Route, routed: bool = True) -> None:
    hold_buttons(bench, None)
    roll(bench, route, entering=False)
    if routed:
        bench.interlocking.hold(route, _AXLES, False)


def end(bench: CrossingBench, route: Route, routed: bool = True) -> None:
    leave(bench, route, routed)
    if not bench.crossing.automatic:
        hold_buttons(bench, "open")
        wait_for_booms(bench, "up", LONGEST_OPENING)
        bench.pump.run_to(bench.pump.now + 0.5)
        hold_buttons(bench, None)


def wait_for_booms(bench: CrossingBench, end: str, longest: float) -> None:
    pump, deadline = bench.pump, bench.pump.now + longest
    wires = [signals.barrier_wire(barrier, end) for barrier in bench.crossing.barriers]
    while pump.now < deadline and not all(pump.levels[wire] for wire in wires):
        pump.run_to(pump.now + 0.5)
