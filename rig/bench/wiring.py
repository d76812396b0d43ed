"""The bench file: which instruments there are, and which channel carries which signal."""

import platform
import re
from collections.abc import Iterator
from datetime import date
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, PlainSerializer, PlainValidator

from rig.drivers.channels import Channels, Line
from rig.model.schema import Document, Name, Reference, Section
from rig.model.units import Amperes, Hertz, Ohms, Seconds, Volts

SourceRole = Literal["supply", "ac_source", "generator"]
SOURCES: tuple[SourceRole, ...] = ("supply", "ac_source", "generator")
ROLES = (*SOURCES, "scope", "meter")


def _read_line(text: object) -> Line:
    pattern = r"([\w-]+)/(?:(port[0-9]+)/line|(ai|ao))([0-9]{1,3})"
    if (match := re.fullmatch(pattern, str(text), re.IGNORECASE)) is None:
        raise ValueError(f'"{text}" is not a channel. Write it like Dev1/port0/line7 or Dev1/ai0.')
    return Line(match[1], (match[2] or match[3]).lower(), int(match[4]))


def _check_address(text: str) -> str:
    if not re.fullmatch(r"TCPIP[0-9]*::[^\s:]+::\S+", text, re.IGNORECASE):
        raise ValueError(
            f'"{text}" is not a LAN address. Write it like TCPIP::<host>::5025::SOCKET.'
        )
    return text


def _check_server(text: str) -> str:
    if not re.fullmatch(r"[\w.-]+:[0-9]{1,5}", text):
        raise ValueError(f'"{text}" is not a server. Write it like <host>:<port>.')
    return text


LineName = Annotated[Line, PlainValidator(_read_line), PlainSerializer(str, return_type=str)]


class Interface(Section):
    """What lies between a signal and the DAQ: an isolator, a detector, a contact or a shunt."""

    delay: Seconds = Field(ge=0, le=0.1)
    tolerance: Seconds = Field(ge=0, le=0.1)
    debounce: Seconds = Field(default=0.0, ge=0, le=0.05)
    sense: Ohms | None = Field(default=None, gt=0)  # volts at an analogue input for each ampere
    threshold: Amperes | None = Field(default=None, gt=0)  # above which a lamp is lit
    drive: Ohms | None = Field(default=None, gt=0)  # volts from a voltage output for each ampere


class Loops(Section):
    """The currents of a wheel sensor on an analogue output. The defaults are NAMUR's."""

    wire_break: Amperes = Field(default=0.0, ge=0)
    occupied: Amperes = Field(default=0.0008, ge=0)
    clear: Amperes = Field(default=0.003, ge=0)
    short_circuit: Amperes = Field(default=0.008, ge=0)


class Input(Section):
    line: LineName
    interface: Name
    inverted: bool = False


class Output(Input):
    """`drive` is high for a wheel or an operated relay; `line` reads the result back."""

    drive: LineName


class VoltageInput(Section):
    channel: LineName
    divider: float = Field(gt=0)
    accuracy: Volts = Field(gt=0)


class CurrentInput(Section):
    channel: LineName
    sense: Ohms = Field(gt=0)
    accuracy: Amperes = Field(gt=0)

    @property
    def divider(self) -> float:
        return 1 / self.sense


class RemoteSection(Section):
    via: Literal["modbus", "contacts", "operator"]
    profile: str | None = None
    address: Annotated[str, AfterValidator(_check_server)] | None = None
    timeout: Seconds = Field(default=2.0, ge=0.05, le=60)


class DaqSection(Section):
    sample_rate: Hertz = Field(ge=100, le=100_000)
    # Output is queued this far ahead. A new train starts this much later, and a host that stalls
    # for longer makes its test an error.
    output_lead: Seconds = Field(default=0.5, ge=0.5, le=1)
    server: Annotated[str, AfterValidator(_check_server)] | None = None
    devices: dict[Name, str] = Field(min_length=1)


class Instrument(Section):
    profile: str
    address: Annotated[str, AfterValidator(_check_address)]
    timeout: Seconds = Field(default=2.0, ge=0.05, le=60)


class SourceSection(Instrument):
    channel: int = 1
    max_voltage: Volts = Field(gt=0)


class GeneratorSection(SourceSection):
    coupling: Ohms | None = Field(default=None, gt=0)  # its volts for each ampere at the sensors
    sense: Ohms | None = Field(default=None, gt=0)  # the meter's volts for each of those amperes


