"""The names of the wires between the rig and a crossing. True always means what the name says."""

from collections.abc import Iterable, Sequence

from rig.equipment.crossing import detection
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.wires import CrossingWires
from rig.model.wires import BATTERY, BATTERY_CURRENT, MAINS, RESET

BELL = "bell"
INTERFERENCE = "interference"
CRITICAL = "fault.critical"
CATEGORY_1 = "fault.category_1"
CATEGORY_2 = "fault.category_2"
FAULT_CONTACTS = CRITICAL, CATEGORY_1, CATEGORY_2
REMOTE_READ, REMOTE_UNREAD = "uzk.read", "uzk.unread"  # in a recording of a unit that was polled

SIDES = ("left", "right")
ONLY_LAMP = "lamp"
ASPECTS = ("osp1", "osp2")
MOTOR_WIRES = ("lowering", "raising")
POSITION_WIRES = ("up", "down", "near_up")  # the last is a cam, closed within 15 degrees
BARRIER_WIRES = (*MOTOR_WIRES, *POSITION_WIRES)
BOOM_LAMPS = ("tip", "lamps")

# What can be done to each kind of part. The relay is named after both: "s1.left.shorted".
FILAMENT_FAULTS = ("broken", "shorted", "missing")
LED_FAULTS = ("broken", "under_third_dark", "over_third_dark")
BARRIER_FAULTS = ("jammed", "broken", "lifted")
SITE_RELAYS = ("charger.failed", "smoke")
CHANNEL_RELAYS = (
    *("channel_a.lost", "channel_b.lost", "channel_a.blind", "channel_b.blind"),
    "channels.link_cut",
)
AUTOMATIC_RELAYS = (
    *("door.open", "overheated", "local.manual", "local.close", "uzk.link_cut"),
    *CHANNEL_RELAYS,
)
DESK_RELAYS = (
    *("desk.warning", "desk.close_entry", "desk.close_exit", "desk.open_entry", "desk.open_exit"),
    *("desk.special", "desk.lights_on", "desk.lights_off", "desk.close_now", "desk.link_cut"),
    *("panel.close", "panel.open", "panel.stop", "panel.close_now"),
)
DESK_ALARM = "desk.alarm"
DESK_POSITIONS = ("up", "between", "down", "lifted")

# A remote control unit, whatever port it is reached through.
INDICATIONS = ("critical", "category_1", "category_2", "sound", "link_lost", "manual")
BUTTONS = ("close", "open", "confirm", "acknowledge")
TRACK_BUTTONS = ("sensors_off", "sensors_on")


def fault_contacts(crossing: Crossing) -> list[str]:
    """A single contact reports every class of fault, and has the name of category 1."""
    return [CATEGORY_1] if "one_fault_contact" in crossing.has else [*FAULT_CONTACTS]


def sounders(crossing: Crossing) -> list[str]:
    return [f"{BELL}_{number + 1}" if number else BELL for number in range(crossing.sounders)]


def stroke(sounder: str) -> str:
    return f"{sounder}.stroke"


def strike_in_channel(crossing: Crossing, track: str, direction: str) -> str:
    """The wire that an approaching train covers first."""
    route = track, direction
    return detection.front_wire(crossing, route, crossing.way(*route).strike_in)


def road_lamp(signal: str, side: str) -> str:
    return f"{signal}.{side}"


def top_lamp(track: str, direction: str, aspect: str) -> str:
    return f"{track}.{direction}.{aspect}"


def permit(track: str, direction: str) -> str:
    """The crossing's word to the station that a signal may clear for this route."""
    return f"{track}.{direction}.permit"


def barrier_wire(barrier: str, wire: str) -> str:
    return f"{barrier}.{wire}"


def position_wires(crossing: Crossing, barriers: Iterable[str]) -> list[str]:
    wires = [wire for wire in POSITION_WIRES if wire != "near_up" or "no_cam" not in crossing.has]
    return [barrier_wire(barrier, wire) for barrier in barriers for wire in wires]


def motor_wires(crossing: Crossing, barrier: str) -> list[str]:
    wires = ["raising"] if crossing.falls_by_weight(barrier) else MOTOR_WIRES
    return [barrier_wire(barrier, wire) for wire in wires]


def drive_command(crossing: Crossing, barrier: str, motor: str) -> tuple[str, bool]:
    """The wire that moves a boom in that direction, and the level at which it does."""
    if crossing.falls_by_weight(barrier):
        return barrier_wire(barrier, "raising"), motor == "raising"
    return barrier_wire(barrier, motor), True


def drive_wires(crossing: Crossing) -> dict[str, bool | None]:
    """With their levels at rest. A command to rise may stay on then, and a magnet must."""
    levels: dict[str, bool | None] = {}
    for name in crossing.barriers:
        levels |= dict.fromkeys(motor_wires(crossing, name), False)
        if crossing.stops_itself(name):
            levels[barrier_wire(name, "raising")] = crossing.falls_by_weight(name) or None
        levels |= {wire: not wire.endswith(".down") for wire in position_wires(crossing, [name])}
    return levels


def fault_relays(parts: Iterable[str], faults: Sequence[str]) -> list[str]:
    return [fault_relay(part, fault) for part in parts for fault in faults]


def fault_relay(part: str, fault: str) -> str:
    return f"{part}.{fault}"


def filament_relay(lamp: str) -> str:
    return fault_relay(lamp, "broken")


def jam_relay(barrier: str) -> str:
    return fault_relay(barrier, "jammed")


def remote_contact(indication: str) -> str:
    return f"uzk.{indication}"


def remote_relay(button: str) -> str:
    return f"uzk.press.{button}"


def road_lamps(crossing: Crossing, led: bool | None = None) -> list[str]:
    chosen = [s for s in crossing.road_signals if led in (None, s in crossing.led_signals)]
    return [lamp for signal in chosen for lamp in lamps_of(crossing, signal)]


def lamps_of(crossing: Crossing, signal: str) -> list[str]:
    sides = [ONLY_LAMP] if signal in crossing.single_lamp_signals else SIDES
    return [road_lamp(signal, side) for side in sides]


def top_lamps(crossing: Crossing) -> list[str]:
    return [top_lamp(*route, aspect) for route in crossing.top_routes for aspect in ASPECTS]


def boom_lamps(crossing: Crossing) -> list[str]:
    return [barrier_wire(barrier, lamp) for barrier in crossing.barriers for lamp in BOOM_LAMPS]


def axle_outputs(crossing: Crossing) -> list[str]:
    return [wire for track in crossing.tracks for wire in detection.wires(crossing, track)]


def sensor_cables(crossing: Crossing) -> list[str]:
    """Those that can be broken or shorted. A section's own detector answers for its cables."""
    return [] if crossing.by_sections else axle_outputs(crossing)


def wires_of_any(crossing: Crossing, probed: dict[str, float]) -> CrossingWires:
    """Those that every crossing has. The scope's first probe is on a strike-in sensor."""
    return CrossingWires(
        measured={BATTERY: "V", BATTERY_CURRENT: "A"},
        passive=position_wires(crossing, crossing.barriers),
        drives={barrier: position_wires(crossing, [barrier]) for barrier in crossing.barriers},
        test_pulse=crossing.test_pulse,
        pulses=axle_outputs(crossing),
        power=[MAINS, RESET],
        probed={strike_in_channel(crossing, *crossing.routes[0]): 24, **probed},
        remote_name="uzk",
        parts=list(crossing.tracks),
    )
