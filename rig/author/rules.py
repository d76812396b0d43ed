"""The standing rules: what must hold in every recording, whatever its test is about."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace

from rig.author import parts
from rig.author.scene import NOTHING, Circumstances, Scene, either, unless, widened
from rig.crossing import signals
from rig.crossing.site import Crossing, Feature
from rig.judge.checks import Check
from rig.judge.terms import State, all_of, any_of, since, stretched
from rig.judge.verdicts import NO_BREACH, Limit
from rig.trace.recording import Recording

MOMENT = 0.05  # seconds for which a boom's start counts; far above any edge's uncertainty
FIGURES = ("reaction_time", "fault_detection_time", "minimum_voltage")

States = tuple[State, ...]  # what is judged, and then what a diagram should show beside it


@dataclass(frozen=True)
class Rule:
    name: str
    clause: str
    statement: str
    exceptions: str
    states: Callable[[Circumstances], States]
    needs: tuple[Feature, ...] = ()
    lead: str = ""  # the clause's limit on how long the second state must lead the first
    limit: Limit = NO_BREACH


def _starts(state: State) -> State:
    return state & stretched(~state, after=MOMENT)


def _unprotected(now: Circumstances) -> States:
    dark, train = now.sound_signal_is_dark, now.approaching
    booms = (unless(~barrier.down, now.drive_faults(barrier)) for barrier in now.barriers)
    road_open = either("a sound boom is not down", booms)
    breach = (train & dark) | (now.on_road & road_open)
    if not now.site.automatic:  # closing in time is the attendant's duty
        closed = since(~dark & ~road_open, train)
        breach = closed & now.on_road & (dark | road_open)
    shown = [state for state in (train, now.on_road, dark, road_open) if state is not NOTHING]
    return unless(breach.named("the road is not protected"), now.released), *shown


def _falls(now: Circumstances) -> States:
    leaving = (_starts(~barrier.up | barrier.lowering) for barrier in now.barriers)
    faults = [now.lamp_faults(signal) for signal in now.signals]
    no_sound_signal = NOTHING if any(f is NOTHING for f in faults) else all_of(faults, "no signal")
    # A safe state stays; a mere blip of the controller's own report excuses nothing.
    critical = widened(widened(now.operated("critical", [signals.CRITICAL]), -2.0, 0.0), 2.0, 0.0)
    at_once = now.together("desk.special", "desk.close_now"), now.together("panel.close_now")
    causes = (now.out_of_service, now.lights_switched_off, no_sound_signal, critical, *at_once)
    # The pre-warning that one of these spoils ends well after it.
    excused = widened(either("cause", causes), now.declared("reaction_time"), 60.0)
    return unless(any_of(leaving, "a boom leaves the top"), excused), now.any_warning


def _rises(now: Circumstances) -> States:
    booms = (unless(_starts(b.raising), now.drive_faults(b)) for b in now.barriers)
    rises = any_of(booms, "a boom starts to rise")
    breach = (rises & now.approaching).named("a boom rises before the train")
    return unless(breach, now.released), now.approaching, rises


def _dark_over_a_boom(now: Circumstances) -> States:
    upright = (barrier.near_up if now.site.automatic else barrier.up for barrier in now.barriers)
    lowered = any_of((~state for state in upright), "a boom is not upright")
    dark = now.sound_signal_is_dark
    breach = (lowered & dark).named("no lights over a boom")
    return unless(breach, now.out_of_service, now.lights_switched_off), lowered, dark


def _osp2(now: Circumstances, routes: Iterable[tuple[str, str]]) -> State:
    lamps = (parts.lamp(signals.top_lamp(*route, "osp2")).lit for route in routes)
    return any_of(lamps, "Osp2")


def _osp2_unprotected(now: Circumstances) -> States:
    """An automatic crossing shows Osp2 from the strike-in, as the driver must see it in time."""
    site, reaction = now.site, now.declared("reaction_time")
    protected = stretched(now.any_warning, reaction, reaction + 60 / site.flash_rate)
    if not site.automatic:
        down = all_of((b.down for b in now.barriers if site.barriers[b.name] == "entry"), "down")
        protected &= stretched(down, after=now.declared("fault_detection_time"))
    manual = widened(now.operated("manual control", ["local.manual"]), -reaction, -MOMENT)
    protected = unless(protected, manual)
    osp2, protected = _osp2(now, site.top_routes), protected.named("protected")
    return (osp2 & ~protected).named("Osp2 with no protection"), osp2, protected


def _osp2_with_a_fault(now: Circumstances) -> States:
    site, found = now.site, now.declared("fault_detection_time")
    relays = ["smoke", *(signals.fault_relay(barrier, "broken") for barrier in site.barriers)]
    if site.automatic:
        relays += ["channels.link_cut", "channel_a.lost", "channel_b.lost"]
        relays += [signals.CRITICAL, signals.CATEGORY_1]
    common = [*map(now.lamp_faults, now.signals), *(now.operated(r, [r]) for r in relays)]

    def faults(routes: Iterable[tuple[str, str]]) -> State:
        channels = [
            signals.sensor_channel(route[0], site.way(*route).strike_in, channel)
            for route in routes
            for channel in (1, 2)
        ]
        own = (now.operated(relay, [relay]) for relay in signals.sensor_faults(channels))
        present = [state for state in (*common, *own) if state is not NOTHING]
        return either("a fault", (stretched(state, -found, -MOMENT) for state in present))

    # A worked crossing may keep a sensor's fault to that sensor's own Top signal (16.9).
    groups = [site.top_routes] if site.automatic else [[route] for route in site.top_routes]
    breaches = (_osp2(now, routes) & faults(routes) for routes in groups)
    return any_of(breaches, "Osp2 with a fault"), _osp2(now, site.top_routes), faults(site.routes)


_LOST = (
    "a reset or a loss of power, a miscounted axle, a mended sensor cable, or two blind channels"
)
_STAFF = {
    True: "manual control (19.2), sensors switched off (18.21.1), or an open command that 17.10 "
    "does not block",
    False: "a special command (16.6), or the local panel (16.7)",
}


def _all_rules(automatic: bool) -> list[Rule]:
    released = f"Until the approaches are next empty: {_LOST}; {_STAFF[automatic]}."
    return [
        Rule(
            "road-protected",
            "Ie-119/17.8" if automatic else "Ie-119/16.1",
            "The road is warned from a train's strike-in, and closed while it is on the crossing."
            if automatic
            else "A road that was closed for a train stays so while it is on the crossing.",
            "A faulty signal or drive, and exit booms behind a faulty entry boom. Booms need not "
            f"be down for a train above the line speed, or one that starts inside. {released}",
            _unprotected,
            () if automatic else ("top_signals",),
        ),
        Rule(
            "pre-warning",
            "DzU-2015-1744/70.6.1" if automatic else "DzU-2015-1744/60",
            "No boom leaves the top without its pre-warning.",
            "For a minute after a reset, a loss of power (13.2), a critical fault (DzU 75), an "
            "emergency closing (16.4.6, 16.7) or switching off (16.4.5), "
            "or a fault on every signal.",
            _falls,
            ("barriers",),
            lead="pre_warning",
        ),
        Rule(
            "no-early-rise",
            "DzU-2015-1744/69.2.2" if automatic else "Ie-119/16.5",
            "No boom starts to rise while a train approaches.",
            f"A boom that was already rising (17.14), or a faulty drive. {released}",
            _rises,
            ("barriers",) if automatic else ("barriers", "top_signals"),
        ),
        Rule(
            "lights-with-booms",
            "Ie-119/17.13" if automatic else "DzU-2015-1744/60",
            "The road lights are on while any boom is "
            + ("over 15 degrees from upright." if automatic else "not fully up."),
            "A faulty signal; a reset or a loss of power; emergency switching off (16.4.5).",
            _dark_over_a_boom,
            ("barriers",),
        ),
        Rule(
            "osp2-protected",
            "Ie-119/15.2.1",
            "Osp2 shows only during a warning"
            + (", and not under manual control." if automatic else " with the entry booms down."),
            "The declared reaction time, or for a boom the declared fault detection time.",
            _osp2_unprotected,
            ("top_signals",),
        ),
        Rule(
            "osp2-healthy",
            "Ie-119/15.2.2",
            "Osp2 never shows with a category 1 fault"
            + (" or a critical one." if automatic else "."),
            "The declared fault detection time.",
            _osp2_with_a_fault,
            ("top_signals",),
        ),
    ]


RULE_NAMES = [rule.name for rule in _all_rules(True)]


def rules_for(site: Crossing, limits: Callable[[str], Mapping[str, Limit]]) -> list[Rule]:
    """`limits` gives a clause's limits by name."""
    return [
        replace(rule, limit=limits(rule.clause)[rule.lead]) if rule.lead else rule
        for rule in _all_rules(site.automatic)
        if site.features.issuperset(rule.needs)
    ]


def obstacle(site: Crossing) -> str:
    """Why no rule can be judged on this crossing, if that is so."""
    missing = [name for name in FIGURES if name not in site.declared]
    return f"The crossing file declares no {' and no '.join(missing)}." if missing else ""


def checks_of(
    rules: Iterable[Rule], site: Crossing, scene: Scene, recording: Recording
) -> list[Check]:
    now = Circumstances(site, scene, recording)
    return [
        Check(
            kind="lead" if rule.lead else "never",
            clause=rule.clause,
            name=f'standing rule "{rule.name}"',
            limit=rule.limit,
            states=rule.states(now),
            rule=rule.name,
        )
        for rule in rules
    ]
