"""The scenes of the sweep for an automatic road crossing, made from its crossing file.

A scene has up to two lasting events, one before its train arrives and one after, and many brief
faults. Two brief faults of one class never come in the same phase, as one would hide the other.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations, zip_longest

from rig.crossing import signals
from rig.crossing.site import Crossing
from rig.equipment.sweep import Depth, Event, Route, Row, Scene, covering, draw

EARLY = ("idle", "pre_warning", "entry_falling", "exit_falling", "closed")
LATE = ("passing", "hold", "rising", "closing_again", "just_opened")
BOOMS_DOWN = ("closed", "passing", "hold")
AFTER_THE_TRAIN, AT_THE_END = "after_the_train", "at_the_end"  # when an event may be undone too
NEXT = "next_"  # before a phase of the next train's closing
POWER = ("mains", "battery")

TRAINS = ("other_train", "following_train")
CHANNEL_FAULTS = (
    *("channels.link_cut", "channel_a.lost", "channel_b.lost"),
    *("channel_a.blind", "channel_b.blind"),
)
# Under these the phases of a closing do not come.
STOPS_THE_CLOSING = ("manual", "sensors_off", "boom_jams", "boom_breaks")
# After these the crossing may stay closed until staff open it.
FORCES_A_WARNING = ("strike_in_fails", "channel_fails", "low_battery", "blackout", "reset", "close")
SHARES_A_CLOSING = ("fault", "switch_off_fails", "sensors_off")  # it may last to the end
LESSER = ("bell.broken", "charger.failed", "door.open", "overheated")


def phases_of(site: Crossing) -> list[str]:
    lacking = ["exit_falling"] * ("exit_barriers" not in site.features)
    lacking += ["pre_warning", "entry_falling", "rising", "closing_again"] * (not site.barriers)
    return [phase for phase in (*EARLY, *LATE) if phase not in lacking]


def sensors(site: Crossing, *roles: str) -> list[str]:
    ways = ((route[0], site.way(*route)) for route in site.routes)
    return [*{f"{t}.{getattr(way, r)}": 0 for t, way in ways for r in roles if getattr(way, r)}]


def scenes(site: Crossing, depth: Depth) -> Iterator[Scene]:
    found = [*_with_lasting_events(site, depth)]
    for lane, row in _brief_rows(site, depth.seed):
        _place(site, found, lane, row, depth.seed)
    yield from found
    yield from _long_waits(site, depth)


# Lasting events


def _lasting_events(site: Crossing) -> dict[str, list[str]]:
    """Each with the parts that it takes in turn."""
    cables = [f"{channel}.{fault}" for fault in ("open", "shorted") for channel in (1, 2)]

    def on_cables(*roles: str) -> list[str]:
        names = sensors(site, *roles)
        return [
            f"{names[n % len(names)]}.{cables[(n + n // len(names)) % 4]}"
            for n in range(4 * len(names))
        ]

    events = {
        "other_train": [""] * (len(site.tracks) > 1),
        "following_train": [""],
        "fault": ["smoke", *(f"{lamp}.broken" for lamp in signals.road_lamps(site))],
        "strike_in_fails": on_cables("strike_in", "intermediate"),
        "switch_off_fails": on_cables("switch_off"),
        "boom_jams": [f"{name}.jammed" for name in site.barriers],
        "boom_breaks": [f"{name}.broken" for name in site.barriers],
        "channel_fails": [*CHANNEL_FAULTS],
    }
    plain = ("low_battery", "blackout", "reset", "close", "sensors_off", "manual", "manual_close")
    return {name: parts for name, parts in events.items() if parts} | {n: [""] for n in plain}


def _with_lasting_events(site: Crossing, depth: Depth) -> Iterator[Scene]:
    events, phases = _lasting_events(site), phases_of(site)
    factors = {"phase": phases, "name": [*events], "part": [""], "route": site.routes}
    for seed in range(depth.seed, depth.seed + (3 if depth.thorough else 1)):
        rows = covering({**factors, "power": POWER}, seed)
        draw(seed, "order").shuffle(rows)
        rows = [
            row._replace(
                part=(parts := events[row.name])[(phases.index(row.phase) + seed) % len(parts)]
            )
            for row in rows
        ]
        for early, late in _paired(site, rows):
            yield _scene(site, early, late, depth._replace(seed=seed))


def _paired(site: Crossing, rows: list[Row]) -> Iterator[tuple[Row | None, Row | None]]:
    """Rows on the same route and power first. What is left over takes its partner's."""
    early = [row for row in rows if row.phase in EARLY]
    late = sorted((row for row in rows if row.phase in LATE), key=lambda r: LATE.index(r.phase))
    pairs: list[tuple[Row | None, Row | None]] = []
    for agreeing in (2, 1, 0):
        for row in [*late]:
            fitting = (e for e in early if _fit(site, e, row) and _agreement(e, row) >= agreeing)
            partner = next(fitting, None)
            if partner and (agreeing == 2 or _is_spare(partner, row, rows)):
                rows[rows.index(partner)] = partner._replace(route=row.route, power=row.power)
                pairs.append((partner, row))
                early.remove(partner)
                late.remove(row)
    pairs += [*zip_longest(early, ()), *zip_longest((), late)]
    order = [*EARLY, *LATE]
    yield from sorted(pairs, key=lambda p: [(order.index(r.phase), r.name) for r in p[::-1] if r])


