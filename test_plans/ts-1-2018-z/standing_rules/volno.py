"""When Volno is given, and when it is forbidden."""

from rig.equipment.foot_crossing.parts import changing
from rig.equipment.foot_crossing.signals import LONGEST_FREE_TICK
from rig.rules import both, either, lasting, off, on, rule, starting, unless, until, widened

TS = "TS-1-2018-Z/"
AT_THE_EDGES = (
    f"The declared reaction time; the last {LONGEST_FREE_TICK} s, in which a tick may be of either "
    "signal; the moment in which one source takes over Stůj from the other."
)
FOR_EVER = 1e9  # seconds


def before_the_end(state):
    """The last tick of Stůj may pass for the first of Volno."""
    return widened(state, 0.0, -LONGEST_FREE_TICK)


def taking_over(crossing, mast):
    """A source that takes over adds a tick, and quick ticks of Stůj pass for Volno."""
    changes = either(changing(crossing.is_faulty(source)) for source in mast.sources)
    around = widened(changes, 2 * LONGEST_FREE_TICK, crossing.detection + LONGEST_FREE_TICK)
    return both(around, widened(crossing.any_warning, crossing.detection))


def no_free(crossing, when, **how):
    """While the lamps are dark, not even one tick is given."""
    lit = widened(crossing.any_warning, crossing.flash, crossing.flash)
    due = before_the_end(lasting(when, crossing.reaction))
    for mast in crossing.foot.masts:
        yield off(mast.free_sound, unless(due, taking_over(crossing, mast)), **how)
    for source in crossing.foot.sources:
        yield off(source.ticks, unless(lasting(due, LONGEST_FREE_TICK), lit), **how)


@rule(
    "no-free-with-stop",
    TS + "3.8.b",
    exceptions=f"{AT_THE_EDGES} Trains that a reset or a miscount has lost.",
)
def no_free_with_stop(crossing):
    """Volno never sounds while Stůj is given, or due for a train."""
    lit = widened(crossing.any_warning, 0.0, -crossing.reaction)
    # Volno may sound between two Stůj that are so close as to look like one.
    lit = unless(
        lit, both(crossing.stop_may_restart, widened(lit, -crossing.flash, -crossing.flash))
    )
    booms = (unless(boom.down, boom.raising) for boom in crossing.barriers)
    stop = either(crossing.train_has_its_route, lit, booms).named("Stůj is due or given")
    for mast in crossing.foot.masts:
        due = unless(before_the_end(stop), taking_over(crossing, mast))
        yield off(mast.free_sound, due, within="reaction")


@rule("free-on-command", TS + "3.8.a")
def free_on_command(crossing):
    """Volno never sounds before a transmitter has asked for it."""
    unasked = (~crossing.may_be_asked_within(FOR_EVER)).named("no transmitter has asked")
    for mast in crossing.foot.masts:
        yield off(mast.free_sound, widened(unasked, 0.0, -LONGEST_FREE_TICK / 2))


@rule("free-ends", TS + "3.8.a", exceptions=AT_THE_EDGES, waived_with="free-on-command")
def free_ends(crossing, figures):
    """Without Stůj the masts are silent, but for about two minutes after a command."""
    asked = crossing.may_be_asked_within(figures.most("free_time") - crossing.reaction)
    yield from no_free(crossing, (~asked).named("no command stands"))


@rule(
    "free-is-given",
    TS + "3.8.a",
    TS + "2.25.1",
    TS + "3.11",
    TS + "3.21.1",
    exceptions="Whatever forbids Volno. A locked route, a train that is leaving, a serious fault, "
    "an exclusion or emergency opening; a restart, which may forget the command. A mast with both "
    "sources faulty, or while one takes over, or interrupted for a neighbour (3.2).",
)
def free_is_given(crossing, figures):
    """For about two minutes after a command, every mast sounds Volno unless that is forbidden."""
    foot, due = crossing.foot, crossing.free_is_due(figures.least("free_time"))
    circumstances = {
        "2.25.1": either(crossing.is_faulty(part) for pair in crossing.pairs for part in pair),
        "3.11": crossing.trains.approaching(),
        "3.21.1": crossing.on_battery,
    }
    for mast in foot.masts:
        sounds = unless(due, crossing.mast_is_disabled(mast), crossing.is_paused(mast))
        yield on(mast.free_sound, sounds)
        for number, state in circumstances.items():
            yield on(mast.free_sound, both(sounds, state).named(due.label), clause=TS + number)


@rule(
    "no-free-for-a-vehicle",
    TS + "3.8.c",
    exceptions=f"{AT_THE_EDGES} Trains that a reset or a miscount has lost.",
)
def no_free_for_a_vehicle(crossing):
    """Volno never sounds while a vehicle is between the sensors beside the crossing."""
    there = either(
        both(crossing.at_the_crossing(approach), crossing.is_counted(approach.track))
        for approach in crossing.approaches
    )
    # A wheel is counted only when it has gone right through the sensor.
    yield from no_free(
        crossing, lasting(there, crossing.reaction).named("a vehicle is at the crossing")
    )


@rule(
    "no-free-after-calling-on",
    TS + "3.13.a",
    TS + "3.14.1",
    TS + "3.14.2",
    exceptions=f"{AT_THE_EDGES} A restart may forget a signal that has gone out.",
)
def no_free_after_calling_on(crossing, figures):
    """A calling-on signal forbids Volno: until its route is released, or NUP, or ten minutes."""
    lit, barred = [], []
    for approach in crossing.approaches:
        signal = crossing.of_route(approach, "calling_on")
        lit.append(signal)
        if crossing.has("emergency_routes"):
            ends = ~crossing.of_route(approach, "emergency_route"), crossing.out_of_service
            barred.append(until(signal, ends))
        else:
            waits = until(starting(signal), crossing.nup(approach), crossing.out_of_service)
            barred.append(both(waits, widened(signal, 0.0, figures.least("inhibition"))))
    yield from no_free(crossing, either(lit).named("a calling-on signal is lit"))
    after = unless(either(barred), lit).named("a calling-on signal has been lit")
    yield from no_free(crossing, after, clause=(TS + "3.14.1", TS + "3.14.2"))


@rule(
    "no-free-after-shunting",
    TS + "3.17",
    exceptions=f"{AT_THE_EDGES} A restart may forget a route that has gone.",
)
def no_free_after_shunting(crossing):
    """An emergency shunting route forbids Volno until ZUZ."""
    routes = [crossing.of_route(a, "emergency_shunt") for a in crossing.approaches]
    waits = until(either(map(starting, routes)), crossing.zuz, crossing.out_of_service)
    yield from no_free(crossing, either(routes, waits).named("emergency shunting awaits ZUZ"))


@rule(
    "no-free-once-opened",
    TS + "3.19",
    exceptions=f"{AT_THE_EDGES} The declared fault detection time.",
    waived_with="no-free-with-stop",
)
def no_free_once_opened(crossing):
    """A crossing that was opened against a cause of Stůj gives no Volno while the cause lasts."""
    faults = either(crossing.interlocking_failed, crossing.derailer_is_lost)
    causes = either(
        lasting(crossing.in_service(faults), crossing.detection), crossing.train_has_its_route
    )
    opened = either(crossing.may_be_opened, crossing.excluded)
    yield from no_free(crossing, both(causes, opened).named("it is open, and Stůj has a cause"))
