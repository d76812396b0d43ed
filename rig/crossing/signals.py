"""The name of every wire between the rig and a crossing. True always means what the name says."""

from collections.abc import Iterable

from rig.crossing.site import Crossing

BELL = "bell"
MAINS = "mains"
RESET = "reset"
BATTERY = "battery"
CRITICAL = "fault.critical"
CATEGORY_1 = "fault.category_1"
CATEGORY_2 = "fault.category_2"

SIDES = ("left", "right")
ASPECTS = ("osp1", "osp2")
# The motor feeds, the end positions, and a cam that is closed within 15 degrees of vertical.
MOTOR_WIRES = ("lowering", "raising")
POSITION_WIRES = ("up", "down", "near_up")
BARRIER_WIRES = (*MOTOR_WIRES, *POSITION_WIRES)


def sensor_channel(track: str, sensor: str, channel: int) -> str:
    return f"{track}.{sensor}.{channel}"


def strike_in_channel(crossing: Crossing, track: str, direction: str) -> str:
    """The wire that an approaching train covers first."""
    line = crossing.tracks[track]
    outer = 1 if line.heading(direction) > 0 else 2
    return sensor_channel(track, line.directions[direction].strike_in, outer)


def road_lamp(signal: str, side: str) -> str:
    return f"{signal}.{side}"


def top_lamp(track: str, direction: str, aspect: str) -> str:
    return f"{track}.{direction}.{aspect}"


def barrier_wire(barrier: str, wire: str) -> str:
    return f"{barrier}.{wire}"


def position_wires(barriers: Iterable[str]) -> list[str]:
    return [barrier_wire(barrier, wire) for barrier in barriers for wire in POSITION_WIRES]


def wire_break(channel: str) -> str:
    return f"{channel}.open"


def short_circuit(channel: str) -> str:
    return f"{channel}.shorted"


def sensor_faults(channels: Iterable[str]) -> list[str]:
    return [fault(channel) for channel in channels for fault in (wire_break, short_circuit)]


def filament_relay(lamp: str) -> str:
    return f"{lamp}.broken"


def jam_relay(barrier: str) -> str:
    return f"{barrier}.jammed"


def road_lamps(crossing: Crossing) -> list[str]:
    return [road_lamp(signal, side) for signal in crossing.road_signals for side in SIDES]


def top_lamps(crossing: Crossing) -> list[str]:
    return [top_lamp(*route, aspect) for route in crossing.top_routes for aspect in ASPECTS]


def lamps(crossing: Crossing) -> list[str]:
    return road_lamps(crossing) + top_lamps(crossing)


def axle_outputs(crossing: Crossing) -> list[str]:
    return [
        sensor_channel(name, sensor, channel)
        for name, track in crossing.tracks.items()
        for sensor in track.sensors
        for channel in (1, 2)
    ]


def relays(crossing: Crossing) -> list[str]:
    return [MAINS, RESET, *map(filament_relay, lamps(crossing)), *map(jam_relay, crossing.barriers)]


def idle_levels(crossing: Crossing) -> dict[str, bool]:
    """Every wire that the crossing drives, with its level while it waits for a train."""
    levels = dict.fromkeys([*lamps(crossing), BELL, CRITICAL, CATEGORY_1, CATEGORY_2], False)
    for barrier in crossing.barriers:
        for wire in BARRIER_WIRES:
            levels[barrier_wire(barrier, wire)] = wire in ("up", "near_up")
    return levels
