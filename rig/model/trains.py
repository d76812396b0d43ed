"""The train file: vehicles and where their axles are."""

from collections.abc import Iterator
from itertools import accumulate
from typing import Annotated, Literal

from pydantic import Field

from rig.model.schema import Document, Problem, Section
from rig.model.units import Kmh, Metres

SLOWEST_KMH = 1
FASTEST_KMH = 200


class Vehicle(Section):
    """The axles are taken to sit symmetrically between the buffers."""

    type: str
    """You can name the vehicle in your own words."""
    count: int = Field(default=1, ge=1, le=200)
    """The train has this many of them in a row."""
    length: Metres = Field(gt=0)
    """The vehicle is this long over its buffers."""
    axle_gaps: tuple[Annotated[Metres, Field(gt=0)], ...] = Field(min_length=1)
    """Give the distance from each axle to the next."""

    @property
    def overhang(self) -> float:
        return (self.length - sum(self.axle_gaps)) / 2


class Train(Document):
    kind: Literal["train"]
    name: str = Field(min_length=1)
    """Reports and messages show this name."""
    description: str = ""
    """You can describe the file in your own words."""
    max_speed: Kmh = Field(ge=SLOWEST_KMH, le=FASTEST_KMH)
    """The train runs no faster than this."""
    vehicles: tuple[Vehicle, ...] = Field(min_length=1)
    """List the vehicles from the front."""

    @property
    def length(self) -> float:
        return sum(vehicle.length * vehicle.count for vehicle in self.vehicles)

    @property
    def axles(self) -> list[float]:
        """Metres from the front buffers to each axle."""
        axles: list[float] = []
        front = 0.0
        for vehicle in self.vehicles:
            for _ in range(vehicle.count):
                axles += accumulate(vehicle.axle_gaps, initial=front + vehicle.overhang)
                front += vehicle.length
        return axles

    def problems(self) -> Iterator[Problem]:
        for index, vehicle in enumerate(self.vehicles):
            if vehicle.overhang <= 0:
                yield Problem(
                    ("vehicles", index, "axle_gaps"),
                    f"the axles span {sum(vehicle.axle_gaps):g} m, and the vehicle is "
                    f"{vehicle.length:g} m long. Correct the gaps or the length.",
                )


class Journey(Section):
    """Where the rig had a train: between two points it moves at a steady speed."""

    track: str
    heading: int
    length: float
    front: tuple[tuple[float, float], ...]  # seconds, and metres along the track
