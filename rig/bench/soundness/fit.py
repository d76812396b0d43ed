"""Whether a bench has what a crossing needs."""

from collections.abc import Iterator

from rig.bench.wiring import Wiring
from rig.crossing import signals
from rig.crossing.site import Crossing
from rig.errors import suggest
from rig.schema import Problem


def fit_problems(wiring: Wiring, crossing: Crossing) -> Iterator[Problem]:
    """Fault relays may be left out, and their tests are then not tested. The rest is needed."""
    emulated = signals.position_wires(wiring.emulated_drives)
    axles = signals.axle_outputs(crossing)
    inputs = [name for name in signals.idle_levels(crossing) if name not in emulated]
    digital = [name for name, output in wiring.axles.items() if not output.drive.analogue]
    relays = [*signals.relays(crossing), *signals.sensor_faults(digital), *emulated]
    for section, known, needed in (
        ("emulated_drives", list(crossing.barriers), []),
        ("axles", axles, axles),
        ("inputs", inputs, inputs),
        ("relays", relays, [signals.MAINS, *emulated]),
        ("voltages", [signals.BATTERY], [signals.BATTERY]),
    ):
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
