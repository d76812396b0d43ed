"""What the standard asks of each wire, and which faults in it break no clause."""

import re

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual.cable_faults import Meaning
from rig.model.wires import sensor_faults
from rig.virtual.cables import Cable

_IDLE = "17.3.1"
_FALSE_ALARM = "17.3.1 16.4.7"
_TRAINS = "17.8 17.15.3 15.5 DzU/69.2.2 17.13 12.1 17.20 17.3.1 15.2.1 15.3 16.5"
_CLOSING = "13.15 17.3.2 17.15.2 16.10.2 16.4.2"

WIRES = {
    r"bus\.volts": Meaning("18.5.1.c 16.4.7.d", f"{_IDLE} 11.1 16.4.1 16.4.3", "low_battery", True),
    r"battery": Meaning("16.4.7.d 18.5.3.e", _FALSE_ALARM, "battery", True),
    r"charger\.on": Meaning("18.5.3.e 16.4.7.a 16.4.7.b", _FALSE_ALARM, "charger", True),
    r"reset": Meaning("17.19 18.22 16.4.7.a", f"{_IDLE} 11.1 16.4.1 16.4.3", "reset"),
    r"bell.*\.broken": Meaning("12.10 18.5.3.c", _FALSE_ALARM, "bell.broken"),
    r"smoke": Meaning("18.5.2.f 16.8", _FALSE_ALARM, "smoke"),
    r"door\.open": Meaning("18.5.3.f 18.16.3", _IDLE, "door"),
    r"overheated": Meaning("18.5.3.g", _IDLE, "overheated"),
    r"local\.manual": Meaning("19.2 19.3", f"{_IDLE} 12.1 19.3", "by_hand"),
    r"local\.close": Meaning("19.2", "19.2 19.3.1", "by_hand"),
    r"(channel_.\.lost|channels\.link_cut)": Meaning("18.5.1.a", _IDLE, "lose_touch"),
    r"(channel_.)\.blind": Meaning("18.5.1.b", f"{_IDLE} 17.3.2 17.4 12.1", "disagree first_axle"),
    r"desk\.warning": Meaning("16.4.1", "16.4.1", "starts_the_pre_warning"),
    r"desk\.close_now": Meaning("16.4.6", "16.6 16.4.4 16.4.5 16.5", "emergency_closing alone"),
    r"desk\.(close|open)_.*": Meaning(
        "16.4.2 16.10.3 16.4.1", "16.4.2 16.10.3 16.4.1", "own_button"
    ),
    r"desk\.special": Meaning("16.6 16.4.4", "16.6 16.5", "emergency"),
    r"desk\.(lights_on|lights_off)": Meaning(
        "16.4.4 16.4.5", "16.6 16.4.4 16.4.5 16.4.6", "emergency alone"
    ),
    r"desk\.link_cut": Meaning("16.7", "16.4.1 16.4.2", "own_button"),
    r"panel\..*": Meaning("16.7", "16.7 16.4.2 16.4.1", "local_panel"),
    r"desk\.lights": Meaning("16.4.1", "16.4.1", "shows_the_lights"),
    r"desk\.alarm": Meaning("16.4.7", "16.4.7", "desk_alarm"),
    r"desk\.counter": Meaning("16.6", "16.6", "emergency"),
    r"desk\..*_lifted": Meaning("16.4.3", "16.4.3", "lifted"),
    r"desk\..*_up": Meaning("16.4.3", "16.4.3", "where_the_booms", True),
    r"desk\..*": Meaning("16.4.3", "16.4.3", "where_the_booms"),
    r"(.*\.(?:left|right|lamp)):share": Meaning("11.22 16.8.1", _FALSE_ALARM, "filament", True),
    r"(.*\.osp.):share": Meaning("18.5.3.a 18.16.3 16.4.7", _FALSE_ALARM, "top_lamp", True),
    r"(.*):share": Meaning("14.11 18.5.3.d 18.16.3", _FALSE_ALARM, "boom_lamp", True),
    r".*\.(?:left|right|lamp):feed": Meaning(
        "11.1 11.12 17.13", f"{_IDLE} 16.4.1 11.12", "alternate"
    ),
    r"((.*)\.(.*))\.osp1:feed": Meaning("15.2.2 18.21.1 19.3 16.4.4", f"{_IDLE} 15.3", "manual"),
    r"((.*)\.(.*))\.osp2:feed": Meaning("15.2.1", f"{_IDLE} 15.3 15.2.1", "osp2_shows"),
    r"bell.*:feed": Meaning("12.1", f"{_IDLE} 12.1", "bell"),
    r".*:feed": Meaning("14.8.1 14.10 DzU/50.1.3.d", f"{_IDLE} 14.9", "boom_lamps"),
    r"(.*)\.up": Meaning(
        f"13.9 14.9 17.13 16.10.3 {_IDLE}", f"13.9 14.9 16.10.3 {_IDLE}", "motors", True
    ),
    r"(.*)\.down": Meaning("13.9 17.3.2", f"13.9 {_IDLE} {_CLOSING}", "motors"),
    r"(.*)\.broken": Meaning("14.16 14.17 18.5.2.b", _FALSE_ALARM, "boom_breaks"),
    r"(.*)\.lowering": Meaning(f"13.9 {_CLOSING}", f"13.9 {_IDLE}", "motors"),
    r"(.*)\.raising": Meaning(f"13.9 16.10.3 {_IDLE}", f"13.9 {_IDLE}", "motors"),
    r"fault\.critical": Meaning("18.5.1.a 16.4.7.d", _FALSE_ALARM, "lose_touch"),
    r"fault\.category_1": Meaning("17.4 18.5.2.c 16.4.7", _FALSE_ALARM, "filament"),
    r"fault\.category_2": Meaning("17.6 18.5.3.c 16.4.7", _FALSE_ALARM, "bell.broken"),
    r".*\.permit": Meaning("17.5 19.4 13.3", f"{_IDLE} 17.5 13.3", "permit", True),
    r"(.*\.1)\.(open|shorted)": Meaning("18.5.2.d 18.5.3.b 16.8.4", _FALSE_ALARM, "sensor_"),
    r"(.*)\.(?:.*\.[12]|.*-.*)": Meaning(_TRAINS, _TRAINS, "first_axle osp2_shows"),
}


