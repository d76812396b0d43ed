"""The scenes of the sweep for a worked crossing, made from its crossing file.

A scene has up to two main events, one before its train arrives and one after. Each other phase has
room for one brief fault and one brief press of a button. The desk has one alarm for all faults, so
a second fault would be hidden.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import cycle, permutations, product, zip_longest
from random import Random

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.sweep import Event, Route, Row, Scene, covering, draw, pairs_of
from rig.equipment.road_crossing.automatic_events import at_work
from rig.equipment.road_crossing.worked_events import (
    AT_THE_END,
    BESIDES,
    BOOMS_DOWN,
    CABLES,
    EARLY,
    FAULTS,
    INSTEAD,
    LATE,
    ORDER,
    POWER,
    RESTARTS,
    STRIKES_IN,
    TURNS_BACK,
    WAIT,
    main_events,
    phases_of,
    sensors_of,
)
from rig.model.plans import Depth

HOLD_UP_A_BOOM = ("boom_jams", "boom_breaks")
SKIP_THE_PRE_WARNING = ("close_now", "panel_close_now", "panel_close", "blackout")


def scenes(site: Crossing, depth: Depth) -> Iterator[Scene]:
    for seed in range(depth.seed, depth.seed + (3 if depth.thorough else 1)):
        found = [*_with_main_events(site, seed)]
        for lane, rows in _brief_rows(site, seed):
            met: Counter[object] = Counter()
            for row in rows:
                _place(site, found, met, _brief_event(site, lane, row, seed))
            for row in (row for row in rows if _is_new(met, row)):
                _place(
                    site, found, met, _brief_event(site, lane, row, seed), (row.route, row.power)
                )
        for number, scene in enumerate(found):
            phase = draw(seed, number).choice(("idle", "pre_warning", "entry_falling", "closed"))
            scene.events.append(Event(phase, STRIKES_IN, brief=True))
        yield from found
    yield from _each_fault_alone(site)
    yield from _faults_after_each_event(site, depth.seed)
    yield from _long_waits(site, depth)


def _rows(
    site: Crossing, seed: int, phases: Sequence[str], names: Sequence[str], parts: Sequence[str]
) -> list[Row]:
    factors = {"phase": phases, "name": names, "part": parts, "route": site.routes}
    return covering({**factors, "power": POWER}, seed)


# Main events


def _with_main_events(site: Crossing, seed: int) -> Iterator[Scene]:
    """The phase "stopped" has none: most of these events stop the booms by themselves."""
    events, phases = main_events(site), [phase for phase in phases_of(site) if phase != "stopped"]
    rows = _rows(site, seed, phases, [*events], [""])
    draw(seed, "order").shuffle(rows)
    met: Counter[object] = Counter()

    def scene(*together: Row) -> Scene:
        met.update(pair for row in together for pair in pairs_of(row))
        chosen = [_event(site, row, events[row.name], seed) for row in together]
        return Scene(together[0].route, together[0].power, chosen)

    halves = ([row for row in rows if row.phase in half] for half in (EARLY, LATE))
    for pair in zip_longest(*halves):
        options = (
            [row._replace(route=route, power=power) for row in pair if row]
            for route, power in product(site.routes, POWER)
        )
        yield scene(*min(options, key=lambda option: _staleness(met, *option)))
    yield from (scene(row) for row in rows if _is_new(met, row))


def _is_new(met: Counter[object], row: Row) -> bool:
    return not all(met[pair] for pair in pairs_of(row))


def _staleness(met: Counter[object], *rows: Row) -> tuple[int, int]:
    """Rows that share a scene share its route and power. This is least where they add most."""
    counts = [met[pair] for row in rows for pair in pairs_of(row)]
    return -counts.count(0), sum(counts)


def _event(site: Crossing, row: Row, parts: list[str], seed: int) -> Event:
    chance, phases = draw(seed, *row), phases_of(site)
    parts = at_work(site, row.phase, parts) if row.name in HOLD_UP_A_BOOM else parts
    part = parts[(phases.index(row.phase) + seed) % len(parts)]
    if row.name == "other_train":
        part = ".".join(chance.choice([r for r in site.routes if r[0] != row.route[0]]))
    ends = ""
    if row.name in FAULTS:
        later = [phase for phase in phases[phases.index(row.phase) + 1 :] if phase != "stopped"]
        if row.phase in EARLY:  # in time for the phase of the late event to come
            ends = chance.choice([phase for phase in later if phase in ("closed", "passing")])
        else:
            ends = chance.choice([*later[-1:], AT_THE_END])
    upsets = row.name in ("sensor_fails", *RESTARTS)
    return Event(row.phase, row.name, part, share=chance.random(), ends=ends, upsets=upsets)


# Brief events


def _brief_rows(site: Crossing, seed: int) -> Iterator[tuple[str, list[Row]]]:
    """Each family with its lane: the class of events that would hide it."""
    phases = phases_of(site)
    down = [phase for phase in phases if phase in BOOMS_DOWN]
    families: list[tuple[str, Sequence[str], Sequence[str], Sequence[str]]] = [
        ("fault", down, ["lifted"], [*site.barriers]),
        ("fault", phases, CABLES, sensors_of(site)),
        ("fault", phases, ["broken"], [*site.barriers]),
        ("fault", phases, signals.FILAMENT_FAULTS, signals.road_lamps(site, led=False)),
        ("fault", phases, signals.LED_FAULTS, signals.road_lamps(site, led=True)),
        ("fault", phases, ["broken"], signals.boom_lamps(site)),
        ("fault", phases, ["broken"], signals.top_lamps(site)),
        ("fault", phases, [*signals.SITE_RELAYS, "mains"], [""]),
        ("button", phases, [*INSTEAD, *BESIDES], [""]),
    ]
    for lane, when, names, parts in families:
        yield lane, _rows(site, seed, when, names, parts)


def _brief_event(site: Crossing, lane: str, row: Row, seed: int) -> Event:
    upsets, share = row.part in sensors_of(site), draw(seed, *row).random()
    return Event(row.phase, row.name, row.part, True, share, lane=lane, upsets=upsets)


def _place(
    site: Crossing,
    found: list[Scene],
    met: Counter[object],
    event: Event,
    setting: tuple[Route, str] | None = None,
) -> None:
    """Faults that put the count of axles in doubt are kept together, as they excuse much."""

    def row_in(scene: Scene) -> Row:
        return Row(event.phase, event.name, event.part, scene.route, scene.power)

    def cost(scene: Scene) -> tuple[int, bool, int]:
        upset = any(other.upsets for other in scene.events)
        load = sum(other.lane == event.lane for other in scene.events)
        return _staleness(met, row_in(scene))[0], upset != event.upsets, load

    fitting = (s for s in found if setting in (None, (s.route, s.power)) and _has_room(s, event))
    if (scene := min(fitting, key=cost, default=None)) is None:
        found.append(scene := Scene(*(setting or (site.routes[0], POWER[0]))))
    scene.events.append(event)
    met.update(pairs_of(row_in(scene)))


def _has_room(scene: Scene, event: Event) -> bool:
    return not any(_hides(other, event) for other in scene.events)


def _hides(other: Event, event: Event) -> bool:
    if other.brief:
        cut = "link_cut" in (other.name, event.name)
        return other.phase == event.phase and (other.lane == event.lane or cut)
    begins, at = ORDER.index(other.phase), ORDER.index(event.phase)
    if other.name in SKIP_THE_PRE_WARNING and begins < at < ORDER.index("exit_falling"):
        return True
    stands = bool(other.ends) and begins <= at < ORDER.index(other.ends)
    return at == begins or (stands and (event.lane == "fault" or other.name in HOLD_UP_A_BOOM))


# Trains that wait


def _each_fault_alone(site: Crossing) -> Iterator[Scene]:
    """On the mains and with Osp2 showing, where nothing else raises the alarm or calls for Osp1."""
    others = [r for r in site.wire_list().faults if not r.startswith(("desk.", *sensors_of(site)))]
    others = [relay for relay in others if not relay.endswith(".jammed")]
    for number, route in enumerate(site.routes):
        way = site.way(*route)
        sensors = (name for name in (way.strike_in, way.intermediate, way.switch_off) if name)
        cables = [f"{route[0]}.{sensor}.{cable}" for sensor in sensors for cable in CABLES]
        events = [
            Event(WAIT, "fault", relay, True, upsets=relay in cables)
            for relay in (*others[number :: len(site.routes)], *cables)
        ]
        train = Event("closed", STRIKES_IN, brief=True)
        yield Scene(route, "mains", [*events, train], "each_fault_alone", waits="approach")


def _one_fault_of_each_kind(site: Crossing, chance: Random) -> list[Event]:
    """They show that the controller still supervises its parts."""
    kinds = signals.road_lamps(site), [*site.barriers], signals.boom_lamps(site), ["bell"]
    relays = ["smoke", *(f"{chance.choice(parts)}.broken" for parts in kinds)]
    relays += [f"{name}.lifted" for name in site.barriers]
    return [Event(WAIT, "fault", relay, True) for relay in relays]


def _faults_after_each_event(site: Crossing, seed: int) -> Iterator[Scene]:
    """The road is closed again after the event, and the train waits meanwhile."""
    parts, routes = main_events(site), cycle(site.routes)
    for name in ("override", "lights_off", "close_now", "panel_open", *RESTARTS):
        for part in parts[name]:
            event = Event("closed", name, part, upsets=name in RESTARTS)
            train = Event("closed", STRIKES_IN, brief=True, share=1.0)
            events = [event, train, *_one_fault_of_each_kind(site, draw(seed, event))]
            title = f"faults_after-{event}"
            yield Scene(next(routes), "mains", events, title, pause=20.0, waits="approach")


def _long_waits(site: Crossing, depth: Depth) -> Iterator[Scene]:
    """Whatever must last "until" something is tried after many minutes too."""
    routes, minutes = [*site.routes], 60.0 * (3 if depth.thorough else 1)
    chance = draw(depth.seed, "waits")
    chance.shuffle(routes)
    lamps, booms = signals.road_lamps(site), [*site.barriers]
    parts = lamps[0], lamps[-1], chance.choice(booms), *chance.sample(signals.boom_lamps(site), 2)
    relays = [*signals.SITE_RELAYS, *(f"{part}.broken" for part in parts)]
    pairs = [Event(WAIT, "two_faults", f"{a}+{b}", True) for a, b in permutations(relays, 2)]
    cable = f"{chance.choice(sensors_of(site))}.{chance.choice(CABLES)}"
    sensor = [
        Event(WAIT, "two_faults", "+".join(pair), True, upsets=True)
        for other in relays[2:4]
        for pair in permutations((cable, other))
    ]
    smoke = Event("idle", "fault", "smoke", ends=AT_THE_END)
    waits: list[tuple[str, str, float, list[Event]]] = [
        ("train_waits_on_the_approach", "approach", 5.5, []),
        ("train_waits_on_the_road", "road", 2.5, []),
        ("long_idle", "idle", 5.5, []),
        ("long_pre_warning", "pre_warning", 5.5, []),
        ("long_with_the_booms_stopped", "stopped", 5.5, []),
        ("long_emergency_lights", "idle", 5.5, [Event("idle", "lights_on")]),
        ("long_with_the_lights_off", "stopped", 5.5, [Event("stopped", "lights_off")]),
        ("long_idle_with_a_fault", "idle", 5.5, [smoke]),
        ("long_closing_from_the_panel", "after_the_train", 5.5, [Event("idle", "panel_only")]),
    ]
    if depth.thorough:
        waits.append(("train_waits_with_its_tail_on_the_road", "tail", 2.5, []))
    train, turns = Event("closed", STRIKES_IN, brief=True), cycle(routes)
    for (title, place, pause, own), power in product(waits, POWER):
        # On the battery the desk's alarm is on, and would hide the faults of the first scene.
        usual = "mains" if place == "approach" or smoke in own else "battery"
        if power != usual and not depth.thorough:
            continue
        first = place == "approach" and power == "mains"
        faults = [*pairs, *sensor] if first else _one_fault_of_each_kind(site, chance)
        events = [*own, train, *faults]
        yield Scene(next(turns), power, events, title, pause=pause * minutes, waits=place)
    backs_out = Event("closed", STRIKES_IN, TURNS_BACK, brief=True, upsets=True)
    guarded = [route for route in routes if route in site.top_routes]  # where 16.5 applies
    for route in guarded if depth.thorough else guarded[:1]:
        yield Scene(route, "mains", [backs_out], "train_turns_back", "freight", waits="approach")
