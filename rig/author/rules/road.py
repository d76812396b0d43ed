"""The standing rules of a road crossing."""

from collections.abc import Callable, Iterable
from functools import cached_property

from rig.author import parts
from rig.author.parts import NEVER
from rig.author.rules.circumstances import (
    MOMENT,
    NOTHING,
    Circumstances,
    either,
    starting,
    unless,
    widened,
)
from rig.author.rules.rule import Rule, States
from rig.author.scene import Span, Visit
from rig.crossing import signals
from rig.crossing.site import Crossing
from rig.judge.terms import State, all_of, any_of, during, since, stretched


class RoadCircumstances(Circumstances):
    DRIVE_REPORT = signals.CATEGORY_1

    # Trains that the crossing must answer for

    @cached_property
    def approaching(self) -> State:
        reaction = self.declared("reaction_time")
        return self._trains("a train approaches", lambda v: (v.strikes_in + reaction, v.leaves))

    @cached_property
    def on_road(self) -> State:
        return self._trains("a train is on the road", lambda visit: visit.on_road)

    def _trains(self, label: str, span_of: Callable[[Visit], Span | None]) -> State:
        """A worked crossing knows only of the trains on its Top routes."""
        site, states = self.site, []
        for track in site.tracks:
            visits = [visit for visit in self._scene.visits if visit.route[0] == track]
            off = self._switched_off(track, visits)
            spans = [
                span
                for visit in visits
                if site.automatic or visit.route in site.top_routes
                if not any(first < visit.leaves and visit.strikes_in < last for first, last in off)
                if (span := span_of(visit))
            ]
            if spans:
                states.append(unless(during(spans, label), self._lost_count(track, visits)))
        return either(label, states)

    def _switched_off(self, track: str, visits: list[Visit]) -> list[Span]:
        """Until the proving train of Ie-119 18.21.2 has left."""
        commands, spans = self._scene.commands, []
        for off in (time for time, name in commands if name == f"sensors_off.{track}"):
            ons = (time for time, name in commands if name == f"sensors_on.{track}" and time > off)
            on = next(ons, NEVER) + self.declared("remote_delay")
            proved = (v.leaves for v in visits if v.strikes_in > on and v.completes)
            spans.append((off, min(proved, default=NEVER)))
        return spans

    # Exceptions

    @cached_property
    def lights_switched_off(self) -> State:
        """By special command, until they are next lit."""
        off = widened(self.together("desk.special", "desk.lights_off"), self._flash, self._flash)
        return off if off is NOTHING else since(off, off | ~self.any_warning)

    @cached_property
    def released(self) -> State:
        """The crossing has forgotten its trains, or staff have taken it over."""
        openings = self._openings()
        causes = (
            self.out_of_service,
            self.lights_switched_off,
            self.operated("by hand", ["local.manual", "panel.open"]),
            *(self.together("desk.special", f"desk.open_{group}") for group in ("entry", "exit")),
            self.together("channel_a.blind", "channel_b.blind"),
            during(openings, "open command") if openings else NOTHING,
        )
        return self.while_trains_remain(either("released", causes))

    def _openings(self) -> list[Span]:
        """Ie-119 17.10 blocks the command to open only for a warning that was itself ordered."""
        spans, ordered = [], False
        for time, name in self._scene.commands:
            span = time, time + self.declared("remote_delay")
            if name == "open" and not ordered:
                spans.append(span)
            blocked = any(v.strikes_in < time and span[1] < v.leaves for v in self._scene.visits)
            ordered = name == "close" or (ordered and (name != "open" or blocked))
        return spans

    def lamp_faults(self, signal: parts.RoadSignal) -> State:
        kinds = {*signals.FILAMENT_FAULTS, *signals.LED_FAULTS} - {"under_third_dark"}
        lamps = signal.left.name, signal.right.name
        relays = (signals.fault_relay(lamp, kind) for lamp in lamps for kind in sorted(kinds))
        return self.operated(f"lamp fault on {signal}", relays)

    @cached_property
    def sound_signal_is_dark(self) -> State:
        dark = (
            unless(~signal.warning, widened(self.lamp_faults(signal), self._flash, self._flash))
            for signal in self.signals
        )
        return any_of(dark, "a sound road signal is dark")


def _unprotected(now: RoadCircumstances) -> States:
    dark, train = now.sound_signal_is_dark, now.approaching
    booms = (unless(~barrier.down, now.drive_faults(barrier)) for barrier in now.barriers)
    road_open = either("a sound boom is not down", booms)
    breach = (train & dark) | (now.on_road & road_open)
    if not now.site.automatic:  # closing in time is the attendant's duty
        closed = since(~dark & ~road_open, train)
        breach = closed & now.on_road & (dark | road_open)
    shown = [state for state in (train, now.on_road, dark, road_open) if state is not NOTHING]
    return unless(breach.named("the road is not protected"), now.released), *shown


def _falls(now: RoadCircumstances) -> States:
    leaving = (starting(~barrier.up | barrier.lowering) for barrier in now.barriers)
    faults = [now.lamp_faults(signal) for signal in now.signals]
    no_sound_signal = NOTHING if any(f is NOTHING for f in faults) else all_of(faults, "no signal")
    # A safe state stays; a mere blip of the controller's own report excuses nothing.
    critical = widened(widened(now.operated("critical", [signals.CRITICAL]), -2.0, 0.0), 2.0, 0.0)
    at_once = now.together("desk.special", "desk.close_now"), now.together("panel.close_now")
    causes = (now.out_of_service, now.lights_switched_off, no_sound_signal, critical, *at_once)
    # The pre-warning that one of these spoils ends well after it.
    excused = widened(either("cause", causes), now.declared("reaction_time"), 60.0)
    return unless(any_of(leaving, "a boom leaves the top"), excused), now.any_warning


def _rises(now: RoadCircumstances) -> States:
    booms = (unless(starting(b.raising), now.drive_faults(b)) for b in now.barriers)
    rises = any_of(booms, "a boom starts to rise")
    breach = (rises & now.approaching).named("a boom rises before the train")
    return unless(breach, now.released), now.approaching, rises


def _dark_over_a_boom(now: RoadCircumstances) -> States:
    upright = (barrier.near_up if now.site.automatic else barrier.up for barrier in now.barriers)
    lowered = any_of((~state for state in upright), "a boom is not upright")
    dark = now.sound_signal_is_dark
    breach = (lowered & dark).named("no lights over a boom")
    return unless(breach, now.out_of_service, now.lights_switched_off), lowered, dark


def _osp2(now: RoadCircumstances, routes: Iterable[tuple[str, str]]) -> State:
    lamps = (parts.lamp(signals.top_lamp(*route, "osp2")).lit for route in routes)
    return any_of(lamps, "Osp2")


def _osp2_unprotected(now: RoadCircumstances) -> States:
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


def _osp2_with_a_fault(now: RoadCircumstances) -> States:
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


def rules(site: Crossing) -> list[Rule]:
    automatic = site.automatic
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