# Whether the crossing is automatic (None for either), the defect, and why it breaks no clause.
_EXCUSES = [
    (True, r"channel_a\.(lost|blind) swapped channel_b\.\1", "The two channels are alike."),
    (None, r"(\S+)\.left:feed swapped \1\.right:feed", "No clause says which lamp flashes first."),
    (
        True,
        r"battery (stuck-high|late) |bus\.volts swapped battery",
        "An automatic crossing need watch only its supply and its charger (18.5).",
    ),
    (
        False,
        r"(bus\.volts stuck-high|reset (stuck-low|late)) ",
        "§ 16 asks a worked crossing for no reset and no critical fault.",
    ),
    (
        False,
        r"fault\.\S+ (stuck-low |late |swapped fault\.\S+)",
        "A worked crossing has no categories of fault, and its desk may report them all.",
    ),
    (
        False,
        r"\S+\.osp.:share (stuck-high|late) ",
        "§ 16 does not ask for the Top lamps to be supervised.",
    ),
    (
        False,
        r"desk\.link_cut (stuck-low|late) ",
        "No clause forbids the desk to go on working.",
    ),
]


def _report(wire: str, crossing: Crossing) -> str:
    """The name of the fault that an input tells of, as far as the standard tells them apart."""
    part = wire.removesuffix(":share")
    if part in signals.road_lamps(crossing):
        return "road lamp"
    if part in crossing.wire_list().lamps:  # only an automatic crossing has a log that names them
        return "Top lamp" if crossing.automatic and part in signals.top_lamps(crossing) else "lamp"
    if wire not in sensor_faults(signals.axle_outputs(crossing)):
        return ""
    track, sensor = wire.split(".")[:2]
    ways = crossing.tracks[track].directions.values()
    if crossing.automatic and not any(sensor in (w.strike_in, w.intermediate) for w in ways):
        return "switch-off sensor"
    return f"sensor {track * bool(crossing.station_routes)}"  # 17.5 goes by the track


def excuse(cable: Cable, crossing: Crossing) -> str:
    """Why a fault in a wire breaks no clause, if that is so."""
    if (
        cable.other
        and (report := _report(cable.wire, crossing))
        and report == _report(cable.other, crossing)
    ):
        return "Both wires give the same report, and no clause asks which part failed."
    defect = f"{cable.wire} {cable.fault} {cable.other}"
    reasons = (
        reason
        for automatic, pattern, reason in _EXCUSES
        if automatic in (None, crossing.automatic) and re.fullmatch(pattern, defect)
    )
    return next(reasons, "")
