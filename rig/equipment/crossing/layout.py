"""What the layout checks share. Every constant comes from a catalogue."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping

from rig.equipment.crossing.site import Crossing
from rig.judge.calculations import Calculation
from rig.model.clauses import Clause
from rig.rules.vocabulary import NotDeclared


class Layout(ABC):
    def __init__(self, crossing: Crossing, clauses: Mapping[str, Clause]) -> None:
        self._site = crossing
        self._clauses = clauses
        self._speed = crossing.line_speed / 3.6

    def calculations(self) -> list[Calculation]:
        return [item for item in self._all() if self._clauses[item.clause].applies_to(self._site)]

    @abstractmethod
    def _all(self) -> Iterator[Calculation]: ...

    def _figure(self, clause: str, name: str) -> float:
        return self._clauses[clause].figures[name].value

    def _bound(self, clause: str, name: str) -> float:
        low, high = self._clauses[clause].limits[name].on(self._site)
        return next(bound.value for bound in (low, high) if bound)

    def _declared(self, name: str) -> float:
        if name not in self._site.declared:
            raise NotDeclared(
                f'The layout needs "{name}". Add it under "declared" in the crossing file.', name
            )
        return self._site.declared[name].value

    def _distance(self, track: str, direction: str) -> float:
        """From the strike-in sensor to the near edge of the road."""
        line = self._site.tracks[track]
        return abs(line.sensors[line.directions[direction].strike_in]) - self._site.road_width / 2
