"""The scenes of the sweep for a station foot crossing, made from its crossing file.

A scene has up to two lasting events, one before its train is at the crossing and one after, and
many brief ones. In most scenes a transmitter asks for Volno, so that each ban on it is tried.
"""

from collections import Counter
from collections.abc import Iterator, Sequence

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.sweep import Event, Row, Scene, covering, draw, pairs_of
from rig.equipment.foot_crossing import wires as foot
from rig.equipment.foot_crossing.events import (
    AT_THE_END,
    BEFORE_THE_TRAIN,
    DRIVES,
    EARLY,
    HARMLESS,
    LATE,
    OPENS,
    ORDER,
    POWER,
    RESTARTS,
    SERIOUS,
    SPOILS_THE_COUNT,
    TRAINS,
    lasting_events,
    parts_of,
    phases_of,
)
from rig.equipment.foot_crossing.station import STARTS
from rig.equipment.foot_crossing.waits import waiting_scenes
from rig.model.plans import Depth
from rig.model.wires import MAINS

# How many brief events of one lane have time to follow each other. Other phases have room for one.
ROOM = {"idle": 3, "volno": 3, "delay": 3, "pre_warning": 3, "closed": 2, "passing": 3}
ROOM |= {"just_opened": 2}


def scenes(site: Crossing, depth: Depth) -> Iterator[Scene]:
    found = [*_with_lasting_events(site, depth)]
    for lane, row in _brief_rows(site, depth.seed):
        _place(found, lane, row, depth.seed)
    for number, scene in enumerate(found):
        scene.train = "express" if _has(scene, "passing") or number % 4 == 0 else "railbus"
        if number % 2 and "start_by_hand" in site.features:
            scene.events.append(Event("start", "short_stop", brief=True))
        if number % 5 or _has(scene, "volno"):
            scene.events.append(Event("volno", "asks", brief=True, lane="asks"))
    yield from found
    yield from waiting_scenes(site, depth)


# Lasting events


def _with_lasting_events(site: Crossing, depth: Depth) -> Iterator[Scene]:
    events, phases = lasting_events(site), phases_of(site)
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
    """An early row takes its partner's route and power, if other rows have the pairs it loses."""
    counts = Counter(pair for row in rows for pair in pairs_of(row))
    early = [row for row in rows if row.phase in EARLY]
    pairs: list[tuple[Row, ...]] = []
    for late in sorted((r for r in rows if r.phase in LATE), key=lambda r: r.phase == "passing"):
        options = []
        for row in (row for row in early if _fit(row, late)):
            moved = row._replace(route=late.route, power=late.power)
            if all(counts[pair] > 1 for pair in {*pairs_of(row)} - {*pairs_of(moved)}):
                options.append((row, moved))
        if not options:
            pairs.append((late,))
            continue
        row, moved = max(options, key=lambda o: (_spoils_the_count(o[0]), o[0] == o[1]))
        early.remove(row)
        counts.subtract(pairs_of(row))
        counts.update(pairs_of(moved))
        pairs.append((moved, late))
    pairs += ((row,) for row in early)
    return sorted(pairs, key=lambda pair: [(ORDER.index(r.phase), r.name) for r in pair[::-1]])


def _spoils_the_count(row: Row) -> bool:
    return row.name in SPOILS_THE_COUNT and row.phase not in BEFORE_THE_TRAIN


def _fit(early: Row, late: Row) -> bool:
    names = {early.name, late.name}
    if len(names) == 1:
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
        elif name in ("calling_on", "emergency_shunt", *STARTS):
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
    if row is last or row.name in HARMLESS:
        return [AT_THE_END, AT_THE_END, *in_time[-1:]]
    if row.name == "sensor_fails" and row.phase in BEFORE_THE_TRAIN:
        return ["before_the_train"]
    return in_time[:1] if row.name in (*OPENS, *DRIVES) else in_time


# Brief events


def _brief_rows(site: Crossing, seed: int) -> Iterator[tuple[str, Row]]:
    """Each with its lane: the class of events that would hide it."""
    phases, wire_list = phases_of(site), site.wire_list()
    pairs = [*signals.road_lamps(site), *site.road_signals]
    orders = [foot.TRANSMITTER, foot.ZUZ, *map(foot.nup, site.tracks), foot.NEIGHBOUR]
    others = [foot.ANNOUNCING, foot.ANNOUNCER_FAILED, "charger.failed", MAINS]
    down = [phase for phase in phases if phase in ("closed", "passing")]
    families: list[tuple[str, Sequence[str], Sequence[str], Sequence[str]]] = [
        ("parts", phases, foot.PART_FAULTS, parts_of(site)),
        ("parts", phases, ["both_fail"], pairs),
        ("orders", phases, [name for name in orders if name in wire_list.relays], [""]),
        ("others", phases, [name for name in others if name in wire_list.relays], [""]),
        ("parts", down, ["lifted"], [*site.barriers]),
    ]
    for lane, when, names, parts in families:
        factors: dict[str, Sequence[object]] = {"phase": when, "name": names, "part": parts}
        rows = covering({**factors, "route": site.routes, "power": POWER}, seed)
        yield from ((lane, row) for row in rows)


def _place(scenes: list[Scene], lane: str, row: Row, seed: int) -> None:
    """In the scene where it hides least, on its own route and power if there is room."""
    event = Event(row.phase, row.name, row.part, True, draw(seed, *row).random(), lane=lane)

    def cost(scene: Scene) -> tuple[int, bool, int]:
        lengthens = row.phase in ("passing", "closing_again") and not _has(scene, row.phase)
        differences = (scene.route != row.route) + (scene.power != row.power)
        return differences, lengthens, len(scene.events)

    scene = min((s for s in scenes if _has_room(s, event)), key=cost, default=None)
    if scene is None:
        scenes.append(scene := Scene(row.route, row.power))
    if row.phase == "closing_again":
        scene.next_route = scene.next_route or scene.route
    scene.events.append(event)


def _has(scene: Scene, phase: str) -> bool:
    return any(event.phase == phase for event in scene.events)


def _has_room(scene: Scene, event: Event) -> bool:
    alike = sum(e.brief and (e.phase, e.lane) == (event.phase, event.lane) for e in scene.events)
    if alike >= ROOM.get(event.phase, 1):
        return False
    return not any(_hides(other, event) for other in scene.events if not other.brief)


def _hides(lasting: Event, brief: Event) -> bool:
    """It keeps the phase of the brief event away, or gives the same state."""
    name, begins, at = lasting.name, ORDER.index(lasting.phase), ORDER.index(brief.phase)
    ends = ORDER.index(lasting.ends) if lasting.ends in ORDER else begins + 1
    if name in (*DRIVES, *SPOILS_THE_COUNT, *TRAINS) and lasting.phase not in BEFORE_THE_TRAIN:
        ends = len(ORDER)
    keeps_away = brief.phase in ("volno", *LATE[1:]) and name not in HARMLESS
    same_state = {"parts": (*SERIOUS, "part_fails"), "others": ("weak_battery", "blackout")}
    if name in (*OPENS, *same_state.get(brief.lane, ())):
        return begins <= at <= ends
    return keeps_away and begins < at <= ends
