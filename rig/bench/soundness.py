"""Finds, before anything is energised, why a bench cannot work."""

from collections.abc import Iterator
from itertools import groupby

from rig.bench.setup import Setup
from rig.crossing import signals
from rig.crossing.site import Crossing
from rig.drivers.protocols import Line
from rig.errors import suggest
from rig.schema import Place, Problem


def bench_problems(setup: Setup) -> Iterator[Problem]:
    yield from _line_problems(setup)
    yield from _analogue_problems(setup)
    yield from _supply_problems(setup)
    yield from _scope_problems(setup)


def fit_problems(setup: Setup, crossing: Crossing) -> Iterator[Problem]:
    """Fault relays may be left out, and their tests are then not tested. The rest is needed."""
    wiring = setup.wiring
    axles, inputs = signals.axle_outputs(crossing), list(signals.idle_levels(crossing))
    for section, known, needed in (
        ("axles", axles, axles),
        ("inputs", inputs, inputs),
        ("relays", signals.relays(crossing), [signals.MAINS]),
        ("voltages", [signals.BATTERY], [signals.BATTERY]),
    ):
        wired = getattr(wiring, section)
        for name in wired:
            if name not in known:
                yield Problem(
                    (section, name),
                    f'crossing {crossing.name} has no "{name}" among its {section}. '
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


def _uses(setup: Setup) -> Iterator[tuple[Place, str, Line, str]]:
    """Each line with its place, its signal and the reason, if any, that it must be timed."""
    wiring = setup.wiring
    for name, output in wiring.axles.items():
        yield ("axles", name, "drive"), name, output.drive, "Axle pulses need"
    for name, output in wiring.relays.items():
        yield ("relays", name, "drive"), name, output.drive, ""
    for section in ("axles", "relays", "inputs"):
        for name, entry in getattr(wiring, section).items():
            yield (section, name, "line"), name, entry.line, "A recorded input needs"


def _line_problems(setup: Setup) -> Iterator[Problem]:
    timed = {
        Line(device, port, bit): described.timed
        for device, profile in setup.devices.items()
        for port, described in profile.ports.items()
        for bit in range(described.lines)
    }
    used = {line for _, _, line, _ in _uses(setup)}
    owners: dict[Line, str] = {}
    for place, name, line, reason in _uses(setup):
        if line not in timed:
            fault = "which no device under daq has."
        elif line in owners:
            fault = f'which "{owners[line]}" already uses.'
        elif reason and not timed[line]:
            fault = f"which cannot be hardware-timed. {reason} a timed line."
        elif not reason and timed[line]:
            fault = "a timed port. Relays need a static line."
        else:
            owners[line] = name
            continue
        free = [other for other in timed if timed[other] == bool(reason) and other not in used]
        yield Problem(place, f'"{name}" is on {line}, {fault} {_free(free)}')
    interfaces = setup.wiring.interfaces
    seen: set[str] = set()
    for section in ("axles", "relays", "inputs"):
        for name, entry in getattr(setup.wiring, section).items():
            if name in seen:
                yield Problem((section, name), f'"{name}" is in two sections. Remove one.')
            seen.add(name)
            if entry.interface not in interfaces:
                yield Problem(
                    (section, name, "interface"),
                    f'no interface "{entry.interface}". {suggest(entry.interface, interfaces)}',
                )


def _free(lines: list[Line]) -> str:
    ranges = []
    for _, run in groupby(enumerate(lines), lambda pair: (pair[1].bank, pair[1].bit - pair[0])):
        first, *rest = (line for _, line in run)
        ranges.append(f"{first} to line{rest[-1].bit}" if rest else str(first))
    return f"Free ones: {', '.join(ranges)}." if ranges else "None is free: add a device."


def _analogue_problems(setup: Setup) -> Iterator[Problem]:
    wiring = setup.wiring
    master, profile = next(iter(setup.devices.items()))
    free = [f"{master}/ai{number}" for number in range(profile.analogue_inputs)]
    for name, entry in wiring.voltages.items():
        if entry.channel in free:
            free.remove(entry.channel)
        else:
            yield Problem(
                ("voltages", name, "channel"),
                f"{entry.channel} is not a free input of {master}, the first device, which gives "
                f"the clock. {suggest(entry.channel, free)}",
            )
        if wiring.supply.max_voltage / entry.divider > profile.input_range:
            yield Problem(
                ("voltages", name, "divider"),
                f"the supply could put more than {profile.input_range:g} V on {entry.channel}. "
                f"Divide by {wiring.supply.max_voltage / profile.input_range:g} or more.",
            )
    if wiring.daq.sample_rate * len(wiring.voltages) > profile.max_input_rate:
        yield Problem(("daq", "sample_rate"), f"too fast for the {profile.model}. Lower it.")


def _supply_problems(setup: Setup) -> Iterator[Problem]:
    supply, profile = setup.wiring.supply, setup.supply
    if (channel := profile.channels.get(supply.channel)) is None:
        yield Problem(
            ("supply", "channel"),
            f"the {profile.model} has no channel {supply.channel}. "
            f"Choose from: {', '.join(map(str, profile.channels))}.",
        )
        return
    for key, most, unit in (
        ("max_voltage", channel.max_voltage, "V"),
        ("current_limit", channel.max_current, "A"),
    ):
        if getattr(supply, key) > most:
            yield Problem(
                ("supply", key),
                f"channel {supply.channel} of the {profile.model} gives at most {most:g} {unit}. "
                f"Lower {key}.",
            )


def _scope_problems(setup: Setup) -> Iterator[Problem]:
    if setup.wiring.scope is None or setup.scope is None:
        return
    recorded = setup.wiring.recorded
    free = list(range(1, setup.scope.channels + 1))
    for name, probe in setup.wiring.scope.probes.items():
        place = ("scope", "probes", name)
        if name not in recorded:
            yield Problem(place, f'the DAQ records no "{name}". {suggest(name, recorded)}')
        if probe.active == probe.inactive:
            yield Problem(place, "active and inactive are the same voltage. Correct one.")
        if probe.channel in free:
            free.remove(probe.channel)
        else:
            yield Problem(
                place,
                f"channel {probe.channel} is taken, or the scope lacks it. "
                f"Give each probe its own, from 1 to {setup.scope.channels}.",
            )
