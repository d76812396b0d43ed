"""What the crossing file says of a station foot crossing alone."""

from typing import Literal

from pydantic import Field

from rig.schema import Name, Section
from rig.units import Kmh, Metres, Seconds

StationFeature = Literal[
    "electronic_interlocking",
    "emergency_routes",
    "automatic_opening",
    "unstaffed",
    "driver_start",
    "derailer",
    "announcer",
    "spoken_messages",
]


class Station(Section):
    has: tuple[StationFeature, ...] = ()
    neighbour: Name | None = None  # the signal whose sound another crossing's button interrupts


class TableRun(Section):
    speed: Kmh = Field(gt=0)
    approach: Metres | None = Field(default=None, gt=0)  # L_ps, as built


class Table(Section):
    """The inputs of the crossing table, with the symbols of TS 1/2018-Z, Annex B."""

    user_length: Metres = Field(gt=0)  # d_s
    walking_speed: Kmh = Field(gt=0)  # V_s
    turns: int = Field(default=0, ge=0)  # of more than 30 degrees, between the barriers
    reaction: Seconds = Field(ge=0)  # t_r
    first_margin: Seconds = Field(ge=0)  # t_b1
    second_margin: Seconds = Field(ge=0)  # t_b2
    lowering: Seconds = Field(default=0.0, ge=0)  # t_u
    slowest_speed: Kmh = Field(gt=0)  # V_v
    standing_time: Seconds = Field(ge=0)  # t_rc
    critical_times: dict[str, Seconds] = Field(default_factory=dict)  # t_k
    runs: dict[str, TableRun] = Field(default_factory=dict)
