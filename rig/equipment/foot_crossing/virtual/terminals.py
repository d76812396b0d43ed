"""A virtual foot crossing controller's terminals."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.remote_unit import report
from rig.equipment.foot_crossing import wires as foot
from rig.model.wires import RESET, sensor_faults

SOUNDS = ("stop", "free")
LOGGED = (*SOUNDS, "emergency", "failure", "command", "announcement", "announcer_fault")


def sound_feed(source: str, sound: str) -> str:
    return field.feed(f"{source}.{sound}")


def inputs(crossing: Crossing) -> list[str]:
    wire_list, channels = crossing.wire_list(), signals.axle_outputs(crossing)
    reports = (*foot.CHANNEL_FAULTS, foot.SZZ_FAILED, foot.DERAILER_LOST, foot.ANNOUNCER_FAILED)
    parts = *foot.sections(wire_list.lamps), *foot.sources(crossing.road_signals)
    return [
        *(field.BUS, field.CHARGING, RESET),
        *(fault for fault in reports if fault in wire_list.faults),
        *(*wire_list.route_locks.values(), *wire_list.switches, *wire_list.buttons),
        *map(field.share, parts),
        *(signals.barrier_wire(b, w) for b in crossing.barriers for w in ("up", "down", "broken")),
        *sensor_faults(channels),
        *channels,
    ]


def outputs(crossing: Crossing) -> list[str]:
    wire_list, sources = crossing.wire_list(), foot.sources(crossing.road_signals)
    driven = {*wire_list.lamps, *sources, *signals.position_wires(crossing, crossing.barriers)}
    return [
        *map(field.feed, foot.sections(wire_list.lamps)),
        *(sound_feed(source, sound) for source in sources for sound in SOUNDS),
        *(wire for wire in wire_list.idle_levels if wire not in driven),
        *map(report, LOGGED),
    ]
