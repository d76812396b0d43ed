"""The route table inside the virtual interlocking. A defect may change any entry of it."""

from dataclasses import dataclass
from itertools import permutations

from rig.equipment.interlocking.model import Station


@dataclass
class Entry:
    signal: str
    shunting: bool
    sections: list[str]
    clear: set[str]  # the sections that must be
    points: dict[str, str]  # all that it throws and locks
    running: set[str]  # those of them that the train frees one by one
    overlap: set[str]  # and those that are freed last
    approach: str
    line: str | None
    crossing: str | None
    conflicts: set[str]  # beside the routes that need one of its points the other way


def table_of(station: Station) -> dict[str, Entry]:
    table = {
        name: Entry(
            route.signal,
            route.shunting,
            [*route.sections],
            {*route.sections[:-1]} if route.shunting else {*route.sections, *route.overlap},
            {**route.points, **route.flank, **route.overlap_points},
            {*route.points},
            {*route.overlap_points},
            station.signals[route.signal].approach,
            route.line,
            route.crossing,
            set(),
        )
        for name, route in station.routes.items()
    }
    for (name, route), (other_name, other) in permutations(station.routes.items(), 2):
        meet = route.shunting and other.shunting and route.sections[-1] == other.sections[-1]
        taken = {*route.sections[: -1 if meet else None]}
        taken |= set() if other.signal == route.to else {*route.overlap}
        is_named = other_name in route.conflicts or other.signal in route.flank_signals
        if is_named or not taken.isdisjoint(other.sections):
            table[name].conflicts.add(other_name)
            table[other_name].conflicts.add(name)
    return table
