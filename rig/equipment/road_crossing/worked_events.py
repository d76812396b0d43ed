"""The phases of a closing on a worked crossing, and the events that the sweep places in them."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing

EARLY = ("idle", "pre_warning", "entry_falling", "stopped", "exit_falling", "closed")
LATE = ("passing", "after_the_train", "rising", "closing_again", "just_opened")
AT_THE_END, WAIT = "at_the_end", "wait"
ORDER = (*EARLY, *LATE, AT_THE_END)
BOOMS_DOWN = ("closed", "passing", "after_the_train")
POWER = ("mains", "battery")

STRIKES_IN = "train_strikes_in"  # the scene's own train
TURNS_BACK = "turns_back"  # as the part of that event
TRAINS = ("following_train", "other_train")
SPECIAL = ("lights_on", "lights_off", "close_now", "override")
PANEL = ("panel_close", "panel_open", "panel_stop", "panel_close_now")
RESTARTS = ("reset", "blackout")
FAULTS = ("fault", "sensor_fails", "boom_jams", "boom_breaks", "low_battery")
# The attendant lets go of the other buttons for these.
INSTEAD = ("close_entry", "close_exit", "open_entry", "open_exit", "release")
BESIDES = ("warning", "special", "lights_on", "lights_off", "close_now", "link_cut")
CABLES = ("1.open", "2.shorted", "2.open", "1.shorted")


def phases_of(site: Crossing) -> list[str]:
    has_exit = "exit_barriers" in site.features
    return [phase for phase in (*EARLY, *LATE) if has_exit or phase != "exit_falling"]


def sensors_of(site: Crossing) -> list[str]:
    ways = ((route[0], site.way(*route)) for route in site.routes)
    names = ((track, n) for track, w in ways for n in (w.strike_in, w.intermediate, w.switch_off))
    return [*{f"{track}.{name}": 0 for track, name in names if name}]


def main_events(site: Crossing) -> dict[str, list[str]]:
    """Those that change the course of a closing, each with the parts that it takes in turn."""
    sensors = sensors_of(site)
    events = {
        name: [""] for name in (*SPECIAL, *PANEL, *RESTARTS, "low_battery", "following_train")
    }
    if len(site.tracks) > 1:
        events["other_train"] = [""]
    return events | {
        "override": ["entry", *["exit"] * ("exit_barriers" in site.features)],
        "fault": ["smoke", *(f"{lamp}.broken" for lamp in signals.road_lamps(site))],
        "sensor_fails": [
            f"{sensors[n % len(sensors)]}.{CABLES[(n + n // len(sensors)) % len(CABLES)]}"
            for n in range(len(CABLES) * len(sensors))
        ],
        "boom_jams": [f"{name}.jammed" for name in site.barriers],
        "boom_breaks": [f"{name}.broken" for name in site.barriers],
    }
