"""The arguments for which a test runs once on each part of a crossing."""

from rig.equipment.crossing import parts, signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.kind import Cases


def cases_of(crossing: Crossing) -> Cases:
    """Their order is that of a test's id. The empty ones are filled by the core, or by one kind."""
    wire_list = crossing.wire_list()
    return {
        "track,direction": crossing.routes,
        "approach": [parts.approach(crossing, *route) for route in crossing.routes],
        "band": [],
        "single_fault": [*wire_list.faults],
        "mast": [],
        "foot_lamp": [],
        "sound_source": [],
        "track": list(crossing.tracks),
        "direction": list(dict.fromkeys(direction for _, direction in crossing.routes)),
        "road_signal": [parts.road_signal(crossing, name) for name in crossing.road_signals],
        "lamp": [parts.lamp(name) for name in signals.road_lamps(crossing)],
        "filament_lamp": [parts.lamp(name) for name in signals.road_lamps(crossing, led=False)],
        "led_lamp": [parts.lamp(name) for name in signals.road_lamps(crossing, led=True)],
        "top_lamp": [parts.lamp(name) for name in signals.top_lamps(crossing)],
        "boom_lamp": [parts.lamp(n) for n in signals.boom_lamps(crossing) if n in wire_list.lamps],
        "strike_in_sensor": [*parts.sensors(crossing, "strike_in", "intermediate")],
        "switch_off_sensor": [*parts.sensors(crossing, "switch_off")],
        "barrier": [parts.barrier(crossing, name) for name in crossing.barriers],
        "entry_barrier": [
            parts.barrier(crossing, n) for n, r in crossing.barriers.items() if r == "entry"
        ],
        "unlocked_barrier": [
            parts.barrier(crossing, name)
            for name, role in crossing.barriers.items()
            if role == "exit" or "station_link" not in crossing.features  # Ie-119 13.3
        ],
        "approach_with_top": [parts.approach(crossing, *route) for route in crossing.top_routes],
    }
