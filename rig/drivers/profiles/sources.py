"""The profiles of instruments that have an output."""

from typing import Literal

from pydantic import Field

from rig.drivers.profiles.common import Command, Flag, ScpiProfile, Setting, Step
from rig.model.schema import Section
from rig.model.units import Amperes, Seconds, Volts, Watts


class SourceProfile(ScpiProfile):
    """A source has an output that the rig must switch off."""

    select: Setting | None = None
    """This chooses the channel. You can put `{channel}` in each command instead."""
    prepare: tuple[Step, ...] = ()
    """These steps come before the output goes on."""
    output: Setting
    """This switches the output on and off."""


class SupplyChannel(Section):
    max_voltage: Volts
    """The channel gives no more than this."""
    max_current: Amperes
    """The channel gives no more than this."""
    max_power: Watts | None = Field(default=None, gt=0)
    """The channel gives no more than this."""


class Sequencer(Section):
    most_points: int = Field(ge=2)
    """A sequence has this many points at most."""
    shortest: Seconds = Field(gt=0)
    """One point lasts from `shortest` to `longest`."""
    longest: Seconds = Field(gt=0)
    """One point lasts from `shortest` to `longest`."""
    resolution: Seconds = Field(gt=0)
    """A point's time is set in steps of this size."""
    holds_last: bool = False
    """Write `true` if the supply stays at the last point when the sequence ends."""
    point: Command = ""
    """This is the text of one point.
    It can use `{index}`, `{volts}`, `{amperes}` and `{seconds}`."""
    load: tuple[Step, ...]
    """These steps load a sequence of `{count}` points. Here those four fields are lists, and
    `{points}` joins the texts of all points."""
    load_point: tuple[Step, ...] = ()
    """These steps then run once for each point."""
    start: tuple[Step, ...]
    """These steps start the sequence."""
    stop: tuple[Step, ...]
    """These steps stop it."""


class SupplyProfile(SourceProfile):
    kind: Literal["supply"]
    channels: dict[int, SupplyChannel]
    """Give each channel under its number."""
    max_power: Watts | None = Field(default=None, gt=0)
    """All channels together give no more than this."""
    voltage: Setting
    """This sets the voltage."""
    current_limit: Setting
    """This sets the current limit."""
    overvoltage: Setting | None = None
    """This sets the overvoltage protection. `rig check` warns if there is none."""
    limiting: Flag
    """This says whether the supply is at its current limit."""
    sequencer: Sequencer | None = None
    """Ramps and dips run on the supply's own sequencer, if it has one."""
    shortest_step: Seconds = Field(default=1.0, ge=0.5)
    """Without a sequencer, the rig sends each step as a command, at least this far apart."""


class AcSourceProfile(SourceProfile):
    kind: Literal["ac_source"]
    voltage: Setting
    """This sets the voltage."""
    frequency: Setting
    """This sets the frequency."""
    current_limit: Setting
    """This sets the current limit."""
    overvoltage: Setting
    """This sets the overvoltage protection."""


class GeneratorProfile(SourceProfile):
    kind: Literal["generator"]
    frequency: Setting
    """This sets the frequency."""
    amplitude: Setting
    """This sets the voltage, peak to peak."""
