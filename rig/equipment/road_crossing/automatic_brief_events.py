"""Places the brief events of an automatic crossing's sweep in the scenes of the lasting ones."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.sweep import Event, Route, Row, Scene, covering, draw, pairs_of
from rig.equipment.road_crossing.automatic_events import (
    AFTER_THE_TRAIN,
    AT_THE_END,
    BOOMS_DOWN,
    EARLY,
    FORCES_A_WARNING,
    LATE,
    PHASES,
    POWER,
    TRAINS,
    lesser_faults,
    phases_of,
    sensors,
    stops_the_closing,
)

QUIET = ("idle", "hold", "rising", "just_opened")  # nothing else calls for a warning
ENTRANCES = ("strike_in", "intermediate")
STARTS_A_WARNING = (*FORCES_A_WARNING, *TRAINS, "manual_close")


def place_brief_events(site: Crossing, scenes: list[Scene], seed: int) -> None:
    """A row may go to a scene on another route or power. What that leaves unmet is placed again."""
    upsetting = {*site.barriers, *sensors(site, *ENTRANCES, "switch_off")}
    for lane, rows in _families(site, seed):
        unmet = {pair for row in rows for pair in pairs_of(row)}
        for again in (False, True):
            for row in rows:
                if again and unmet.isdisjoint(pairs_of(row)):
                    continue
                share, upsets = draw(seed, *row).random(), row.part in upsetting
                event = Event(row.phase, row.name, row.part, True, share, lane=lane, upsets=upsets)
                # A boom lamp need be tested only as it is switched on, so one fault waits for that.
                if row.phase == "idle" and row.part in signals.boom_lamps(site) and not again:
                    event = replace(event, ends="closed")
                scene = _best_scene(site, scenes, event, row, unmet, again)
                reported = any((e.name, e.phase) == ("fault", row.phase) for e in scene.events)
                if row.name == "uzk.link_cut" and reported:  # so that it hides no indication
                    event = replace(event, share=1.0)
                scene.events.append(event)
                unmet -= {*pairs_of(row._replace(route=scene.route, power=scene.power))}


def _best_scene(
    site: Crossing,
    scenes: list[Scene],
    event: Event,
    row: Row,
    unmet: set[tuple[object, ...]],
    exactly: bool,
) -> Scene:
    """Where it hides least and meets most. If there is no room, a new scene."""

    @cache
    def meets(route: Route, power: str) -> set[tuple[object, ...]]:
        return unmet.intersection(pairs_of(row._replace(route=route, power=power)))

    # On the battery a category 2 fault is reported all the time, so no other is seen to be found.
    proves = (event.last_phase, event.lane) == ("closed", "2") and not exactly

    def cost(scene: Scene) -> tuple[int, int, bool, int]:
        rivals = load = 0
        forced = False
        for other in scene.events:  # one pass, as this is asked some 50,000 times
            if other.lane == event.lane:
                load, rivals = load + 1, rivals + (other.last_phase == event.last_phase)
            forced = forced or other.upsets or other.name in FORCES_A_WARNING
        return rivals, -len(meets(scene.route, scene.power)), forced != event.upsets, load

    needed = meets(row.route, row.power) if exactly else set()
    fitting = (s for s in scenes if needed <= meets(s.route, s.power))
    fitting = (scene for scene in fitting if scene.power == "mains" or not proves)
    ranked = sorted(fitting, key=cost)
    if (scene := next((s for s in ranked if _has_room(site, s, event)), None)) is None:
        turns_back = row.route if row.phase == "closing_again" else None
        scenes.append(
            scene := Scene(row.route, "mains" if proves else row.power, next_route=turns_back)
        )
    return scene


def _families(site: Crossing, seed: int) -> Iterator[tuple[str, list[Row]]]:
    """The rows of each family of parts, with its lane: the class of events that would hide them."""
    phases, cables = phases_of(site), ["1.open", "2.open", "1.shorted", "2.shorted"]
    down = [phase for phase in phases if phase in BOOMS_DOWN]
    quiet = [phase for phase in phases if phase in QUIET]
    families: list[tuple[str, Sequence[str], Sequence[str], Sequence[str]]] = [
        ("1", phases, cables, sensors(site, *ENTRANCES)),
        ("1", phases, ["broken"], [*site.barriers]),
        ("1", down, ["lifted"], [*site.barriers]),
        ("1", phases, signals.FILAMENT_FAULTS, signals.road_lamps(site, led=False)),
        ("1", phases, signals.LED_FAULTS, signals.road_lamps(site, led=True)),
        ("1", phases, ["smoke"], [""]),
        ("2", phases, cables, sensors(site, "switch_off")),
        ("2", phases, ["broken"], signals.top_lamps(site)),
        ("2", phases, ["broken"], signals.boom_lamps(site)),
        ("2", phases, [*lesser_faults(site), "mains"], [""]),
        ("remote", phases, ["uzk.link_cut", "acknowledge"], [""]),
        ("remote", quiet, ["open"], [""]),
    ]
    for lane, when, names, parts in families:
        factors = {"phase": when, "name": names, "part": parts, "route": site.routes}
        yield lane, covering({**factors, "power": POWER}, seed)


def _rivals(scene: Scene, event: Event) -> int:
    place = event.last_phase, event.lane
    return sum((other.last_phase, other.lane) == place for other in scene.events)


def _has_room(site: Crossing, scene: Scene, event: Event) -> bool:
    """Two faults of one class may share a phase, but not the one that proves each to be found."""
    most = 1 if event.last_phase == "closed" else 3 if event.lane == "2" else 2
    if _rivals(scene, event) >= most:
        return False
    lasting = [other for other in scene.events if not other.brief]
    turns_back = any(other.phase == "closing_again" for other in scene.events)
    if event.phase in ("closing_again", "just_opened") and turns_back != (
        event.phase == "closing_again"
    ):
        return False
    phases = _phases(event)
    same_part = (e for e in scene.events if e.brief and not {*phases}.isdisjoint(_phases(e)))
    if any((other.part or other.name) == (event.part or event.name) for other in same_part):
        return False
    if any(_blurs(site, other, event) or _blurs(site, event, other) for other in scene.events):
        return False
    # A faulty strike-in sensor starts a warning, which would hide whether the other event does.
    rivalled = (e.phase == event.phase and e.name in STARTS_A_WARNING for e in lasting)
    if event.phase in QUIET and any(rivalled) and event.part in sensors(site, *ENTRANCES):
        return False
    return not any(_hides(site, other, event, phase) for other in lasting for phase in phases)


def _blurs(site: Crossing, other: Event, event: Event) -> bool:
    """A boom lamp's report is timed only while the booms are down, and nothing else raises it."""
    if event.last_phase != "closed" or event.part not in signals.boom_lamps(site):
        return False
    if not other.brief:
        return other.name == "channel_fails" and other.phase in EARLY
    is_a_rival = other.part in site.barriers or other.name == "uzk.link_cut"
    return is_a_rival and other.phase == event.phase == "closed"


def _phases(brief: Event) -> Sequence[str]:
    return PHASES[PHASES.index(brief.phase) : PHASES.index(brief.last_phase) + 1]


def _hides(site: Crossing, lasting: Event, brief: Event, phase: str) -> bool:
    """It keeps that phase of the brief event away, or the controller from showing its answer."""
    if brief.part and lasting.part.startswith(f"{brief.part}."):
        return True
    at, begins = PHASES.index(phase), PHASES.index(lasting.phase)
    if lasting.phase in LATE:
        return at > begins
    ends = {"": lasting.phase, AFTER_THE_TRAIN: "hold", AT_THE_END: PHASES[-1]}
    if not begins <= at <= PHASES.index(ends.get(lasting.ends, lasting.ends)):
        return False
    hidden_lanes = {
        "fault": "1",
        "strike_in_fails": "1",
        "switch_off_fails": "2",
        "low_battery": "2",
        "close": "remote",
    }
    return (
        stops_the_closing(site, lasting.name, lasting.part)
        or lasting.name in ("reset", "blackout")
        or (lasting.name in FORCES_A_WARNING and phase in LATE)
        or hidden_lanes.get(lasting.name) == brief.lane
    )
