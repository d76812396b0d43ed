"""The parts of a crossing, each with the states and events that a test can speak of."""

import math
from dataclasses import dataclass

from rig.equipment.crossing import detection, signals
from rig.equipment.crossing.passage import Passage
from rig.equipment.crossing.site import Crossing
from rig.judge.terms import Event, State, during, flashing, mark, stretched, wire
from rig.model.stimuli import LATER

# Of the nominal flash period. A dark half-period is 0.5, and a missed flash 1.5.
LONGEST_DARK = 0.75
# Far less than the time between two axles, and more than any channel's error.
EDGE_MARGIN = 0.005
WITHIN_15_DEGREES = 0.25  # seconds from the upper end switch, on any drive that takes 2 s or more
NEVER = LATER  # seconds: the time of what a train that turns back does not do


@dataclass(frozen=True, repr=False)
class Part:
    name: str

    def __repr__(self) -> str:
        return self.name


@dataclass(frozen=True, repr=False)
class Lamp(Part):
    lit: State

    @property
    def breaks(self) -> Event:
        contact = wire(signals.filament_relay(self.name))
        return contact.starts.named(f"filament of {self.name} breaks")


@dataclass(frozen=True, repr=False)
class RoadSignal(Part):
    left: Lamp
    right: Lamp  # the same, if it has only one
    warning: State

    @property
    def lamps(self) -> list[Lamp]:
        return [self.left] if self.left == self.right else [self.left, self.right]


@dataclass(frozen=True, repr=False)
class Sounder(Part):
    sounds: State
    stroke: State


@dataclass(frozen=True, repr=False)
class TopSignal(Part):
    osp1: Lamp
    osp2: Lamp


@dataclass(frozen=True, repr=False)
class Approach(Part):
    track: str
    direction: str
    strike_in: Event
    top: TopSignal | None
    permit: State | None  # on an approach from a station
    strike_in_sensor: str
    intermediate_sensor: str | None
    switch_off_sensor: str
    delay: float  # seconds from the strike-in until a foot crossing's warning is due


@dataclass(frozen=True, repr=False)
class Sensor(Part):
    """Named after the channel on which its faults are made."""

    track: str
    direction: str


@dataclass(frozen=True, repr=False)
class Barrier(Part):
    lowering: State
    raising: State
    up: State
    down: State
    near_up: State
    tip: Lamp
    lamps: Lamp
    falls_by_weight: bool = False

    # An end switch opens only after the boom has moved, which would lengthen a pre-warning and
    # shorten a travel time. So a movement starts with the motor, or with the switch if sooner.
    @property
    def starts_lowering(self) -> Event:
        at_rest = (self.up & ~self.lowering).named(f"{self.name} at rest, up")
        return at_rest.ends.named(f"barrier {self.name} starts lowering")

    @property
    def starts_rising(self) -> Event:
        at_rest = (self.down & ~self.raising).named(f"{self.name} at rest, down")
        return at_rest.ends.named(f"barrier {self.name} starts rising")

    @property
    def reaches_bottom(self) -> Event:
        return self.down.starts.named(f"barrier {self.name} is down")

    @property
    def reaches_top(self) -> Event:
        return self.up.starts.named(f"barrier {self.name} is up")


@dataclass(frozen=True)
class Faults:
    critical: State
    category_1: State
    category_2: State
    is_one_contact: bool  # then all three are that contact

    @property
    def surely_critical(self) -> State:
        """One contact never tells that."""
        return during((), self.critical.label) if self.is_one_contact else self.critical


@dataclass(frozen=True, repr=False)
class Waiting(Part):
    strikes_in: Event
    warning_due: Event  # later than the strike-in by a foot crossing's delay
    reaches_switch_off: Event
    last_axle_clears: Event


@dataclass(frozen=True, repr=False)
class Train(Waiting):
    reaches_road: Event
    clears_road: Event
    backs_out: Event


def faults(crossing: Crossing) -> Faults:
    if "one_fault_contact" in crossing.has:
        contact = wire(signals.CATEGORY_1, "fault report")
        return Faults(contact, contact, contact, True)
    return Faults(
        wire(signals.CRITICAL, "critical fault report"),
        wire(signals.CATEGORY_1, "category 1 fault report"),
        wire(signals.CATEGORY_2, "category 2 fault report"),
        False,
    )


def sounder(name: str) -> Sounder:
    return Sounder(name, wire(name), wire(signals.stroke(name)))


def lamp(name: str) -> Lamp:
    return Lamp(name, wire(name, f"lamp {name}"))


def flashes_of(crossing: Crossing, signal: str) -> State:
    """From the start of a warning's first flash to the end of its last."""
    lamps = signals.lamps_of(crossing, signal)
    lit = lamp(lamps[0]).lit | lamp(lamps[-1]).lit
    return flashing(lit, LONGEST_DARK * 60 / crossing.flash_rate, f"warning on {signal}")


def road_signal(crossing: Crossing, name: str) -> RoadSignal:
    lamps, warning = signals.lamps_of(crossing, name), flashes_of(crossing, name)
    left, right = lamp(lamps[0]), lamp(lamps[-1])
    if left == right:  # the dark half of its last period may be a part of the warning too
        warning = stretched(warning, after=LONGEST_DARK * 60 / crossing.flash_rate)
    return RoadSignal(name, left, right, warning)


