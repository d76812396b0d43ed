"""The crossing file: what is under test."""

import math
from collections.abc import Iterator
from typing import ClassVar, Literal, cast

from pydantic import Field

from rig.equipment.crossing.recovery_steps import RecoveryStep
from rig.equipment.crossing.wires import CrossingWires
from rig.model.equipment import Equipment
from rig.model.errors import InputError, suggest
from rig.model.schema import Name, Place, Problem, Reference, Section
from rig.model.trains import FASTEST_KMH, SLOWEST_KMH
from rig.model.units import Kmh, Metres, PerMinute, Seconds, Volts

FEATURES = (
    *("inside_station", "boom_supervision", "both_directions", "automatic", "semi_automatic"),
    *("barriers", "exit_barriers", "footway_barriers", "top_signals", "station_link"),
    *("timed_approach", "intermediate_sensor", "several_tracks", "filament_lamps", "led_lamps"),
    *("wheel_sensors", "cam", "self_stopping_drives", "sounders", "two_trains_at_once"),
    *("highest_line_speed", "single_lamp_signals"),
)
_RESERVED = ("fault", "bell", "desk", "panel", "uzk", "local", "door", "charger", "channels")
HIGHEST_LINE_SPEED = 160.0  # km/h, at which a level crossing is allowed
NO_AXLES = (
    "This controller is told only whether each section is occupied, so the rig cannot make a "
    "fault of a wheel sensor. That needs a test together with the train detector."
)
_SENSOR_KEYS = ("strike_in", "switch_off", "intermediate")


class WheelSensors(Section):
    """Each sensor has two channels. Channel 1 lies towards the lower positions."""

    detection_length: Metres = Field(gt=0)
    """One channel sees a wheel over this length."""
    channel_spacing: Metres = Field(gt=0)
    """The channels are this far apart. It must be less than `detection_length`."""


class Direction(Section):
    strike_in: Name
    """This sensor starts the warning."""
    switch_off: Name
    """This sensor, at the road, shows that the train has left."""
    intermediate: Name | None = None
    """This sensor lies between the strike-in sensor and the road."""
    top_signal: Metres | None = None
    """The Top signal stands at this position."""
    shp_magnet: Metres | None = None
    """The SHP magnet of the Top signal lies at this position."""
    from_station: bool = False
    """Write `true` if a station's signal depends on the crossing."""
    delay: Seconds = Field(default=0.0, ge=0, le=120)
    """At a foot crossing, Stůj is due this long after the strike-in."""


class Track(Section):
    sensors: dict[Name, Metres] = Field(min_length=1)
    """Give the position of each sensor. With `occupancy_inputs`, these are the ends of the
    sections."""
    directions: dict[Name, Direction] = Field(min_length=1)
    """Trains run in these directions."""
    platform: tuple[Name, ...] | None = None
    """At a foot crossing, these inner sensors lie on a platform side and need 12 m from the
    crossing, while the others need 60 m. Without this key, all need 12 m."""

    def heading(self, direction: str) -> int:
        """+1 for a train that runs towards the higher positions, otherwise -1."""
        return 1 if self.sensors[self.directions[direction].strike_in] < 0 else -1


