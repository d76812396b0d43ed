"""The Modbus register map of a remote control unit."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, PlainSerializer

from rig.drivers.modbus_addresses import Point, Table, check_address, digits_of, point_of
from rig.drivers.profiles.common import Profile
from rig.drivers.remote_words import WORDS
from rig.model.schema import Place, Problem, Reference, Section
from rig.model.units import Seconds

Address = Annotated[
    str,
    AfterValidator(check_address),
    PlainSerializer(lambda text: int(text) if text.isdigit() and f"{int(text)}" == text else text),
]
EACH = ".*"
_USUAL: dict[str, Table] = {
    "indications": "discrete_input",
    "buttons": "coil",
    "track_buttons": "coil",
    "log": "input_register",
}


class RemoteLog(Section):
    first: Address
    """The newest entry starts at this address. A plain number is an input register."""
    entries: int = Field(ge=1, le=1000)
    """The log holds this many entries."""
    fields: tuple[str, ...]
    """Name the registers of one entry, in order. They must include `number`, `category` and
    `event`."""
    categories: dict[int, str]
    """Give the rig's word for each code."""
    events: dict[int, str]
    """Give the rig's word for each code."""


class RemoteProfile(Profile):
    """This profile is the Modbus register map of a remote control unit or a desk."""

    kind: Literal["remote"]
    unit: int = Field(default=1, ge=0, le=255)
    """This is the Modbus unit number."""
    numbering: Literal["protocol", "modicon"] | None = None
    """With `modicon`, five digits such as `40001` are a Modicon number. Otherwise they are an
    offset."""
    indications: dict[str, Address]
    """Give the address of each indication. A plain number is a discrete input.

    - `16`, `0x10` and `holding register 16` are offsets from 0. The other tables are `coil`,
      `discrete input` and `input register`.
    - `400001` is a Modicon number: the first digit is the table, and the rest counts from 1. If one
      address has six digits, all must.
    - `400001.3` is bit 3 of a register, counted from 0. A press leaves the other bits as they are.
    - `400001=5` is a register with that value. A button writes 5, and then 0.
    - A name that ends in `.*` stands for one of each part, at addresses that follow in turn.
    """
    buttons: dict[str, Address]
    """Give the address of each button, in the same forms. A plain number is a coil."""
    track_buttons: dict[str, Address] = Field(default_factory=dict)
    """Give the address for the first track. Each further track has the next coil, bit or value."""
    press_time: Seconds = Field(default=0.2, ge=0, le=5)
    """The rig holds a button this long, and then releases it for as long. Make it longer than the
    PLC's scan."""
    log: RemoteLog | None = None
    """The rig reads the event log here."""

    @property
    def addresses(self) -> dict[Place, str]:
        tables = (key for key in _USUAL if key != "log")
        found: dict[Place, str] = {(k, n): a for k in tables for n, a in getattr(self, k).items()}
        return found | ({("log", "first"): self.log.first} if self.log else {})

    def point(self, key: str, name: str) -> Point:
        return point_of(self.addresses[key, name], _USUAL[key], self.numbering == "modicon")

    def points(self, key: str, parts: Sequence[str]) -> dict[str, Point]:
        """A name that ends in .* stands for one of each part, at addresses that follow in turn."""
        each = [n for n in getattr(self, key) if n.endswith(EACH) or key == "track_buttons"]
        return {
            f"{name.removesuffix(EACH)}.{part}": self.point(key, name).later(place)
            for name in each
            for place, part in enumerate(parts)
        } | {name: self.point(key, name) for name in getattr(self, key) if name not in each}

    def doubts(self) -> Iterator[Problem]:
        """Offsets that are valid, and look like a maker's numbers."""
        for place, address in self.addresses.items() if self.numbering is None else ():
            if len(digits := digits_of(address)) == 5 and digits[0] in "0134":
                yield Problem(
                    place,
                    f"{address} is read as an offset from 0. If the maker counts from 1, with the "
                    'table as the first digit, write "numbering: modicon", and else "protocol".',
                )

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
        lengths = {place: len(digits_of(address)) for place, address in self.addresses.items()}
        for place, address in self.addresses.items():
            if self.numbering is None and 6 in lengths.values() and 0 < lengths[place] < 6:
                message = f"others have six digits, so {address} is unclear. Give it six too."
                yield Problem(place, message)
            elif fault := self._fault(str(place[0]), str(place[1])):
                yield Problem(place, fault)

    def _fault(self, key: str, name: str) -> str:
        try:
            point = self.point(key, name)
        except ValueError as error:
            return str(error)
        if key.endswith("buttons") and "input" in point.table:
            return "an input cannot be written. A button is a coil or a holding register."
        if key == "log" and self.log:
            last = point.offset + self.log.entries * len(self.log.fields) - 1
            if point[2:] != (None, None) or not point.is_a_register or last > 0xFFFF:
                return "the log needs whole registers, all within their table. Correct it."
        return ""
