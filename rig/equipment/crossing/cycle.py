"""A warning of any length: two axles that wait on the approach, and an attendant.

The axles are a vehicle like any other. They reach no sensor sooner than the line speed allows.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rig.equipment.crossing import detection, signals
from rig.equipment.crossing.detection import Route
from rig.equipment.crossing.stimuli import Visit
from rig.model.stimuli import LATER

if TYPE_CHECKING:
    from rig.equipment.crossing.bench import CrossingBench

LONGEST_OPENING = 60.0
WHEELBASE = 2.5  # metres
SHUNTING_KMH = 18.0  # of axles that stop just beyond the strike-in sensor, to back out again
SEEN_AFTER = 0.25  # seconds, after which the rig takes them to have passed a sensor
_AXLES = "two axles"

Edges = dict[str, NDArray[np.float64]]


class Axles(NamedTuple):
    """They have struck in, and wait."""

    visit: Visit
    speed: float  # m/s
    backs_out: bool
    routed: bool


def _fastest(bench: CrossingBench) -> float:
    """In m/s: the line speed, if the bench can make pulses that short."""
    return min(bench.crossing.line_speed, bench.line.fastest_kmh(WHEELBASE)) / 3.6


def _over(bench: CrossingBench, route: Route, sensor: str, speed: float, back: bool) -> Edges:
    """The edges that they make at a sensor, from the moment that they touch it."""
    site = bench.crossing
    wires = [wire(site, route, sensor) for wire in (detection.front_wire, detection.tail_wire)]
    first, last = wires[::-1] if back else wires
    if site.wheel_sensors is None:
        metres = {first: np.array([0.0]), last: np.array([WHEELBASE])}
    else:
        covered = np.add.outer((0, WHEELBASE), (0, site.wheel_sensors.detection_length)).ravel()
        metres = {first: covered, last: covered + site.wheel_sensors.channel_spacing}
    return {wire: along / speed for wire, along in metres.items() if wire}


def _run(
    bench: CrossingBench,
    route: Route,
    sensors: list[str],
    speed: float,
    soonest: float,
    back: bool = False,
) -> dict[str, tuple[float, float]]:
    """Queue them over these sensors, without a stop. Gives when they touch and leave each."""
    places, edges, spans = bench.crossing.tracks[route[0]].sensors, Edges(), {}
    for sensor in sensors:
        touch, own = (
            abs(places[sensor] - places[sensors[0]]),
            _over(bench, route, sensor, speed, back),
        )
        for wire, times in own.items():
            edges[wire] = np.append(edges.get(wire, ()), times + touch / speed)
        length = max(float(times[-1]) for times in own.values())
        spans[sensor] = touch / speed, touch / speed + length
    with bench.pump.lock:
        start = bench.line.free_from(edges, max(bench.soonest(), soonest))
        bench.line.occupy({wire: times + start for wire, times in edges.items()}, False)
    return {sensor: (start + touch, start + left) for sensor, (touch, left) in spans.items()}


def _order(bench: CrossingBench, route: Route) -> tuple[list[str], list[str]]:
    """The sensors up to the strike-in sensor, and those that follow it."""
    site = bench.crossing
    order = detection.in_order(site, route[0], site.tracks[route[0]].heading(route[1]))
    split = order.index(site.way(*route).strike_in) + 1
    return order[:split], order[split:]


def wait_for_the_track(bench: CrossingBench, route: Route) -> None:
    """Until earlier axles have left by the way that these will come."""
    bench.line.require(route[0])
    bench.line.refuse_if_waiting(route[0])
    entrances = (detection.front_wire(bench.crossing, route, s) for s in _order(bench, route)[0])
    bench.pump.run_to(bench.line.free_from(dict.fromkeys(entrances, np.zeros(1)), 0.0))


def strike_in(
    bench: CrossingBench, route: Route, routed: bool = True, backs_out: bool = False
) -> Axles:
    """Returns once the warning is due."""
    way = bench.crossing.way(*route)
    wait_for_the_track(bench, route)
    before = _order(bench, route)[0]
    speed = _fastest(bench)
    if backs_out and len(before) == 1:
        speed = min(speed, SHUNTING_KMH / 3.6)
    if routed:
        bench.interlocking.hold(route, _AXLES, True)
    touched, left = _run(bench, route, before, speed, 0.0)[way.strike_in]
    bench.line.visits.append(visit := Visit(route, touched, entered=left))
    bench.pump.run_to(max(left + SEEN_AFTER, touched + way.delay * routed))
    return Axles(visit, speed, backs_out, routed)


def go_on(bench: CrossingBench, axles: Axles) -> None:
    """Returns once they have left the zone. They may then still be on their way to the far end."""
    (visit, speed, *_), site = axles, bench.crossing
    route, way = visit.route, site.way(*visit.route)
    places, (before, beyond) = site.tracks[route[0]].sensors, _order(bench, route)
    if axles.backs_out:
        spans = _run(bench, route, before[::-1], speed, visit.entered + 1.0, back=True)
        visit.turns_back, visit.leaves = spans[way.strike_in]
        visit.nears_road = visit.arrives = visit.leaves
        bench.backed_out = [v.route for v in bench.line.visits if v.turns_back < LATER]
    else:
        due = visit.strikes_in + abs(places[beyond[0]] - places[way.strike_in]) / speed
        spans = _run(bench, route, beyond, speed, due)
        visit.nears_road = spans[site.sensor_beyond_top(*route)][0]
        visit.leaves = spans[way.switch_off][1]
        visit.arrive(site, spans[detection.arrival_sensor(site, route)][0])
    visit.gone = max(left for _, left in spans.values())
    bench.pump.run_to(visit.leaves + SEEN_AFTER)
    if axles.routed:
        bench.interlocking.hold(route, _AXLES, False)


def count_out(bench: CrossingBench) -> None:
    """Axles that had backed out pass the road after all. No vehicle could, so it is a last way."""
    for route in bench.backed_out:
        _run(bench, route, _order(bench, route)[1], _fastest(bench), 0.0)
    bench.backed_out = []


def hold_buttons(bench: CrossingBench, action: str | None) -> None:
    """The attendant of a worked crossing holds both "close" or both "open" buttons, or none."""
    for verb in (
        () if bench.crossing.automatic else sorted(("close", "open"), key=lambda v: v == action)
    ):
        for group in ("entry", "exit"):
            if bench.is_operated(button := f"desk.{verb}_{group}") != (verb == action):
                bench.switch(button, verb == action)


def begin(
    bench: CrossingBench, route: Route, routed: bool = True, backs_out: bool = False
) -> Axles:
    hold_buttons(bench, None)  # a bench without them refuses before any axle comes
    axles = strike_in(bench, route, routed, backs_out)
    hold_buttons(bench, "close")
    return axles


def leave(bench: CrossingBench, axles: Axles) -> None:
    """The attendant holds the road closed until they have left."""
    go_on(bench, axles)
    hold_buttons(bench, None)


def end(bench: CrossingBench, axles: Axles) -> None:
    leave(bench, axles)
    open_by_hand(bench)


def open_by_hand(bench: CrossingBench) -> None:
    if not bench.crossing.automatic:
        hold_buttons(bench, "open")
        wait_for_booms(bench, "up", LONGEST_OPENING)
        bench.pump.run_to(bench.pump.now + 0.5)
        hold_buttons(bench, None)


def wait_for_booms(bench: CrossingBench, end: str, longest: float) -> None:
    """A boom that the bench does not record is given all of the time."""
    pump, deadline = bench.pump, bench.pump.now + longest
    wires = [signals.barrier_wire(barrier, end) for barrier in bench.crossing.barriers]
    while pump.now < deadline and not all(map(pump.levels.get, wires)):
        pump.run_to(pump.now + 0.5)
