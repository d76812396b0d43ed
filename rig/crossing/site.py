"""The crossing file: what is under test."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from rig.errors import suggest
from rig.schema import Document, Name, Problem, Section
from rig.units import AnyFigure, Kmh, Metres, PerMinute, Seconds, Volts

SLOWEST_KMH = 1
FASTEST_KMH = 200

Feature = Literal["barriers", "exit_barriers", "top_signals"]


class WheelSensors(Section):
    """Each sensor has two channels; channel 1 lies towards the lower positions."""

    detection_length: Metres = Field(gt=0)
    channel_spacing: Metres = Field(gt=0)


class Direction(Section):
    strike_in: Name
    switch_off: Name
    top_signal: Metres | None = None


class Track(Section):
    sensors: dict[Name, Metres] = Field(min_length=1)
    directions: dict[Name, Direction] = Field(min_length=1)

    def heading(self, direction: str) -> int:
        """+1 for a train that runs towards the higher positions, otherwise -1."""
        return 1 if self.sensors[self.directions[direction].strike_in] < 0 else -1


class Crossing(Document):
    """Positions are along the track, from the middle of the road."""

    kind: Literal["crossing"]
    name: str = Field(min_length=1)
    description: str = ""
    category: Literal["B"]
    line_speed: Kmh = Field(ge=SLOWEST_KMH, le=FASTEST_KMH)
    road_width: Metres = Field(gt=0)
    battery: Volts = Field(gt=0)
    flash_rate: PerMinute = Field(gt=0)
    start_up_time: Seconds = Field(ge=0, le=600)
    wheel_sensors: WheelSensors
    tracks: dict[Name, Track] = Field(min_length=1)
    road_signals: tuple[Name, ...] = Field(min_length=1)
    barriers: dict[Name, Literal["entry", "exit"]]
    declared: dict[Name, AnyFigure] = Field(default_factory=dict)

    @property
    def routes(self) -> list[tuple[str, str]]:
        """Every track with each of its directions."""
        return [(name, way) for name, track in self.tracks.items() for way in track.directions]

    @property
    def top_routes(self) -> list[tuple[str, str]]:
        return [
            (track, way)
            for track, way in self.routes
            if self.tracks[track].directions[way].top_signal is not None
        ]

    @property
    def features(self) -> set[Feature]:
        has: dict[Feature, bool] = {
            "barriers": bool(self.barriers),
            "exit_barriers": "exit" in self.barriers.values(),
            "top_signals": bool(self.top_routes),
        }
        return {feature for feature, present in has.items() if present}

    def problems(self) -> Iterator[Problem]:
        if self.wheel_sensors.channel_spacing >= self.wheel_sensors.detection_length:
            yield Problem(
                ("wheel_sensors", "channel_spacing"),
                "the two channels would not overlap, so no direction could be told. "
                "Make channel_spacing less than detection_length.",
            )
        if "entry" not in self.barriers.values():
            yield Problem(("barriers",), "category B needs an entry barrier. Add one.")
        taken = {"fault"}
        for key in ("tracks", "road_signals", "barriers"):
            for name in getattr(self, key):
                if name in taken:
                    yield Problem((key, name), f'the name "{name}" is taken. Choose another.')
                taken.add(name)
        for track, direction in self.routes:
            yield from self._direction_problems(track, direction)

    def _direction_problems(self, track: str, name: str) -> Iterator[Problem]:
        place = ("tracks", track, "directions", name)
        sensors, direction = self.tracks[track].sensors, self.tracks[track].directions[name]
        for key in ("strike_in", "switch_off"):
            if (sensor := getattr(direction, key)) not in sensors:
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
        elif direction.top_signal is not None and not 0 < direction.top_signal / strike_in < 1:
            yield Problem(
                (*place, "top_signal"),
                "the Top signal must stand between the strike-in sensor and the road. "
                "Check its position and sign.",
            )
