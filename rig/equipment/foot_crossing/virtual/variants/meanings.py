"""What the standard asks of each wire of a foot crossing, and which faults break no clause."""

import re

from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual.cable_faults import Meaning
from rig.virtual.cables import Cable

_TRAINS = "3.3 2.7.1 3.11 3.8.c"
_BOOMS = "2.11 3.3 3.11 2.24.2"

WIRES = {
    r"bus\.volts": Meaning("3.21.1", "3.3", "for_a_train", True),
    r"charger\.on": Meaning("3.21.1", "2.24.1", "weak_battery", True),
    r"reset": Meaning("3.21.1", "3.3", "for_a_train"),
    r"channel_.\.lost": Meaning("2.22", "3.3 2.24.2", "channel"),
    r"szz\.failed": Meaning("3.3 3.7.2", "3.3 2.24.2", "interlocking"),
    r"derailer\.lost": Meaning("3.16", "3.3", "derailer"),
    r"announcer\.failed": Meaning("3.20.b", "3.20.b", "announcer"),
    r"announcer\.active": Meaning("3.20.a", "3.20.a", "announcement"),
    r"announcer\.registered": Meaning("4.2", "4.2", "registered"),
    r"(.*)\.route": Meaning("3.3", "3.11 3.3", "standing stands"),
    r"(.*)\.calling_on": Meaning("3.13", "3.3 3.8.a 3.11 3.13.a", "calling_on"),
    r"(.*)\.emergency_route": Meaning("3.14.1", "3.14.1", "emergency_route"),
    r"(.*)\.emergency_shunt": Meaning("3.17", "3.17", "shunting"),
    r"szz\.emergency_open": Meaning("3.6.1", "3.3 3.6.1", "opening for_a_train"),
    r"szz\.exclusion": Meaning("3.6.5", "3.3 3.6.5 3.8.a", "exclusion"),
    r"szz\.zuz": Meaning("3.13.b 3.17", "3.13.b 3.15 3.17", "cancelled shunting"),
    r"transmitter": Meaning("3.8.a 3.20.1", "3.8.a 4.2", "log"),
    r".*\.nup": Meaning("3.6.3", "3.4.1 3.5.1 3.13.b", "nup"),
    r"(.*)\.driver_radio": Meaning("3.4.1 3.6.3", "3.3 3.4.1 3.5.1", "radio"),
    r"(.*)\.driver_button": Meaning("3.5.1", "3.3 3.4.1 3.5.1", "button"),
    r"(.*)\.departure_button": Meaning("3.6.2", "3.3 3.6.2", "button"),
    r"neighbour\.button": Meaning("3.2.a", "3.2.a 3.3", "neighbour"),
    r"(.*)\.(?:main|spare):share": Meaning("2.24 2.23", "2.24", "section", True),
    r"((.*)\.sound_.):share": Meaning("2.27 2.28 2.25.1", "2.24.1 2.27", "one_source", True),
    r"((.*)\.(?:main|spare)):feed": Meaning("2.23 2.19 3.3", "3.3", "main.broken phase"),
    r".*\.stop:feed": Meaning("3.3 2.25 2.8.1", "3.3 3.8.a", "turns"),
    r".*\.free:feed": Meaning("3.8 2.25 2.8.1", "3.3 3.8.a", "on_command"),
    r"(.*)\.up": Meaning(_BOOMS, _BOOMS, "in_time", True),
    r"(.*)\.down": Meaning(_BOOMS, f"{_BOOMS} 3.4.1", "in_time radio"),
    r"(.*)\.broken": Meaning("2.11.7", "2.24.2 3.3", "broken"),
    r"(.*)\.(?:lowering|raising)": Meaning(_BOOMS, _BOOMS, "in_time"),
    r"fault\.emergency": Meaning("2.24.1", "2.24.1", "one_section"),
    r"fault\.failure": Meaning("2.24.2", "2.24.2", "both_sections"),
    r"alarm\.long_warning": Meaning("3.18", "3.18", "alarm"),
    r"(.*)\.proceed": Meaning("3.4.1 3.6.2 3.6.3", "3.6.2 3.6.3", "radio nup_cancels"),
    r"(.*\.1\.(?:open|shorted))": Meaning("3.3 2.23", "3.3 2.24.2", "faulty_sensor"),
    r"(.*)\..*\.[12]": Meaning(_TRAINS, _TRAINS, "for_a_train"),
}

_AT_REST = "(stuck-low|late) "
# The defect, and why it breaks no clause.
_EXCUSES = {
    rf"reset {_AT_REST}|bus\.volts stuck-high |charger\.on (stuck-high|late) ": (
        "No clause asks for a reset, or for the supply to be watched."
    ),
    rf"(channel_.\.lost|\S+\.broken) {_AT_REST}|channel_a\.lost swapped channel_b\.lost": (
        "Stůj is given as before, and no clause asks for this fault to be reported."
    ),
    r"\S+\.emergency_shunt swapped \S+\.emergency_shunt": "Either route forbids Volno.",
    r"(\S+\.1)\.open swapped \1\.shorted|\S+\.shorted swapped \S+\.open": (
        "Every fault of a sensor's cable gives Stůj and the same state."
    ),
    r"(\S+)\.driver_\w+ swapped \1\.\w+_button": "Both start the same Stůj.",
}


def _excuses(crossing: Crossing) -> dict[str, str]:
    excuses, leds = dict(_EXCUSES), "|".join(map(re.escape, crossing.led_signals))
    if "automatic_opening" not in crossing.features:
        both = r"channel_b\.lost swapped szz\.failed|szz\.failed swapped derailer\.lost"
        excuses[both] = "Both give Stůj, and only automatic opening would tell them apart."
    if "emergency_routes" not in crossing.features:
        excuses[r"szz\.zuz stuck-low "] = "NUP ends the Stůj, and 3.13.b names ZUZ as an example."
    if leds:
        feed = rf"(?:{leds})\.\w+\.(?:main|spare):feed"
        shares = rf"((?:{leds})\.\w+)\.main:share swapped \1\.spare:share"
        excuses[f"{shares}|{feed} swapped {feed}"] = (
            "Sections of diodes are alike, and lit together."
        )
    return excuses


def excuse(cable: Cable, crossing: Crossing) -> str:
    """Why a fault in a wire breaks no clause, if that is so."""
    defect = f"{cable.wire} {cable.fault} {cable.other}"
    reasons = (why for pattern, why in _excuses(crossing).items() if re.fullmatch(pattern, defect))
    return next(reasons, "")
