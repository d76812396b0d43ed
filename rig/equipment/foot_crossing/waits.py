"""The scenes of a foot crossing's sweep that follow no single passage of a train.

Whatever must last "until" something is tried after many minutes too, and through other events.
Whatever can be called off is called off in each phase, and then given again.
"""

from collections.abc import Iterator
from itertools import cycle, permutations, product

from rig.equipment.crossing import detection, signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.sweep import Event, Route, Scene, draw
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.events import (
    AFTER_THE_WAIT,
    AT_THE_END,
    LATE_IN_THE_WAIT,
    SERIOUS,
    WAIT,
    lasting_events,
    parts_of,
    phases_of,
)
from rig.equipment.foot_crossing.station import STARTS
from rig.model.plans import Depth
from rig.model.wires import MAINS, sensor_faults

ASKS = Event("volno", "asks", brief=True)
# What can stand with no train, and the minutes for which it is left standing.
STANDING = {"calling_on": 10.5, "emergency_shunt": 10.5, "driver_radio": 5.5, "driver_button": 2.0}
STANDING |= {"departure_button": 5.5, "derailer_lost": 5.5, "interlocking_fails": 5.5}
STOP_WITHOUT_A_TRAIN = (*STARTS, "derailer_lost", "interlocking_fails")


def waiting_scenes(site: Crossing, depth: Depth) -> Iterator[Scene]:
    order = [*site.routes]
    draw(depth.seed, "waits").shuffle(order)
    routes, minute = cycle(order), 180.0 if depth.thorough else 60.0
    yield from _trains_wait(site, routes, minute)
    yield from _causes_stand(site, routes, minute)
    yield from _causes_are_called_off(site, routes)
    yield from _aspects(site)
    yield from _second_channels(site)


def _cause(phase: str, name: str, route: Route, ends: str) -> Event:
    return Event(phase, name, ".".join(route) * (name not in SERIOUS), ends=ends)


def _interruptions(site: Crossing, *routes: Route) -> list[Event]:
    """A train passes and the mains fails. Minutes later each kind of part fails, and it returns."""
    kinds = foot.sources([*site.road_signals][:1]), foot.sections(signals.road_lamps(site)[-1:])
    return [
        *(Event(WAIT, "other_train", ".".join(route)) for route in routes[:1]),
        Event(WAIT, MAINS, brief=True),
        *(Event(LATE_IN_THE_WAIT, "broken", part, True) for parts in kinds for part in parts),
        Event(LATE_IN_THE_WAIT, MAINS, brief=True),
    ]


def _elsewhere(site: Crossing, route: Route) -> list[Route]:
    return [other for other in site.routes if other[0] != route[0]]


def _trains_wait(site: Crossing, routes: Iterator[Route], minute: float) -> Iterator[Scene]:
    parts = parts_of(site)
    faults = [f"{part}.broken" for part in (parts[0], parts[-2], parts[len(parts) // 2])]
    faults += [f"{parts[2]}.shorted", foot.SZZ_FAILED]
    pairs = [Event(WAIT, "two_faults", f"{a}+{b}", True) for a, b in permutations(faults, 2)]
    lesser = [event for event in pairs if foot.SZZ_FAILED not in event.part]

    def scene(title: str, minutes: float, place: str, route: Route, *events: Event) -> Scene:
        return Scene(route, "mains", [ASKS, *events], title, pause=minutes * minute, waits=place)

    route = next(routes)
    others = _interruptions(site, *_elsewhere(site, route))
    yield scene("train_waits_on_the_approach", 10.5, "approach", route, *lesser, *others)
    yield scene("train_waits_at_the_crossing", 2.5, "road", next(routes))
    yield scene("two_faults", 0.9, "approach", next(routes), *(e for e in pairs if e not in lesser))
    for name in ("calling_on", *foot.starts(site)[:1]):
        route = next(routes)
        events = _cause("delay", name, route, AT_THE_END), Event("start", "no_route", brief=True)
        others = _interruptions(site, *_elsewhere(site, route))
        yield scene(f"train_waits_after_{name}", 5.5, "approach", route, *events, *others)


def _causes_stand(site: Crossing, routes: Iterator[Route], minute: float) -> Iterator[Scene]:
    """Each has stood for a while before, which a timer must have forgotten."""
    part = Event("idle", "part_fails", f"{parts_of(site)[-1]}.broken", ends=AT_THE_END)
    for name in (name for name in STANDING if name in lasting_events(site)):
        route, pause = next(routes), STANDING[name] * minute
        if name == "interlocking_fails" and "automatic_opening" in site.features:
            pause = site.declared["opening_time"].value + 60.0
        trains = _elsewhere(site, route) + [route] * (name not in STARTS)
        events = [ASKS, *[part] * (name == "calling_on")]
        events += (_cause(WAIT, name, route, ends) for ends in ("soon", AFTER_THE_WAIT))
        events += _interruptions(site, *trains)
        yield Scene(route, "mains", events, f"long_wait_after_{name}", pause=pause, waits="idle")


def _causes_are_called_off(site: Crossing, routes: Iterator[Route]) -> Iterator[Scene]:
    phases = [p for p in phases_of(site) if p in ("pre_warning", "falling", "closed")]
    for name in (name for name in STOP_WITHOUT_A_TRAIN if name in lasting_events(site)):
        route = next(routes)
        events = [ASKS, *(_cause(WAIT, name, route, phase) for phase in phases)]
        yield Scene(route, "mains", events, f"{name}_ends_in_each_phase", waits="idle")


def _aspects(site: Crossing) -> Iterator[Scene]:
    """Other scenes seldom leave a driver's start alone until its aspect shows."""
    for name, route in product(foot.starts(site)[:1], site.routes):
        start = _cause("idle", name, route, AFTER_THE_WAIT)
        mended = Event("idle", "broken", parts_of(site)[-1], brief=True)
        events, title = [mended, start], "driver_waits_for_the_aspect"
        yield Scene(route, "battery", events, title, pause=40.0, waits="idle")


def _second_channels(site: Crossing) -> Iterator[Scene]:
    """In other scenes a train hides whether the fault gives Stůj. A test has the first channels."""
    for route in site.routes:
        way = site.way(*route)
        channels = [
            detection.sensor_channel(route[0], s, 2) for s in (way.strike_in, way.switch_off)
        ]
        events = [Event(WAIT, "sensor_fails", r, True) for r in sensor_faults(channels)]
        yield Scene(route, "mains", events, "second_channels_fail", waits="idle")
