"""One train at a steady speed along one track: when each wheel covers each sensor channel."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rig.crossing import signals
from rig.crossing.site import FASTEST_KMH, SLOWEST_KMH, Crossing
from rig.crossing.trains import Train
from rig.errors import InputError, suggest


@dataclass(frozen=True)
class Passage:
    """At `start` seconds the first wheel reaches the first sensor on the track.

    Distances inside are along the train's own direction, with the middle of the road at 0.
    """

    crossing: Crossing
    train: Train
    track: str
    direction: str
    kmh: float
    start: float

    def __post_init__(self) -> None:
        tracks = self.crossing.tracks
        if self.track not in tracks:
            raise InputError(f'There is no track "{self.track}". {suggest(self.track, tracks)}')
        if self.direction not in (directions := tracks[self.track].directions):
            raise InputError(
                f'Track {self.track} has no direction "{self.direction}". '
                f"{suggest(self.direction, directions)}"
            )
        if not SLOWEST_KMH <= self.kmh <= FASTEST_KMH:
            raise InputError(
                f"A train cannot run at {self.kmh:g} km/h. "
                f"Choose a speed from {SLOWEST_KMH} to {FASTEST_KMH} km/h."
            )

    @property
    def speed(self) -> float:
        return self.kmh / 3.6

    @cached_property
    def heading(self) -> int:
        return self.crossing.tracks[self.track].heading(self.direction)

    @cached_property
    def sensors(self) -> dict[str, float]:
        positions = self.crossing.tracks[self.track].sensors
        return {name: position * self.heading for name, position in positions.items()}

    def channels(self, sensor: str) -> list[str]:
        """A sensor's two wires, in the order that this train covers them."""
        return [signals.sensor_channel(self.track, sensor, n) for n in (1, 2)[:: self.heading]]

    def front_at(self, distance: float) -> float:
        sensor = self.crossing.wheel_sensors
        reach = (sensor.detection_length + sensor.channel_spacing) / 2
        front_at_start = min(self.sensors.values()) - reach + self.train.axles[0]
        return self.start + (distance - front_at_start) / self.speed

    def tail_at(self, distance: float) -> float:
        return self.front_at(distance + self.train.length)

    @cached_property
    def edges(self) -> dict[str, NDArray[np.float64]]:
        """For each wire, the times at which it rises and falls, alternately."""
        geometry = self.crossing.wheel_sensors
        covered = np.array([-0.5, 0.5]) * geometry.detection_length
        behind_front = (np.array(self.train.axles)[:, None] + covered).ravel()
        return {
            wire: self.front_at(at + side * geometry.channel_spacing) + behind_front / self.speed
            for sensor, at in self.sensors.items()
            for wire, side in zip(self.channels(sensor), (-0.5, 0.5), strict=True)
        }

    def collides_with(self, other: "Passage") -> bool:
        """At steady speeds, two trains keep apart if one leads at both ends of the track."""
        if other.track != self.track:
            return False
        positions = self.crossing.tracks[self.track].sensors.values()
        ends = (min(positions), max(positions))
        return not any(
            all(a.tail_at(end * a.heading) < b.front_at(end * b.heading) for end in ends)
            for a, b in ((self, other), (other, self))
        )


def shortest_state(crossing: Crossing, train: Train) -> float:
    """Metres for which a sensor's two channels keep their briefest combination."""
    length, spacing = (
        crossing.wheel_sensors.detection_length,
        crossing.wheel_sensors.channel_spacing,
    )
    return min(spacing, length - spacing, float(np.diff(train.axles).min()) - length - spacing)