def _agreement(one: Row, other: Row) -> int:
    return (one.route == other.route) + (one.power == other.power)


def _is_spare(row: Row, partner: Row, rows: list[Row]) -> bool:
    """Whether other rows have each pair that this one would lose."""
    others = [other for other in rows if other != row]
    return all(
        any(other[a] == row[a] and other[b] == row[b] for other in others)
        for a in (0, 1)
        for b in (3, 4)
        if row[b] != partner[b]
    )


def _fit(site: Crossing, early: Row, late: Row) -> bool:
    if early.name == "sensors_off" and len(site.tracks) == 1:
        return late.phase == "passing" and late.name != early.name
    return early.name != late.name and not {early.name, late.name} <= {"low_battery", "blackout"}


def _scene(site: Crossing, early: Row | None, late: Row | None, depth: Depth) -> Scene:
    rows = [row for row in (early, late) if row]
    chance, phases = draw(depth.seed, *rows), phases_of(site)
    scene = Scene(rows[-1].route, rows[-1].power)
    elsewhere = [route for route in site.routes if route[0] != scene.route[0]]
    follows = late and late.name not in TRAINS and (depth.thorough or _gets_a_train(late, depth))
    if follows or (late and late.phase == "closing_again"):
        scene.next_route = chance.choice([scene.route, *elsewhere])
    for row in rows:
        part = row.part
        if row.name == "other_train":
            part = ".".join(chance.choice(elsewhere))
        elif row.name == "sensors_off":
            spared = row is early and late and late.phase != "passing"
            part = chance.choice(elsewhere if spared else site.routes)[0]
        if row.name in TRAINS or row.name in ("reset", "blackout"):
            ends = ""
        elif row is late:
            stages = [NEXT + phase for phase in phases if phase in EARLY[1:]]
            ends = chance.choice(
                [*stages, AT_THE_END, AT_THE_END] if scene.next_route else [AT_THE_END]
            )
        else:
            ends = chance.choice(_ends_of_early(row, late, phases))
        scene.events.append(Event(row.phase, row.name, part, share=chance.random(), ends=ends))
    return scene


def _gets_a_train(row: Row, depth: Depth) -> bool:
    """Each event is followed by a train in one phase, as well as in "closing again"."""
    return row.phase == draw(depth.seed, row.name).choice(("passing", "hold", "just_opened"))


def _ends_of_early(row: Row, late: Row | None, phases: Sequence[str]) -> list[str]:
    """In time for the phase of the late event to come."""
    later = [phase for phase in phases[phases.index(row.phase) + 1 :] if phase in EARLY]
    if late is None:
        return [AT_THE_END]
    if row.name in SHARES_A_CLOSING and late.name != "boom_breaks":
        return [*later[-1:], AFTER_THE_TRAIN, AT_THE_END]
    if late.phase == "passing":
        return (
            [*later[-1:], AT_THE_END]
            if row.name not in ("low_battery",)
            else [*later[-1:], "passing"]
        )
    if row.name == "manual" or (row.name == "manual_close" and late.phase == "hold"):
        return later[:1] or ["passing"]
    if late.phase == "hold":
        return (
            [*later, "passing"] if row.name not in STOPS_THE_CLOSING else later[:1] or ["passing"]
        )
    return [AFTER_THE_TRAIN, AFTER_THE_TRAIN, *later[-1:]]


# Brief events


def _brief_rows(site: Crossing, seed: int) -> Iterator[tuple[str, Row]]:
    """Each with its lane: the class of events that would hide it."""
    phases, cables = phases_of(site), ["1.open", "2.open", "1.shorted", "2.shorted"]
    down = [phase for phase in phases if phase in BOOMS_DOWN]
    quiet = [phase for phase in phases if phase in ("idle", "hold", "rising", "just_opened")]
    families: list[tuple[str, Sequence[str], Sequence[str], Sequence[str]]] = [
        ("1", phases, cables, sensors(site, "strike_in", "intermediate")),
        ("1", phases, ["broken"], [*site.barriers]),
        ("1", down, ["lifted"], [*site.barriers]),
        ("1", phases, signals.FILAMENT_FAULTS, signals.road_lamps(site, led=False)),
        ("1", phases, signals.LED_FAULTS, signals.road_lamps(site, led=True)),
        ("1", phases, ["smoke"], [""]),
        ("2", phases, cables, sensors(site, "switch_off")),
        ("2", phases, ["broken"], signals.top_lamps(site)),
        ("2", phases, ["broken"], signals.boom_lamps(site)),
        ("2", phases, [*LESSER, "mains"], [""]),
        ("remote", phases, ["uzk.link_cut", "acknowledge"], [""]),
        ("remote", quiet, ["open"], [""]),
    ]
    for lane, when, names, parts in families:
        factors = {"phase": when, "name": names, "part": parts, "route": site.routes}
        yield from ((lane, row) for row in covering({**factors, "power": POWER}, seed))


