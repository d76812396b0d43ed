"""A crossing and its recordings, as the page draws them."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.wires import wires_of_crossing
from rig.evidence.entries import Journey
from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.recordings.recording import Recording

Json = dict[str, Any]

MOST_VOLTAGE_POINTS = 2000


def site_of(crossing: Crossing) -> Json:
    wire_list = wires_of_crossing(crossing)
    return {
        "name": crossing.name,
        "family": crossing.family,
        "roadWidth": crossing.road_width,
        "tracks": [
            {
                "name": name,
                "sensors": track.sensors,
                "directions": [
                    {"name": way, "heading": track.heading(way), "top": direction.top_signal}
                    for way, direction in track.directions.items()
                ],
            }
            for name, track in crossing.tracks.items()
        ],
        "signals": crossing.road_signals,
        "barriers": [{"name": name, "role": role} for name, role in crossing.barriers.items()],
        "faults": wire_list.faults,
        "switches": wire_list.switches,
        "buttons": wire_list.buttons,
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
        "battery": _battery(recording, since),
        "journeys": [j.model_dump() for j in journeys if j.front[-1][0] >= since],
    }


def _battery(recording: Recording, since: float) -> Json | None:
    """The lowest of each stretch, so that no dip is lost."""
    series = recording.voltages.get("battery")
    if series is None or not len(low := series.low[int(since / series.interval) :]):
        return None
    stride = max(10, -(-len(low) // MOST_VOLTAGE_POINTS))
    volts = np.nan_to_num(np.minimum.reduceat(low, np.arange(0, len(low), stride)).astype(float))
    return {"interval": series.interval * stride, "volts": volts.round(1).tolist()}
