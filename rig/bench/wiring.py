"""The bench file: which instruments there are, and which channel carries which signal."""

import platform
import re
from collections.abc import Iterator
from datetime import date
from typing import Annotated, Literal, NamedTuple

from pydantic import AfterValidator, BeforeValidator, Field, PlainSerializer, PlainValidator

from rig.drivers.addresses import SerialLine, check_visa_address, serial_port
from rig.drivers.channels import Channels, Line
from rig.drivers.further import require_command
from rig.drivers.profiles import Errors, Step
from rig.model.schema import Document, Name, Problem, Reference, Section
from rig.model.units import Amperes, Constant, Figure, Hertz, Ohms, Seconds, Volts

SOURCES = ("supply", "ac_source", "generator")
ROLES = (*SOURCES, "scope", "meter")
ANALOGUE = ("voltages", "currents", "analogue_inputs", "analogue_outputs")
DIGITAL = ("axles", "relays", "inputs")
_SERVER = r"[\w.-]+:[0-9]{1,5}"


def _read_line(text: object) -> Line:
    pattern = r"([\w-]+)/(?:(port[0-9]+)/line|(ai|ao))([0-9]{1,3})"
    if (match := re.fullmatch(pattern, str(text), re.IGNORECASE)) is None:
        raise ValueError(f'"{text}" is not a channel. Write it like Dev1/port0/line7 or Dev1/ai0.')
    return Line(match[1], (match[2] or match[3]).lower(), int(match[4]))


def _check_server(text: str) -> str:
    if not re.fullmatch(_SERVER, text):
        raise ValueError(f'"{text}" is not a server. Write it like <host>:<port>.')
    return text


def _check_modbus_address(text: str) -> str:
    if not (serial_port(text) or re.fullmatch(_SERVER, text)):
        raise ValueError(f'"{text}" is not a server or a port. Write it like <host>:502 or COM3.')
    return text


def _check_label(text: str) -> str:
    if not text or not text.replace("\xa0", " ").isprintable():
        raise ValueError("a terminal's label is one line of text. Write it like X1:12.")
    return text


LineName = Annotated[Line, PlainValidator(_read_line), PlainSerializer(str, return_type=str)]
Label = Annotated[str, AfterValidator(_check_label)]  # the laboratory's own, for a terminal


class Interface(Section):
    """An interface lies between a signal and the DAQ. It is an isolator, a detector, a contact or a
    shunt."""

    delay: Seconds = Field(ge=0, le=0.1)
    """The circuit delays each edge by this much. The rig takes it off."""
    tolerance: Seconds = Field(ge=0, le=0.1)
    """That delay may be out by this much."""
    debounce: Seconds = Field(default=0.0, ge=0, le=0.05)
    """A contact bounces for this long at most."""
    sense: Ohms | None = Field(default=None, gt=0)
    """An analogue input gets this many volts for each ampere."""
    threshold: Amperes | None = Field(default=None, gt=0)
    """A lamp on an analogue input is lit above this current."""
    logic_threshold: Volts | None = Field(default=None, gt=0)
    """Give this in place of `sense` and `threshold` to read a logic level on an analogue input. The
    wire goes high 10% above it, and low 10% below it."""
    drive: Ohms | None = Field(default=None, gt=0)
    """A current loop on a voltage output needs this many volts for each ampere."""


class Loops(Section):
    """A wheel sensor on an analogue output is a current loop. The defaults are NAMUR's."""

    wire_break: Amperes = Field(default=0.0, ge=0)
    """This current means a broken wire."""
    occupied: Amperes = Field(default=0.0008, ge=0)
    """This current means a wheel."""
    clear: Amperes = Field(default=0.003, ge=0)
    """This current means no wheel."""
    short_circuit: Amperes = Field(default=0.008, ge=0)
    """This current means a short circuit."""


class Input(Section):
    line: LineName
    """The DAQ reads the wire here, as in `Dev1/port0/line7`."""
    interface: Name
    """Name one of the `interfaces`."""
    inverted: bool = False
    """Write `true` if the line is low for true."""
    terminal: Label | None = None
    """The wiring table shows this label of yours for the terminal that is read, such as `X1:12`."""


