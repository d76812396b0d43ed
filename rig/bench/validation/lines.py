"""Whether the DAQ's devices and channels can do what the bench file asks of them."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from rig.bench.setup import Setup
from rig.bench.taps import HYSTERESIS
from rig.bench.wiring import ANALOGUE, DIGITAL, Input, Output, SpareChannel, SupplySection
from rig.drivers.channels import Line, engine_of
from rig.model.errors import suggest
from rig.model.schema import Place, Problem
from rig.model.wires import BATTERY


class Use(NamedTuple):
    place: Place
    line: Line
    need: str  # one of _NEEDS


_NEEDS = {
    "pulses": "Axle pulses need a timed line or an analogue output.",
    "relay": "A relay needs a static output.",
    "input": "A recorded input needs a timed line or an analogue input.",
    "voltage": "A voltage or a current needs an analogue input.",
    "level": "It needs an analogue output.",
}


def line_problems(setup: Setup) -> Iterator[Problem]:
    yield from _device_problems(setup)
    if wrong := list(_use_problems(setup)):
        yield from wrong
        return
    if not setup.wiring.channels.inputs:
        yield Problem(("daq",), "it would record nothing. Give the bench at least one input.")
    yield from _task_problems(setup)
    seen: set[str] = set()
    for section in (*ANALOGUE, *DIGITAL):
        for name, entry in getattr(setup.wiring, section).items():
            if name in seen:
                yield Problem((section, name), f'"{name}" is in two sections. Remove one.')
            seen.add(name)
            for message in _interface_faults(setup, entry) if section in DIGITAL else ():
                yield Problem((section, name, "interface"), message)
    loops = setup.wiring.loops
    levels = [loops.wire_break, *sorted((loops.occupied, loops.clear)), loops.short_circuit]
    if loops.occupied > loops.clear or any(low >= high for low, high in pairwise(levels)):
        order = "wire_break, occupied, clear, short_circuit"
        yield Problem(("loops",), f"the currents must rise in the order {order}. Correct them.")


def _device_problems(setup: Setup) -> Iterator[Problem]:
    for name, profile in setup.devices.items():
        chassis = setup.devices.get(engine_of(name)) if engine_of(name) != name else None
        in_slot = chassis is not None and 1 <= int(name.rpartition("Mod")[2]) <= chassis.slots
        if (profile.form == "module") != in_slot or (not in_slot and engine_of(name) != name):
            yield Problem(
                ("daq", "devices", name),
                "a module, and only a module, is named after a listed chassis and one of its "
                "slots, such as cDAQ1Mod3. Rename it here and in NI MAX.",
            )
    engines = [p for p in setup.devices.values() if p.form != "module"]
    if len(engines) > 1 and any(profile.form == "chassis" for profile in engines):
        yield Problem(
            ("daq", "devices"),
            "a chassis cannot share its clock with other devices. Use one chassis, or cards.",
        )


def _abilities(setup: Setup) -> dict[Line, set[str]]:
    able: dict[Line, set[str]] = {}
    for device, profile in setup.devices.items():
        for name, port in profile.ports.items():
            needs = {"input"} if port.timed and port.direction != "output" else set()
            if port.direction != "input":
                needs.add("pulses" if port.timed else "relay")
            able |= {Line(device, name, bit): needs for bit in range(port.lines)}
        for kind, converters, needs in (
            ("ai", profile.analogue_inputs, {"input", "voltage"}),
            ("ao", profile.analogue_outputs, {"pulses", "level"}),
        ):
            able |= {
                Line(device, kind, n): needs
                for n in range(converters.channels if converters else 0)
            }
    return able


def _use_problems(setup: Setup) -> Iterator[Problem]:
    wiring, able = setup.wiring, _abilities(setup)
    uses = [
        Use((section, name, "channel"), entry.channel, "voltage")
        for section in ANALOGUE
        for name, entry in getattr(wiring, section).items()
    ]
    for name, output in wiring.analogue_outputs.items():
        uses.append(Use(("analogue_outputs", name, "drive"), output.drive, "level"))
    uses += [Use(("axles", n, "drive"), out.drive, "pulses") for n, out in wiring.axles.items()]
    uses += [Use(("relays", n, "drive"), out.drive, "relay") for n, out in wiring.relays.items()]
    for section in DIGITAL:
        uses += [
            Use((section, n, "line"), e.line, "input") for n, e in getattr(wiring, section).items()
        ]
    owners: dict[Line, str | int] = {}
    for place, line, need in uses:
        if line not in able:
            fault = "which no device under daq has."
        elif line in owners:
            fault = f'which "{owners[line]}" already uses.'
        elif need not in able[line]:
            why = "be hardware-timed" if able[line] == {"relay"} else "do that"
            fault = f"which cannot {why}. {_NEEDS[need]}"
        else:
            owners[line] = place[1]
            continue
        taken = {use.line for use in uses}
        free = [other for other, can in able.items() if need in can and other not in taken]
        alike = [other for other in free if other.analogue == line.analogue]
        yield Problem(place, f'"{place[1]}" is on {line}, {fault} {_free(alike or free)}')


def _free(lines: list[Line]) -> str:
    ranges = []
    for _, run in groupby(enumerate(lines), lambda pair: (*pair[1][:2], pair[1].bit - pair[0])):
        first, *rest = (line for _, line in run)
        ranges.append(f"{first} to {str(rest[-1]).rpartition('/')[2]}" if rest else str(first))
    return f"Free ones: {', '.join(ranges)}." if ranges else "None is free: add a device."


def _task_problems(setup: Setup) -> Iterator[Problem]:
    wiring, channels = setup.wiring, setup.wiring.channels
    inputs = Counter(line.device for line in channels.inputs if line.analogue)
    outputs = {line.device for line in channels.outputs if line.analogue}
    for device, profile in setup.devices.items():
        loads = (
            (profile.analogue_inputs, inputs[device]),
            (profile.analogue_outputs, device in outputs),
        )
        for converters, share in loads:
            if converters and channels.rate * share > converters.max_rate:
                yield Problem(
                    ("daq", "sample_rate"),
                    f"{device} manages {converters.max_rate / share:.0f} Hz with these channels. "
                    "Lower the rate, or spread them over more devices.",
                )
    if len({setup.devices[n.device].transfer for n in channels.outputs if not n.analogue}) > 1:
        yield Problem(
            ("axles",), "one timed task cannot span serial and parallel modules. Use one kind."
        )
    for name, output in wiring.analogue_outputs.items():
        writer = setup.devices[output.drive.device].analogue_outputs
        assert writer is not None
        most = min(writer.range.value * output.per_volt.value, setup.full_scales[name])
        if writer.range.unit != "V" or max(map(abs, output.span)) > most:
            yield Problem(
                ("analogue_outputs", name),
                f"it needs a voltage output and an input that reach its min and max, and "
                f"{output.drive} gives {writer.range}. Lower them, or raise per_volt.",
            )
    supplied: dict[str, SupplySection | SpareChannel | None] = {
        BATTERY: wiring.supply,
        **wiring.spare,
    }
    for name, entry in wiring.voltages.items():
        converters, supply = setup.devices[entry.channel.device].analogue_inputs, supplied.get(name)
        if (
            converters
            and supply
            and (ratio := supply.max_voltage / converters.range.value) > entry.divider
        ):
            yield Problem(
                ("voltages", name, "divider"),
                f"the supply could put more than {converters.range} on {entry.channel}. "
                f"Divide by {ratio:g} or more.",
            )


def _interface_faults(setup: Setup, entry: Input) -> Iterator[str]:
    interfaces, name = setup.wiring.interfaces, entry.interface
    if (via := interfaces.get(name)) is None:
        yield f'no interface "{name}". {suggest(name, interfaces)}'
        return
    drive = entry.drive if isinstance(entry, Output) and entry.drive.analogue else None
    amperes = setup.wiring.loops.short_circuit if drive else via.threshold
    reader = setup.devices[entry.line.device].analogue_inputs
    if drive and (not entry.line.analogue or entry.inverted):
        yield "a current loop is read back on an analogue input, and not inverted. Rewire it."
    elif drive and via.logic_threshold:
        yield (
            f'a current loop has four levels, so "logic_threshold" of interface "{name}" cannot '
            'read it. Use an interface with "sense".'
        )
        return
    elif entry.line.analogue and via.logic_threshold:
        if reader and via.logic_threshold >= (most := reader.range.value / (1 + HYSTERESIS)):
            yield (
                f"{entry.line} reads at most {reader.range}, so it would never be clearly above "
                f'{via.logic_threshold:g} V. Put "logic_threshold" of interface "{name}" below '
                f"{most:.3g} V, and divide the signal if it is higher."
            )
    elif entry.line.analogue and (via.sense is None or amperes is None):
        keys = "sense" if drive else "sense and threshold"
        other = "" if drive else ", or logic_threshold for a logic level"
        yield f'an analogue input needs {keys} in interface "{name}". Add that{other}.'
    elif entry.line.analogue and reader and (amperes or 0) * (via.sense or 0) >= reader.range.value:
        yield f'{amperes:g} A would put {reader.range} or more on {entry.line}. Lower "sense".'
    if drive and (writer := setup.devices[drive.device].analogue_outputs):
        if (writer.range.unit == "V") != (via.drive is not None):
            yield f'interface "{name}" needs "drive" for a voltage output only. Correct it.'
        elif (amperes or 0) * (via.drive or 1) > writer.range.value:
            yield f"{drive} gives at most {writer.range}, too little for a short circuit. Lower it."
