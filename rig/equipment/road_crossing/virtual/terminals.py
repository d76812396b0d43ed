"""A virtual controller's terminals: its wires, and the bits of its link to the remote unit."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.remote_unit import order, report
from rig.model.wires import BATTERY, RESET, sensor_faults

CRITICAL = ("channel_link", "channels_disagree", "low_supply")
CATEGORY_1 = (
    "drive_position",
    "boom_broken",
    "road_lamp",
    "strike_in_sensor",
    "occupancy",
    "smoke",
)
CATEGORY_2 = (
    "top_lamp",
    "switch_off_sensor",
    "bell",
    "boom_lamp",
    "no_charging",
    "door",
    "temperature",
)


def inputs(crossing: Crossing) -> list[str]:
    channels = signals.axle_outputs(crossing)
    commands = [b for b in crossing.wire_list().commands if b not in ("confirm", "acknowledge")]
    automatic = [
        *(r for r in signals.AUTOMATIC_RELAYS if r != "uzk.link_cut"),
        *map(order, commands),
    ]
    return [
        *(field.BUS, BATTERY, field.CHARGING, RESET),
        *map(signals.filament_relay, signals.sounders(crossing)),
        "smoke",
        *(automatic if crossing.automatic else signals.DESK_RELAYS),
        *map(field.share, crossing.wire_list().lamps),
        *(signals.barrier_wire(b, w) for b in crossing.barriers for w in ("up", "down", "broken")),
        *(signals.barrier_wire(barrier, "near_up") for barrier in crossing.barriers),
        *sensor_faults(signals.sensor_cables(crossing)),
        *channels,
    ]


def outputs(crossing: Crossing) -> list[str]:
    link = ["alive", "warning", "manual", *CRITICAL, *CATEGORY_1, *CATEGORY_2]
    desk = ["lights", "alarm", "counter"]
    desk += [f"{group}_{at}" for group in ("entry", "exit") for at in signals.DESK_POSITIONS]
    return [
        *map(field.feed, (*crossing.wire_list().lamps, *signals.sounders(crossing))),
        *(wire for barrier in crossing.barriers for wire in signals.motor_wires(crossing, barrier)),
        *signals.fault_contacts(crossing),
        *(signals.permit(*route) for route in crossing.station_routes),
        *(map(report, link) if crossing.automatic else (f"desk.{name}" for name in desk)),
    ]
