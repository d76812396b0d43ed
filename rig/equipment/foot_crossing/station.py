"""What the crossing file says of a station foot crossing alone."""

from typing import Literal

from pydantic import Field

from rig.model.schema import Name, Section
from rig.model.units import Kmh, Metres, Seconds

StationFeature = Literal[
    "electronic_interlocking",
    "emergency_routes",
    "automatic_opening",
    "unstaffed",
    "driver_start",
    "derailer",
    "announcer",
    "spoken_messages",
    "no_interlocking",
    "d3_or_radio_block",
    "part_time",
    "driver_radio",
    "driver_button",
    "departure_button",
]
STARTS = ("driver_radio", "driver_button", "departure_button")  # each is a wire of every route too
# Each of these stands for both of the others, and is had by a site that has both.
_BOTH: dict[StationFeature, set[StationFeature]] = {
    "unstaffed": {"d3_or_radio_block", "part_time"},
    "driver_start": {"driver_radio", "driver_button"},
}


class Station(Section):
    has: tuple[StationFeature, ...] = ()
    neighbour: Name | None = None  # the signal whose sound another crossing's button interrupts

    @property
    def features(self) -> set[StationFeature]:
        found = {*self.has, *(each for name in self.has for each in _BOTH.get(name, ()))}
        return found | {name for name, both in _BOTH.items() if both <= found}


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
