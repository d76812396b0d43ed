"""The phases of a Stůj on a station foot crossing, and the events that the sweep places in them."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.station import STARTS

BEFORE_THE_TRAIN = ("idle", "volno")
EARLY = (*BEFORE_THE_TRAIN, "delay", "pre_warning", "falling", "closed")
LATE = ("passing", "rising", "closing_again", "just_opened")
AT_THE_END = "at_the_end"  # when an event may be undone too
ORDER = (*EARLY, *LATE, AT_THE_END)
WAIT, LATE_IN_THE_WAIT, AFTER_THE_WAIT = "wait", "late_in_the_wait", "after_the_wait"
POWER = ("mains", "battery")

RESTARTS = ("reset", "blackout")
TRAINS = ("other_train", "following_train")
DRIVES = ("boom_jams", "boom_breaks")
# With a train on the track these spoil its count, and the crossing need not open again.
SPOILS_THE_COUNT = (*RESTARTS, "sensor_fails")
# The failure state that these may give would hide a brief fault.
SERIOUS = (*SPOILS_THE_COUNT, *DRIVES, "channel_fails", "interlocking_fails", "derailer_lost")
OPENS = ("exclusion", "emergency_open")
# These may last through the whole closing without keeping its phases away.
HARMLESS = ("part_fails", "weak_battery")


def phases_of(site: Crossing) -> list[str]:
    lacking = ["delay"] * (not any(site.way(*route).delay for route in site.routes))
    lacking += ["pre_warning", "falling", "rising", "closing_again"] * (not site.barriers)
    return [phase for phase in (*EARLY, *LATE) if phase not in lacking]


def parts_of(site: Crossing) -> list[str]:
    return [*foot.sources(site.road_signals), *foot.sections(signals.road_lamps(site))]


def lasting_events(site: Crossing) -> dict[str, list[str]]:
    """Each with the parts that it takes in turn."""
    relays = site.wire_list().relays
    sensors = [
        f"{name}.{sensor}" for name, track in site.tracks.items() for sensor in track.sensors
    ]
    cables = [f"{channel}.{fault}" for fault in ("open", "shorted") for channel in (1, 2)]

    def if_there(relay: str) -> list[str]:
        return [""] * (relay in relays)

    def on_a_route(wire: str) -> list[str]:
        return if_there(foot.of_route(site.routes[0], wire))

    events = {
        "other_train": [""] * (len(site.tracks) > 1),
        "following_train": [""],
        "route": [""],
        **{name: on_a_route(name) for name in ("calling_on", "emergency_shunt")},
        **{name: on_a_route(name) for name in STARTS},
        "exclusion": if_there(foot.EXCLUSION),
        "emergency_open": if_there(foot.EMERGENCY_OPEN),
        "interlocking_fails": [""],
        "derailer_lost": if_there(foot.DERAILER_LOST),
        "channel_fails": [*foot.CHANNEL_FAULTS],
        "sensor_fails": [
            f"{sensors[n % len(sensors)]}.{cables[(n + n // len(sensors)) % 4]}"
            for n in range(4 * len(sensors))
        ],
        "part_fails": signals.fault_relays(parts_of(site), foot.PART_FAULTS),
        "boom_jams": [f"{name}.jammed" for name in site.barriers],
        "boom_breaks": [f"{name}.broken" for name in site.barriers],
        **{name: [""] for name in ("weak_battery", *RESTARTS)},
    }
    return {name: parts for name, parts in events.items() if parts}
