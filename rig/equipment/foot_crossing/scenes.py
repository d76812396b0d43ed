"""The scenes of the sweep for a station foot crossing, made from its crossing file.

A scene has up to two lasting events, one before its train is at the crossing and one after, and
many brief ones. In most scenes a transmitter asks for Volno, so that each ban on it is tried.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations

from rig.crossing import signals
from rig.crossing.families import foot, outfit_of
from rig.crossing.site import Crossing
from rig.equipment.sweep import Depth, Event, Row, Scene, covering, draw

BEFORE_THE_TRAIN = ("idle", "volno")
EARLY = (*BEFORE_THE_TRAIN, "delay", "pre_warning", "falling", "closed")
LATE = ("passing", "rising", "closing_again", "just_opened")
AT_THE_END = "at_the_end"  # when an event may be undone too
ORDER = (*EARLY, *LATE, AT_THE_END)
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
HARMLESS = ("part_fails", "weak_battery", "calling_on")


def phases_of(site: Crossing) -> list[str]:
    lacking = ["delay"] * (not any(site.way(*route).delay for route in site.routes))
    lacking += ["pre_warning", "falling", "rising", "closing_again"] * (not site.barriers)
    return [phase for phase in (*EARLY, *LATE) if phase not in lacking]


def scenes(site: Crossing, depth: Depth) -> Iterator[Scene]:
    found = [*_with_lasting_events(site, depth)]
    for lane, row in _brief_rows(site, depth.seed):
        _place(found, lane, row, depth.seed)
    for number, scene in enumerate(found):
        if number % 5 or any(event.phase == "volno" for event in scene.events):
            scene.events.append(Event("volno", "asks", brief=True, lane="asks"))
    yield from found
    yield from _long_waits(site, depth)


def _parts(site: Crossing) -> list[str]:
    return [*foot.sources(site.road_signals), *foot.sections(signals.road_lamps(site))]


# Lasting events


def _lasting_events(site: Crossing) -> dict[str, list[str]]:
    """Each with the parts that it takes in turn."""
    relays = outfit_of(site).relays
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
        **{name: on_a_route(name) for name in ("driver_radio", "driver_button")},
        "exclusion": if_there(foot.EXCLUSION),
        "emergency_open": if_there(foot.EMERGENCY_OPEN),
        "interlocking_fails": [""],
        "derailer_lost": if_there(foot.DERAILER_LOST),
        "channel_fails": [*foot.CHANNEL_FAULTS],
        "sensor_fails": [
            f"{sensors[n % len(sensors)]}.{cables[(n + n // len(sensors)) % 4]}"
            for n in range(4 * len(sensors))
        ],
        "part_fails": signals.fault_relays(_parts(site), foot.PART_FAULTS),
        "boom_jams": [f"{name}.jammed" for name in site.barriers],
        "boom_breaks": [f"{name}.broken" for name in site.barriers],
        **{name: [""] for name in ("weak_battery", *RESTARTS)},
    }
    return {name: parts for name, parts in events.items() if parts}


def _with_lasting_events(site: Crossing, depth: Depth) -> Iterator[Scene]:
    events, phases = _lasting_events(site), phases_of(site)
    factors: dict[str, Sequence[object]] = {"phase": phases, "name": [*events], "part": [""]}
    for seed in range(depth.seed, depth.seed + (3 if depth.thorough else 1)):
        rows = covering({**factors, "route": site.routes, "power": POWER}, seed)
        draw(seed, "order").shuffle(rows)
        for index, row in enumerate(rows):
            parts, turn = events[row.name], phases.index(row.phase) + seed * len(phases)
            rows[index] = row._replace(part=parts[turn % len(parts)])
        for pair in _paired(rows):
            yield _scene(site, pair, depth._replace(seed=seed))


def _paired(rows: list[Row]) -> list[tuple[Row, ...]]:
    """Only rows on the same route and power share a scene."""
    early = [row for row in rows if row.phase in EARLY]
    pairs: list[tuple[Row, ...]] = []
    for late in sorted(
        (row for row in rows if row.phase in LATE), key=lambda r: r.phase == LATE[0]
    ):
        fitting = [row for row in early if _fit(row, late)]
        partner = max(fitting, key=_spoils_the_count, default=None)
        pairs.append((partner, late) if partner else (late,))
        early = [row for row in early if row is not partner]
    pairs += ((row,) for row in early)
    return sorted(pairs, key=lambda pair: [(ORDER.index(r.phase), r.name) for r in pair[::-1]])


def _spoils_the_count(row: Row) -> bool:
    return row.name in SPOILS_THE_COUNT and row.phase not in BEFORE_THE_TRAIN


def _fit(early: Row, late: Row) -> bool:
    names = {early.name, late.name}
    if (early.route, early.power) != (late.route, late.power) or len(names) == 1:
        return False
    if any(names <= set(alike) for alike in (TRAINS, DRIVES, ("weak_battery", "blackout"))):
        return False
    return not _spoils_the_count(early) or (late.phase == "passing" and late.name in SERIOUS)


def _scene(site: Crossing, rows: tuple[Row, ...], depth: Depth) -> Scene:
    chance, last = draw(depth.seed, *rows), rows[-1]
    scene = Scene(last.route, last.power)
    elsewhere = [route for route in site.routes if route[0] != scene.route[0]]
    # Each event is followed by a train in one phase, to show what it has left behind.
    follows = last.phase == draw(depth.seed, last.name).choice(("passing", "just_opened"))
    if last.phase == "closing_again" or (last.name not in TRAINS and (follows or depth.thorough)):
        scene.next_route = chance.choice([scene.route, *elsewhere])
    for row in rows:
        name, part = row.name, row.part
        if name == "other_train":
            part = ".".join(chance.choice(elsewhere))
        elif name == "route" and row.phase in BEFORE_THE_TRAIN:
            name = "no_route_yet"
        elif name == "route":
            name = "route_cancelled" if row.phase in EARLY else "route_set"
        elif name in ("calling_on", "emergency_shunt", "driver_radio", "driver_button"):
            part = ".".join(chance.choice([scene.route, *site.routes]))
        ends = "" if name in (*TRAINS, *RESTARTS) else chance.choice(_ends(site, row, last))
        scene.events.append(Event(row.phase, name, part, share=chance.random(), ends=ends))
    return scene


def _ends(site: Crossing, row: Row, last: Row) -> list[str]:
    """In time for the phase of a late event to come."""
    later = [p for p in phases_of(site) if ORDER.index(row.phase) < ORDER.index(p) and p != "volno"]
    in_time = [phase for phase in later if phase in (*EARLY, "passing")]
    if row.phase in LATE:
        return [AT_THE_END]
    if row is last or row.name in HARMLESS[:2]:
        return [AT_THE_END, AT_THE_END, *in_time[-1:]]
    if row.name == "sensor_fails" and row.phase in BEFORE_THE_TRAIN:
        return ["before_the_train"]
    return in_time[:1] if row.name in (*OPENS, *DRIVES) else in_time


# Brief events


def _brief_rows(site: Crossing, seed: int) -> Iterator[tuple[str, Row]]:
    """Each with its lane: the class of events that would hide it."""
    phases, outfit = phases_of(site), outfit_of(site)
    pairs = [*signals.road_lamps(site), *site.road_signals]
    orders = [foot.TRANSMITTER, foot.ZUZ, *map(foot.nup, site.tracks), foot.NEIGHBOUR]
    others = [foot.ANNOUNCING, foot.ANNOUNCER_FAILED, "charger.failed", signals.MAINS]
    down = [phase for phase in phases if phase in ("closed", "passing")]
    families: list[tuple[str, Sequence[str], Sequence[str], Sequence[str]]] = [
        ("parts", phases, foot.PART_FAULTS, _parts(site)),
        ("parts", phases, ["both_fail"], pairs),
        ("orders", phases, [name for name in orders if name in outfit.relays], [""]),
        ("others", phases, [name for name in others if name in outfit.relays], [""]),
        ("parts", down, ["lifted"], [*site.barriers]),
    ]
    for lane, when, names, parts in families:
        factors: dict[str, Sequence[object]] = {"phase": when, "name": names, "part": parts}
        rows = covering({**factors, "route": site.routes, "power": POWER}, seed)
        yield from ((lane, row) for row in rows)


def _place(scenes: list[Scene], lane: str, row: Row, seed: int) -> None:
    """In a scene on its own route and power, where it hides least."""
    event = Event(row.phase, row.name, row.part, True, draw(seed, *row).random(), lane=lane)
    same = (s for s in scenes if (s.route, s.power) == (row.route, row.power))
    scene = min((s for s in same if _has_room(s, event)), key=lambda s: len(s.events), default=None)
    if scene is None:
        scenes.append(scene := Scene(row.route, row.power))
    if row.phase == "closing_again":
        scene.next_route = scene.next_route or scene.route
    scene.events.append(event)


def _has_room(scene: Scene, event: Event) -> bool:
    at, phases = ORDER.index(event.phase), {other.phase for other in scene.events}
    lasting = [other for other in scene.events if not other.brief]
    if event.phase == "closing_again" and (
        "just_opened" in phases or (lasting and "closing_again" not in phases)
    ):
        return False
    if event.phase == "just_opened" and "closing_again" in phases:
        return False
    if any(e.brief and (e.phase, e.lane) == (event.phase, event.lane) for e in scene.events):
        return False
    for other in lasting:
        begins = ORDER.index(other.phase)
        ends = ORDER.index(other.ends) if other.ends in ORDER else begins + 1
        ends = len(ORDER) if other.name in (*DRIVES, *SPOILS_THE_COUNT) and begins > 1 else ends
        hides = other.name not in HARMLESS and (
            event.phase in LATE or event.phase in BEFORE_THE_TRAIN
        )
        hides |= other.name in OPENS
        hides |= event.lane == "parts" and other.name in (*SERIOUS, "part_fails")
        hides |= event.lane == "others" and other.name in ("weak_battery", "blackout")
        if hides and begins <= at <= ends:
            return False
    return True


# Long waits


def _long_waits(site: Crossing, depth: Depth) -> Iterator[Scene]:
    """Whatever must last "until" something is tried after many minutes too."""
    routes, minutes = [*site.routes], 60.0 * (3 if depth.thorough else 1)
    draw(depth.seed, "waits").shuffle(routes)
    known, parts = _lasting_events(site), _parts(site)
    faults = [f"{part}.broken" for part in (parts[0], parts[-2], parts[len(parts) // 2])]
    faults += [f"{parts[2]}.shorted", foot.SZZ_FAILED]
    two_faults = [Event("wait", "two_faults", f"{a}+{b}", True) for a, b in permutations(faults, 2)]
    lesser = [event for event in two_faults if foot.SZZ_FAILED not in event.part]
    part = Event("idle", "part_fails", faults[0], ends=AT_THE_END)
    asks = Event("volno", "asks", brief=True)
    waits: list[tuple[str, float, str, str, list[Event]]] = [
        ("train_waits_on_the_approach", 11, "approach", "", lesser),
        ("train_waits_at_the_crossing", 2.5, "road", "", []),
        ("long_wait_after_calling_on", 11, "idle", "calling_on", [part]),
        ("long_wait_after_shunting", 11, "idle", "emergency_shunt", []),
        ("long_wait_after_the_radio", 5.5, "idle", "driver_radio", []),
        ("long_wait_after_the_button", 2, "idle", "driver_button", []),
        ("long_wait_for_the_derailer", 5.5, "idle", "derailer_lost", []),
        ("long_wait_for_the_interlocking", 5.5, "idle", "interlocking_fails", []),
        ("two_faults", 0, "approach", "", [e for e in two_faults if e not in lesser]),
    ]
    for number, (title, pause, where, name, events) in enumerate(waits):
        route = routes[number % len(routes)]
        scene = Scene(route, "mains", [asks, *events], title, pause=pause * minutes, waits=where)
        if not pause:
            yield replace(scene, pause=60.0)
        elif not name:
            yield scene
        elif name in known:
            own = ".".join(route) * (name not in SERIOUS)
            scene.events.append(Event("idle", name, own, ends="after_the_wait"))
            yield scene
