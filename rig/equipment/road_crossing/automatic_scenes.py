"""The scenes of the sweep for an automatic road crossing, made from its crossing file.

A scene has up to two lasting events, one before its train arrives and one after, and many brief
faults. Two brief faults of one class never come in the same phase, as one would hide the other.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import chain, product, zip_longest

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.sweep import Event, Route, Row, Scene, covering, draw, pairs_of
from rig.equipment.road_crossing.automatic_brief_events import place_brief_events
from rig.equipment.road_crossing.automatic_events import (
    AFTER_THE_TRAIN,
    AT_THE_END,
    CHANNEL_FAULTS,
    EARLY,
    LATE,
    NEXT,
    PHASES,
    POWER,
    SHARES_A_CLOSING,
    TRAINS,
    at_work,
    is_of_a_boom,
    phases_of,
    sensors,
    stops_the_closing,
)
from rig.equipment.road_crossing.automatic_waits import long_scenes
from rig.model.plans import Depth


def scenes(site: Crossing, depth: Depth) -> Iterator[Scene]:
    """A thorough plan has two more draws, in which a train follows every late event."""
    for more in range(3 if depth.thorough else 1):
        each = Depth(bool(more), depth.seed + more)
        found = [*_with_lasting_events(site, each)]
        place_brief_events(site, found, each.seed)
        yield from found
        if more < 2:
            yield from long_scenes(site, each)


def _lasting_events(site: Crossing) -> dict[str, list[str]]:
    """Each with the parts that it takes in turn."""
    cables = [f"{channel}.{fault}" for fault in ("open", "shorted") for channel in (1, 2)]

    def on_cables(*roles: str) -> list[str]:
        names = sensors(site, *roles)
        return [
            f"{names[n % len(names)]}.{cables[(n + n // len(names)) % 4]}"
            for n in range(4 * len(names))
        ]

    lamps = [f"{lamp}.broken" for lamp in signals.road_lamps(site)]
    booms = [f"{name}.broken" for name in site.barriers]
    events = {
        "other_train": [""] * (len(site.tracks) > 1),
        "following_train": [""],
        "fault": [*filter(None, chain(*zip_longest(lamps[::3], booms, ["smoke"] * 2)))],
        "strike_in_fails": on_cables("strike_in", "intermediate"),
        "switch_off_fails": on_cables("switch_off"),
        "boom_jams": [f"{name}.jammed" for name in site.barriers],
        "channel_fails": [*CHANNEL_FAULTS],
    }
    plain = ("low_battery", "blackout", "reset", "close", "sensors_off", "manual")
    return {name: parts for name, parts in events.items() if parts} | {n: [""] for n in plain}


def _with_lasting_events(site: Crossing, depth: Depth) -> Iterator[Scene]:
    events, phases = _lasting_events(site), phases_of(site)
    values = phases, [*events], [""], site.routes, POWER
    rows = covering(dict(zip(Row._fields, values, strict=True)), depth.seed)
    draw(depth.seed, "order").shuffle(rows)
    for index, row in enumerate(rows):
        parts = at_work(site, row.phase, events[row.name])
        turn = phases.index(row.phase) + depth.seed
        rows[index] = row._replace(part=parts[turn % len(parts)])
        if row.name == "manual" and turn % 2:  # each of the two begins with a moment of the other
            rows[index] = row._replace(name="manual_close")
    return (_scene(site, early, late, depth) for early, late in _paired(site, rows))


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
            ends = chance.choice(_ends_of_early(site, row, late))
        # The hold is short, and a fault's report is to reach the remote unit within it.
        share = chance.random() / (3 if (row.name, row.phase) == ("fault", "hold") else 1)
        scene.events.append(Event(row.phase, row.name, part, share=share, ends=ends))
    return scene


def _gets_a_train(row: Row, depth: Depth) -> bool:
    """Each event is followed by a train in one phase, as well as in "closing again"."""
    return row.phase == draw(depth.seed, row.name).choice(("passing", "hold", "just_opened"))


def _ends_of_early(site: Crossing, row: Row, late: Row | None) -> list[str]:
    """In time for the phase of the late event to come."""
    phases = phases_of(site)
    later = [phase for phase in phases[phases.index(row.phase) + 1 :] if phase in EARLY]
    if late is None:
        return [AT_THE_END]
    if row.name in SHARES_A_CLOSING and not is_of_a_boom(site, row.part):
        return [*later[-1:], AFTER_THE_TRAIN, AT_THE_END]
    if late.phase == "passing" and {row.name, late.name} == {"manual", "manual_close"}:
        return later[-1:] or ["passing"]  # both turn the same switch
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
            [*later, "passing"]
            if not stops_the_closing(site, row.name, row.part)
            else later[:1] or ["passing"]
        )
    return [AFTER_THE_TRAIN, AFTER_THE_TRAIN, *later[-1:]]