class Output(Input):
    """The rig drives this wire, and `line` reads it back."""

    drive: LineName
    """This channel is high for a wheel or an operated relay."""
    drive_terminal: Label | None = None
    """This is your label for the terminal that is driven."""


class VoltageInput(Section):
    channel: LineName
    """The DAQ reads the signal here, as in `Dev1/ai0`."""
    divider: float = Field(gt=0)
    """The voltage is divided by this before the DAQ."""
    accuracy: Volts = Field(gt=0)
    """A reading may be out by this much."""
    terminal: Label | None = None
    """The wiring table shows this label of yours for the terminal that is read, such as `X1:12`."""


class CurrentInput(Section):
    channel: LineName
    """The DAQ reads the signal here, as in `Dev1/ai0`."""
    sense: Ohms = Field(gt=0)
    """The DAQ gets this many volts for each ampere."""
    accuracy: Amperes = Field(gt=0)
    """A reading may be out by this much."""
    terminal: Label | None = None
    """The wiring table shows this label of yours for the terminal that is read, such as `X1:12`."""


class AnalogueInput(Section):
    """The transducer must give 0 V for zero, so a loop of 4 to 20 mA needs a converter."""

    channel: LineName
    """The DAQ reads the signal here, as in `Dev1/ai0`."""
    per_volt: Constant
    """This value gives 1 V at the DAQ."""
    accuracy: Constant
    """A reading may be out by this much."""
    terminal: Label | None = None
    """The wiring table shows this label of yours for the terminal that is read, such as `X1:12`."""


class AnalogueOutput(AnalogueInput):
    """The rig drives this signal, and `channel` reads it back."""

    drive: LineName
    """This output gives the signal, as in `Dev1/ao0`."""
    drive_terminal: Label | None = None
    """This is your label for the terminal that is driven."""
    min: Constant | None = None
    """A test may set no less than this. The default is zero."""
    max: Constant
    """A test may set no more than this."""

    @property
    def span(self) -> tuple[float, float]:
        return self.min.like(self.per_volt).value if self.min else 0.0, self.max.like(
            self.per_volt
        ).value


class Series(NamedTuple):
    """An analogue signal that the DAQ records."""

    channel: Line
    per_volt: float
    accuracy: float
    unit: str
    terminal: str | None = None

    @property
    def tolerance(self) -> float:
        """By how much it may differ from a level that the rig has set."""
        return 3 * self.accuracy


class RemoteSection(Section):
    via: Literal["modbus", "contacts", "operator"]
    """The rig works the unit in this way. `contacts` needs wires such as `uzk.sound` and
    `uzk.press.acknowledge`, and leaves the log and the list of commands not tested."""
    profile: str | None = None
    """Modbus needs this register map. It also says which commands exist."""
    address: Annotated[str, AfterValidator(_check_modbus_address)] | None = None
    """Modbus needs `host:port` for TCP, or a serial port for RTU."""
    serial: SerialLine | None = None
    """A serial port has these settings."""
    framing: Literal["tcp", "rtu"] | None = None
    """Write `rtu` for RTU through a gateway on the LAN. By default, only a serial port uses RTU."""
    timeout: Seconds = Field(default=2.0, ge=0.05, le=60)
    """The rig waits this long for a reply."""


class DaqSection(Section):
    sample_rate: Hertz = Field(ge=100, le=100_000)
    """The DAQ samples every channel at this rate."""
    output_lead: Seconds = Field(default=0.5, ge=0.5, le=1)
    """The rig queues its output this far ahead, so a train starts this much later. If the PC stalls
    for longer, the test is an error."""
    server: Annotated[str, AfterValidator(_check_server)] | None = None
    """Give `host:port` if the devices are behind NI's gRPC server."""
    devices: dict[Name, str] = Field(min_length=1)
    """Give the profile of each device, under NI's name for it, as in `Dev1: ni-6363`. The device
    that reads the battery, or else the first analogue signal, gives the clock."""