class Crossing(Equipment):
    """Positions are measured along the track, from the middle of the road. They are negative on one
    side."""

    family: ClassVar[str]
    RESERVED: ClassVar[tuple[str, ...]] = _RESERVED  # no part may have such a name

    kind: Literal["crossing"]
    category: Literal["A", "B", "C", "VZPK"]
    """A is worked from a desk, B is automatic with barriers, and C has only lights. VZPK is a Czech
    foot crossing."""
    kilometre: Metres | None = Field(default=None, ge=0)
    """The remote control unit must log this place on the line.
    Without it, that test is not tested."""
    line_speed: Kmh = Field(ge=SLOWEST_KMH, le=FASTEST_KMH)
    """No train runs faster than this."""
    road_width: Metres = Field(gt=0)
    """The road is this wide."""
    crossing_length: Metres = Field(gt=0)
    """The crossing is this long, measured along the road."""
    braking_distance: Metres = Field(gt=0)
    """The layout check uses this braking distance of the line."""
    longest_train: Metres = Field(gt=0)
    """No train on the line is longer than this."""
    approach_detection: Literal["axle_counting", "timed"] = "axle_counting"
    """Write `timed` if no axles are counted, so that Ie-119 17.17 limits the occupancy. With
    `occupancy_inputs`, categories B and C must give this key."""
    battery: Volts = Field(gt=0)
    """This is the battery's nominal voltage."""
    flash_rate: PerMinute = Field(gt=0)
    """This is the lights' nominal rate.
    A darkness of more than 0.75 flash periods ends a warning."""
    start_up_time: Seconds = Field(ge=0, le=600)
    """The controller works this long after power-on or a reset. Until then, dark lamps do not count
    as idle."""
    test_pulse: Seconds = Field(default=0.005, ge=0, le=0.015)
    """The rig ignores a pulse of up to this length on a dark lamp, even a false flash. Write `0 ms`
    if the controller sends no test pulses."""
    wheel_sensors: WheelSensors | None = None
    """Give this key unless the crossing has `occupancy_inputs`."""
    tracks: dict[Name, Track] = Field(min_length=1)
    """These tracks cross the road."""
    road_signals: tuple[Name, ...]
    """Name each road signal. It has a left and a right lamp."""
    led_signals: tuple[Name, ...] = ()
    """These road signals have LEDs. The others have filaments."""
    single_lamp_signals: tuple[Name, ...] = ()
    """These signals of a road crossing have one lamp, with a wire such as `s3.lamp`."""
    sounders: int = Field(default=1, ge=0, le=16)
    """A road crossing has this many sounders. Their wires are `bell`, `bell_2` and so on."""
    barriers: dict[Name, Literal["entry", "exit", "footway"]] = Field(default_factory=dict)
    """Name each barrier, and say which kind it is."""
    recovery: tuple[RecoveryStep, ...] = ()
    """These steps are the maker's own way back to idle, as in `[reset, wait 10 s, train]`.

    - `reset` and `power_cycle` restart the controller and wait for its `start_up_time`.
    - `wait 10 s` waits, for an hour at most.
    - `command open` gives and confirms a command of the remote control unit.
    - `press local.close` presses a switch, a button or a wire of your own.
    - `train` sends a train on each route, and `train t1.a_to_b` sends one on that route.
    """

    @property
    def by_sections(self) -> bool:
        return self.wheel_sensors is None

    def falls_by_weight(self, barrier: str) -> bool:
        """It has one wire, which raises it and holds it up."""
        return "gravity_booms" in self.has and self.barriers[barrier] != "exit"

    def stops_itself(self, barrier: str) -> bool:
        """Its wires are commands, which may stay on at the end of its travel."""
        return "command_stays_on" in self.has or self.falls_by_weight(barrier)

    @property
    def obstacle(self) -> str:
        """Why no test can run on a bench. The layout's own clauses fail then."""
        needs_a_boom = bool(self.barriers) or not self.automatic
        if needs_a_boom and "entry" not in self.barriers.values():
            return "This crossing has no entry barrier, and the tests start from that."
        return "" if self.road_signals else "This crossing has no road signal to show a warning."

    @property
    def routes(self) -> list[tuple[str, str]]:
        """Every track with each of its directions, those with a Top signal first."""
        routes = [(name, way) for name, track in self.tracks.items() for way in track.directions]
        return sorted(routes, key=lambda route: self.way(*route).top_signal is None)

    @property
    def station_routes(self) -> list[tuple[str, str]]:
        return [route for route in self.routes if self.way(*route).from_station]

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

    def wire_list(self) -> CrossingWires:
        return cast(CrossingWires, super().wire_list())

    def part_roles(self) -> dict[str, str]:
        roles = dict.fromkeys(self.tracks, "track") | dict.fromkeys(self.barriers, "barrier")
        roles |= {
            name: "led" if name in self.led_signals else "signal" for name in self.road_signals
        }
        for key in _SENSOR_KEYS:
            roles |= {getattr(self.way(*route), key): key for route in self.routes}
        return roles | {direction: "direction" for _, direction in self.routes}

    def reserved_names(self) -> set[str]:
        parts = (*self.tracks, *self.road_signals, *self.barriers)
        others = ("bus", "channel_a", "channel_b", "interference")
        return {*super().reserved_names(), *self.RESERVED, *parts, *others}

    @property
    def quiet_seconds(self) -> float:
        """Long enough that a flashing lamp cannot be taken for a dark one."""
        return 1.5 * 60 / self.flash_rate

    @property
    def usual_test_seconds(self) -> float:
        """That of one train."""
        spans = (max(t.sensors.values()) - min(t.sensors.values()) for t in self.tracks.values())
        return max(spans) / self.line_speed * 3.6 + 10

    def derived_features(self) -> set[str]:
        has = {
            "boom_supervision": bool(self.barriers) and "no_boom_supervision" not in self.has,
            "both_directions": any(len(track.directions) > 1 for track in self.tracks.values()),
            "inside_station": len(self.station_routes) == len(self.routes),
            self.family: True,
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
            "highest_line_speed": self.line_speed == HIGHEST_LINE_SPEED,
            "wheel_sensors": not self.by_sections,
            "two_trains_at_once": not self.by_sections or len(self.tracks) > 1,
            "cam": bool(self.barriers) and "no_cam" not in self.has,
            "self_stopping_drives": any(map(self.stops_itself, self.barriers)),
            "sounders": self.sounders > 0,
            "single_lamp_signals": bool(self.single_lamp_signals),
        }
        return {feature for feature, present in has.items() if present}

    def references(self) -> Iterator[Reference]:
        for key in ("led_signals", "single_lamp_signals"):
            for index in range(len(getattr(self, key))):
                yield Reference((key, index), self.road_signals)
        for name, track in self.tracks.items():
            for index in range(len(track.platform or ())):
                yield Reference(("tracks", name, "platform", index), track.sensors)
        for route in self.routes:
            for key in _SENSOR_KEYS:
                if getattr(self.way(*route), key):
                    yield Reference((*place_of(route), key), self.tracks[route[0]].sensors)

    def problems(self) -> Iterator[Problem]:
        """The names of its wires can be worked out only once the rest is sound."""
        return iter([*self._site_problems()] or [*self._recovery_problems(), *super().problems()])

    def _recovery_problems(self) -> Iterator[Problem]:
        for index, step in enumerate(self.recovery):
            wires = self.wire_list()
            known = {
                "command": [name for name in wires.commands if name != "confirm"],
                "press": [*wires.switches, *wires.buttons, *wires.plain_wires("rig")],
                "train": [".".join(route) for route in self.routes],
            }.get(step.verb)
            if known is not None and step.name and step.name not in known:
                message = f'"{step}": there is no "{step.name}". {suggest(step.name, known)}'
                yield Problem(("recovery", index), message)

    def _site_problems(self) -> Iterator[Problem]:
        geometry = self.wheel_sensors
        if geometry is None and "occupancy_inputs" not in self.has:
            other = ', or "occupancy_inputs" under "has"' * (self.family == "road")
            yield Problem((), f'"wheel_sensors" is missing. Add it{other}.')
        elif geometry is not None and "occupancy_inputs" in self.has:
            message = "a controller with occupancy_inputs sees no wheels. Remove one of the two."
            yield Problem(("wheel_sensors",), message)
        elif geometry is not None and geometry.channel_spacing >= geometry.detection_length:
            yield Problem(
                ("wheel_sensors", "channel_spacing"),
                "the two channels would not overlap, so no direction could be told. "
                "Make channel_spacing less than detection_length.",
            )
        for key in ("led_signals", "single_lamp_signals"):
            for name in set(getattr(self, key)) - set(self.road_signals):
                yield Problem(
                    (key,), f'no road signal "{name}". {suggest(name, self.road_signals)}'
                )
        for name, line in self.tracks.items() if self.by_sections else ():
            if len({*line.sensors.values()}) < len(line.sensors):
                message = "two ends of a section have one position. Check them."
                yield Problem(("tracks", name, "sensors"), message)
        yield from self.family_problems()
        taken = {*self.RESERVED, *(f"bell_{number + 1}" for number in range(1, self.sounders))}
        for key in ("tracks", "road_signals", "barriers"):
            for name in getattr(self, key):
                if name in taken:
                    yield Problem((key, name), f'the name "{name}" is taken. Choose another.')
                taken.add(name)
        for track, direction in self.routes:
            yield from self._direction_problems(track, direction)

    def family_problems(self) -> Iterator[Problem]:
        return iter(())

    def _direction_problems(self, track: str, name: str) -> Iterator[Problem]:
        place = place_of((track, name))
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


def place_of(route: tuple[str, str]) -> Place:
    return "tracks", route[0], "directions", route[1]
