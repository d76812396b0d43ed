"""The parts of a station, as tests and standing rules both speak of them."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from rig.equipment.interlocking import model, wires
from rig.equipment.interlocking.model import Position, Station
from rig.judge.terms import State, wire
from rig.rules.words import NEVER, both, either


def occupied(section: str) -> State:
    return wire(f"{section}.occupied", f"{section} is occupied")


def opposite(position: Position) -> Position:
    return "minus" if position == "plus" else "plus"


@dataclass(frozen=True)
class Part:
    name: str
    station: Station = field(compare=False, repr=False)

    def __str__(self) -> str:
        return self.name

    def wire(self, suffix: str) -> State:
        return wire(f"{self.name}.{suffix}")


class Point(Part):
    @property
    def section(self) -> str:
        return self.station.points[self.name].section

    @property
    def coupled(self) -> list[Point]:
        """Itself, and any partner."""
        return [Point(name, self.station) for name in self.station.coupled(self.name)]

    @property
    def motor(self) -> State:
        feeds = map(self.moves_to, ("plus", "minus"))
        return either(feeds).named(f"the motor of point {self}")

    def moves_to(self, position: str) -> State:
        return self.wire(f"to_{position}")

    def is_in(self, *sections: str) -> bool:
        """Whether it lies in one of them, or its partner does."""
        return any(point.section in sections for point in self.coupled)

    @property
    def routes(self) -> list[Route]:
        """Those that run over it."""
        entries = self.station.routes.items()
        return [Route(name, self.station) for name, r in entries if self.name in r.points]


class Signal(Part):
    def aspect(self, name: str) -> State:
        """Never true if the signal lacks it."""
        has = name == "stop" or name in wires.aspects(self.station, self.name)
        return self.wire(name) if has else NEVER

    @property
    def approach(self) -> str:
        return self.station.signals[self.name].approach

    @property
    def routes(self) -> list[Route]:
        entries = self.station.routes.items()
        return [Route(name, self.station) for name, r in entries if r.signal == self.name]

    @property
    def train_routes(self) -> list[Route]:
        return [route for route in self.routes if not route.entry.shunting]


class Route(Part):
    @property
    def entry(self) -> model.Route:
        """Its row of the route table."""
        return self.station.routes[self.name]

    @property
    def signal(self) -> Signal:
        return Signal(self.entry.signal, self.station)

    @property
    def aspect(self) -> State:
        return self.signal.aspect("shunt" if self.entry.shunting else "proceed")

    @cached_property
    def positions(self) -> dict[Point, Position]:
        """Of all the points that it locks."""
        return {Point(n, self.station): at for n, at in self.station.positions(self.name).items()}

    @property
    def lies(self) -> State:
        detected = (point.wire(at) for point, at in self.positions.items())
        return both(detected).named(f"the points lie for {self}")

    @property
    def is_signalled(self) -> State:
        return both(self.aspect, self.lies).named(f"route {self} is signalled")

    @property
    def beyond(self) -> list[str]:
        """The section of the line onto which it leads, if it does."""
        return [self.station.lines[self.entry.line].section] if self.entry.line else []

    @property
    def must_be_clear(self) -> list[str]:
        return [*self.entry.sections, *self.entry.overlap]

    @property
    def conflicting(self) -> list[Route]:
        return [
            other for other in self._others if self.station.are_in_conflict(self.name, other.name)
        ]

    @property
    def rivals(self) -> list[Route]:
        """Those in conflict with it that no point keeps out, so that only the table does."""
        others = (other for other in self.conflicting if other.aspect != self.aspect)
        return [other for other in others if not self.station.differ(self.name, other.name)]

    @property
    def compatible(self) -> list[Route]:
        return [other for other in self._others if other not in self.conflicting]

    @property
    def _others(self) -> list[Route]:
        return [Route(name, self.station) for name in self.station.routes if name != self.name]

    def points_outside(self, *sections: str) -> list[Point]:
        """A vehicle there does not hold these, so they show whether the route is locked."""
        return [point for point in self.positions if not point.is_in(*sections)]

    def points_held_for(self, sections: list[str]) -> list[Point]:
        """Those that it runs over in any of these sections, with their partners."""
        points = (Point(name, self.station) for name in self.entry.points)
        return [each for point in points if point.section in sections for each in point.coupled]

    def points_under(self, key: str) -> list[Point]:
        """Those of "flank" or of "overlap_points", with their partners."""
        points = (Point(name, self.station) for name in getattr(self.entry, key))
        return [each for point in points for each in point.coupled]


class Line(Part):
    @property
    def section(self) -> str:
        return self.station.lines[self.name].section

    @property
    def way_in(self) -> Route:
        """A route from its home signal. One with no overlap is free again soonest."""
        home = Signal(self.station.lines[self.name].home, self.station)
        routes = (route for route in home.train_routes if len(route.entry.sections) > 1)
        return min(routes, key=lambda r: bool(r.entry.overlap or r.entry.overlap_points))


class Parts:
    """For a class that has the station as its `equipment`."""

    equipment: Station

    @property
    def points(self) -> list[Point]:
        return [Point(name, self.equipment) for name in self.equipment.points]

    @property
    def signals(self) -> list[Signal]:
        return [Signal(name, self.equipment) for name in self.equipment.signals]

    @property
    def routes(self) -> list[Route]:
        return [Route(name, self.equipment) for name in self.equipment.routes]
