"""Instrument profiles: each model's commands, ranges and accuracy."""

import re
from collections.abc import Iterator
from typing import Annotated, Literal, get_args

from pydantic import AfterValidator, Field

from rig.drivers.remote_words import WORDS
from rig.model.schema import Document, Name, Problem, Reference, Section
from rig.model.units import Amperes, AnyFigure, Constant, Hertz, Ppm, Seconds, Volts

_FIELDS = ("value", "channel", "index", "count", "volts", "amperes", "seconds", "points")


def _check_template(template: str) -> str:
    if re.search(r"[{}\r\n]", re.sub(rf"\{{({'|'.join(_FIELDS)})\}}", "", template)):
        raise ValueError(f'"{template}" must be one line, with fields from: {", ".join(_FIELDS)}.')
    return template


Command = Annotated[str, AfterValidator(_check_template)]


class Step(Section):
    """A command, a query, or both. With a `value`, the query must answer that."""

    set: Command = ""
    get: Command = ""
    value: Command = ""
    resolution: float = 0.0


class Setting(Step):
    """A command whose value the driver gives, and the query that reads it back."""

    set: Command = Field(min_length=1)
    get: Command = Field(min_length=1)
    words: tuple[str, str] = ("0", "1")  # for false and true
    min: float | None = None
    max: float | None = None


class Flag(Section):
    """A query, and the bits or the first letters of an answer that mean yes."""

    get: Command
    mask: int = 1
    words: tuple[str, ...] = ()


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
    direction: Literal["input", "output", "both"] = "both"


class Converters(Section):
    channels: int = Field(ge=1)
    range: AnyFigure
    max_rate: Hertz  # for inputs, shared between the channels


class DaqProfile(Profile):
    kind: Literal["daq"]
    form: Literal["card", "chassis", "module"] = "card"
    slots: int = 0
    transfer: Literal["serial", "parallel"] | None = None
    ports: dict[str, Port] = Field(default_factory=dict)
    analogue_inputs: Converters | None = None
    analogue_outputs: Converters | None = None
    timebase_accuracy: Ppm = 0.0
    watchdog: tuple[Literal["digital", "analogue"], ...] = ()

    def references(self) -> Iterator[Reference]:
        for name in self.ports:
            yield Reference(("ports", name), [name.lower()], is_key=True)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.form != "module" and self.timebase_accuracy <= 0:
            yield Problem(("timebase_accuracy",), "a card or chassis needs its timebase_accuracy.")


class Errors(Section):
    """By default the answer is a queue's next entry, whose number is 0 when it is empty."""

    get: Command = "SYST:ERR?"
    mask: int | None = None  # for a status register: the bits that mean an error
    details: Command = ""


class ScpiProfile(Profile):
    errors: Errors = Errors()
    pause: Seconds = Field(default=0.0, ge=0, le=0.2)  # after each message
    on_connect: tuple[Command, ...] = ()


class SourceProfile(ScpiProfile):
    """Anything with an output that must be switched off."""

    select: Setting | None = None
    prepare: tuple[Step, ...] = ()
    output: Setting


class SupplyChannel(Section):
    max_voltage: Volts
    max_current: Amperes


class Sequencer(Section):
    """In `load`, {volts}, {amperes} and {seconds} are lists, and {points} joins each `point`."""

    most_points: int = Field(ge=2)
    shortest: Seconds = Field(gt=0)
    longest: Seconds = Field(gt=0)
    resolution: Seconds = Field(gt=0)
    point: Command = ""
    load: tuple[Step, ...]
    load_point: tuple[Step, ...] = ()
    start: tuple[Step, ...]
    stop: tuple[Step, ...]


class SupplyProfile(SourceProfile):
    kind: Literal["supply"]
    channels: dict[int, SupplyChannel]
    voltage: Setting
    current_limit: Setting
    overvoltage: Setting
    limiting: Flag
    sequencer: Sequencer | None = None
    shortest_step: Seconds = Field(default=1.0, ge=0.5)  # by command, where it has no sequencer


class AcSourceProfile(SourceProfile):
    kind: Literal["ac_source"]
    voltage: Setting
    frequency: Setting
    current_limit: Setting
    overvoltage: Setting


class GeneratorProfile(SourceProfile):
    kind: Literal["generator"]
    frequency: Setting
    amplitude: Setting  # peak to peak