def barrier(crossing: Crossing, name: str) -> Barrier:
    """Whatever its wires are, `lowering` and `raising` say that it is being moved."""
    wires = {end: wire(signals.barrier_wire(name, end)) for end in signals.BARRIER_WIRES}
    labels = {end: state.label for end, state in wires.items()}
    if crossing.falls_by_weight(name):
        wires["lowering"] = ~wires["raising"]
    if crossing.stops_itself(name):
        wires["lowering"] &= ~wires["down"]
        wires["raising"] &= ~wires["up"]
    if "no_cam" in crossing.has:
        wires["near_up"] = stretched(wires["up"], WITHIN_15_DEGREES, WITHIN_15_DEGREES)
    wires = {end: state.named(labels[end]) for end, state in wires.items()}
    tip, lamps = (lamp(signals.barrier_wire(name, kind)) for kind in signals.BOOM_LAMPS)
    return Barrier(
        name, tip=tip, lamps=lamps, falls_by_weight=crossing.falls_by_weight(name), **wires
    )


def approach(crossing: Crossing, track: str, direction: str) -> Approach:
    name = f"{track}.{direction}"
    top = None
    if (track, direction) in crossing.top_routes:
        top = TopSignal(
            name, *(lamp(signals.top_lamp(track, direction, a)) for a in signals.ASPECTS)
        )
    first_wheel = wire(signals.strike_in_channel(crossing, track, direction)).starts
    way = crossing.way(track, direction)
    permit = wire(signals.permit(track, direction)) if way.from_station else None
    sensors = way.strike_in, way.intermediate, way.switch_off
    return Approach(
        name, track, direction, first_wheel.named("strike-in"), top, permit, *sensors, way.delay
    )


def sensors(crossing: Crossing, *roles: str) -> list[Sensor]:
    found = {
        detection.sensor_channel(route[0], name, 1): route
        for route in crossing.routes
        for role in roles
        if (name := getattr(crossing.way(*route), role))
    }
    return [Sensor(name, *route) for name, route in found.items()]


def _reaches(crossing: Crossing, route: tuple[str, str], sensor: str) -> Event:
    """Where no section begins, it is known only when the last one clears."""
    if name := detection.front_wire(crossing, route, sensor):
        return wire(name).starts
    return wire(detection.tail_wire(crossing, route, sensor)).ends


def waiting(crossing: Crossing, route: tuple[str, str], since: Event, backs_out: bool) -> Waiting:
    way = crossing.way(*route)
    strikes_in = approach(crossing, *route).strike_in.after(since)
    sensor = way.strike_in if backs_out and not crossing.by_sections else way.switch_off
    last = wire(detection.tail_wire(crossing, route, sensor))
    clears = last.ends.after(strikes_in)
    if not crossing.by_sections:
        clears = last.ends.after(clears)
    arrives = _reaches(crossing, route, detection.arrival_sensor(crossing, route)).after(strikes_in)
    if backs_out:
        first = wire(signals.strike_in_channel(crossing, *route))
        turns = first.ends.after(strikes_in) if crossing.by_sections else last.starts.after(clears)
        arrives, clears = mark(NEVER), turns.just_before
    return Waiting(
        "two axles",
        strikes_in.named("two axles strike in"),
        strikes_in.plus(way.delay).named("the warning is due"),
        arrives.named("they reach the switch-off sensor"),
        clears.named("they back out" if backs_out else "the last axle clears"),
    )


def train(passage: Passage) -> Train:
    """Each event is a recorded edge. The road has no sensor, so it is timed from the nearest."""
    way = passage.crossing.tracks[passage.track].directions[passage.direction]
    site, route, name = passage.crossing, (passage.track, passage.direction), passage.train.name

    def wheel(sensor: str, first: bool) -> tuple[Event, float]:
        """At the two ends of the sections, only one edge is seen."""
        front, tail = (w(site, route, sensor) for w in (detection.front_wire, detection.tail_wire))
        channel = (front or tail) if first or passage.reverses else (tail or front)
        rises = bool(front) if first else not (passage.reverses or tail)
        times = passage.edges.get(channel, ())
        planned = float(times[0 if rises else -1]) if len(times) else math.inf
        edge = wire(channel).starts if rises else wire(channel).ends
        return edge.model_copy(update={"pinned": min(planned - EDGE_MARGIN, NEVER)}), planned

    def at_road(time: float, first: bool) -> Event:
        edge, planned = wheel(min(passage.sensors, key=lambda s: abs(passage.sensors[s])), first)
        return edge.plus(time - planned) if math.isfinite(time + planned) else never

    kerb, never = passage.crossing.road_width / 2, mark(NEVER)
    entrance = passage.enters_at or way.strike_in
    clears = wheel(way.switch_off, False)[0]
    return Train(
        name,
        strikes_in=wheel(entrance, True)[0].named(f"{name} strikes in"),
        warning_due=wheel(entrance, True)[0].plus(way.delay).named("the warning is due"),
        reaches_road=at_road(passage.front_at(-kerb), True).named(f"{name} reaches the road"),
        clears_road=at_road(passage.tail_at(kerb), False).named(f"{name} clears the road"),
        reaches_switch_off=wheel(detection.arrival_sensor(site, route), True)[0].named(
            f"{name} reaches the switch-off sensor"
        ),
        last_axle_clears=(never if passage.reverses else clears).named(
            f"last axle of {name} clears"
        ),
        backs_out=(wheel(entrance, False)[0] if passage.reverses else never).named(
            f"{name} backs out"
        ),
    )
