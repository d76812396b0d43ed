"""The bench file: which instruments there are, and which channel carries which signal."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, PlainSerializer, PlainValidator

from rig.drivers.protocols import Channels, Line
from rig.schema import Document, Name, Section
from rig.units import Amperes, Hertz, Seconds, Volts


def _read_line(text: object) -> Line:
    match = re.fullmatch(r"([\w-]+)/(port[0-9]+)/line([0-9]{1,2})", str(text), re.IGNORECASE)
    if match is None:
        raise ValueError(f'"{text}" is not a digital line. Write it like Dev1/port0/line7.')
    return Line(match[1], match[2].lower(), int(match[3]))


def _check_analogue(text: str) -> str:
    if (match := re.fullmatch(r"([\w-]+)/ai([0-9]{1,3})", text, re.IGNORECASE)) is None:
        raise ValueError(f'"{text}" is not an analogue input. Write it like Dev1/ai0.')
    return f"{match[1]}/ai{int(match[2])}"


def _check_address(text: str) -> str:
    if not re.fullmatch(r"TCPIP[0-9]*::[^\s:]+::\S+", text, re.IGNORECASE):
        raise ValueError(
            f'"{text}" is not a LAN address. Write it like TCPIP::<host>::5025::SOCKET.'
        )
    return text


LineName = Annotated[Line, PlainValidator(_read_line), PlainSerializer(str, return_type=str)]
Address = Annotated[str, AfterValidator(_check_address)]


class Interface(Section):
    """What lies between a signal and its DAQ input: an isolator, a detector or a contact."""

    delay: Seconds = Field(ge=0, le=0.1)
    tolerance: Seconds = Field(ge=0, le=0.1)
    debounce: Seconds = Field(default=0.0, ge=0, le=0.05)


class Input(Section):
    line: LineName
    interface: Name
    inverted: bool = False


class Output(Input):
    """`drive` is high for a wheel or an operated relay; `line` reads the result back."""

    drive: LineName


class VoltageInput(Section):
    channel: Annotated[str, AfterValidator(_check_analogue)]
    divider: float = Field(gt=0)
    accuracy: Volts = Field(gt=0)


class DaqSection(Section):
    sample_rate: Hertz = Field(ge=100, le=100_000)
    devices: dict[Name, str] = Field(min_length=1)


class SupplySection(Section):
    profile: str
    address: Address
    channel: int
    max_voltage: Volts = Field(gt=0)
    current_limit: Amperes = Field(gt=0)


class ProbeSection(Section):
    channel: int
    attenuation: float = Field(default=10, gt=0)
    inactive: Volts
    active: Volts


class ScopeSection(Section):
    profile: str
    address: Address
    probes: dict[str, ProbeSection] = Field(min_length=2)


class Wiring(Document):
    kind: Literal["bench"]
    name: str = Field(min_length=1)
    description: str = ""
    daq: DaqSection
    supply: SupplySection
    scope: ScopeSection | None = None
    interfaces: dict[Name, Interface]
    voltages: dict[str, VoltageInput] = Field(min_length=1)
    axles: dict[str, Output] = Field(min_length=1)
    relays: dict[str, Output]
    inputs: dict[str, Input]

    @property
    def recorded(self) -> dict[str, Input]:
        return {**self.axles, **self.relays, **self.inputs}

    @property
    def channels(self) -> Channels:
        return Channels(
            self.daq.sample_rate,
            inputs=[entry.line for entry in self.recorded.values()],
            outputs=[entry.drive for entry in self.axles.values()],
            static=[entry.drive for entry in self.relays.values()],
            analogue=[entry.channel for entry in self.voltages.values()],
        )
