"""A unit and its recordings, as the page draws them."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rig.files.kinds import kind_of
from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.model.equipment import Equipment
from rig.model.trains import Journey
from rig.recordings.recording import Envelope, Recording

Json = dict[str, Any]

MOST_VOLTAGE_POINTS = 2000


def site_of(equipment: Equipment) -> Json:
    wires = equipment.wire_list()
    return kind_of(equipment).drawing() | {
        "name": equipment.name,
        "power": wires.power,
        "faults": [*wires.faults, *wires.optional_faults],
        "reports": wires.reports,
        "optional": wires.optional_inputs,
        "switches": [*wires.switches, *wires.plain_wires("rig")],
        "buttons": wires.buttons,
        "plain": [*wires.plain],
    }


def trace_of(recording: Recording, journeys: Iterable[Journey], since: float = 0.0) -> Json:
    """Each wire is its level at `since`, and then its edges, timed as the judge times them."""
    wires = {}
    for name, recorded in recording.wires.items():
        if len(recorded.changes):
            line = timeline(wire(name), recording)
            past = int(np.searchsorted(line.times, since))
            wires[name] = [
                int(line.initial != bool(past % 2)),
                *line.times[past:].round(5).tolist(),
            ]
        else:
            wires[name] = [int(recorded.initial)]
    return {
        "start": since,
        "end": recording.duration,
        "wires": wires,
        "analogue": {name: _ranges(series, since) for name, series in recording.voltages.items()},
        "journeys": [j.model_dump() for j in journeys if j.front[-1][0] >= since],
    }


def _ranges(series: Envelope, since: float) -> Json:
    """The lowest and the highest value of each stretch, so that no dip or peak is lost.

    The two are the same where the signal is steady, and None where the input could not read it.
    """
    first = int(since / series.interval)
    low, high = (side[first:].astype(float) for side in (series.low, series.high))
    stride = max(10, -(-len(low) // MOST_VOLTAGE_POINTS))
    starts = np.arange(0, len(low), stride)
    low, high = np.minimum.reduceat(low, starts), np.maximum.reduceat(high, starts)
    is_read = np.maximum(-low, high) < series.reach
    is_steady = high - low <= 2 * series.accuracy
    places = max(1, -math.floor(math.log10(series.accuracy or 1)))

    def listed(side: NDArray[np.float64]) -> list[float | None]:
        values = np.where(is_steady, (low + high) / 2, side).round(places).tolist()
        return [value if read else None for value, read in zip(values, is_read, strict=True)]

    return {
        "interval": series.interval * stride,
        "values": listed(low),
        "highest": listed(high),
        "unit": series.unit,
    }
