"""The standing rules of a station foot crossing."""

from collections.abc import Iterable
from functools import cached_property

from rig.author.foot import LONGEST_FREE_TICK, LONGEST_TICK, Foot, FootLamp, Mast
from rig.author.parts import Part
from rig.author.rules.circumstances import NOTHING, Circumstances, either, starting, unless, widened
from rig.author.rules.rule import Rule, States
from rig.crossing import signals
from rig.crossing.families import foot
from rig.crossing.site import Crossing
from rig.judge.terms import State, all_of, any_of, during, since, stretched

LONGEST_PAUSE = 4.0  # seconds from the neighbour's button; a scripted test holds it to 3.2


class FootCircumstances(Circumstances):
    DRIVE_REPORT = foot.FAILURE

    @cached_property
    def foot(self) -> Foot:
        return Foot(self.site)

    @cached_property
    def due(self) -> State:
        """A train has been on the approach of a locked route for long enough, and has not left."""
        states = []
        for route in self.site.routes:
            visits = [visit for visit in self._scene.visits if visit.route[0] == route[0]]
            near = during([(v.strikes_in, v.leaves) for v in visits if v.route == route], "train")
            locked = self.operated("route", [foot.of_route(route, "route")])
            if near.spans and locked is not NOTHING:
                wait = self.site.way(*route).delay + self.declared("reaction_time")
                due = since(stretched(near & locked, -wait), near)
                states.append(unless(due, self._lost_count(route[0], visits)))
        return either("Stůj is due", states)

    @cached_property
    def released(self) -> State:
        """The crossing has forgotten its trains, or the station has opened it."""
        orders = [foot.ZUZ, foot.EMERGENCY_OPEN, foot.EXCLUSION, *map(foot.nup, self.site.tracks)]
        causes = [
            self.out_of_service,
            widened(self.operated("order", orders), self._flash, self._flash),
        ]
        if "automatic_opening" in self.site.features:
            failed = self.operated("interlocking fails", [foot.SZZ_FAILED])
            causes.append(widened(failed, self._flash - self.declared("opening_time"), self._flash))
        return self.while_trains_remain(either("released", causes))

    def _disabled(self, pair: Iterable[Part], gap: float) -> State:
        """Both parts are faulty, or the one is taking over from the other."""
        faults = [
            self.operated(part.name, signals.fault_relays([part.name], foot.PART_FAULTS))
            for part in pair
        ]
        found = self.declared("fault_detection_time")
        changes = [starting(s) for fault in faults if fault is not NOTHING for s in (fault, ~fault)]
        both = NOTHING if any(f is NOTHING for f in faults) else all_of(faults, "both are faulty")
        return widened(either("faulty", (both, *changes)), gap, found + gap)

    def is_dark(self, lamp: FootLamp) -> State:
        return unless(~lamp.flashes, self._disabled((lamp.main, lamp.spare), self._flash))

    def is_silent(self, mast: Mast) -> State:
        button = self.operated("neighbour", [foot.NEIGHBOUR])
        paused = button is not NOTHING and mast is self.foot.beside_neighbour
        pause = stretched(starting(button), LONGEST_TICK, LONGEST_PAUSE) if paused else NOTHING
        return unless(~mast.stop_sound, self._disabled(mast.sources, LONGEST_TICK), pause)


def _stop_is_missing(now: FootCircumstances) -> States:
    dark = any_of(map(now.is_dark, now.foot.lamps), "a sound lamp is dark")
    silent = any_of(map(now.is_silent, now.foot.masts), "a sound mast is silent")
    silent = unless(silent, *now.foot.closed)
    # The last flash and the last tick come before the signal's end, by up to a period.
    due = widened(now.due, 0.0, -LONGEST_TICK)
    breach = ((due & dark) | (widened(due, -LONGEST_TICK, 0.0) & silent)).named("Stůj is missing")
    return unless(breach, now.released), now.due, dark, silent


def _free_before_a_train(now: FootCircumstances) -> States:
    lit = stretched(now.any_warning, -now.declared("reaction_time"), -now.declared("reaction_time"))
    stop = either(
        "Stůj is due or given", (unless(now.due, now.while_trains_remain(now.out_of_service)), lit)
    )
    stop = widened(stop, 0.0, -LONGEST_FREE_TICK)  # its last tick may pass for the first of Volno
    return (now.foot.any_free & stop).named("Volno in place of Stůj"), stop, now.foot.any_free


def _free_unasked(now: FootCircumstances) -> States:
    command = now.operated("command", [foot.TRANSMITTER])
    asked = NOTHING if command is NOTHING else stretched(command, 0.05, 1e9)
    return (unless(now.foot.any_free.named("Volno with no command"), asked),)


def _falls(now: FootCircumstances) -> States:
    leaving = any_of((starting(~b.up | b.lowering) for b in now.barriers), "a boom leaves the top")
    missing = (*map(now.is_dark, now.foot.lamps), *map(now.is_silent, now.foot.masts))
    given = (~any_of(missing, "missing")).named("Stůj by light and sound")
    given = stretched(given, after=LONGEST_TICK)  # a Stůj that is just ending has had its last tick
    return unless(leaving, widened(now.out_of_service, 0.0, 60.0)), given


def _rises(now: FootCircumstances) -> States:
    booms = (unless(starting(b.raising), now.drive_faults(b)) for b in now.barriers)
    rises = any_of(booms, "a boom starts to rise")
    breach = (rises & now.due).named("a boom rises before the train")
    return unless(breach, now.released), now.due, rises


def rules(_: Crossing) -> list[Rule]:
    released = (
        "Until the approaches are next empty: a reset or a loss of power, a miscounted axle, a "
        "mended sensor cable, ZUZ, NUP, emergency opening, an exclusion, or automatic opening."
    )
    return [
        Rule(
            "stop-is-given",
            "TS-1-2018-Z/3.3",
            "Every lamp and every mast gives Stůj for a train on a locked route, until it leaves.",
            "A lamp or a mast with both of its parts faulty, or while one takes over; the sound "
            f"while the booms are down, or interrupted for a neighbour (3.2). {released}",
            _stop_is_missing,
        ),
        Rule(
            "no-free-with-stop",
            "TS-1-2018-Z/3.8.b",
            "Volno never sounds while Stůj is due or given.",
            f"The declared reaction time; the last {LONGEST_FREE_TICK} s of Stůj, in which a tick "
            "may be of either signal; trains that a reset or a miscount has lost.",
            _free_before_a_train,
        ),
        Rule(
            "free-on-command",
            "TS-1-2018-Z/3.8.a",
            "Volno never sounds before a transmitter has asked for it.",
            "None.",
            _free_unasked,
        ),
        Rule(
            "pre-warning",
            "TS-1-2018-Z/2.11.7",
            "No boom leaves the top before Stůj has been given for the pre-warning time.",
            f"For a minute after a reset or a loss of all power; up to {LONGEST_TICK:g} s after "
            "the last flash or tick.",
            _falls,
            ("barriers",),
            lead="pre_warning",
        ),
        Rule(
            "no-early-rise",
            "TS-1-2018-Z/3.3",
            "No boom starts to rise while Stůj is due.",
            f"A faulty drive. {released}",
            _rises,
            ("barriers",),
        ),
    ]
