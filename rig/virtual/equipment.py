"""The virtual unit under test: its controller, the parts around it, and its variants."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain

from rig.bench.wiring import Wiring
from rig.model.equipment import Equipment
from rig.model.errors import InputError, suggest
from rig.model.units import parse_figure
from rig.model.wires import BATTERY
from rig.virtual.field import SUPPLY_VOLTS, Sine
from rig.virtual.plc import Controller
from rig.virtual.sockets import Converse
from rig.virtual.variant import REFERENCE, Variant
from rig.virtual.world import World

# For each point, the meter's functions that can read it, and its value.
MeterPoints = Mapping[str, tuple[str, Callable[[], float]]]


@dataclass(frozen=True)
class Parts:
    """What the virtual bench must know of the parts around a controller."""

    remote: Converse | None = None  # the remote control unit's Modbus port
    meter_points: MeterPoints = field(default_factory=dict)
    highs: Mapping[str, float] = field(default_factory=dict)  # of analogue inputs that are stuck
    waves: Mapping[str, Callable[[], Sine]] = field(default_factory=dict)  # for scope probes


class _NoController:
    inputs: Iterable[str] = ()
    wake = math.inf

    def sense(self, wire: str, value: float, now: float) -> None:
        """It has no inputs."""

    def update(self, now: float) -> Mapping[str, float]:
        return {}


class VirtualEquipment:
    """As it stands, it drives no wire. A kind of equipment gives it a controller."""

    settable: Mapping[str, tuple[float, float, str]] = {}  # for --set: the least, most and unit
    outside_the_controller: Collection[str] = ()  # figures that --controller leaves in force

    def __init__(self, equipment: Equipment) -> None:
        self.equipment = equipment
        # The controller's terminals, beside the plain wires.
        self.inputs = [BATTERY] * bool(equipment.battery)
        self.outputs: list[str] = []

    def controller(self, variant: Variant) -> Controller:
        return _NoController()

    @property
    def lacks_a_controller(self) -> bool:
        """Nothing drives its outputs."""
        own = type(self)
        return (own.controller, own.add_parts) == (
            VirtualEquipment.controller,
            VirtualEquipment.add_parts,
        )

    def variants(self) -> Iterable[Variant]:
        """Beside the reference."""
        return ()

    def add_parts(self, world: World, wiring: Wiring, variant: Variant) -> Parts:
        world.listen(SUPPLY_VOLTS, partial(world.set, BATTERY))
        return Parts()

    def controller_alone(self, variant: Variant) -> Controller:
        """Refuses a variant of which the controller is not the whole."""
        if self.lies_outside(variant):
            raise InputError("That change lies outside the controller. Give it to rig run instead.")
        return self.controller(variant)

    def lies_outside(self, variant: Variant) -> bool:
        return bool(variant.cables or variant.figures.keys() & {*self.outside_the_controller})

    def terminals(self) -> tuple[list[str], list[str]]:
        """All of the controller's inputs, and all of its outputs."""
        plain = self.equipment.wire_list().plain
        by_rig = [name for name, spec in plain.items() if spec.driven_by == "rig"]
        return [*self.inputs, *by_rig], [*self.outputs, *(n for n in plain if n not in by_rig)]

    def suitable_variants(self) -> Iterator[Variant]:
        return (v for v in chain([REFERENCE], self.variants()) if v.suits(self.equipment))

    def variant(self, defect: str | None, settings: Iterable[str]) -> Variant:
        """As --defect and --set ask for it."""
        found = REFERENCE if defect is None else self._find(defect)
        return replace(found, figures={**found.figures, **self.read_settings(settings)})

    def _find(self, name: str) -> Variant:
        known = []
        for variant in self.suitable_variants():
            if variant.name == name:
                return variant
            known.append(variant.name)
        unit = self.equipment
        listing = f"rig qualify PLAN --equipment {unit.name} --list shows them all."
        if any(variant.name == name for variant in self.variants()):
            raise InputError(f'--defect: "{name}" is for another kind of {unit.noun}. {listing}')
        raise InputError(f'--defect: there is no "{name}". {suggest(name, known)} {listing}')

    def read_settings(self, settings: Iterable[str]) -> dict[str, float]:
        """Each setting is NAME=VALUE, and the value has its unit."""
        values, known = {}, self.settable
        for setting in settings:
            name, _, text = (part.strip() for part in setting.partition("="))
            if name not in known:
                raise InputError(f'--set {setting}: no figure "{name}". {suggest(name, known)}')
            low, high, unit = known[name]
            try:
                values[name] = parse_figure(text, unit).value
            except InputError as error:
                raise InputError(f"--set {name}: {error}") from None
            if not low <= values[name] <= high:
                raise InputError(f"--set {name}: choose from {low} to {high} {unit.lstrip('1')}.")
        return values
