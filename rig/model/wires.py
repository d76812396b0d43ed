"""The wires between the rig and a unit. True always means what a wire's name says."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from rig.model.schema import Problem, Section
from rig.model.units import AnyFigure, UnitName, convert

MAINS = "mains"
RESET = "reset"
BATTERY = "battery"
BATTERY_CURRENT = "battery_current"
SUPPLY, REMOTE = "supply", "remote"  # two ports, by their keys in a bench file
_USUAL_RANGES = {"A": 20.0, "V": 50.0}


def wire_break(channel: str) -> str:
    return f"{channel}.open"


def short_circuit(channel: str) -> str:
    return f"{channel}.shorted"


def sensor_faults(channels: Iterable[str]) -> list[str]:
    return [fault(channel) for channel in channels for fault in (wire_break, short_circuit)]


def selector(point: str) -> str:
    """The relay that puts the meter's leads there."""
    return f"meter.{point}"


class WireSpec(Section):
    """The rig knows only who drives such a wire."""

    driven_by: Literal["rig", "controller"]
    """This side drives the wire."""
    measured_in: UnitName | None = None
    """A unit makes the wire analogue. Write it without a prefix: `A`, and not `mA`."""
    up_to: AnyFigure | None = None
    """A bench file that the rig writes can measure this much. The default is 20 A, 50 V, or 100 of
    another unit."""
    at_rest: Literal["low", "high", "any"] = "any"
    """Before each test, the rig waits for this level on a digital wire that
    the controller drives."""

    @property
    def range(self) -> float:
        """The most that an analogue wire carries."""
        unit = self.measured_in or ""
        return (self.up_to and convert(self.up_to, unit)) or _USUAL_RANGES.get(unit, 100.0)

    def problems(self) -> Iterator[Problem]:
        if self.at_rest != "any" and (self.measured_in or self.driven_by == "rig"):
            message = "only a digital wire that the controller drives has a level at rest."
            yield Problem(("at_rest",), f"{message} Remove it.")
        if self.up_to is None:
            return
        if self.measured_in is None:
            yield Problem(("up_to",), 'it is for an analogue wire. Add "measured_in".')
        elif (convert(self.up_to, self.measured_in) or 0) <= 0:
            yield Problem(("up_to",), f"give a figure above zero, in {self.measured_in}.")


@dataclass(frozen=True, kw_only=True)
class WireList:
    """A unit's wires by their roles. A kind fills in those that it has."""

    plain: Mapping[str, WireSpec] = field(default_factory=dict)  # they have no role
    measured: dict[str, str] = field(default_factory=dict)  # of its supply, with their units

    # What the unit drives
    idle_levels: Mapping[str, bool | None] = field(default_factory=dict)  # None for either
    lamps: list[str] = field(default_factory=list)  # test pulses and dimming are filtered out
    test_pulse: float = 0.0  # the longest, in seconds
    reports: list[str] = field(default_factory=list)  # the contacts that report a fault
    low_for_true: list[str] = field(default_factory=list)  # such as a contact that opens on a fault
    optional_inputs: list[str] = field(default_factory=list)  # the unit need not have these
    passive: list[str] = field(default_factory=list)  # contacts that can move with no controller
    drives: dict[str, list[str]] = field(default_factory=dict)  # their contacts, if emulated

    # What the rig drives
    pulses: list[str] = field(default_factory=list)  # on timed lines, under "axles"
    power: list[str] = field(default_factory=list)  # MAINS, RESET or both
    faults: list[str] = field(default_factory=list)  # relays that make one fault each
    optional_faults: list[str] = field(default_factory=list)  # played if the bench has the relay
    switches: list[str] = field(default_factory=list)  # relays for what somebody holds
    buttons: list[str] = field(default_factory=list)  # and for what somebody presses
    routine: list[str] = field(default_factory=list)  # and for what the rig works by itself
    lingering: list[str] = field(default_factory=list)  # the unit remembers these until a reset
    locking: list[str] = field(default_factory=list)  # and after these it must stay safe until one

    # For a derived bench
    probed: dict[str, float] = field(default_factory=dict)  # by the scope, with their volts
    waves: dict[str, float] = field(default_factory=dict)  # and sine waves, with their peak volts
    meter_points: list[str] = field(default_factory=list)
    supplied: dict[str, tuple[float, float]] = field(default_factory=dict)  # most volts and amperes
    instruments: tuple[str, ...] = ("scope", "meter", "generator")  # those that tests may use
    pressed_for_safety: list[str] = field(default_factory=list)  # relays, when a run ends
    sample_rate: str = "10 kHz"

    # Its remote control unit
    remote_name: str = "remote"  # with which the names of its wires start
    remote_profile: str = ""  # of the virtual one
    indications: tuple[str, ...] = ()
    commands: list[str] = field(default_factory=list)
    parts: list[str] = field(default_factory=list)  # such as tracks, which have commands each

    def plain_wires(self, driven_by: str, analogue: bool = False) -> dict[str, WireSpec]:
        return {
            name: spec
            for name, spec in self.plain.items()
            if spec.driven_by == driven_by and bool(spec.measured_in) == analogue
        }

    @property
    def relays(self) -> list[str]:
        """Those that have a role."""
        return [*self.power, *self.faults, *self.switches, *self.buttons, *self.routine]

    @property
    def operable(self) -> list[str]:
        """Every relay that a test or a standing rule may name."""
        return [*self.relays, *sensor_faults(self.pulses), *self.plain_wires("rig")]

    @property
    def outputs(self) -> dict[str, bool | None]:
        """Every digital wire that the unit drives, with its level at rest if it has one."""
        levels = {"low": False, "high": True, "any": None}
        plain = {n: levels[spec.at_rest] for n, spec in self.plain_wires("controller").items()}
        return {**self.idle_levels, **plain}

    @property
    def analogue(self) -> dict[str, str]:
        """With their units."""
        return self.measured | {n: s.measured_in for n, s in self.plain.items() if s.measured_in}

    @property
    def selectors(self) -> list[str]:
        plain = (name for name, spec in self.plain.items() if spec.measured_in)
        return list(map(selector, (*self.meter_points, *plain)))

    def remote_contact(self, indication: str) -> str:
        return f"{self.remote_name}.{indication}"

    def remote_relay(self, button: str) -> str:
        return f"{self.remote_name}.press.{button}"