class SupplySection(SourceSection):
    current_limit: Amperes = Field(gt=0)


class AcSourceSection(SupplySection):
    voltage: Volts = Field(gt=0)
    frequency: Hertz = Field(gt=0)


class ProbeSection(Section):
    channel: int
    attenuation: float = Field(default=10, gt=0)
    inactive: Volts
    active: Volts


class ScopeSection(Instrument):
    probes: dict[str, ProbeSection] = Field(min_length=2)


class EmulatedDrive(Section):
    lowering_time: Seconds = Field(ge=2)
    raising_time: Seconds = Field(ge=2)


class SafeStep(Section):
    """One of these. A relay is named, and `release: relays` means all of them."""

    release: str | None = None
    operate: str | None = None
    switch_off: SourceRole | None = None
    wait: Seconds | None = Field(default=None, gt=0, le=30)


class Pc(Section):
    """The PC that the instruments hang on, and how any other PC reaches it."""

    name: str = Field(min_length=1)  # its host name
    gateway: str = Field(pattern=r"^(ssh|socket)=[^-/\s][^/\s]*$")  # in pytest-xdist's terms
    folder: str = Field(min_length=1)  # of its copy of the project
    python: str = Field(default="python", min_length=1)  # the one that has crossing-rig

    @property
    def is_this_one(self) -> bool:
        own, name = platform.node().casefold(), self.name.casefold()
        return name in (own, own.partition(".")[0])


class Wiring(Document):
    kind: Literal["bench"]
    name: str = Field(min_length=1)
    description: str = ""
    crossing: str | None = None  # the one that it is wired for
    virtual: bool = False
    pc: Pc | None = None
    daq: DaqSection
    supply: SupplySection
    ac_source: AcSourceSection | None = None
    generator: GeneratorSection | None = None
    scope: ScopeSection | None = None
    meter: Instrument | None = None
    remote: RemoteSection | None = None
    calibration_due: dict[str, date] = Field(default_factory=dict)
    calibration_certificates: dict[str, str] = Field(default_factory=dict)
    safe_order: tuple[SafeStep, ...] = ()
    emulated_drives: dict[str, EmulatedDrive] = Field(default_factory=dict)
    loops: Loops = Loops()
    interfaces: dict[Name, Interface]
    voltages: dict[str, VoltageInput] = Field(min_length=1)
    currents: dict[str, CurrentInput] = Field(default_factory=dict)
    axles: dict[str, Output] = Field(min_length=1)
    relays: dict[str, Output]
    inputs: dict[str, Input]

    def references(self) -> Iterator[Reference]:
        for section in ("voltages", "currents", "axles", "relays", "inputs"):
            for name, entry in getattr(self, section).items():
                for key, value in entry:
                    if key == "interface":
                        yield Reference((section, name, key), self.interfaces)
                    elif isinstance(value, Line) and value.device not in self.daq.devices:
                        lines = [str(value._replace(device=other)) for other in self.daq.devices]
                        yield Reference((section, name, key), lines)
        for key in ("calibration_due", "calibration_certificates"):
            for name in getattr(self, key):
                yield Reference((key, name), [*self.instruments, *self.daq.devices], is_key=True)
        for name in self.scope.probes if self.scope else ():
            yield Reference(("scope", "probes", name), self.recorded, is_key=True)
        for index, step in enumerate(self.safe_order):
            for key in ("release", "operate"):
                if getattr(step, key):
                    yield Reference(("safe_order", index, key), ["relays", *self.relays])

    @property
    def instruments(self) -> dict[str, Instrument]:
        return {role: section for role in ROLES if (section := getattr(self, role)) is not None}

    @property
    def series(self) -> dict[str, VoltageInput | CurrentInput]:
        return {**self.voltages, **self.currents}

    @property
    def recorded(self) -> dict[str, Input]:
        return {**self.axles, **self.relays, **self.inputs}

    @property
    def channels(self) -> Channels:
        voltages = [entry.channel for entry in self.series.values()]
        return Channels(
            self.daq.sample_rate,
            inputs=voltages + [entry.line for entry in self.recorded.values()],
            outputs=[entry.drive for entry in self.axles.values()],
            static=[entry.drive for entry in self.relays.values()],
        )
