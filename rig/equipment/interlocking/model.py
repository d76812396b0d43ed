"""The station file: sections, points, signals and the route table."""

from collections.abc import Collection, Iterator
from itertools import combinations
from typing import Literal

from pydantic import Field

from rig.equipment.interlocking import wires
from rig.model.equipment import Equipment
from rig.model.errors import suggest
from rig.model.schema import Name, Place, Problem, Reference, Section
from rig.model.wires import WireList, WireSpec

Position = Literal["plus", "minus"]
Names = tuple[Name, ...]
_PARTS = ("points", "signals", "routes", "lines", "consents", "areas", "crossings", "sections")


class Point(Section):
    section: Name
    """The point lies in this section."""
    partner: Name | None = None
    """The point is coupled to this one, so both lie in the same position. A route must lock and
    prove both."""


class Signal(Section):
    approach: Name
    """This section lies before the signal."""
    distant: bool = False
    """Write `true` if it has a distant signal."""
    substitute: bool = False
    """Write `true` if it has a substitute signal."""


class Route(Section):
    signal: Name
    """The route starts at this signal."""
    shunting: bool = False
    """Write `true` for a shunting route."""
    sections: Names = Field(min_length=1)
    """List its sections in the order of travel."""
    points: dict[Name, Position] = Field(default_factory=dict)
    """The route runs over these points."""
    unused_points: Names = ()
    """These points lie in its sections, but it does not lock them."""
    flank: dict[Name, Position] = Field(default_factory=dict)
    """These points protect its flank."""
    flank_signals: Names = ()
    """These signals must stay at stop."""
    overlap: Names = ()
    """These further sections must be clear."""
    overlap_points: dict[Name, Position] = Field(default_factory=dict)
    """These points lie in its overlap."""
    to: Name | None = None
    """The route ends at this signal. Routes from there may run over its overlap."""
    line: Name | None = None
    """The route leads onto this line."""
    crossing: Name | None = None
    """This crossing must be ready."""
    conflicts: Names = ()
    """These routes exclude it, besides those that follow from the other keys."""


class Line(Section):
    section: Name
    """This is the line's section."""
    home: Name
    """This is its home signal."""


class Area(Section):
    approach: Name
    """This section leads to the area."""


