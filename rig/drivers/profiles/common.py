"""What every profile has, and the parts from which those of SCPI instruments are made."""

import re
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, Field

from rig.drivers.formulas import check_formula, names_in
from rig.model.schema import Document, Place, Problem, Section
from rig.model.units import Seconds

_FIELDS = ("value", "channel", "index", "count", "volts", "amperes", "seconds", "points")
_OF_A_POINT = {"index", "volts", "amperes", "seconds"}
_SEQUENCE_FIELDS = {
    "point": _OF_A_POINT,
    "load_point": _OF_A_POINT,
    "load": {*_OF_A_POINT, "count", "points"},
}


def _check_template(template: str) -> str:
    if re.search(r"[{}\r\n]", re.sub(rf"\{{({'|'.join(_FIELDS)})\}}", "", template)):
        raise ValueError(f'"{template}" must be one line, with fields from: {", ".join(_FIELDS)}.')
    return template


Command = Annotated[str, AfterValidator(_check_template)]
Formula = Annotated[str, AfterValidator(check_formula)]
LineEnd = Literal["LF", "CR", "CRLF"]


class Step(Section):
    """A step is a command, a query, or both."""

    set: Command = ""
    """The rig sends this command. `{value}` and `{channel}` are filled in."""
    get: Command = ""
    """The rig asks this query."""
    value: Command = ""
    """This fills in `{value}`, and the query must answer it."""
    resolution: float = 0.0
    """The answer may differ by this much."""
    mask: int | None = None
    """The answer is a register, and counts as 1 if it has any of these bits."""
    ignore: tuple[int, ...] = ()
    """Errors with these numbers mean nothing here."""


class Setting(Step):
    """A setting is a step whose value the rig chooses."""

    set: Command = Field(min_length=1)
    """The rig sends this command, with its value in place of `{value}`."""
    get: Command = Field(min_length=1)
    """This query reads the value back."""
    words: tuple[str, str] = ("0", "1")
    """The instrument uses these two words for false and true."""
    min: float | None = None
    """The rig refuses a value beyond this."""
    max: float | None = None
    """The rig refuses a value beyond this."""
    sends: Formula | None = None
    """Give a formula of `value` if the command takes another figure than the query gives back."""


class Flag(Section):
    """A flag is a query whose answer means yes or no."""

    get: Command
    """The rig asks this query."""
    mask: int = 1
    """A number with any of these bits means yes."""
    words: tuple[str, ...] = ()
    """An answer that starts with one of these means yes."""
    latches: bool = False
    """Write `true` if the first answer holds all that has happened since the last one. The rig then
    asks twice."""


class Profile(Document):
    model: str
    """Messages call the instrument by this name."""
    identity: str
    """This regular expression must match the second field of the answer to `*IDN?`, or a DAQ's
    product name."""
    unverified: tuple[str, ...] = ()
    """List what nobody has yet confirmed on the instrument."""

    def matches(self, model: str) -> bool:
        return re.search(self.identity, model, re.IGNORECASE) is not None

    def problems(self) -> Iterator[Problem]:
        try:
            re.compile(self.identity)
        except re.error as error:
            yield Problem(("identity",), f"not a regular expression ({error}). Correct it.")


class Errors(Section):
    """By default, the answer is the next entry of a queue, and its number is 0 when the queue is
    empty."""

    get: Command = "SYST:ERR?"
    """This query reads an error. Write `""` if the instrument reports none."""
    mask: int | None = None
    """If the answer is a status register, these bits mean an error."""
    details: Command = ""
    """This query tells more about an error."""


class ScpiProfile(Profile):
    errors: Errors = Errors()
    """Give this if its errors are not read with `SYST:ERR?`."""
    pause: Seconds = Field(default=0.0, ge=0, le=0.2)
    """The rig waits this long after each message."""
    on_connect: tuple[Command, ...] = ()
    """The rig sends these commands before all else, even before `*IDN?` and switching off."""
    timeout: Seconds = Field(default=2.0, ge=0.05, le=60)
    """The rig waits this long for a reply, unless the bench file gives another time."""
    command_end: LineEnd = "LF"
    """Each command ends with this."""
    reply_end: LineEnd = "LF"
    """Each reply ends with this. A reply that ends in both CR and LF needs no key."""

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        for key, part in self:
            if key not in Profile.model_fields:
                yield from _field_problems((key,), part)


def _field_problems(place: Place, part: object, is_a_step: bool = False) -> Iterator[Problem]:
    """A field that the driver does not fill in at its place would be sent as it stands."""
    if isinstance(part, str):
        known = set() if place[0] == "errors" else {"channel"}
        known |= {"value"} if is_a_step and place[-1] != "value" else set()
        known |= _SEQUENCE_FIELDS.get(str(place[1]), set()) if place[0] == "sequencer" else set()
        if wrong := sorted(set(re.findall(r"\{(\w+)\}", part)) - known):
            allowed = ", ".join(f"{{{name}}}" for name in sorted(known)) or "no field"
            yield Problem(place, f"{{{wrong[0]}}} means nothing here. This can have {allowed}.")
    elif isinstance(part, BaseModel):
        for key, value in part:
            yield from _field_problems((*place, key), value, isinstance(part, Step))
        if isinstance(part, Setting) and part.sends and names_in(part.sends) != {"value"}:
            yield Problem((*place, "sends"), 'this formula uses "value", and no other name.')
    elif isinstance(part, dict):
        for key, value in part.items():
            yield from _field_problems((*place, key), key)
            yield from _field_problems((*place, key), value)
    elif isinstance(part, tuple):
        for index, value in enumerate(part):
            yield from _field_problems((*place, index), value)
