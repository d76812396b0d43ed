"""Whether a bench has what a crossing needs."""

from collections.abc import Iterator

from rig.bench.wiring import Wiring
from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.wires import wires_of_crossing
from rig.model.errors import suggest
from rig.model.schema import Problem, Reference, spelt_as


def fit_problems(wiring: Wiring, crossing: Crossing) -> Iterator[Problem]:
    """What is not essential may be left out, and its tests are then not tested."""
    for section, known, needed in _sections(wiring, crossing):
        wired = getattr(wiring, section)
        for name in wired:
            if name not in known:
                yield Problem(
                    (section, name),
                    f'"{name}" does not belong under {section} for crossing {crossing.name}. '
                    f"{suggest(name, known)}",
                )
        if missing := [name for name in needed if name not in wired]:
            yield Problem(
                (section,), f"crossing {crossing.name} also needs {', '.join(missing)}. Add them."
            )
    if crossing.battery >= wiring.supply.max_voltage:
        yield Problem(
            ("supply", "max_voltage"),
            f"the supply would trip at the crossing's {crossing.battery:g} V. Raise max_voltage.",
        )


def signal_references(wiring: Wiring, crossing: Crossing) -> Iterator[Reference]:
    for section, known, _ in _sections(wiring, crossing):
        for name in getattr(wiring, section):
            yield Reference((section, name), known, is_key=True)


def _sections(wiring: Wiring, crossing: Crossing) -> list[tuple[str, list[str], list[str]]]:
    """Each with the names that it may have, and those that it must."""
    emulated = signals.position_wires(
        [spelt_as(n, crossing.barriers) for n in wiring.emulated_drives]
    )
    axles = signals.axle_outputs(crossing)
    wire_list = wires_of_crossing(crossing)
    essential = [name for name in wire_list.essential_inputs if name not in emulated]
    inputs = [name for name in wire_list.idle_levels if name not in emulated]
    inputs += map(signals.remote_contact, wire_list.indications)
    digital = [
        spelt_as(name, axles) for name, output in wiring.axles.items() if not output.drive.analogue
    ]
    of_loops = set(signals.sensor_faults(axles)) - set(signals.sensor_faults(digital))
    relays = [name for name in wire_list.relays if name not in of_loops]
    relays += [*signals.sensor_faults(digital), *emulated, *wire_list.selectors]
    relays += map(signals.remote_relay, wire_list.commands)
    return [
        ("emulated_drives", list(crossing.barriers), []),
        ("axles", axles, axles),
        ("inputs", inputs, essential),
        ("relays", relays, [*wire_list.essential_relays, *emulated]),
        ("currents", [signals.BATTERY_CURRENT], []),
        ("voltages", [signals.BATTERY], [signals.BATTERY]),
    ]