class Station(Equipment):
    """Each part needs a name of its own. Under `has`, write `auto_reverse` if a single throw that
    falls short goes back, and `current_indication` if the desk shows a running motor."""

    FEATURES = (
        *("auto_reverse", "current_indication", "distant_signals", "line_block", "overlap_points"),
        *("shunting_areas", "shunting_routes", "station_block", "station_link"),
        "substitute_signals",
    )

    kind: Literal["interlocking"]
    sections: Names = Field(min_length=1)
    """Name every track section."""
    points: dict[Name, Point] = Field(min_length=1)
    """List the points and the derailers."""
    signals: dict[Name, Signal] = Field(min_length=1)
    """List the signals."""
    routes: dict[Name, Route] = Field(min_length=1)
    """This is the route table."""
    lines: dict[Name, Line] = Field(default_factory=dict)
    """These lines have a block."""
    consents: Names = ()
    """Name the consents of the station block."""
    areas: dict[Name, Area] = Field(default_factory=dict)
    """List the shunting areas."""
    crossings: Names = ()
    """Name the linked crossings."""

    @property
    def usual_test_seconds(self) -> float:
        return 60.0

    def derived_features(self) -> set[str]:
        signals, routes = self.signals.values(), self.routes.values()
        found = {
            "distant_signals": any(signal.distant for signal in signals),
            "substitute_signals": any(signal.substitute for signal in signals),
            "shunting_routes": any(route.shunting for route in routes),
            "overlap_points": any(route.overlap_points for route in routes),
            "station_link": any(route.crossing for route in routes),
            "line_block": self.lines,
            "station_block": self.consents,
            "shunting_areas": self.areas,
        }
        return {name for name, has in found.items() if has}

    def fixed_wires(self) -> dict[str, WireSpec]:
        return wires.plain_wires(self)

    def wires_with_roles(self) -> WireList:
        return wires.with_roles(self, super().wires_with_roles())

    def coupled(self, point: str) -> list[str]:
        """The point, and any partner. Either may name the other."""
        own = self.points[point].partner
        return [point, *(n for n, p in self.points.items() if n == own or p.partner == point)]

    def positions(self, route: str) -> dict[str, Position]:
        """Of all the points that it locks."""
        entry = self.routes[route]
        listed = entry.points | entry.flank | entry.overlap_points
        return {each: at for point, at in listed.items() for each in self.coupled(point)}

    def are_in_conflict(self, one: str, other: str) -> bool:
        return self._excludes(one, other) or self._excludes(other, one)

    def _excludes(self, name: str, other_name: str) -> bool:
        route, other = self.routes[name], self.routes[other_name]
        shared = {*route.sections, *route.overlap * (other.signal != route.to)} & {*other.sections}
        if route.shunting and other.shunting:  # two such moves may end on one track
            shared -= {route.sections[-1]} & {other.sections[-1]}
        is_barred = other_name in route.conflicts or other.signal in route.flank_signals
        return bool(shared) or is_barred or self.differ(name, other_name)

    def differ(self, one: str, other: str) -> bool:
        """Whether two routes need some point in different positions."""
        theirs = self.positions(other)
        return any(theirs.get(point, at) != at for point, at in self.positions(one).items())

    def _uses(self) -> Iterator[tuple[Place, str, Collection[str], bool]]:
        """Each use of a name: its place, the name, those that it may be, and if it is a key."""
        meanings: dict[str, Collection[str]] = {
            **dict.fromkeys(("section", "sections", "approach", "overlap"), self.sections),
            **dict.fromkeys(("partner", "points", "unused_points"), self.points),
            **dict.fromkeys(("flank", "overlap_points"), self.points),
            **dict.fromkeys(("signal", "flank_signals", "to", "home"), self.signals),
            **{"line": self.lines, "crossing": self.crossings, "conflicts": self.routes},
        }
        for table in ("points", "signals", "routes", "lines", "areas"):
            for owner, entry in getattr(self, table).items():
                for key, value in ((key, value) for key, value in entry if key in meanings):
                    place, known = (table, owner, key), meanings[key]
                    if isinstance(value, str):
                        yield place, value, known, False
                    elif isinstance(value, tuple):
                        yield from (((*place, n), v, known, False) for n, v in enumerate(value))
                    else:
                        yield from (((*place, name), name, known, True) for name in value or ())

    def references(self) -> Iterator[Reference]:
        return (Reference(place, known, is_key) for place, _, known, is_key in self._uses())

    def problems(self) -> Iterator[Problem]:
        """The table can be worked out only once its names are sound."""
        return iter([*self._name_problems()] or [*self._table_problems(), *super().problems()])

    def _name_problems(self) -> Iterator[Problem]:
        taken = {wires.DESK: "the desk"}
        for table in _PARTS:
            for index, name in enumerate(parts := getattr(self, table)):
                if owner := taken.get(name.casefold()):
                    place = table, name if isinstance(parts, dict) else index
                    yield Problem(place, f'the name "{name}" is taken by {owner}. Choose another.')
                taken[name.casefold()] = f'"{name}" under {table}'
        for at, name, known, _ in self._uses():
            if name not in known:
                yield Problem(at, f'this station has no such "{name}". {suggest(name, known)}')

    def _table_problems(self) -> Iterator[Problem]:
        for name in self.points:
            if len({*(group := self.coupled(name))}) < len(group) or len(group) > 2:
                yield Problem(("points", name), "a point is coupled to one other at most.")
        for name, signal in self.signals.items():
            is_main = any(r.signal == name and not r.shunting for r in self.routes.values())
            if not is_main and (signal.distant or signal.substitute):
                yield Problem(("signals", name), "it needs a train route for that. Add one.")
        for name, line in self.lines.items():
            homeward = (r for r in self.routes.values() if r.signal == line.home and not r.shunting)
            if not any(len(route.sections) > 1 for route in homeward):
                message = "no train route of two sections or more starts at this signal. Add one."
                yield Problem(("lines", name, "home"), message)
        for name in self.routes:
            yield from (Problem(("routes", name), fault) for fault in self._route_faults(name))
        for (one, first), (other, second) in combinations(self.routes.items(), 2):
            is_alike = (first.signal, first.shunting) == (second.signal, second.shunting)
            if is_alike and not self.differ(one, other):
                yield Problem(("routes", other), f'no point tells it from "{one}". Add that point.')

    def _route_faults(self, name: str) -> Iterator[str]:
        """A point that is left out would go untested."""
        route, needed = self.routes[name], self.positions(name)
        listed = [*route.points.items(), *route.flank.items(), *route.overlap_points.items()]
        if len({*(sections := route.sections + route.overlap)}) < len(sections):
            yield "it has a section twice. Remove one."
        if self.signals[route.signal].approach in route.sections:
            yield "the approach lies before the signal, so it is none of its sections."
        if name in route.conflicts or route.signal in route.flank_signals:
            yield "it would be in conflict with itself. Correct conflicts or flank_signals."
        for point in (point for point, at in listed if needed[point] != at):
            yield f'point "{point}" or its partner is given both positions. Correct one.'
        for point, entry in self.points.items():
            if point in route.points and entry.section not in route.sections:
                yield f'point "{point}" lies in none of its sections. List it under "flank".'
            elif point not in (*needed, *route.unused_points) and entry.section in route.sections:
                yield (
                    f'point "{point}" lies in {entry.section}. Give its position under "points", '
                    'or list it under "unused_points".'
                )
