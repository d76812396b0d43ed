"""The names of the wires between the rig and a crossing. True always means what the name says."""

from collections.abc import Iterable, Sequence

from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.wires import CrossingWires
from rig.model.wires import BATTERY, BATTERY_CURRENT, MAINS, RESET

BELL = "bell"
STROKE = "bell.stroke"
INTERFERENCE = "interference"
CRITICAL = "fault.critical"
CATEGORY_1 = "fault.category_1"
CATEGORY_2 = "fault.category_2"
REMOTE_READ, REMOTE_UNREAD = "uzk.read", "uzk.unread"  # in a recording of a unit that was polled

SIDES = ("left", "right")
ASPECTS = ("osp1", "osp2")
MOTOR_WIRES = ("lowering", "raising")
POSITION_WIRES = ("up", "down", "near_up")  # the last is a cam, closed within 15 degrees
BARRIER_WIRES = (*MOTOR_WIRES, *POSITION_WIRES)
BOOM_LAMPS = ("tip", "lamps")

# What can be done to each kind of part. The relay is named after both: "s1.left.shorted".
FILAMENT_FAULTS = ("broken", "shorted", "missing")
LED_FAULTS = ("broken", "under_third_dark", "over_third_dark")
BARRIER_FAULTS = ("jammed", "broken", "lifted")
SITE_RELAYS = ("bell.broken", "charger.failed", "smoke")
AUTOMATIC_RELAYS = (
    *("door.open", "overheated", "local.manual", "local.close", "uzk.link_cut"),
    *(
        "channel_a.lost",
        "channel_b.lost",
        "channel_a.blind",
        "channel_b.blind",
        "channels.link_cut",
    ),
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


def permit(track: str, direction: str) -> str:
    """The crossing's word to the station that a signal may clear for this route."""
    return f"{track}.{direction}.permit"


def barrier_wire(barrier: str, wire: str) -> str:
    return f"{barrier}.{wire}"


def position_wires(barriers: Iterable[str]) -> list[str]:
    return [barrier_wire(barrier, wire) for barrier in barriers for wire in POSITION_WIRES]


def drive_wires(crossing: Crossing) -> dict[str, bool]:
    """With their levels at rest."""
    return {
        barrier_wire(barrier, wire): wire in ("up", "near_up")
        for barrier in crossing.barriers
        for wire in BARRIER_WIRES
    }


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
    return [road_lamp(signal, side) for signal in chosen for side in SIDES]


def top_lamps(crossing: Crossing) -> list[str]:
    return [top_lamp(*route, aspect) for route in crossing.top_routes for aspect in ASPECTS]


def boom_lamps(crossing: Crossing) -> list[str]:
    return [barrier_wire(barrier, lamp) for barrier in crossing.barriers for lamp in BOOM_LAMPS]


def axle_outputs(crossing: Crossing) -> list[str]:
    return [
        sensor_channel(name, sensor, channel)
        for name, track in crossing.tracks.items()
        for sensor in track.sensors
        for channel in (1, 2)
    ]


def wires_of_any(crossing: Crossing, probed: dict[str, float]) -> CrossingWires:
    """Those that every crossing has. The scope's first probe is on a strike-in sensor."""
    return CrossingWires(
        measured={BATTERY: "V", BATTERY_CURRENT: "A"},
        passive=position_wires(crossing.barriers),
        drives={barrier: position_wires([barrier]) for barrier in crossing.barriers},
        pulses=axle_outputs(crossing),
        power=[MAINS, RESET],
        probed={strike_in_channel(crossing, *crossing.routes[0]): 24, **probed},
        remote_name="uzk",
        tracks=list(crossing.tracks),
    )