class Addressed(Section):
    address: Annotated[str, AfterValidator(check_visa_address)]
    """Give a VISA address, such as `TCPIP::192.0.2.10::5025::SOCKET`, or a serial port, such as
    `COM3`."""
    serial: SerialLine | None = None
    """A serial port has these settings."""
    timeout: Seconds | None = Field(default=None, ge=0.05, le=60)
    """The rig waits this long for a reply. The default is the profile's, or else 2 s."""


class Instrument(Addressed):
    profile: str
    """Name a shipped profile, or a file beside the bench file."""


def _as_commands(given: object) -> object:
    if isinstance(given, str):
        return () if given.strip().casefold() == "none" else [given]
    if not given:
        raise ValueError('give a command, or write "none" if the instrument has no output.')
    return given


class FurtherSection(Addressed):
    """Tests talk to this SCPI instrument in its own commands."""

    model: str = Field(min_length=1)
    """The second field of its answer to `*IDN?` must contain this text, or the
    run does not start."""
    safe: Annotated[
        tuple[Annotated[str, AfterValidator(require_command)], ...],
        BeforeValidator(_as_commands),
        PlainSerializer(lambda commands: commands or "none"),
    ]
    """These commands make it safe, and may be sent more than once. Write `none` if it has no
    output."""
    confirm: Step | None = None
    """This query and its answer show the safe state. Without it, `rig safe --check` cannot read the
    instrument back."""
    errors: Errors = Errors()
    """Give this if its errors are not read with `SYST:ERR?`."""
    virtual_replies: dict[str, str] = Field(default_factory=dict)
    """The virtual bench gives these answers to these queries. `{name}` stands for the present value
    of that wire."""


class SourceSection(Instrument):
    channel: int = 1
    """The rig uses this output of the instrument."""
    max_voltage: Volts = Field(gt=0)
    """Tests must stay below this voltage, which is also the overvoltage protection. For a
    generator, it is peak to peak."""


class GeneratorSection(SourceSection):
    coupling: Ohms | None = Field(default=None, gt=0)
    """The generator needs this many volts for each ampere at the wheel sensors."""
    sense: Ohms | None = Field(default=None, gt=0)
    """The meter reads this many volts for each of those amperes."""


class SpareChannel(Section):
    channel: int
    """The rig uses this output of the supply."""
    max_voltage: Volts = Field(gt=0)
    """A test must stay below this voltage."""
    current_limit: Amperes = Field(gt=0)
    """The rig sets this limit before the output goes on."""


class SupplySection(SourceSection):
    current_limit: Amperes = Field(gt=0)
    """The rig sets this limit before the output goes on."""
    spare: dict[str, SpareChannel] = Field(default_factory=dict)
    """These channels stay off, unless a test sets one."""


class AcSourceSection(SourceSection):
    current_limit: Amperes = Field(gt=0)
    """The rig sets this limit before the output goes on."""
    voltage: Volts = Field(gt=0)
    """This is the nominal mains voltage."""
    frequency: Hertz = Field(gt=0)
    """This is the mains frequency."""


class ProbeSection(Section):
    channel: int
    """The probe is on this channel of the scope."""
    attenuation: float = Field(default=10, gt=0)
    """The probe divides the voltage by this."""
    inactive: Volts
    """The signal has this voltage when it is false."""
    active: Volts
    """The signal has this voltage when it is true."""


class ScopeSection(Instrument):
    probes: dict[str, ProbeSection] = Field(min_length=2)
    """Give two probes or more, each under the name of its signal."""


class EmulatedDrive(Section):
    lowering_time: Seconds = Field(ge=2)
    """The boom takes this long to fall."""
    raising_time: Seconds = Field(ge=2)
    """The boom takes this long to rise."""


class SafeStep(Section):
    """Each step has one of these keys."""

    release: str | None = None
    """The rig releases this relay. Write `relays` for all of them."""
    operate: str | None = None
    """The rig operates this relay, and releases it at the end."""
    switch_off: str | None = None
    """The rig switches off this source, such as `supply`."""
    wait: Seconds | None = Field(default=None, gt=0, le=30)
    """The rig waits this long."""


