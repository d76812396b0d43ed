"""A drive's wires as the rig steers by them, whatever its design."""

from collections.abc import Mapping

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing


def as_if_usual(site: Crossing, barrier: str, levels: Mapping[str, bool]) -> dict[str, bool]:
    """By the names of a drive with two motor feeds and a cam. It leaves out what is not known."""
    wires = {end: signals.barrier_wire(barrier, end) for end in signals.BARRIER_WIRES}
    own = {end: levels[name] for end, name in wires.items() if name in levels}
    if site.falls_by_weight(barrier) and "raising" in own:
        own["lowering"] = not own["raising"]
    if site.stops_itself(barrier):
        for motor, end in (("lowering", "down"), ("raising", "up")):
            own |= {motor: False} if own.get(end) else {}
    if "no_cam" in site.has and "up" in own:
        own["near_up"] = own["up"]
    return {wires[end]: level for end, level in own.items()}
