"""The long scenes of an automatic crossing's sweep.

Whatever must last "until" something is tried after many minutes too. The time is used to make each
fault alone, to make two faults at once, and to interrupt the state with other commands and modes.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, cycle

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.sweep import Event, Scene, draw
from rig.equipment.road_crossing.automatic_events import (
    AT_THE_END,
    CHANNEL_FAULTS,
    WAIT,
    lesser_faults,
    sensors,
)
from rig.model.plans import Depth


def long_scenes(site: Crossing, depth: Depth) -> Iterator[Scene]:
    order = [*site.routes]
    draw(depth.seed, "waits").shuffle(order)
    routes, minute = cycle(order), 180.0 if depth.thorough else 60.0
    serious, lesser, every = _faults(site)

    def scene(title: str, minutes: float, place: str, *events: Event, then: str = "") -> Scene:
        """`then` lists what interrupts the state, towards the end of the wait."""
        route = next(routes)
        other = next((track for track in site.tracks if track != route[0]), "")
        sensor = f"{route[0]}.{site.way(*route).strike_in}.1.open"
        parts = {"sensors_off": other, "fault": "smoke"}
        parts["strike_in_fails"] = "" if site.by_sections else sensor
        parts["lamp_fails"] = f"{signals.road_lamps(site)[0]}.broken"
        parts["boom_breaks"] = next((f"{name}.broken" for name in site.barriers), "")
        parts["sensors_off-own"] = route[0]
        names = (name for name in then.split() if parts.get(name) != "")
        more = (Event(WAIT, name.partition("-")[0], parts.get(name, "")) for name in names)
        own = (
            Event(e.phase, e.name, e.part.format(other=other), e.brief, ends=e.ends) for e in events
        )
        kept = [e for e in (*own, *more) if e.name != "sensors_off" or e.part]
        return Scene(route, "mains", kept, title, pause=minutes * minute, waits=place)

    def from_the_start(name: str, part: str = "") -> Event:
        return Event("idle", name, part, ends=AT_THE_END)

    def pairs(relays: list[str]) -> Event:
        """In this order each fault comes just after each other one."""
        chain = [relay for pair in combinations(relays, 2) for relay in pair]
        return Event(WAIT, "faults", "+".join([*chain, chain[0]]), True)

    alone = [Event(WAIT, "faults", relay, True) for relay in every]
    usual = "on_battery link_cut sensors_off"
    waiting = scene(
        "train_waits_on_the_approach", 10.2, "approach",
        then="link_cut sensors_off fault lamp_fails boom_breaks manual manual_close "
        "strike_in_fails close",
    )  # fmt: skip
    yield replace(waiting, power="battery")
    trains, critical = (
        Event(WAIT, "trains", "", True),
        Event("hold", "channel_fails", CHANNEL_FAULTS[0], ends=AT_THE_END),
    )
    yield scene(
        "long_warning_by_command", 5.2, "idle", from_the_start("close"), trains, pairs(serious),
        pairs(lesser), critical, then=f"{usual} strike_in_fails",
    )  # fmt: skip
    yield scene("long_wait_after_a_reset", 5.2, "idle", Event("idle", "reset"), *alone, then=usual)
    yield scene(
        "long_safe_state", 5.2, "idle", Event("idle", "low_battery", ends=WAIT), trains,
        from_the_start("fault", f"{signals.road_lamps(site)[-1]}.broken"),
        then="link_cut sensors_off strike_in_fails close manual manual_close",
    )  # fmt: skip
    idle = scene(
        "long_idle_with_sensors_off", 5.2, "idle", from_the_start("sensors_off", "{other}"), trains,
        from_the_start("fault", "door.open"),
        then="link_cut fault manual manual_close close lamp_fails strike_in_fails mains "
        "sensors_off-own",
    )  # fmt: skip
    yield replace(idle, power="battery")
    tail = scene("railbus_waits_with_its_tail_on_the_road", 2.2, "tail")
    yield replace(tail, train="railbus")  # which is slower and shorter than the others
    if depth.thorough:
        yield scene("long_warning_by_hand", 5.2, "idle", from_the_start("manual_close"), then=usual)
        yield scene("train_waits_on_the_road", 2.2, "road", then="close")
    yield _heavy_traffic(site, next((r for r in order if r in site.top_routes), order[0]))


def _faults(site: Crossing) -> tuple[list[str], list[str], list[str]]:
    """Some of category 1 and some of category 2, one or two of each kind; and all of both."""
    lamps, wire_list = signals.road_lamps(site), site.wire_list()
    serious = ["smoke", f"{lamps[0]}.broken", f"{lamps[-1]}.broken"]
    serious += [f"{name}.broken" for name in [*site.barriers][-1:]]
    serious += [f"{name}.1.open" for name in sensors(site, "strike_in")[-1:]]
    parts = (*signals.top_lamps(site)[::2][:2], *signals.boom_lamps(site)[:3:2])
    lesser = [*lesser_faults(site), *(f"{lamp}.broken" for lamp in parts)]
    others = ("jammed", "lifted", "under_third_dark", "link_cut", "lost", "blind")
    every = [r for r in (*wire_list.faults, *wire_list.optional_faults) if not r.endswith(others)]
    return serious, lesser, every


def _heavy_traffic(site: Crossing, route: tuple[str, str]) -> Scene:
    """Three trains in the zone of one track, with some 400 axles, and more on each other track."""
    others = {track: direction for track, direction in site.routes if track != route[0]}
    events = [Event("pre_warning", "following_train", name) for name in ("freight", "railbus")]
    events.append(Event("passing", "smoke", brief=True))
    events += [
        Event(phase, "other_train", f"{track}.{direction}")
        for phase in ("pre_warning", "closed", "passing", "hold")
        for track, direction in others.items()
    ]
    return Scene(route, "mains", events, "heavy_traffic", train="freight-750")
