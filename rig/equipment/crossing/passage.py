"""One train along one track: when each wheel covers each sensor channel."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rig.equipment.crossing import detection
from rig.equipment.crossing.site import NO_AXLES, Crossing
from rig.model.errors import InputError, NotTestable, suggest
from rig.model.trains import FASTEST_KMH, SLOWEST_KMH, Train

STOPS = ("approach", "road", "tail")


@dataclass(frozen=True)
class Passage:
    """At `start` seconds the first wheel reaches the first sensor that the train passes.

    Distances inside are along the train's own direction, with the middle of the road at 0. The
    speed is steady, and a stop or a reversal takes no time to begin.
    """

    crossing: Crossing
    train: Train
    track: str
    direction: str
    kmh: float
    start: float
    stop: str | None = None  # half way along the approach, astride the road, or tail on it
    stop_for: float = 0.0
    reverses: bool = False  # after the stop
    enters_at: str | None = None  # the first sensor, if it is not the outermost
    miscount: tuple[str, int] | None = None  # a sensor, and the one axle it gains or loses

    def __post_init__(self) -> None:
        self.crossing.require_route(self.track, self.direction)
        if not SLOWEST_KMH <= self.kmh <= FASTEST_KMH:
            raise InputError(
                f"A train cannot run at {self.kmh:g} km/h. "
                f"Choose a speed from {SLOWEST_KMH} to {FASTEST_KMH} km/h."
            )
        if self.stop not in (None, *STOPS):
            raise InputError(
                f'A train cannot stop at "{self.stop}". {suggest(str(self.stop), STOPS)}'
            )
        if self.stop is None and (self.reverses or self.stop_for):
            raise InputError("Say where the train stops, with stop=.")
        if self.miscount and self.crossing.by_sections:
            raise NotTestable(NO_AXLES)
        known = self.crossing.tracks[self.track].sensors
        for sensor in filter(None, (self.enters_at, self.miscount and self.miscount[0])):
            if sensor not in known:
                raise InputError(
                    f'Track {self.track} has no sensor "{sensor}". {suggest(sensor, known)}'
                )

    @property
    def speed(self) -> float:
        return self.kmh / 3.6

    @cached_property
    def heading(self) -> int:
        return self.crossing.tracks[self.track].heading(self.direction)

    @cached_property
    def sensors(self) -> dict[str, float]:
        positions = {
            n: at * self.heading for n, at in self.crossing.tracks[self.track].sensors.items()
        }
        first = positions[self.enters_at] if self.enters_at else -math.inf
        return {name: at for name, at in positions.items() if at >= first}

    @cached_property
    def stops_at(self) -> float:
        """Where the front is when the train stands."""
        length = self.train.length
        places = {"approach": min(self.sensors.values()) / 2, "road": length / 2, "tail": length}
        return places[self.stop] if self.stop else math.inf

    def channels(self, sensor: str) -> list[str]:
        """A sensor's two wires, in the order that this train covers them."""
        return [detection.sensor_channel(self.track, sensor, n) for n in (1, 2)[:: self.heading]]

    def front_at(self, distance: float) -> float:
        """When the front first gets there; infinite if it turns back before."""
        return float(self._times(np.array([distance]))[0])

    def tail_at(self, distance: float) -> float:
        return self.front_at(distance + self.train.length)

    @cached_property
    def corners(self) -> list[tuple[float, float]]:
        """Times and the front's place along the track, from a second before it is first seen."""
        first = min(self.sensors.values()) - self.speed
        last = max(self.sensors.values()) + self.train.length + self.speed
        corners = [(self.front_at(first), first)]
        if self.stop:
            halts = self.front_at(self.stops_at)
            corners += [(halts, self.stops_at), (halts + self.stop_for, self.stops_at)]
        if self.reverses:
            corners.append((corners[2][0] + corners[1][0] - corners[0][0], first))
        else:
            corners.append((self.front_at(last), last))
        return [(time, place * self.heading) for time, place in corners]

    def _times(self, fronts: NDArray[np.float64]) -> NDArray[np.float64]:
        sensor = self.crossing.wheel_sensors
        reach = (sensor.detection_length + sensor.channel_spacing) / 2 if sensor else 0.0
        front_at_start = min(self.sensors.values()) - reach + self.train.axles[0]
        held_up = np.where(fronts > self.stops_at, math.inf if self.reverses else self.stop_for, 0)
        return np.asarray(self.start + (fronts - front_at_start) / self.speed + held_up)

    @cached_property
    def edges(self) -> dict[str, NDArray[np.float64]]:
        """For each wire, the times at which it rises and falls, alternately."""
        geometry, edges = self.crossing.wheel_sensors, {}
        if geometry is None:
            first, last = self.train.axles[0], self.train.axles[-1]
            return {
                wire: self._there_and_back([self.sensors[a] + first, self.sensors[b] + last])
                for wire, a, b in detection.sections(self.crossing, self.track, self.heading)
                if a in self.sensors
            }
        covered = np.array([-0.5, 0.5]) * geometry.detection_length
        for sensor, at in self.sensors.items():
            behind_front = (self._axles_seen_by(sensor)[:, None] + covered).ravel()
            for wire, side in zip(self.channels(sensor), (-0.5, 0.5), strict=True):
                fronts = at + side * geometry.channel_spacing + behind_front
                edges[wire] = self._there_and_back(fronts)
        return edges

    def times_at(self, sensor: str) -> list[float]:
        """Among them are those at which the train first touches a sensor, and last leaves it."""
        if sensor not in self.sensors:
            return []
        if self.crossing.by_sections:
            axles = np.take(self.train.axles, (0, -1))
            return [*self._there_and_back(self.sensors[sensor] + axles).tolist()]
        return [time for wire in self.channels(sensor) for time in self.edges[wire].tolist()]

    def _there_and_back(self, fronts: ArrayLike) -> NDArray[np.float64]:
        times = self._times(np.asarray(fronts))
        if not self.reverses:
            return times
        times = times[np.isfinite(times)]
        back = 2 * self.front_at(self.stops_at) + self.stop_for - times[::-1]
        return np.concatenate((times, back))

    def _axles_seen_by(self, sensor: str) -> NDArray[np.float64]:
        axles = np.array(self.train.axles)
        if self.miscount is None or self.miscount[0] != sensor:
            return axles
        if self.miscount[1] < 0:
            return np.delete(axles, len(axles) // 2)
        widest = int(np.diff(axles).argmax())
        return np.insert(axles, widest + 1, axles[widest : widest + 2].mean())

    def collides_with(self, other: "Passage") -> bool:
        """Trains keep apart if one leads at both ends of the track, and wherever either stops."""
        if other.track != self.track:
            return False
        positions = self.crossing.tracks[self.track].sensors.values()
        places = [min(positions), max(positions)]
        for train in (self, other):
            if train.stop:  # just behind its tail, and just ahead of its front
                ends = train.stops_at - train.train.length + 0.1, train.stops_at + 0.1
                places += [end * train.heading for end in ends]
        return not any(
            max(times.max(initial=0) for times in a.edges.values()) < b.start
            or (
                not a.reverses
                and not b.reverses
                and all(a.tail_at(at * a.heading) < b.front_at(at * b.heading) for at in places)
            )
            for a, b in ((self, other), (other, self))
        )
