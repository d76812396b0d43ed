"""The wires of a station foot crossing (VZPK), whose interlocking the rig plays.

A signal is what walkers from one side see: its right lamp before the tracks, its left one beyond.
"""

from collections.abc import Iterable
from dataclasses import replace

from rig.equipment.crossing import signals
from rig.equipment.crossing.signals import fault_relays
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.wires import CrossingWires
from rig.equipment.foot_crossing.station import STARTS
from rig.model.wires import MAINS, sensor_faults

EMERGENCY = "fault.emergency"
FAILURE = "fault.failure"
LONG_WARNING = "alarm.long_warning"
REGISTERED = "announcer.registered"
TRANSMITTER = "transmitter"
ZUZ = "szz.zuz"
EMERGENCY_OPEN = "szz.emergency_open"
SZZ_FAILED = "szz.failed"
EXCLUSION = "szz.exclusion"
DERAILER_LOST = "derailer.lost"
NEIGHBOUR = "neighbour.button"
ANNOUNCING = "announcer.active"
ANNOUNCER_FAILED = "announcer.failed"
CHANNEL_FAULTS = ("channel_a.lost", "channel_b.lost")

SECTIONS = ("main", "spare")  # of a lamp: two filaments, or two groups of diodes
SOURCES = ("sound_1", "sound_2")  # each is high for every tick that it gives
PART_FAULTS = ("broken", "shorted")


def of_route(route: tuple[str, str], wire: str) -> str:
    return ".".join((*route, wire))


def starts(crossing: Crossing) -> list[str]:
    """The ways in which Stůj is started by hand. Each route has a wire of that name."""
    return [name for name in STARTS if name in crossing.features]


def nup(track: str) -> str:
    return f"{track}.nup"


def sections(lamps: Iterable[str]) -> list[str]:
    return [f"{lamp}.{section}" for lamp in lamps for section in SECTIONS]


def sources(masts: Iterable[str]) -> list[str]:
    return [f"{mast}.{source}" for mast in masts for source in SOURCES]


def wires_of(crossing: Crossing) -> CrossingWires:
    def each(*wires: str) -> list[str]:
        return [of_route(route, wire) for route in crossing.routes for wire in wires]

    def with_(feature: str, *names: str) -> list[str]:
        return list(names) if feature in crossing.features else []

    lamps, sounds = signals.road_lamps(crossing), sources(crossing.road_signals)
    drives = signals.drive_wires(crossing)
    outputs = [*lamps, *sounds, EMERGENCY, FAILURE, *drives, LONG_WARNING]
    outputs += *with_("start_by_hand", *each("proceed")), *with_("announcer", REGISTERED)
    cables = sensor_faults(signals.axle_outputs(crossing)[::2])
    second_cables = sensor_faults(signals.axle_outputs(crossing)[1::2])
    locks = {route: of_route(route, "route") for route in crossing.routes}
    shunting = with_("emergency_routes", *each("emergency_shunt"))
    return replace(
        signals.wires_of_any(
            crossing, {lamps[0]: 12, f"{lamps[0]}.main.broken": 24, EMERGENCY: 24}
        ),
        lamps=lamps,
        idle_levels={**dict.fromkeys(outputs, False), **drives},
        faults=[
            *fault_relays([*sections(lamps), *sounds], PART_FAULTS),
            *fault_relays(crossing.barriers, signals.BARRIER_FAULTS),
            *cables,
            *CHANNEL_FAULTS,
            "charger.failed",
            SZZ_FAILED,
            *with_("derailer", DERAILER_LOST),
            *with_("announcer", ANNOUNCER_FAILED),
        ],
        optional_faults=second_cables,
        switches=[
            *each("calling_on"),
            *with_("emergency_routes", *each("emergency_route")),
            *shunting,
            *[EMERGENCY_OPEN] * ("automatic_opening" not in crossing.features),
            *with_("electronic_interlocking", EXCLUSION),
            *with_("announcer", ANNOUNCING),
        ],
        buttons=[
            TRANSMITTER,
            ZUZ,
            *map(nup, crossing.tracks),
            *each(*starts(crossing)),
            *with_("neighbour", NEIGHBOUR),
        ],
        ordinary_relays=[MAINS, *locks.values()],
        meter_points=[*lamps, MAINS, signals.INTERFERENCE],
        remote_profile="reference-vzpk",
        lingering=[TRANSMITTER, *each("calling_on"), *shunting, *cables, *second_cables],
        opening_button=ZUZ,
        locking=[*CHANNEL_FAULTS],
        reports=[EMERGENCY, FAILURE],
        routine=[*locks.values()],
        route_locks=locks,
    )
