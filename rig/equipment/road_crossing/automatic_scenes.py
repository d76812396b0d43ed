"""The scenes of the sweep for an automatic road crossing, made from its crossing file.

A scene has up to two lasting events, one before its train arrives and one after, and many brief
faults. Two brief faults of one class never come in the same phase, as one would hide the other.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations, product, zip_longest

from rig.crossing import signals
from rig.crossing.site import Crossing
from rig.equipment.road_crossing.automatic_brief_events import place_brief_events
from rig.equipment.road_crossing.automatic_events import (
    AFTER_THE_TRAIN,
    AT_THE_END,
    CHANNEL_FAULTS,
    EARLY,
    LATE,
    LESSER,
    NEXT,
    PHASES,
    POWER,
    SHARES_A_CLOSING,
    STOPS_THE_CLOSING,
    TRAINS,
    phases_of,
    sensors,
)
from rig.equipment.sweep import Depth, Event, Route, Row, Scene, covering, draw, pairs_of


def scenes(site: Crossing, depth: Depth) -> Iterator[Scene]:
    found = [*_with_lasting_events(site, depth)]
    place_brief_events(site, found, depth.seed)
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
        for index, row in enumerate(rows):
            parts = events[row.name]
            rows[index] = row._replace(part=parts[(phases.index(row.phase) + seed) % len(parts)])
        for early, late in _paired(site, rows):
            yield _scene(site, early, late, depth._replace(seed=seed))


def _paired(site: Crossing, rows: list[Row]) -> list[tuple[Row | None, Row | None]]:
    """Two rows share a scene if they agree on route and power, or if one can take the other's."""
    early = [row for row in rows if row.phase in EARLY]
    late = [row for row in rows if row.phase in LATE]
    counts = Counter(pair for row in rows for pair in pairs_of(row._replace(part="")))

    def moved(row: Row, route: Route, power: str) -> Counter[tuple[object, ...]]:
        change = Counter(pairs_of(row._replace(part="", route=route, power=power)))
        change.subtract(pairs_of(row._replace(part="")))
        return change

    pairs: list[tuple[Row | None, Row | None]] = []
    for must_agree in (True, False):
        for second, first in product([*late], [*early]):
            if second not in late or first not in early or not _fit(site, first, second):
                continue
            if must_agree and first[3:] != second[3:]:
                continue
            for route, power in product((second.route, first.route), (second.power, first.power)):
                change = moved(first, route, power)
                change.update(moved(second, route, power))
                if all(counts[pair] + by > 0 for pair, by in change.items()):
                    counts.update(change)
                    pairs.append((first, second._replace(route=route, power=power)))
                    early.remove(first)
                    late.remove(second)
                    break
    pairs += [*zip_longest(early, ()), *zip_longest((), late)]
    return sorted(pairs, key=lambda p: [(PHASES.index(r.phase), r.name) for r in p[::-1] if r])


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
