"""The trains that the rig sent, as the standing rules and the drawings need them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from rig.equipment.crossing import detection
from rig.equipment.crossing.passage import Passage
from rig.equipment.crossing.stimuli import Visit
from rig.model.stimuli import LATER
from rig.model.trains import Journey

if TYPE_CHECKING:
    from rig.equipment.crossing.bench import CrossingBench

ONE_TRAIN = 100.0  # metres; a controller may take axles that are nearer for those of one train


def journey_of(passage: Passage) -> Journey:
    front = tuple((round(time, 3), round(place, 2)) for time, place in passage.corners)
    length = passage.train.length
    return Journey(track=passage.track, heading=passage.heading, length=length, front=front)


def visits_of(bench: CrossingBench) -> list[Visit]:
    """In the current recording. The two axles that wait on an approach count as a train."""
    visits = list(map(_visit_of, bench.line.passages))
    for passage, visit in zip(bench.line.passages, visits, strict=True):
        gaps = (visit.strikes_in - v.entered for v in visits if v.route == visit.route)
        visit.close_behind = any(0 < gap * passage.speed < ONE_TRAIN for gap in gaps)
    return [*visits, *bench.line.visits]


def _visit_of(passage: Passage) -> Visit:
    site, route = passage.crossing, (passage.track, passage.direction)
    way, kerb = site.way(*route), site.road_width / 2
    seen_by = next((s for s in (way.strike_in, way.intermediate) if s in passage.sensors), None)
    entrance = seen_by or min(passage.sensors, key=passage.sensors.__getitem__)
    times = passage.times_at
    entering = times(entrance) or [passage.start]
    leaves = max(entering if passage.reverses else times(way.switch_off) or entering)
    road = min(passage.front_at(-kerb), leaves), min(passage.tail_at(kerb), leaves)
    in_time = seen_by == way.strike_in and passage.kmh <= site.line_speed
    arrives = min([*times(way.switch_off), leaves])
    uncounted = min(entering) if seen_by is None else arrives if passage.miscount else LATER
    visit = Visit(
        route,
        min(entering),
        leaves,
        road if in_time else None,
        uncounted,
        uncounted >= LATER and not passage.reverses,
        entered=max(entering),
        nears_road=min([*times(site.sensor_beyond_top(*route)), arrives]),
        gone=max([leaves, *(time for sensor in passage.sensors for time in times(sensor))]),
        at_line_speed=in_time and passage.kmh == site.line_speed and not passage.stop,
    )
    visit.arrives = leaves
    if arrival := times(detection.arrival_sensor(site, route)):
        visit.arrive(site, min(arrival))
    return visit
