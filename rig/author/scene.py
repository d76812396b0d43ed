"""What the rig did in a test, as far as the standing rules need to know.

Trains are taken at the times that the rig gave them; the read-back proves that they came then.
"""

from dataclasses import dataclass, field

from rig.author.parts import NEVER
from rig.crossing.passage import Passage
from rig.evidence.entries import Journey

Span = tuple[float, float]


@dataclass
class Visit:
    """One train between its strike-in sensor and its switch-off sensor."""

    route: tuple[str, str]
    strikes_in: float = NEVER
    leaves: float = NEVER
    on_road: Span | None = None  # only if the site is laid out to close in time for this train
    uncounted_from: float = NEVER  # when its sensors begin to mislead, if they do
    completes: bool = True  # its passage, with every axle counted


@dataclass
class Scene:
    visits: list[Visit] = field(default_factory=list)
    commands: list[tuple[float, str]] = field(default_factory=list)  # remote ones, as confirmed


def journey_of(passage: Passage) -> Journey:
    front = tuple((round(time, 3), round(place, 2)) for time, place in passage.corners)
    length = passage.train.length
    return Journey(track=passage.track, heading=passage.heading, length=length, front=front)


def visit_of(passage: Passage) -> Visit:
    site, route = passage.crossing, (passage.track, passage.direction)
    way, kerb = site.way(*route), site.road_width / 2
    seen_by = next((s for s in (way.strike_in, way.intermediate) if s in passage.sensors), None)
    entrance = seen_by or min(passage.sensors, key=passage.sensors.__getitem__)

    def times(sensor: str) -> list[float]:
        wires = passage.channels(sensor) if sensor in passage.sensors else []
        return [time for name in wires for time in passage.edges[name].tolist()] or [passage.start]

    leaves = max(times(entrance if passage.reverses else way.switch_off))
    road = min(passage.front_at(-kerb), leaves), min(passage.tail_at(kerb), leaves)
    in_time = seen_by == way.strike_in and passage.kmh <= site.line_speed
    strikes_in = min(times(entrance))
    miscounted = min(*times(way.switch_off), leaves) if passage.miscount else NEVER
    uncounted = strikes_in if seen_by is None else miscounted
    return Visit(
        route,
        strikes_in,
        leaves,
        road if in_time else None,
        uncounted,
        uncounted >= NEVER and not passage.reverses,
    )
