"""The phases of an automatic crossing's closing, and the kinds of event that a scene holds."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing

EARLY = ("idle", "pre_warning", "entry_falling", "exit_falling", "closed")
LATE = ("passing", "hold", "rising", "closing_again", "just_opened")
PHASES = (*EARLY, *LATE)
BOOMS_DOWN = ("closed", "passing", "hold")
AFTER_THE_TRAIN, AT_THE_END = "after_the_train", "at_the_end"  # when an event may be undone too
WAIT = "wait"  # the phase of an event in a long wait
NEXT = "next_"  # before a phase of the next train's closing
POWER = ("mains", "battery")

TRAINS = ("other_train", "following_train")
CHANNEL_FAULTS = (
    *("channels.link_cut", "channel_a.lost", "channel_b.lost"),
    *("channel_a.blind", "channel_b.blind"),
)
# After these the crossing may stay closed until staff open it.
FORCES_A_WARNING = ("strike_in_fails", "channel_fails", "low_battery", "blackout", "reset", "close")
SHARES_A_CLOSING = ("fault", "switch_off_fails", "sensors_off")  # it may last to the end


def lesser_faults(site: Crossing) -> list[str]:
    bells = map(signals.filament_relay, signals.sounders(site))
    return [*bells, "charger.failed", "door.open", "overheated"]


def phases_of(site: Crossing) -> list[str]:
    lacking = ["exit_falling"] * ("exit_barriers" not in site.features)
    lacking += ["pre_warning", "entry_falling", "rising", "closing_again"] * (not site.barriers)
    return [phase for phase in (*EARLY, *LATE) if phase not in lacking]


def sensors(site: Crossing, *roles: str) -> list[str]:
    """Those whose cables can fail."""
    ways = ((route[0], site.way(*route)) for route in site.routes if not site.by_sections)
    return [*{f"{t}.{getattr(way, r)}": 0 for t, way in ways for r in roles if getattr(way, r)}]


def is_of_a_boom(site: Crossing, relay: str) -> bool:
    return relay.rpartition(".")[0] in site.barriers


def stops_the_closing(site: Crossing, event: str, part: str) -> bool:
    """While it lasts, the phases of a closing may not come."""
    return event in ("manual", "sensors_off") or is_of_a_boom(site, part)


def at_work(site: Crossing, phase: str, relays: list[str]) -> list[str]:
    """While the entry or the exit booms fall, a fault of one of them shows most."""
    role = phase.removesuffix("_falling")
    return [r for r in relays if site.barriers.get(r.partition(".")[0]) == role] or relays
