"""The profile of an oscilloscope."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from rig.drivers.formulas import names_in
from rig.drivers.profiles.common import Command, Flag, Formula, ScpiProfile, Setting, Step
from rig.model.errors import suggest
from rig.model.schema import Name, Problem, Section
from rig.model.units import Ppm

TERMS = ("points", "x_step", "x_origin", "x_ref", "y_step", "y_origin", "y_ref")
Number = Literal[
    "u1", "i1", ">u2", ">i2", "<u2", "<i2", ">u4", ">i4", "<u4", "<i4", ">f4", "<f4", ">f8", "<f8"
]


class Divisions(Section):
    horizontal: int = Field(ge=2)
    """The screen has this many divisions."""
    vertical: int = Field(ge=1)
    """The screen has this many divisions."""


class BinaryField(Section):
    at: int = Field(ge=0)
    """The figure starts this many bytes into the block's data."""
    type: Number
    """The figure has this NumPy type, such as `<f4`."""


class Transfer(Section):
    """The keys below must give seven terms. Sample `i`, counted from 0 and below `points`, has the
    time `x_origin + (i - x_ref) * x_step` and the voltage `y_origin + (code - y_ref) * y_step`."""

    prepare: tuple[Step, ...]
    """These steps come before a record is read."""
    preamble: dict[Command, tuple[str, ...]] = Field(default_factory=dict)
    """For each query, name the figures in its answer. Write `-` to skip one."""
    binary_preamble: dict[Command, dict[Name, BinaryField]] = Field(default_factory=dict)
    """For each query that answers with a block, say where each figure is."""
    heading: dict[Name, str] = Field(default_factory=dict)
    """For each figure in the text before the data, give its label."""
    terms: dict[Name, Formula] = Field(default_factory=dict)
    """Give constants, or formulas with `+ - * /`, brackets and earlier names, as in
    `y_step: volts_a_division / 25`."""
    y_origin_in: Literal["volts", "codes"] = "volts"
    """Write `codes` if the origin is taken off the code, and not added to the volts."""
    samples: Number
    """Each sample has this NumPy type, such as `u1` or `>i2`."""
    unclipped: tuple[int, int] | None = None
    """Give the lowest and the highest code that is a true reading. By default, these are the codes
    on the screen."""
    data: Command
    """This query gives the data block."""
    chunk: int | None = Field(default=None, ge=1)
    """One block holds this many points at most. It needs `first`, and `last` or `count`."""
    counted_from: int = Field(default=1, ge=0, le=1)
    """The first point has this number."""
    first: Setting | None = None
    """This sets the first point of a block."""
    last: Setting | None = None
    """This sets the last point of a block."""
    count: Setting | None = None
    """This sets the number of points in a block."""

    def problems(self) -> Iterator[Problem]:
        places = *self.preamble.values(), *self.binary_preamble.values(), self.heading
        given = {name for names in places for name in names}
        for name, formula in self.terms.items():
            for unknown in sorted(names_in(formula) - given):
                remedy = suggest(unknown, given - {"-"})
                yield Problem(("terms", name), f'nothing before this gives "{unknown}". {remedy}')
            given.add(name)
        if missing := sorted(set(TERMS) - given):
            place = ("preamble",) if self.preamble else ()
            yield Problem(place, f'no query gives {", ".join(missing)}. Add it, or use "terms".')
        if self.chunk and not (self.first and (self.last or self.count)):
            yield Problem(("chunk",), 'chunks need "first", and "last" or "count". Add them.')
        if self.heading and (self.chunk or self.first or self.last or self.count):
            yield Problem(("heading",), "a record with a heading is read whole. Remove the chunks.")


class ScopeProfile(ScpiProfile):
    kind: Literal["scope"]
    channels: int
    """The scope has this many channels."""
    divisions: Divisions
    """This gives the size of the screen."""
    time_steps: tuple[float, ...] = (1, 2, 5)
    """The time for one division has these steps in each decade."""
    timebase_accuracy: Ppm = Field(gt=0)
    """The clock may be out by this much."""
    prepare_channel: tuple[Step, ...]
    """These steps set up each channel that has a probe."""
    unused_channel: tuple[Step, ...] = ()
    """These steps run for each other channel."""
    prepare: tuple[Step, ...]
    """These steps set up the scope before each shot."""
    attenuation: Setting | None = None
    """This sets the probe's attenuation."""
    scale: Setting
    """This sets the volts for one division."""
    offset: Setting
    """This sets the voltage in the middle of the screen."""
    offset_sign: int = 1
    """Write -1 if the scope takes that voltage with the opposite sign."""
    time_scale: Setting
    """This sets the time for one division."""
    time_offset: Setting | None = None
    """This sets the time from the trigger to the middle of the screen."""
    trigger_source: Step
    """This chooses the trigger's channel."""
    trigger_level: Setting
    """This sets the trigger's voltage."""
    trigger_slope: Setting
    """This sets the trigger's slope. True means rising."""
    stop: tuple[Step, ...] = ()
    """These steps end a shot that still waits for its trigger."""
    arm: tuple[Step, ...]
    """These steps start a single shot."""
    armed: Flag
    """This says whether the scope waits for its trigger."""
    running: Flag
    """This says whether the shot is still going on."""
    triggered: Flag | None = None
    """This says whether a trigger came."""
    waveform: Transfer
    """This says how a record is read."""

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        for place, message in self.waveform.problems():
            yield Problem(("waveform", *place), message)
