"""A unit and its recordings, as the page draws them."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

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
        "faults": wires.faults,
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
        "analogue": {name: _lowest(series, since) for name, series in recording.voltages.items()},
        "journeys": [j.model_dump() for j in journeys if j.front[-1][0] >= since],
    }


def _lowest(series: Envelope, since: float) -> Json:
    """The lowest of each stretch, so that no dip is lost."""
    low = series.low[int(since / series.interval) :]
    stride = max(10, -(-len(low) // MOST_VOLTAGE_POINTS))
    values = np.minimum.reduceat(low, np.arange(0, len(low), stride)) if len(low) else low
    places = max(1, -math.floor(math.log10(series.accuracy or 1)))
    rounded = np.nan_to_num(values.astype(float)).round(places)
    return {"interval": series.interval * stride, "values": rounded.tolist(), "unit": series.unit}
