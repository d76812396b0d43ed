"""The cables between the virtual instruments and the unit, laid as a bench file says."""

from collections.abc import Callable, Collection, Iterable, Mapping
from functools import partial
from random import Random

from rig.bench.wiring import Input, Output, ProbeSection, Wiring
from rig.model.errors import InputError, suggest
from rig.model.wires import WireList, selector, short_circuit, wire_break
from rig.virtual import field
from rig.virtual.daq_device import Cards
from rig.virtual.equipment import MeterPoints
from rig.virtual.twins.keysight_bench import Meter34461a
from rig.virtual.twins.scope_core import ScopeTwin
from rig.virtual.world import World

LIT_AMPERES = 2.0  # a 12 V, 24 W lamp
STANDING_AMPERES = 0.005

# An own wire's value is its DC or its RMS, whichever the meter asks for.
_METER_FUNCTIONS = {"V": "VOLT VOLT:AC", "A": "CURR CURR:AC", "ohm": "RES", "Hz": "FREQ"}
# For a signal whose input is miswired: the signal that it gets instead, and whether inverted.
Miswiring = Mapping[str, tuple[str, bool]]


def read_miswiring(faults: Iterable[str], wiring: Wiring) -> Miswiring:
    found = {}
    for fault in faults:
        kind, _, listed = fault.partition("=")
        names = [name.strip() for name in listed.split(",")]
        if {"swap": 2, "open": 1, "invert": 1}.get(kind) != len(names):
            raise InputError(f"--miswire {fault}: write swap=A,B or open=A or invert=A.")
        for name, other in zip(names, reversed(names), strict=True):
            if name not in wiring.recorded:
                raise InputError(f'--miswire: no signal "{name}". {suggest(name, wiring.recorded)}')
            found[name] = ("" if kind == "open" else other, kind == "invert")
    return found


def lay(world: World, cards: Cards, wiring: Wiring, random: Random, miswiring: Miswiring) -> None:
    for name, output in wiring.axles.items():
        if output.drive.analogue:
            _add_loop(world, wiring, name, output)
        else:
            world.listen(str(output.drive), partial(world.set, name))
    for name, output in wiring.relays.items():
        world.listen(str(output.drive), partial(world.set, field.coil(name)))
    for name, entry in wiring.recorded.items():
        source, flipped = miswiring.get(name, (name, False))
        if source:
            _add_input(world, cards, wiring, source, entry, flipped, random)
    for name, series in wiring.series.items():
        world.listen(name, partial(_scaled, cards, series.channel.bank, 1 / series.per_volt))
    for name, level in wiring.analogue_outputs.items():
        world.listen(str(level.drive), partial(_set_scaled, world, name, level.per_volt.value))


def attach_probes(
    world: World,
    scope: ScopeTwin,
    probes: Mapping[str, ProbeSection],
    low_for_true: Collection[str],
    waves: Mapping[str, Callable[[], field.Sine]],
) -> None:
    def touch(name: str, level: float) -> None:
        probe, is_true = probes[name], bool(level) != (name in low_for_true)
        scope.touch(probe.channel, probe.active if is_true else probe.inactive)

    for name, probe in probes.items():
        scope.channels[probe.channel].fitted = probe.attenuation
        scope.channels[probe.channel].wave = waves.get(name)
        if name not in waves:
            world.listen(name, partial(touch, name))
            touch(name, world[name])


def attach_meter(world: World, meter: Meter34461a, wires: WireList, points: MeterPoints) -> None:
    plain: MeterPoints = {
        name: (_METER_FUNCTIONS.get(spec.measured_in, ""), partial(world.__getitem__, name))
        for name, spec in wires.plain.items()
        if spec.measured_in
    }
    meter.points = {selector(point): source for point, source in {**plain, **points}.items()}


def _set_scaled(world: World, name: str, factor: float, volts: float) -> None:
    world.set(name, volts * factor)


def _scaled(cards: Cards, bank: str, factor: float, value: float) -> None:
    cards.set_input(bank, value * factor)


def _current(name: str) -> str:
    return f"{name}:amperes"


def _add_loop(world: World, wiring: Wiring, name: str, output: Output) -> None:
    """The controller's amplifier, which tells a wheel from a fault by the current."""
    loops, ohms = wiring.loops, wiring.interfaces[output.interface].drive or 1

    def follow(value: float) -> None:
        amperes = value / ohms
        world.set(_current(name), amperes)
        world.set(wire_break(name), amperes < (loops.wire_break + loops.occupied) / 2)
        world.set(short_circuit(name), amperes > (loops.clear + loops.short_circuit) / 2)
        world.set(name, amperes < (loops.occupied + loops.clear) / 2)

    world.listen(str(output.drive), follow)
    follow(0)


def _add_input(
    world: World,
    cards: Cards,
    wiring: Wiring,
    name: str,
    entry: Input,
    flipped: bool,
    random: Random,
) -> None:
    via, line = wiring.interfaces[entry.interface], entry.line
    delay = max(0.0, via.delay + random.uniform(-via.tolerance, via.tolerance))
    inverted = entry.inverted != flipped
    is_loop = line.analogue and name in wiring.axles and wiring.axles[name].drive.analogue
    is_loop &= not via.logic_threshold  # a loop may be miswired to such an input
    bank, bit = line.bank, line.bit

    def set_line(value: float) -> None:
        cards.set_line(bank, bit, bool(value) != inverted)

    def set_volts(value: float) -> None:
        amperes = LIT_AMPERES if bool(value) != inverted else STANDING_AMPERES
        amperes = value * (1 - 2 * flipped) if is_loop else amperes
        cards.set_input(bank, amperes * (via.sense or 0))

    def set_logic_volts(value: float) -> None:
        cards.set_input(bank, 2 * (via.logic_threshold or 0) * (bool(value) != inverted))

    set_analogue = set_logic_volts if via.logic_threshold else set_volts
    arrive = set_analogue if line.analogue else set_line
    world.unfelt.add(arrive)
    source = _current(name) if is_loop else name
    world.listen(source, lambda value: world.at(world.now + delay, arrive, value))
    arrive(world[source])
