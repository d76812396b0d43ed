"""Where the trains are, as states."""

from collections.abc import Callable, Mapping
from itertools import combinations

from rig.equipment.crossing.parts import Approach
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.stimuli import Visit, visits_in
from rig.judge.graph import Spans
from rig.judge.terms import State, wire
from rig.model.stimuli import LATER, Span, Stimuli
from rig.rules import either

Route = tuple[str, str]
Where = Approach | Route | str | None  # a route, a track by its name, or anywhere

_SPANS: dict[str, Callable[[Visit], Span | None]] = {
    "a train is in the zone": lambda v: (v.strikes_in, v.leaves),
    "a train strikes in": lambda v: (v.strikes_in, min(v.entered, v.leaves)),
    "a train approaches": lambda v: (v.strikes_in, min(v.nears_road, v.leaves)),
    "a train is expected": lambda v: (v.strikes_in, min(v.arrives, v.leaves)),
    "a train is on the road": lambda v: v.on_road,
    "the fastest train is on the road": lambda v: v.on_road if v.at_line_speed else None,
    "a train is on the switch-off sensor": lambda v: (v.arrives, v.leaves),
    "a train is on the track": lambda v: (v.strikes_in, v.gone if v.gone < LATER else v.leaves),
    "a train is miscounted": lambda v: (v.uncounted_from, v.leaves),
    "a train is close behind another": lambda v: (
        (v.strikes_in, v.leaves) if v.close_behind else None
    ),
    "a train does not simply pass": lambda v: (
        v.turns_back if v.completes else v.strikes_in,
        v.leaves,
    ),
}
_SEVERAL, _BEGUN = "(several trains are in the zone)", "(the recording has begun)"


class Trains:
    """Each method takes an approach, a route or a track. With none, it means any train."""

    def __init__(self, site: Crossing) -> None:
        self._routes = site.routes
        self._states: dict[tuple[str, Where], State] = {}
        self.names = {_name(words, r): r[0] for words in _SPANS for r in site.routes}  # to tracks
        self.several = wire(_SEVERAL, "several trains are in the zone")
        self.begun = wire(_BEGUN)

    def given(self, stimuli: Stimuli) -> Mapping[str, Spans]:
        visits = visits_in(stimuli)
        overlaps = (
            (max(a.strikes_in, b.strikes_in), min(a.leaves, b.leaves))
            for a, b in combinations(visits, 2)
        )
        given = {_SEVERAL: tuple(o for o in overlaps if o[0] < o[1]), _BEGUN: ((1e-6, LATER),)}
        for route in self._routes:
            own = [visit for visit in visits if visit.route == route]
            for words, span_of in _SPANS.items():
                spans = (span for span in map(span_of, own) if span and span[0] < span[1])
                given[_name(words, route)] = tuple(spans)
        return given

    def _state(self, words: str, where: Where) -> State:
        where = (where.track, where.direction) if isinstance(where, Approach) else where
        if (words, where) not in self._states:
            routes = (route for route in self._routes if where in (None, route, route[0]))
            found = either(wire(_name(words, route)) for route in routes)
            self._states[words, where] = found.named(words)
        return self._states[words, where]

    def in_zone(self, where: Where = None) -> State:
        """From its first axle on the strike-in sensor until its last has left the switch-off."""
        return self._state("a train is in the zone", where)

    def striking_in(self, where: Where = None) -> State:
        """From its first axle on the strike-in sensor until its last has left it."""
        return self._state("a train strikes in", where)

    def approaching(self, where: Where = None) -> State:
        """Until it touches a sensor beyond the Top signal, and so is known to have passed that."""
        return self._state("a train approaches", where)

    def expected(self, where: Where = None) -> State:
        """Until it touches the switch-off sensor."""
        return self._state("a train is expected", where)

    def on_road(self, where: Where = None) -> State:
        """Only a train for which the site is laid out: not too fast, and seen to strike in."""
        return self._state("a train is on the road", where)

    def fastest_on_road(self, where: Where = None) -> State:
        return self._state("the fastest train is on the road", where)

    def on_sensor(self, where: Where = None) -> State:
        return self._state("a train is on the switch-off sensor", where)

    def on_track(self, where: Where = None) -> State:
        """Until it has left the very last sensor."""
        return self._state("a train is on the track", where)

    def miscounted(self, where: Where = None) -> State:
        """From when its sensors begin to mislead."""
        return self._state("a train is miscounted", where)

    def close_behind(self, where: Where = None) -> State:
        return self._state("a train is close behind another", where)

    def irregular(self, where: Where = None) -> State:
        """It turns back, starts inside the zone, or is miscounted."""
        return self._state("a train does not simply pass", where)


def _name(words: str, route: Route) -> str:
    return f"({words} on {' '.join(route)})"
