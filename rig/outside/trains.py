"""The trains of a recording, counted from its wheel sensors."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from rig.author.parts import NEVER
from rig.author.scene import Visit
from rig.crossing import signals
from rig.crossing.site import Crossing
from rig.errors import InputError
from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.trace.recording import Recording

Route = tuple[str, str]

ONE_TRAIN = 60.0  # metres; a longer gap between axles parts two trains
SPEED_ERROR = 0.005


class Edge(NamedTuple):
    time: float
    wire: str


class Wheel(NamedTuple):
    comes: Edge
    goes: Edge
    sensor: str
    forwards: bool  # in the route's direction
    speed: float  # in m/s, roughly


@dataclass
class Occupation:
    """From a route's first axle in until its count is back at nothing."""

    route: Route
    arrivals: list[Wheel]
    departures: list[Wheel] = field(default_factory=list)
    leaves: float = NEVER
    plain: bool = True  # every axle ran forwards, and was counted in and out

    @property
    def strikes_in(self) -> Edge:
        return self.arrivals[0].comes

    @property
    def is_one_train(self) -> bool:
        gaps = (
            (later.comes.time - earlier.comes.time) * max(earlier.speed, later.speed)
            for earlier, later in pairwise(self.arrivals)
        )
        return max(gaps, default=0.0) < ONE_TRAIN

    def share_of_line_speed(self, site: Crossing) -> float:
        """The mean speed of its first axle, from one sensor to the other."""
        way, places = site.way(*self.route), site.tracks[self.route[0]].sensors
        seconds = self.departures[0].comes.time - self.strikes_in.time
        return abs(places[way.switch_off] - places[way.strike_in]) / seconds * 3.6 / site.line_speed

    def visit(self, site: Crossing) -> Visit:
        """The road has no sensor, so the train's front is placed by its mean speed."""
        visit = Visit(self.route, self.strikes_in.time, self.leaves, completes=self.plain)
        if self.departures and (share := self.share_of_line_speed(site)) <= 1 + SPEED_ERROR:
            sensor = site.tracks[self.route[0]].sensors[site.way(*self.route).switch_off]
            seconds = (abs(sensor) + site.road_width / 2) / (share * site.line_speed / 3.6)
            visit.on_road = self.departures[0].comes.time - seconds, self.leaves
        return visit


def channels_of(site: Crossing, route: Route) -> list[str]:
    way = site.way(*route)
    sensors = way.strike_in, way.switch_off
    return [signals.sensor_channel(route[0], sensor, n) for sensor in sensors for n in (1, 2)]


def occupations(site: Crossing, route: Route, recording: Recording) -> list[Occupation]:
    way, found = site.way(*route), list[Occupation]()
    wheels = [
        w for s in (way.strike_in, way.switch_off) for w in _wheels(site, route, s, recording)
    ]
    resets = (
        timeline(wire(signals.RESET), recording).edges_to(True)[:, 0].tolist()
        if signals.RESET in recording.wires
        else []
    )
    count = 0
    for wheel in sorted(wheels, key=lambda wheel: wheel.goes):
        while resets and resets[0] < wheel.goes.time:
            reset = resets.pop(0)
            if count:
                found[-1].leaves, found[-1].plain, count = reset, False, 0
        entering = wheel.sensor == way.strike_in
        if not count and not (entering and wheel.forwards):
            # A train of the other direction is leaving; or this one had an axle more than was seen.
            if found and wheel.forwards:
                found[-1].plain = False
            continue
        if not count:
            found.append(Occupation(route, []))
        count += 1 if entering == wheel.forwards else -1
        found[-1].plain &= wheel.forwards
        (found[-1].arrivals if entering else found[-1].departures).append(wheel)
        if not count:
            found[-1].leaves = wheel.goes.time
    return found


def _wheels(site: Crossing, route: Route, sensor: str, recording: Recording) -> list[Wheel]:
    """One that leaves by the channel on which it came has not passed."""
    order = (1, 2)[:: site.tracks[route[0]].heading(route[1])]
    names = [signals.sensor_channel(route[0], sensor, channel) for channel in order]
    times = {name: set(timeline(wire(name), recording).times.tolist()) for name in names}
    covered = timeline(wire(names[0]) | wire(names[1]), recording)
    wheels = []
    for begins, ends in covered.spells()[covered.initial : -1 if covered.final else None]:
        first, last = ([n for n in names if edge.time in times[n]] for edge in (begins, ends))
        if len(first) != 1 or len(last) != 1:
            raise InputError(
                f"{' and '.join(names)} change together {begins.time:.4f} s into the recording, so "
                "the wheel's direction is lost. Record at a higher rate, or check the map."
            )
        if first != last:
            reach = site.wheel_sensors.detection_length + site.wheel_sensors.channel_spacing
            comes, goes = Edge(begins.time, first[0]), Edge(ends.time, last[0])
            speed = reach / (ends.time - begins.time)
            wheels.append(Wheel(comes, goes, sensor, first == names[:1], speed))
    return wheels
