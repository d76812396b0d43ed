"""Instrument profiles: each model's commands, ranges and accuracy."""

import re
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from rig.schema import Document, Problem, Section
from rig.units import Amperes, Hertz, Ppm, Seconds, Volts


def _check_template(template: str) -> str:
    if re.search(r"[{}\r\n]", re.sub(r"\{(value|channel)\}", "", template)):
        raise ValueError(f'"{template}" must be one line, with only {{value}} and {{channel}}.')
    return template


Command = Annotated[str, AfterValidator(_check_template)]


class Setting(Section):
    """A command, and the query that reads it back."""

    set: Command
    get: Command
    value: Command = ""  # where it never changes
    words: tuple[str, str] = ("0", "1")  # for false and true
    resolution: float = 0.0


class Flag(Section):
    """A query whose answer is a register, and the bits of it that mean yes."""

    get: Command
    mask: int


class Profile(Document):
    model: str
    identity: str
    unverified: tuple[str, ...] = ()

    def matches(self, model: str) -> bool:
        return re.search(self.identity, model, re.IGNORECASE) is not None

    def problems(self) -> Iterator[Problem]:
        try:
            re.compile(self.identity)
        except re.error as error:
            yield Problem(("identity",), f"not a regular expression ({error}). Correct it.")


class Port(Section):
    lines: int = Field(ge=1, le=32)
    timed: bool


class DaqProfile(Profile):
    kind: Literal["daq"]
    ports: dict[str, Port]
    analogue_inputs: int
    input_range: Volts
    max_input_rate: Hertz
    timebase_accuracy: Ppm


class ScpiProfile(Profile):
    next_error: Command = "SYST:ERR?"


class SupplyChannel(Section):
    max_voltage: Volts
    max_current: Amperes


class SupplyProfile(ScpiProfile):
    kind: Literal["supply"]
    channels: dict[int, SupplyChannel]
    select: Setting | None = None
    voltage: Setting
    current_limit: Setting
    overvoltage: Setting
    output: Setting
    limiting: Flag


class Divisions(Section):
    horizontal: int
    vertical: int


class ScopeProfile(ScpiProfile):
    kind: Literal["scope"]
    channels: int
    divisions: Divisions
    longest_record: Seconds
    points: int
    timebase_accuracy: Ppm
    prepare: tuple[Setting, ...]
    prepare_channel: tuple[Setting, ...]
    attenuation: Setting
    scale: Setting
    offset: Setting
    time_scale: Setting
    time_offset: Setting
    trigger_source: Setting
    trigger_level: Setting
    trigger_slope: Setting
    arm: tuple[Command, ...]
    armed: Flag
    running: Flag
    triggered: Flag
    prepare_read: tuple[Setting, ...]
    request_points: Command
    preamble: Command
    data: Command
