"""A capture and its map as a recording, such as the bench would have made."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.files.loading import Loaded
from rig.model.channel_maps import ChannelMap
from rig.model.errors import InputError, suggest
from rig.model.schema import FORMAT, Problem
from rig.model.wires import BATTERY, sensor_faults
from rig.recordings.captures.capture import Analogue, Capture, Logic
from rig.recordings.captures.levels import levels
from rig.recordings.recording import Envelope, Recording, Wire

RATE = 1e6  # edges are kept to a microsecond; a channel's own step goes into its tolerance
INTERVAL = 0.01  # of the battery's envelope
LONGEST = 7 * 24 * 3600


def _signals(site: Crossing) -> dict[str, str]:
    """By their names in lower case. `rig export` calls the battery's lowest values battery.low."""
    wire_list, axles = site.wire_list(), signals.axle_outputs(site)
    names = (*axles, *sensor_faults(axles), *wire_list.relays, *wire_list.idle_levels)
    battery = dict.fromkeys((BATTERY, f"{BATTERY}.low"), BATTERY)
    return {name.casefold(): name for name in names} | battery


def by_name(capture: Capture, path: Path, site: Crossing) -> ChannelMap:
    known = _signals(site)
    named = {known[n.casefold()]: n for n in capture.channels if n.casefold() in known}
    if not named:
        raise InputError(
            f"{path}: no channel is named after a signal of {site.name}. Give --map a file with "
            f'"format: {FORMAT}", "kind: map", and under "channels:" lines such as '
            f'"{next(iter(capture.channels))}: {signals.road_lamps(site)[0]}".'
        )
    channels = {name: signal for signal, name in named.items()}
    return ChannelMap(format=FORMAT, kind="map", channels=channels)


def checked(file: Loaded[ChannelMap], capture: Capture, path: Path, site: Crossing) -> ChannelMap:
    known, problems = _signals(site), []
    for name, signal in file.model.channels.items():
        try:
            capture.named(name, path)
        except InputError as error:
            problems.append(Problem(("channels", name), str(error)))
        if signal.casefold() not in known:
            message = f'{site.name} has no signal "{signal}". {suggest(signal, known.values())}'
            problems.append(Problem(("channels", name), message))
    file.refuse(problems)
    return file.model


def recording_of(
    capture: Capture, path: Path, site: Crossing, mapping: ChannelMap
) -> tuple[Recording, float]:
    """Also returns the capture's time at which it starts: when every channel has a level."""
    known, logic, battery = _signals(site), dict[str, Logic](), None
    for name, signal in mapping.channels.items():
        channel = capture.channels[capture.named(name, path)]
        if known[signal.casefold()] != BATTERY:
            logic[name] = _logic(channel, name, path, mapping)
        elif isinstance(channel, Analogue) and channel.unit in ("V", "") and not channel.unknown:
            battery = channel
        else:
            raise InputError(f'{path}: "{name}" is no whole waveform in volts, so no battery.')
    start = max((_first_known(line) for line in logic.values()), default=0.0)
    end = min((line.end for line in logic.values()), default=0.0)
    if not 0 < end - start <= LONGEST:
        raise InputError(f"{path}: the mapped channels must share from a moment to a week.")
    wires = {}
    for name, line in logic.items():
        for first in (first for first, last in line.unknown if last > start and first < end):
            raise InputError(f'{path}: "{name}" has no level at {first:.6g} s. Judge it in parts.')
        wires[known[mapping.channels[name].casefold()]] = _wire(line, start, end, name, mapping)
    voltages = {BATTERY: _envelope(battery, start, end)} if battery else {}
    samples = round((end - start) * RATE)
    return Recording(RATE, samples, mapping.timebase * 1e-6, wires, voltages), start


def _logic(channel: Analogue | Logic, name: str, path: Path, mapping: ChannelMap) -> Logic:
    level = mapping.thresholds.get(name)
    if isinstance(channel, Analogue) and level and level.unit != (channel.unit or level.unit):
        raise InputError(f'{path}: "{name}" is in {channel.unit}, and its threshold is not.')
    if (found := levels(channel, level.value if level else None).logic) is None:
        raise InputError(
            f'{path}: "{name}" shows no two clear levels. Give it one of the map\'s "thresholds".'
        )
    return found


def _first_known(line: Logic) -> float:
    return max([line.start, *(last for first, last in line.unknown if first <= line.start)])


def _wire(line: Logic, start: float, end: float, name: str, mapping: ChannelMap) -> Wire:
    earlier = int(np.count_nonzero(line.edges <= start))
    changes = np.ceil((line.edges[earlier:][line.edges[earlier:] < end] - start) * RATE - 1e-3)
    order = np.arange(len(changes))
    return Wire(
        line.initial ^ bool(earlier % 2) ^ (name in mapping.inverted),
        (np.maximum.accumulate(changes - order) + order).astype(np.int64),  # no two coincide
        mapping.delays.get(name, 0.0),
        mapping.tolerance + line.resolution,
        mapping.debounce.get(name, 0.0),
    )


def _envelope(channel: Analogue, start: float, end: float) -> Envelope:
    grid = start + INTERVAL * np.arange(int((end - start) / INTERVAL) + 1)
    low = channel.values[np.maximum(channel.times.searchsorted(grid, "right") - 1, 0)]
    inside, high = (channel.times >= start) & (channel.times <= end), low.copy()
    places = grid.searchsorted(channel.times[inside], "right") - 1
    np.minimum.at(low, places, channel.values[inside])
    np.maximum.at(high, places, channel.values[inside])
    return Envelope(INTERVAL, low.astype(np.float32), high.astype(np.float32), 0.0)


def cut(recording: Recording, start: float, end: float) -> Recording:
    """The wires alone, with time 0 at `start`."""
    first, last = round(start * recording.rate), round(end * recording.rate)
    wires = {}
    for name, wire in recording.wires.items():
        before, upto = wire.changes.searchsorted([first, last], "right").tolist()
        changes = wire.changes[before:upto] - first
        wires[name] = replace(wire, initial=wire.initial ^ bool(before % 2), changes=changes)
    return Recording(recording.rate, last - first, recording.timebase_error, wires)
