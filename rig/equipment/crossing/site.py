"""The crossing file: what is under test."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Literal

from pydantic import Field

from rig.equipment.foot_crossing.station import STARTS, Station, StationFeature, Table
from rig.model.errors import InputError, suggest
from rig.model.schema import Document, Name, Place, Problem, Reference, Section
from rig.model.units import AnyFigure, Kmh, Metres, PerMinute, Seconds, Volts

SLOWEST_KMH = 1
FASTEST_KMH = 200

Family = Literal["road", "foot"]
RoadOption = Literal["horn", "inside_station", "worked_on_the_spot", "no_boom_supervision"]
Feature = Literal[
    Family,
    RoadOption,
    StationFeature,
    "start_by_hand",
    "start_times_out",
    "boom_supervision",
    "both_directions",
    "neighbour",
    "automatic",
    "semi_automatic",
    "barriers",
    "exit_barriers",
    "footway_barriers",
    "top_signals",
    "station_link",
    "timed_approach",
    "intermediate_sensor",
    "several_tracks",
    "filament_lamps",
    "led_lamps",
]
RESERVED = ("fault", "bell", "desk", "panel", "uzk", "local", "door", "charger", "channels")
RESERVED_ON_FOOT = ("szz", "transmitter", "neighbour", "announcer", "derailer", "alarm")
_SENSOR_KEYS = ("strike_in", "switch_off", "intermediate")


class WheelSensors(Section):
    """Each sensor has two channels; channel 1 lies towards the lower positions."""

    detection_length: Metres = Field(gt=0)
    channel_spacing: Metres = Field(gt=0)


class Direction(Section):
    strike_in: Name
    switch_off: Name
    intermediate: Name | None = None
    top_signal: Metres | None = None
    shp_magnet: Metres | None = None
    from_station: bool = False
    delay: Seconds = Field(default=0.0, ge=0, le=120)  # of a foot crossing's warning


class Track(Section):
    sensors: dict[Name, Metres] = Field(min_length=1)
    directions: dict[Name, Direction] = Field(min_length=1)
    platform: tuple[Name, ...] | None = None  # a foot crossing's inner sensors on a platform side

    def heading(self, direction: str) -> int:
        """+1 for a train that runs towards the higher positions, otherwise -1."""
        return 1 if self.sensors[self.directions[direction].strike_in] < 0 else -1


class Crossing(Document):
    """Positions are along the track, from the middle of the road."""

    kind: Literal["crossing"]
    name: str = Field(min_length=1)
    description: str = ""
    category: Literal["A", "B", "C", "VZPK"]
    kilometre: Metres | None = Field(default=None, ge=0)
    line_speed: Kmh = Field(ge=SLOWEST_KMH, le=FASTEST_KMH)
    road_width: Metres = Field(gt=0)
    crossing_length: Metres = Field(gt=0)
    braking_distance: Metres = Field(gt=0)
    longest_train: Metres = Field(gt=0)
    approach_detection: Literal["axle_counting", "timed"] = "axle_counting"
    battery: Volts = Field(gt=0)
    flash_rate: PerMinute = Field(gt=0)
    start_up_time: Seconds = Field(ge=0, le=600)
    wheel_sensors: WheelSensors
    tracks: dict[Name, Track] = Field(min_length=1)
    road_signals: tuple[Name, ...] = Field(min_length=1)
    led_signals: tuple[Name, ...] = ()
    barriers: dict[Name, Literal["entry", "exit", "footway"]] = Field(default_factory=dict)
    has: tuple[RoadOption, ...] = ()
    station: Station | None = None
    table: Table | None = None
    declared: dict[Name, AnyFigure] = Field(default_factory=dict)

    @property
    def routes(self) -> list[tuple[str, str]]:
        """Every track with each of its directions, those with a Top signal first."""
        routes = [(name, way) for name, track in self.tracks.items() for way in track.directions]
        return sorted(routes, key=lambda route: self.way(*route).top_signal is None)

    @property
    def station_routes(self) -> list[tuple[str, str]]:
        return [route for route in self.routes if self.way(*route).from_station]

    @property
    def family(self) -> Family:
        return "foot" if self.category == "VZPK" else "road"

    @property
    def automatic(self) -> bool:
        return self.category != "A"

    def way(self, track: str, direction: str) -> Direction:
        return self.tracks[track].directions[direction]

    def sensor_beyond_top(self, track: str, direction: str) -> str:
        """The first after the strike-in sensor that shows a train to be past its Top signal."""
        line, way = self.tracks[track], self.way(track, direction)
        along = {name: at * line.heading(direction) for name, at in line.sensors.items()}
        top = -math.inf if way.top_signal is None else way.top_signal * line.heading(direction)
        beyond = (name for name in along if along[name] > max(top, along[way.strike_in]))
        return min(beyond, key=along.__getitem__, default=way.switch_off)

    def require_route(self, track: str, direction: str) -> None:
        if track not in self.tracks:
            raise InputError(f'There is no track "{track}". {suggest(track, self.tracks)}')
        if direction not in (known := self.tracks[track].directions):
            raise InputError(
                f'Track {track} has no direction "{direction}". {suggest(direction, known)}'
            )

    @property
    def top_routes(self) -> list[tuple[str, str]]:
        return [route for route in self.routes if self.way(*route).top_signal is not None]

    @cached_property
    def features(self) -> set[Feature]:
        station = self.station or Station()
        stated: set[Feature] = {*self.has, *station.features}
        by_hand = not stated.isdisjoint(STARTS)
        # TS 3.6.b leaves the choice between the timer and NUP to a station that is staffed in part.
        has_timer = "part_time" in stated and "limit_warning_time" in self.declared
        has: dict[Feature, bool] = {
            "start_by_hand": by_hand,
            "start_times_out": by_hand and (has_timer or "d3_or_radio_block" in stated),
            "boom_supervision": bool(self.barriers) and "no_boom_supervision" not in stated,
            "both_directions": any(len(track.directions) > 1 for track in self.tracks.values()),
            "inside_station": len(self.station_routes) == len(self.routes),
            self.family: True,
            "neighbour": station.neighbour is not None,
            "automatic": self.automatic,
            "semi_automatic": not self.automatic,
            "barriers": bool(self.barriers),
            "footway_barriers": "footway" in self.barriers.values(),
            "station_link": bool(self.station_routes),
            "timed_approach": self.approach_detection == "timed",
            "intermediate_sensor": any(self.way(*route).intermediate for route in self.routes),
            "several_tracks": len(self.tracks) > 1,
            "filament_lamps": bool(set(self.road_signals) - set(self.led_signals)),
            "led_lamps": bool(self.led_signals),
            "exit_barriers": "exit" in self.barriers.values(),
            "top_signals": bool(self.top_routes),
        }
        return {feature for feature, present in has.items() if present} | stated

    def references(self) -> Iterator[Reference]:
        for index in range(len(self.led_signals)):
            yield Reference(("led_signals", index), self.road_signals)
        if self.station and self.station.neighbour:
            yield Reference(("station", "neighbour"), self.road_signals)
        for name, track in self.tracks.items():
            for index in range(len(track.platform or ())):
                yield Reference(("tracks", name, "platform", index), track.sensors)
        for route in self.routes:
            for key in _SENSOR_KEYS:
                if getattr(self.way(*route), key):
                    yield Reference((*_place(route), key), self.tracks[route[0]].sensors)

    def problems(self) -> Iterator[Problem]:
        if self.wheel_sensors.channel_spacing >= self.wheel_sensors.detection_length:
            yield Problem(
                ("wheel_sensors", "channel_spacing"),
                "the two channels would not overlap, so no direction could be told. "
                "Make channel_spacing less than detection_length.",
            )
        if self.category == "C" and self.barriers:
            yield Problem(("barriers",), "category C has no barriers. Remove them, or choose B.")
        if self.category in ("A", "B") and "entry" not in self.barriers.values():
            yield Problem(
                ("barriers",), f"category {self.category} needs an entry barrier. Add one."
            )
        for name in set(self.led_signals) - set(self.road_signals):
            yield Problem(
                ("led_signals",), f'no road signal "{name}". {suggest(name, self.road_signals)}'
            )
        yield from self._foot_problems() if self.family == "foot" else self._road_problems()
        taken = {*RESERVED, *RESERVED_ON_FOOT * (self.family == "foot")}
        for key in ("tracks", "road_signals", "barriers"):
            for name in getattr(self, key):
                if name in taken:
                    yield Problem((key, name), f'the name "{name}" is taken. Choose another.')
                taken.add(name)
        for track, direction in self.routes:
            yield from self._direction_problems(track, direction)

    def _road_problems(self) -> Iterator[Problem]:
        places: list[Place] = [(key,) for key in ("station", "table") if getattr(self, key)]
        places += [(*_place(route), "delay") for route in self.routes if self.way(*route).delay]
        places += [("tracks", n, "platform") for n, t in self.tracks.items() if t.platform]
        for place in places:
            yield Problem(place, f'only category VZPK has a "{place[-1]}". Remove it.')
        if "worked_on_the_spot" in self.has and self.automatic:
            yield Problem(("has",), "only category A is worked on the spot. Remove that.")
        if "no_boom_supervision" in self.has and "worked_on_the_spot" not in self.has:
            yield Problem(
                ("has",),
                "only a crossing that is worked on the spot may go without boom supervision "
                '(Ie-119 14.16). Add "worked_on_the_spot" if it is one.',
            )

    def _foot_problems(self) -> Iterator[Problem]:
        if self.table is None:
            yield Problem(("category",), 'a VZPK needs its "table". Copy it from crossing vzpk.')
        if (near := self.station and self.station.neighbour) and near not in self.road_signals:
            remedy = suggest(near, self.road_signals)
            yield Problem(("station", "neighbour"), f'no signal "{near}". {remedy}')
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
                    yield Problem((*_place(route), key), f"a VZPK has no {key}. Remove it.")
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

    def _direction_problems(self, track: str, name: str) -> Iterator[Problem]:
        place = _place((track, name))
        sensors, direction = self.tracks[track].sensors, self.tracks[track].directions[name]
        for key in _SENSOR_KEYS:
            if (sensor := getattr(direction, key)) and sensor not in sensors:
                yield Problem(
                    (*place, key),
                    f'track {track} has no sensor "{sensor}". {suggest(sensor, sensors)}',
                )
                return
        strike_in = sensors[direction.strike_in]
        if abs(strike_in) <= max(abs(sensors[direction.switch_off]), self.road_width / 2):
            yield Problem(
                (*place, "strike_in"),
                "the strike-in sensor must lie further from the road than the switch-off sensor. "
                "Check the positions.",
            )
        elif (
            sensors[direction.switch_off] / strike_in > 0
            and abs(sensors[direction.switch_off]) > 50
        ):
            yield Problem(
                (*place, "switch_off"),
                "the switch-off sensor lies far before the road. Name the one at the crossing.",
            )
        elif direction.intermediate and not 0 < sensors[direction.intermediate] / strike_in < 1:
            yield Problem(
                (*place, "intermediate"),
                "an intermediate sensor lies between the strike-in sensor and the road. Check it.",
            )
        elif direction.top_signal is not None and not 0 < direction.top_signal / strike_in < 1:
            yield Problem(
                (*place, "top_signal"),
                "the Top signal must stand between the strike-in sensor and the road. "
                "Check its position and sign.",
            )
        elif direction.shp_magnet is not None and direction.top_signal is None:
            yield Problem((*place, "shp_magnet"), "it belongs to a Top signal. Add top_signal.")


def _place(route: tuple[str, str]) -> Place:
    return "tracks", route[0], "directions", route[1]
