"""Whether a bench has what a unit needs."""

from collections.abc import Iterator

from rig.bench.wiring import ANALOGUE, Wiring
from rig.model.equipment import Equipment
from rig.model.errors import suggest
from rig.model.schema import Problem, Reference, spelt_as
from rig.model.wires import BATTERY, sensor_faults

_HOMES = {
    ("rig", False): "relays",
    ("rig", True): "analogue_outputs",
    ("controller", False): "inputs",
    ("controller", True): "analogue_inputs",
}


def fit_problems(wiring: Wiring, equipment: Equipment) -> Iterator[Problem]:
    """Any wire may be left out, and its tests are then not tested."""
    for section, known, needed in _sections(wiring, equipment):
        wired = getattr(wiring, section)
        unwired = [name for name in known if name not in wired]
        for name in wired:
            if name not in known:
                meant = f"{suggest(name, unwired)} " * bool(unwired)
                yield Problem(
                    (section, name),
                    f'"{name}" does not belong under {section} for {equipment.noun} '
                    f"{equipment.name}. {meant}If the unit has no such wire, remove it.",
                )
        if missing := [name for name in needed if name not in wired]:
            yield Problem(
                (section,),
                f"{equipment.noun} {equipment.name} also needs {', '.join(missing)}. Add them.",
            )
    wires = equipment.wire_list()
    units = wires.analogue
    for section in ANALOGUE:
        for name in getattr(wiring, section):
            if (unit := wiring.series[name].unit) != units.get(name, unit):
                message = f'"{name}" is measured in {units[name]}, and not in {unit}. Correct one.'
                yield Problem((section, name), message)
    driven = {*wires.operable, *wires.pulses, *wires.outputs, *units}
    for name in driven.intersection(wiring.spare):
        if name not in wires.plain_wires("rig", analogue=True) or units[name] != "V":
            message = f'"{name}" is no voltage that the rig drives. Choose another name.'
            yield Problem(("supply", "spare", name), message)
    if equipment.battery and wiring.supply and equipment.battery >= wiring.supply.max_voltage:
        yield Problem(
            ("supply", "max_voltage"),
            f"the supply would trip at the {equipment.noun}'s {equipment.battery:g} V. "
            "Raise max_voltage.",
        )


def unwired(wiring: Wiring, equipment: Equipment) -> Iterator[tuple[str, str]]:
    """Each plain wire that has no channel, with a sentence that says where it belongs."""
    for name, spec in equipment.wire_list().plain.items():
        if name not in (*wiring.recorded, *wiring.series):
            section = _HOMES[spec.driven_by, bool(spec.measured_in)]
            yield name, f'its tests cannot run. Give it a channel under "{section}".'


def signal_references(wiring: Wiring, equipment: Equipment) -> Iterator[Reference]:
    for section, known, _ in _sections(wiring, equipment):
        for name in getattr(wiring, section):
            yield Reference((section, name), known, is_key=True)


def _sections(wiring: Wiring, equipment: Equipment) -> list[tuple[str, list[str], list[str]]]:
    """Each with the names that it may have, and those that it must."""
    wires = equipment.wire_list()
    emulated = [
        name
        for drive in wiring.emulated_drives
        for name in wires.drives.get(spelt_as(drive, wires.drives), ())
    ]
    axles = wires.pulses
    inputs = [name for name in wires.outputs if name not in emulated]
    inputs += map(wires.remote_contact, wires.indications)
    loops = [spelt_as(name, axles) for name, out in wiring.axles.items() if out.drive.analogue]
    digital, of_loops = [name for name in axles if name not in loops], sensor_faults(loops)
    relays = [name for name in wires.relays if name not in of_loops]
    relays += [*sensor_faults(digital), *emulated, *wires.selectors, *wires.plain_wires("rig")]
    relays += map(wires.remote_relay, wires.commands)
    analogue = [*wires.analogue, *wiring.spare]
    # An output that is no wire of the unit is a spare one, with any name that is free.
    taken = {*axles, *inputs, *relays, *analogue}
    spare = [name for name in wiring.analogue_outputs if spelt_as(name, taken) not in taken]
    return [
        ("emulated_drives", list(wires.drives), []),
        ("axles", axles, []),
        ("inputs", inputs, []),
        ("relays", relays, emulated),
        ("currents", [name for name in analogue if wires.analogue.get(name) == "A"], []),
        (
            "voltages",
            [name for name in analogue if wires.analogue.get(name, "V") == "V"],
            [],
        ),
        ("analogue_inputs", [name for name in analogue if name != BATTERY], []),
        ("analogue_outputs", [*wires.plain_wires("rig", analogue=True), *spare], []),
    ]