class Pc(Section):
    name: str = Field(min_length=1)
    """This is the PC's host name."""
    gateway: str = Field(pattern=r"^(ssh|socket)=[^-/\s][^/\s]*$")
    """Other PCs reach it by `ssh=USER@HOST` or `socket=HOST:PORT`. The socket server runs whatever
    anybody sends it, so use it only on a closed network."""
    folder: str = Field(min_length=1)
    """Its copy of the project is in this folder."""
    python: str = Field(default="python", min_length=1)
    """This Python on that PC has crossing-rig installed."""

    @property
    def is_this_one(self) -> bool:
        own, name = platform.node().casefold(), self.name.casefold()
        return name in (own, own.partition(".")[0])


class Wiring(Document):
    """A bench file says which instruments there are, and which channel carries which wire."""

    kind: Literal["bench"]
    name: str = Field(min_length=1)
    """Reports and messages show this name."""
    description: str = ""
    """You can describe the file in your own words."""
    equipment: str | None = None
    """The bench is wired for this unit. Give its file or its shipped name, under `equipment` or
    under `crossing`."""
    crossing: str | None = None
    """The bench is wired for this unit. Give its file or its shipped name, under `equipment` or
    under `crossing`."""
    virtual: bool = False
    """`rig serve` writes `true`, which marks each run as virtual."""
    pc: Pc | None = None
    """The instruments are connected to this PC. Give it if runs start on another one."""
    visa_library: str = Field(default="pyvisa-py", min_length=1)
    """For USB and GPIB, write `vendor` or the path of a VISA library. This has not met hardware."""
    daq: DaqSection
    """These NI devices drive and record the wires."""
    supply: SupplySection | None = None
    """This DC supply takes the place of the battery."""
    ac_source: AcSourceSection | None = None
    """This source takes the place of the mains."""
    generator: GeneratorSection | None = None
    """This generator gives sine waves, such as interference."""
    scope: ScopeSection | None = None
    """This oscilloscope also times the probed signals."""
    meter: Instrument | None = None
    """Relays such as `meter.mains` put this multimeter on one point at a time."""
    remote: RemoteSection | None = None
    """This is the remote control unit, or an interlocking's desk."""
    instruments: dict[Name, FurtherSection] = Field(default_factory=dict)
    """These are further instruments, which need no profile."""
    calibration_due: dict[str, date] = Field(default_factory=dict)
    """The calibration of each instrument or DAQ device ends on this day."""
    calibration_certificates: dict[str, str] = Field(default_factory=dict)
    """Give the number of each one's certificate."""
    safe_order: tuple[SafeStep, ...] = ()
    """These steps come first when the rig makes the bench safe. It then switches off whatever is
    left."""
    emulated_drives: dict[str, EmulatedDrive] = Field(default_factory=dict)
    """The rig plays the position contacts of these barriers, so their travel times are not tested.
    Move their `.up`, `.down` and `.near_up` from `inputs` to `relays`."""
    loops: Loops = Loops()
    """Give this if the wheel sensors use other currents."""
    interfaces: dict[Name, Interface] = Field(default_factory=dict)
    """Describe each kind of input circuit once."""
    voltages: dict[str, VoltageInput] = Field(default_factory=dict)
    """The DAQ records these voltages, such as `battery`."""
    currents: dict[str, CurrentInput] = Field(default_factory=dict)
    """The DAQ records these currents. The backup test needs `battery_current`."""
    analogue_inputs: dict[str, AnalogueInput] = Field(default_factory=dict)
    """The DAQ records these signals, in any unit."""
    analogue_outputs: dict[str, AnalogueOutput] = Field(default_factory=dict)
    """Tests can set these signals, in any unit."""
    axles: dict[str, Output] = Field(default_factory=dict)
    """The rig drives these wires with exact timing, such as the channels of wheel sensors."""
    relays: dict[str, Output] = Field(default_factory=dict)
    """The rig operates these relays."""
    inputs: dict[str, Input] = Field(default_factory=dict)
    """The unit drives these wires."""

    def references(self) -> Iterator[Reference]:
        for section in (*ANALOGUE, *DIGITAL):
            for name, entry in getattr(self, section).items():
                for key, value in entry:
                    if key == "interface":
                        yield Reference((section, name, key), self.interfaces)
                    elif isinstance(value, Line) and value.device not in self.daq.devices:
                        lines = [str(value._replace(device=other)) for other in self.daq.devices]
                        yield Reference((section, name, key), lines)
        for key in ("calibration_due", "calibration_certificates"):
            for name in getattr(self, key):
                yield Reference((key, name), [*self.addressed, *self.daq.devices], is_key=True)
        for name in self.scope.probes if self.scope else ():
            yield Reference(("scope", "probes", name), self.recorded, is_key=True)
        for index, step in enumerate(self.safe_order):
            for key in ("release", "operate"):
                if getattr(step, key):
                    yield Reference(("safe_order", index, key), ["relays", *self.relays])
            if step.switch_off:
                yield Reference(("safe_order", index, "switch_off"), self.sources)

    def problems(self) -> Iterator[Problem]:
        if self.equipment and self.crossing:
            yield Problem(("crossing",), 'it means the same as "equipment". Remove one.')
        for name, via in self.interfaces.items():
            if via.logic_threshold and (via.sense or via.threshold):
                yield Problem(
                    ("interfaces", name, "logic_threshold"),
                    '"logic_threshold" reads a voltage, and "sense" and "threshold" read a '
                    "current. Remove one or the other, or make two interfaces.",
                )
        for key in ("analogue_inputs", "analogue_outputs"):
            for name, entry in getattr(self, key).items():
                yield from (Problem((key, name, at), text) for at, text in _unit_problems(entry))

    @property
    def wired_for(self) -> str | None:
        return self.equipment or self.crossing

    @property
    def profiled(self) -> dict[str, Instrument]:
        """By their roles."""
        return {role: section for role in ROLES if (section := getattr(self, role)) is not None}

    @property
    def addressed(self) -> dict[str, Addressed]:
        """Every SCPI instrument."""
        return {**self.profiled, **self.instruments}

    @property
    def spare(self) -> dict[str, SpareChannel]:
        return self.supply.spare if self.supply else {}

    @property
    def sources(self) -> list[str]:
        """All that is switched off by a command."""
        return [*(role for role in SOURCES if getattr(self, role)), *self.spare, *self.instruments]

    @property
    def series(self) -> dict[str, Series]:
        found = {
            n: Series(v.channel, v.divider, v.accuracy, "V", v.terminal)
            for n, v in self.voltages.items()
        }
        for name, current in self.currents.items():
            found[name] = Series(
                current.channel, 1 / current.sense, current.accuracy, "A", current.terminal
            )
        for name, entry in {**self.analogue_inputs, **self.analogue_outputs}.items():
            scale, accuracy = entry.per_volt, entry.accuracy.like(entry.per_volt)
            found[name] = Series(
                entry.channel, scale.value, accuracy.value, scale.unit, entry.terminal
            )
        return found

    @property
    def recorded(self) -> dict[str, Input]:
        return {**self.axles, **self.relays, **self.inputs}

    @property
    def channels(self) -> Channels:
        voltages = [entry.channel for entry in self.series.values()]
        return Channels(
            self.daq.sample_rate,
            inputs=voltages + [entry.line for entry in self.recorded.values()],
            outputs=[
                *(a.drive for a in self.axles.values()),
                *(o.drive for o in self.analogue_outputs.values()),
            ],
            static=[entry.drive for entry in self.relays.values()],
        )


def _unit_problems(entry: AnalogueInput) -> Iterator[tuple[str, str]]:
    unit = entry.per_volt.unit
    figures = {key: value.like(entry.per_volt) for key, value in entry if isinstance(value, Figure)}
    for key, figure in figures.items():
        if figure.unit != unit:
            yield key, f'"per_volt" is in {unit}. Give "{key}" in that too.'
        elif key == "min" and figure.value > 0:
            yield key, "the output is zero when it is safe, so min is zero or less."
        elif key != "min" and figure.value <= 0:
            yield key, f"{key} must be above zero."