UsualFunction = Literal[
    "dc_volts",
    "ac_volts",
    "signal_volts",
    "dc_amperes",
    "ac_amperes",
    "ohms",
    "ohms_4_wire",
    "hertz",
]
_METER_UNITS = {"volts": "V", "amperes": "A", "ohms": "ohm", "hertz": "Hz"}


class MeterFunction(Section):
    prepare: tuple[Step, ...]
    of_reading: Ppm
    floor: Constant  # its unit is that of the readings


class MeterProfile(ScpiProfile):
    kind: Literal["meter"]
    read: Command
    functions: dict[UsualFunction, MeterFunction]
    own_functions: dict[Name, MeterFunction] = Field(default_factory=dict)

    @property
    def all_functions(self) -> dict[str, MeterFunction]:
        return self.own_functions | {str(name): each for name, each in self.functions.items()}

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        for name, function in self.functions.items():
            unit = next(unit for word, unit in _METER_UNITS.items() if word in name)
            if function.floor.unit != unit:
                yield Problem(("functions", name, "floor"), f"give a figure in {unit}.")
        for usual in self.own_functions.keys() & get_args(UsualFunction):
            yield Problem(("own_functions", usual), 'move this one to "functions".')


class Divisions(Section):
    horizontal: int
    vertical: int


Term = Literal["points", "x_step", "x_origin", "x_ref", "y_step", "y_origin", "y_ref"]


class Transfer(Section):
    """How a record is read. Each query of the preamble gives the listed terms; "-" is skipped."""

    prepare: tuple[Step, ...]
    preamble: dict[Command, tuple[Term | Literal["-"], ...]]
    y_origin_in: Literal["volts", "codes"] = "volts"
    samples: Literal["u1", "i1", ">u2", ">i2", "<u2", "<i2"]
    unclipped: tuple[int, int]
    data: Command
    chunk: int | None = Field(default=None, ge=1)
    first: Setting | None = None  # counted from 1
    last: Setting | None = None


class ScopeProfile(ScpiProfile):
    kind: Literal["scope"]
    channels: int
    divisions: Divisions
    time_steps: tuple[float, ...] = (1, 2, 5)
    timebase_accuracy: Ppm = Field(gt=0)
    prepare_channel: tuple[Step, ...]
    unused_channel: tuple[Step, ...] = ()
    prepare: tuple[Step, ...]
    attenuation: Setting | None = None
    scale: Setting
    offset: Setting
    offset_sign: int = 1
    time_scale: Setting
    time_offset: Setting | None = None  # from the trigger to the middle of the screen
    trigger_source: Step
    trigger_level: Setting
    trigger_slope: Setting
    arm: tuple[Step, ...]
    armed: Flag
    running: Flag
    triggered: Flag | None = None
    waveform: Transfer

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        given = {term for terms in self.waveform.preamble.values() for term in terms}
        if missing := sorted(set(get_args(Term)) - given):
            yield Problem(("waveform", "preamble"), f"no query gives {', '.join(missing)}. Add it.")
        if self.waveform.chunk and not (self.waveform.first and self.waveform.last):
            yield Problem(("waveform", "chunk"), 'chunks need "first" and "last". Add them.')


class RemoteLog(Section):
    first: int = Field(ge=0, le=65535)
    entries: int = Field(ge=1, le=1000)
    fields: tuple[str, ...]
    categories: dict[int, str]
    events: dict[int, str]


class RemoteProfile(Profile):
    """The Modbus register map of a remote control unit."""

    kind: Literal["remote"]
    unit: int = Field(default=1, ge=0, le=255)
    indications: dict[str, int]
    buttons: dict[str, int]
    track_buttons: dict[str, int] = Field(default_factory=dict)
    log: RemoteLog | None = None

    def references(self) -> Iterator[Reference]:
        for key in ("indications", "buttons", "track_buttons"):
            for name in getattr(self, key):
                yield Reference((key, name), WORDS, is_key=True)
        if self.log:
            for index in range(len(self.log.fields)):
                yield Reference(("log", "fields", index), WORDS)
            for key in ("categories", "events"):
                for code in getattr(self.log, key):
                    yield Reference(("log", key, str(code)), WORDS)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.log and not {"number", "category", "event"} <= set(self.log.fields):
            yield Problem(("log", "fields"), "an entry needs a number, a category and an event.")


PROFILES: tuple[type[Profile], ...] = (
    DaqProfile,
    SupplyProfile,
    ScopeProfile,
    AcSourceProfile,
    GeneratorProfile,
    MeterProfile,
    RemoteProfile,
)