def _place(site: Crossing, scenes: list[Scene], lane: str, row: Row, seed: int) -> None:
    """In the scene where it hides least, on its own route and power if there is room."""
    event = Event(row.phase, row.name, row.part, True, draw(seed, *row).random(), lane=lane)
    upsets = row.part in (*site.barriers, *sensors(site, "strike_in", "intermediate", "switch_off"))

    def cost(scene: Scene) -> tuple[int, bool, int]:
        forced = any(e.name in FORCES_A_WARNING or e.upsets for e in scene.events)
        load = sum(e.lane == lane for e in scene.events)
        differences = (scene.route != row.route) + (scene.power != row.power)
        return differences, forced != upsets, load

    event = replace(event, upsets=upsets)
    scene = min((s for s in scenes if _has_room(s, event)), key=cost, default=None)
    if scene is None:
        again = row.route if row.phase == "closing_again" else None
        scenes.append(scene := Scene(row.route, row.power, next_route=again))
    scene.events.append(event)


def _has_room(scene: Scene, event: Event) -> bool:
    order = [*EARLY, *LATE]
    at, lasting = order.index(event.phase), [e for e in scene.events if not e.brief]
    turns_back = any(e.phase == "closing_again" for e in scene.events)
    if event.phase == "closing_again" and not (turns_back or (not lasting and scene.next_route)):
        return False
    if event.phase == "just_opened" and (turns_back or (not lasting and scene.next_route)):
        return False
    for other in scene.events:
        if other.brief:
            if (other.phase, other.lane) == (event.phase, event.lane):
                return False
            continue
        begins = order.index(other.phase)
        ends = order.index(other.ends) if other.ends in order else len(order)
        ends = order.index("hold") if other.ends == AFTER_THE_TRAIN else ends
        ends = ends if other.ends else begins + (len(order) if other.phase in LATE else 0)
        hides = other.phase in LATE or other.name in (*STOPS_THE_CLOSING, "reset", "blackout")
        hides |= other.name in FORCES_A_WARNING and event.phase in LATE
        hides |= other.name in ("fault", "strike_in_fails") and event.lane == "1"
        hides |= other.name in ("switch_off_fails", "low_battery") and event.lane == "2"
        hides |= event.lane == "remote" and other.name in ("close", "sensors_off")
        if hides and (begins < at <= ends or (begins == at and other.phase in EARLY)):
            return False
        if other.part and event.part and other.part.startswith(f"{event.part}."):
            return False
    return not (
        event.lane == "2"
        and scene.power == "battery"
        and event.name != "mains"
        and event.phase == "closed"
    )


# Long waits


def _long_waits(site: Crossing, depth: Depth) -> Iterator[Scene]:
    """Whatever must last "until" something is tried after many minutes too."""
    routes, minutes = [*site.routes], 60.0 * (3 if depth.thorough else 1)
    draw(depth.seed, "waits").shuffle(routes)
    lamps, booms = signals.road_lamps(site), [*site.barriers]
    serious = ["smoke", f"{lamps[0]}.broken", f"{lamps[-1]}.broken"]
    serious += [f"{name}.broken" for name in booms[:2]]
    serious += [f"{name}.1.open" for name in sensors(site, "strike_in")[-2:]]
    parts = (*signals.top_lamps(site)[::2][:2], *signals.boom_lamps(site)[:3:2])
    lesser = [*LESSER, *(f"{lamp}.broken" for lamp in parts)]

    def scene(number: int, title: str, pause: float, waits: str, *events: Event) -> Scene:
        route: Route = routes[number % len(routes)]
        return Scene(route, "mains", [*events], title, pause=pause * minutes, waits=waits)

    def pairs(relays: list[str]) -> list[Event]:
        return [Event("wait", "two_faults", f"{a}+{b}", True) for a, b in permutations(relays, 2)]

    def until_the_end(name: str, part: str = "") -> Event:
        return Event("idle", name, part, ends=AT_THE_END)

    other = next((track for track in site.tracks if track != routes[4 % len(routes)][0]), None)
    idle = [
        until_the_end("fault", "smoke"),
        *[until_the_end("sensors_off", other or "")] * bool(other),
    ]
    critical = Event("idle", "channel_fails", CHANNEL_FAULTS[0], ends=AT_THE_END)
    yield scene(0, "train_waits_on_the_approach", 11, "approach", *pairs(lesser))
    yield scene(1, "long_warning_by_command", 5.5, "idle", until_the_end("close"), *pairs(serious))
    yield scene(2, "long_wait_after_a_reset", 5.5, "idle", Event("idle", "reset"))
    yield scene(3, "long_safe_state", 5.5, "idle", replace(critical, name="channel_failed"))
    yield replace(scene(4, "long_idle_with_a_fault", 5.5, "idle", *idle), power="battery")
    yield scene(5, "train_waits_on_the_road", 2.5, "road")
    if depth.thorough:
        yield scene(6, "long_warning_by_hand", 5.5, "idle", until_the_end("manual_close"))
        yield scene(7, "train_waits_with_its_tail_on_the_road", 2.5, "tail")
