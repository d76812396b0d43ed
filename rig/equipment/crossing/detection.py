"""How a controller learns of trains: from wheel sensors, or from the sections between them."""

from itertools import pairwise
from typing import NamedTuple

from rig.equipment.crossing.site import Crossing

Route = tuple[str, str]


class Section(NamedTuple):
    """Its wire is true while it is occupied."""

    wire: str
    first: str  # the sensors at its ends
    last: str


def sensor_channel(track: str, sensor: str, channel: int) -> str:
    return f"{track}.{sensor}.{channel}"


def in_order(site: Crossing, track: str, heading: int) -> list[str]:
    """A track's sensors, as a train meets them."""
    sensors = site.tracks[track].sensors
    return sorted(sensors, key=lambda sensor: sensors[sensor] * heading)


def sections(site: Crossing, track: str, heading: int = 1) -> list[Section]:
    """As a train meets them."""
    ends = pairwise(in_order(site, track, 1))
    return [Section(f"{track}.{a}-{b}", *(a, b)[::heading]) for a, b in ends][::heading]


def wires(site: Crossing, track: str) -> list[str]:
    if site.by_sections:
        return [section.wire for section in sections(site, track)]
    sensors = site.tracks[track].sensors
    return [sensor_channel(track, sensor, channel) for sensor in sensors for channel in (1, 2)]


def front_wire(site: Crossing, route: Route, sensor: str) -> str:
    """It rises when the first axle reaches the sensor. There is none at the last section's end."""
    track, heading = route[0], site.tracks[route[0]].heading(route[1])
    if site.by_sections:
        return next((s.wire for s in sections(site, track, heading) if s.first == sensor), "")
    return sensor_channel(track, sensor, 1 if heading > 0 else 2)


def tail_wire(site: Crossing, route: Route, sensor: str) -> str:
    """It falls when the last axle leaves the sensor. There is none at the first section's start."""
    track, heading = route[0], site.tracks[route[0]].heading(route[1])
    if site.by_sections:
        return next((s.wire for s in sections(site, track, heading) if s.last == sensor), "")
    return sensor_channel(track, sensor, 2 if heading > 0 else 1)


def arrival_sensor(site: Crossing, route: Route) -> str:
    """Where a train begins to occupy the switch-off sensor, or the section that acts as one."""
    way, heading = site.way(*route), site.tracks[route[0]].heading(route[1])
    order = in_order(site, route[0], heading)
    before = order[order.index(way.switch_off) - 1]
    is_an_island = site.by_sections and before not in (way.strike_in, way.intermediate)
    return before if is_an_island else way.switch_off
