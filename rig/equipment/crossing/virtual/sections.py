"""A controller channel that follows trains by sections, each of them occupied or clear."""

from collections.abc import Mapping

from rig.equipment.crossing import detection
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual.counting import Approach, Counter, Sensor


class _Track:
    """A section holds one train at a time, and each train counts as one axle."""

    def __init__(self, crossing: Crossing, name: str) -> None:
        track = crossing.tracks[name]
        order = detection.in_order(crossing, name, 1)
        self.wires = detection.wires(crossing, name)
        self.approaches: dict[str, Approach] = {}
        # For each approach its zone's sections in order, its entrances, and where the bell stops.
        self._zones: list[tuple[Approach, range, set[int], int]] = []
        self._headings: dict[int, int] = {}  # of the train in each occupied section; 0 if unknown
        self._went_on: set[int] = set()  # sections whose train has entered the next
        for label, way in track.directions.items():
            heading, arrival = (
                track.heading(label),
                detection.arrival_sensor(crossing, (name, label)),
            )
            beyond = {sensor: order.index(sensor) - (heading < 0) for sensor in order}
            self.approaches[label] = approach = Approach(heading, [Sensor()], Sensor(), 1.0, 1.0)
            zone = range(beyond[way.strike_in], beyond[way.switch_off], heading)
            entrances = {beyond[s] for s in (way.strike_in, way.intermediate) if s}
            self._zones.append((approach, zone, entrances, beyond[arrival]))

    def reset(self, levels: Mapping[str, float]) -> None:
        self._headings = {at: 0 for at, wire in enumerate(self.wires) if levels.get(wire)}
        self._went_on.clear()

    def change(self, at: int, is_occupied: bool) -> None:
        if is_occupied and at not in self._headings:
            self._enter(at)
        elif not is_occupied and at in self._headings:
            self._leave(at)

    def _enter(self, at: int) -> None:
        behind = (h for h in (1, -1) if self._headings.get(at - h) in (h, 0))
        came = next((h for h in behind if at - h not in self._went_on), 0)
        inward = (a.heading for a, _, entrances, _ in self._zones if at in entrances)
        heading = self._headings[at] = came or next(inward, 0)
        is_followed = self._headings.get(at - came) == came != 0
        self._went_on |= {at - came} if came else set()
        for approach, zone, _, arrival in self._zones:
            if approach.heading == heading:
                if at in zone and not (is_followed and at - came in zone):
                    approach.trains.append(1)
                    approach.arrivals += 1
                approach.leaving |= at == arrival and bool(approach.trains)

    def _leave(self, at: int) -> None:
        heading, went_on = self._headings.pop(at), at in self._went_on
        self._went_on.discard(at)
        is_last = not 0 <= at + heading < len(self.wires)
        backs_into = at - heading in self._went_on and not went_on
        self._went_on -= {at - heading} if backs_into else set()
        for approach, zone, _, _ in self._zones:
            if approach.heading != heading or at not in zone or not approach.trains:
                continue
            if at == zone[-1] and (went_on or is_last):
                approach.trains.popleft()
                approach.departures += 1
                approach.leaving = False
            elif not went_on and not (backs_into and at - heading in zone):
                approach.trains.pop()
                approach.leaving &= bool(approach.trains)


class Sections(Counter):
    def __init__(self, crossing: Crossing) -> None:
        tracks = {name: _Track(crossing, name) for name in crossing.tracks}
        self.wires = {}
        self.approaches = {
            (n, way): a for n, t in tracks.items() for way, a in t.approaches.items()
        }
        self._tracks = tracks.values()
        self._places = {w: (t, at) for t in self._tracks for at, w in enumerate(t.wires)}

    def reset(self, levels: Mapping[str, float]) -> None:
        super().reset(levels)
        for track in self._tracks:
            track.reset(levels)

    def change(self, wire: str, level: bool, now: float) -> bool:
        track, at = self._places[wire]
        track.change(at, level)
        return True
