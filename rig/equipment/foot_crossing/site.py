"""The file of a station foot crossing: category VZPK."""

from collections.abc import Iterator, Mapping
from typing import get_args

from rig.equipment.crossing.site import FEATURES, Crossing, place_of
from rig.equipment.crossing.wires import CrossingWires
from rig.equipment.foot_crossing.station import STARTS, Station, StationFeature, Table
from rig.equipment.foot_crossing.wires import wires_of
from rig.model.errors import suggest
from rig.model.schema import Problem, Reference

_DERIVED = ("foot", "start_by_hand", "start_times_out", "neighbour")
_RESERVED = ("szz", "transmitter", "neighbour", "announcer", "derailer", "alarm")


class FootCrossing(Crossing):
    FEATURES = (*_DERIVED, *get_args(StationFeature), *FEATURES)
    RESERVED = (*Crossing.RESERVED, *_RESERVED)
    family = "foot"

    station: Station | None = None
    """A foot crossing describes its station here, which decides the articles that apply."""
    table: Table | None = None
    """Every foot crossing must give the inputs of its crossing table."""

    @classmethod
    def suits(cls, header: Mapping[str, str]) -> bool:
        return header.get("category", "").casefold() == "vzpk"

    def wires_with_roles(self) -> CrossingWires:
        return wires_of(self)

    def derived_features(self) -> set[str]:
        station = station_of(self)
        by_hand = not (stated := station.features).isdisjoint(STARTS)
        # TS 3.6.b leaves the choice between the timer and NUP to a station that is staffed in part.
        has_timer = "part_time" in stated and "limit_warning_time" in self.declared
        has = {
            "start_by_hand": by_hand,
            "start_times_out": by_hand and (has_timer or "d3_or_radio_block" in stated),
            "neighbour": station.neighbour is not None,
        }
        return {*super().derived_features(), *stated, *(name for name in has if has[name])}

    def references(self) -> Iterator[Reference]:
        yield from super().references()
        if self.station and self.station.neighbour:
            yield Reference(("station", "neighbour"), self.road_signals)

    def family_problems(self) -> Iterator[Problem]:
        if self.table is None:
            yield Problem(("category",), 'a VZPK needs its "table". Copy it from crossing vzpk.')
        if (near := self.station and self.station.neighbour) and near not in self.road_signals:
            remedy = suggest(near, self.road_signals)
            yield Problem(("station", "neighbour"), f'no signal "{near}". {remedy}')
        if not self.road_signals:
            yield Problem(("road_signals",), "a VZPK needs a signal. Add one.")
        for key in ("single_lamp_signals", "sounders"):
            if getattr(self, key) != type(self).model_fields[key].default:
                yield Problem((key,), f"a VZPK has no {key}. Remove it.")
        if self.has:
            yield Problem(("has",), 'a VZPK lists what it has under "station". Remove this.')
        if self.features >= {"no_interlocking", "electronic_interlocking"}:
            yield Problem(("station", "has"), "it has an interlocking or it has none. Choose one.")
        if set(self.barriers.values()) - {"entry"}:
            yield Problem(("barriers",), 'the barriers of a VZPK are all "entry". Correct them.')
        if self.approach_detection != "axle_counting":
            yield Problem(("approach_detection",), "a VZPK counts axles. Remove the line.")
        for route in self.routes:
            for key in ("top_signal", "from_station", "intermediate"):
                if getattr(self.way(*route), key):
                    yield Problem((*place_of(route), key), f"a VZPK has no {key}. Remove it.")
        for name, track in self.tracks.items():
            inner = [way.switch_off for way in track.directions.values()]
            for sensor in (sensor for sensor in track.platform or () if sensor not in inner):
                yield Problem(
                    ("tracks", name, "platform"),
                    f'"{sensor}" is no sensor beside the crossing. {suggest(sensor, inner)}',
                )
            ends = [track.sensors.get(way.switch_off, 0) for way in track.directions.values()]
            if len(ends) != 2 or ends[0] * ends[1] > 0:
                yield Problem(
                    ("tracks", name, "directions"),
                    "a VZPK's track has two directions, with a switch-off sensor on each side.",
                )


def station_of(crossing: Crossing) -> Station:
    assert isinstance(crossing, FootCrossing)
    return crossing.station or Station()
