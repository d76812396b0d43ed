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
    """These words say what the station has.

    - `electronic_interlocking`, `no_interlocking`: give neither for any other kind of interlocking.
    - `d3_or_radio_block`, `part_time`: the station has no staff, or has staff for part of the day.
      `unstaffed` stands for both.
    - `driver_radio`, `driver_button`: the driver can start Stůj. `driver_start` stands for both.
    - `departure_button`: the staff can start Stůj before a departure.
    - `emergency_routes`, `automatic_opening`, `derailer`, `announcer`, `spoken_messages`: the
      station has that equipment or function.
    """
    neighbour: Name | None = None
    """The button of another crossing interrupts the sound of this signal."""

    @property
    def features(self) -> set[StationFeature]:
        found = {*self.has, *(each for name in self.has for each in _BOTH.get(name, ()))}
        return found | {name for name, both in _BOTH.items() if both <= found}


class TableRun(Section):
    speed: Kmh = Field(gt=0)
    """Trains make this run at this speed."""
    approach: Metres | None = Field(default=None, gt=0)
    """This is L_ps, the length of the approach as built."""


class Table(Section):
    """The symbols are those of TS 1/2018-Z, Annex B."""

    user_length: Metres = Field(gt=0)
    """This is d_s, the length of a user."""
    walking_speed: Kmh = Field(gt=0)
    """This is V_s, the speed of a user."""
    turns: int = Field(default=0, ge=0)
    """The way between the barriers has this many turns of more than 30°."""
    reaction: Seconds = Field(ge=0)
    """This is t_r, the reaction time."""
    first_margin: Seconds = Field(ge=0)
    """This is t_b1, the first safety time."""
    second_margin: Seconds = Field(ge=0)
    """This is t_b2, the second safety time."""
    lowering: Seconds = Field(default=0.0, ge=0)
    """This is t_u, the lowering time."""
    slowest_speed: Kmh = Field(gt=0)
    """This is V_v, the speed of the slowest train."""
    standing_time: Seconds = Field(ge=0)
    """This is t_rc, the longest time for which a train stands."""
    critical_times: dict[str, Seconds] = Field(default_factory=dict)
    """These are the times t_k, for which the standard has no formula."""
    runs: dict[str, TableRun] = Field(default_factory=dict)
    """The layout check works out an approach for each of these runs."""
