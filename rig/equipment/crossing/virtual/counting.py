"""A controller channel's axle counting. It sees every edge: a pulse is shorter than a scan."""

from collections import deque
from collections.abc import Mapping

from rig.equipment.crossing import detection
from rig.equipment.crossing.site import Crossing

NEW_TRAIN_METRES = 60  # a longer gap between axles parts two trains
SPEED_GAIN = 1.25  # how much faster a train may cross the section than it struck in
_PHASES = {(False, False): 0, (True, False): 1, (True, True): 2, (False, True): 3}

Route = tuple[str, str]


class Sensor:
    """Follows a wheel through two overlapping channels."""

    def __init__(self) -> None:
        self.channels = [False, False]
        self.progress = 0  # positive from channel 1 towards channel 2
        self.entered = 0.0
        self.faulty = False
        self.net = 0  # wheels that have passed, less those that passed the other way

    def change(self, channel: int, level: bool, now: float) -> int:
        """+1 or -1 once a wheel has gone right through in that direction; otherwise 0."""
        before = _PHASES[self.channels[0], self.channels[1]]
        self.channels[channel] = level
        phase = _PHASES[self.channels[0], self.channels[1]]
        if before == 0:
            self.entered = now
        self.progress += (0, 1, 0, -1)[(phase - before) % 4]
        if phase:
            return 0
        passed, self.progress = int(self.progress / 4), 0
        self.net += passed
        return passed


class Approach:
    """The trains between one strike-in sensor and its switch-off sensor."""

    def __init__(
        self, heading: int, entrances: list[Sensor], switch_off: Sensor, reach: float, span: float
    ) -> None:
        """`span` is the metres from the last entrance to the far end of the section."""
        self.heading = heading
        self.entrances = entrances  # the strike-in sensor, then any intermediate one
        self.switch_off = switch_off
        self.opposite: Approach | None = None
        self._reach = reach
        self._span = span
        self._is_proved = True  # no axles have been erased since some were followed right through
        self._clear()

    def reset(self) -> None:
        self._is_proved &= not (self.trains or self._beyond_road)
        self._clear()

    def _clear(self) -> None:
        self.trains: deque[int] = deque()  # the axles of each, oldest first
        self.leaving = False  # the oldest has begun to pass the switch-off sensor
        self.arrivals = self.departures = self.surpluses = 0
        self._before_intermediate = self._beyond_road = 0
        self._last_in = 0.0
        self._soonest: list[float] = []  # when each of the latest trains can be at the far end

    @property
    def entering(self) -> bool:
        for sensor in self.entrances:  # noqa: SIM110 (`any` is slower, and scans ask often)
            if sensor.progress * self.heading > 0:
                return True
        return False

    @property
    def occupied(self) -> bool:
        return bool(self.trains) or self.entering

    @property
    def expects_a_front(self) -> bool:
        """Whether some train has yet to touch the switch-off sensor."""
        touched = self.leaving or self.switch_off.progress * self.heading > 0
        return len(self.trains) > touched or (not self.trains and self.entering)

    @property
    def state(self) -> tuple[object, ...]:
        return self.occupied, self.expects_a_front, self.arrivals, self.departures, self.surpluses

    def count(self, sensor: Sensor, passed: int, now: float) -> None:
        if passed == -self.heading and sensor is self.entrances[0]:
            self._count_outward(now)
        elif passed != self.heading:
            return
        elif sensor is self.switch_off:
            self._beyond_road += 1
            self._count_out()
        elif sensor is not self.entrances[0] and self._before_intermediate:
            self._before_intermediate -= 1
        else:
            self._before_intermediate += sensor is self.entrances[0] and len(self.entrances) > 1
            self._count_in(sensor, now)

    def _count_in(self, sensor: Sensor, now: float) -> None:
        speed = self._reach / max(now - sensor.entered, 1e-6)
        if not self.trains or (now - self._last_in) * speed > NEW_TRAIN_METRES:
            ahead = self._soonest[len(self._soonest) - len(self.trains) :]
            self._soonest = [*ahead, now + self._span / (SPEED_GAIN * speed)]
            self.trains.append(0)
            self.arrivals += 1
        self.trains[-1] += 1
        self._last_in = now

    def _count_out(self) -> None:
        if not self.trains:
            self.surpluses += 1
            return
        self.trains[0] -= 1
        self.leaving = self.trains[0] > 0
        if not self.leaving:
            self.trains.popleft()
            self.departures += 1

    def _count_outward(self, now: float) -> None:
        """An axle leaves over the strike-in sensor: from the other side, or backing out."""
        other = self.opposite
        if other is not None and other._beyond_road:
            other._beyond_road -= 1
            other._is_proved |= not other._beyond_road
        elif other is not None and other.trains and other.switch_off.faulty:
            # Any sooner, it belongs to a train ahead that the reset erased.
            if other._is_proved or now >= other._soonest[-len(other.trains)]:
                other._count_out()
        elif self.trains:
            self._before_intermediate = max(0, self._before_intermediate - 1)
            self.trains[-1] -= 1
            if not self.trains[-1]:
                self.trains.pop()
                self._soonest.pop()


class Counter:
    def __init__(self, crossing: Crossing) -> None:
        self.approaches: dict[Route, Approach] = {}
        self.wires: dict[str, tuple[Sensor, int, list[Approach]]] = {}
        assert crossing.wheel_sensors is not None
        reach = crossing.wheel_sensors.detection_length + crossing.wheel_sensors.channel_spacing
        for name, track in crossing.tracks.items():
            sensors, mine = {label: Sensor() for label in track.sensors}, []
            for label, way in track.directions.items():
                entrances = [sensors[s] for s in (way.strike_in, way.intermediate) if s]
                heading, last = track.heading(label), way.intermediate or way.strike_in
                span = max(heading * (at - track.sensors[last]) for at in track.sensors.values())
                mine.append(Approach(heading, entrances, sensors[way.switch_off], reach, span))
                self.approaches[name, label] = mine[-1]
            for approach in mine:
                approach.opposite = next((a for a in mine if a.heading != approach.heading), None)
            for label, sensor in sensors.items():
                for channel in (0, 1):
                    self.wires[detection.sensor_channel(name, label, channel + 1)] = (
                        sensor,
                        channel,
                        mine,
                    )

    def reset(self, levels: Mapping[str, float]) -> None:
        """A channel that went blind may still hold a wheel that has long gone."""
        for approach in self.approaches.values():
            approach.reset()
        covered = [sensor for wire, (sensor, _, _) in self.wires.items() if levels.get(wire)]
        for sensor, _, _ in self.wires.values():
            if sensor not in covered:
                sensor.channels, sensor.progress = [False, False], 0

    def change(self, wire: str, level: bool, now: float) -> bool:
        """Follow a wheel; say whether the next scan has anything new to see."""
        sensor, channel, approaches = self.wires[wire]
        if sensor.progress and (level or sensor.channels[1 - channel]):
            sensor.change(channel, level, now)  # the wheel was on the sensor, and still is
            return False
        before = [approach.state for approach in approaches]
        if passed := sensor.change(channel, level, now):
            for approach in approaches:
                if sensor is approach.switch_off or sensor in approach.entrances:
                    approach.count(sensor, passed, now)
        return before != [approach.state for approach in approaches]
