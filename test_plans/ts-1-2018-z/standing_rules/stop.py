"""When Stůj is given, and when it ends."""

from rig.rules import (
    both,
    either,
    lasting,
    off,
    on,
    responds,
    rule,
    starting,
    unless,
    until,
    widened,
)

TS = "TS-1-2018-Z/"
PARTS = (
    "A lamp or a mast with both of its parts faulty, or while one takes over; the sound while the "
    "booms are down, or interrupted for a neighbour (3.2)."
)
OPENED = "Emergency opening, automatic opening or an exclusion, while it lasts."
UNKNOWN_TRAIN = (
    "A train that the controller cannot know of, and those in the zone of its track with it: after "
    "a reset or a loss of power, a miscounted axle, or a faulty sensor."
)
RELEASED = f"ZUZ or NUP, once the route is cancelled. {OPENED} {UNKNOWN_TRAIN}"


def stop_is_given(crossing, due, **how):
    """The last flash comes up to half a period before the end."""
    for lamp in crossing.foot.lamps:
        lit = unless(widened(due, 0.0, -crossing.dark), crossing.lamp_may_be_dark(lamp))
        yield on(lamp.flashes, lit, **how)
    for mast in crossing.foot.masts:
        yield on(mast.stop_sound, crossing.must_sound(mast, due), **how)


def stop_ends(crossing, when, **how):
    """A boom that is falling may first go right down."""
    for boom in crossing.barriers:
        due = unless(when, boom.lowering, crossing.any_drive_may_fail)
        yield responds(either(boom.raising, boom.up).named(f"the rise of {boom}"), due, **how)
    for signal in crossing.road_signals:
        yield off(signal.warning, both(when, crossing.booms_up).named(when.label), **how)


def no_cause_since(crossing, moment):
    return until(moment, crossing.has_cause()).named(moment.label)


@rule("stop-is-given", TS + "3.3", exceptions=f"{PARTS} {RELEASED}")
def stop_for_a_train(crossing):
    """Every lamp and every mast gives Stůj for a train on a locked route, until it leaves."""
    yield from stop_is_given(crossing, crossing.train_is_due, within="reaction")


@rule(
    "stop-for-calling-on",
    TS + "3.13.b",
    exceptions=f"{PARTS} ZUZ or NUP. {OPENED} {UNKNOWN_TRAIN}",
    waived_with="stop-is-given",
)
def stop_for_calling_on(crossing):
    """A calling-on signal gives Stůj for a train on its approach, until that has passed."""
    yield from stop_is_given(crossing, crossing.train_is_called_on, within="reaction")


@rule(
    "stop-for-the-driver",
    TS + "3.4.1",
    TS + "3.5.1",
    TS + "3.6.2",
    exceptions=f"{PARTS} Emergency or automatic opening; a reset or a loss of power.",
    waived_with="stop-is-given",
)
def stop_for_the_driver(crossing):
    """A start by hand gives Stůj until a train passes, NUP is given or its time is over."""
    ways = {"driver_radio": "3.4.1", "driver_button": "3.5.1", "departure_button": "3.6.2"}
    for by, clause in (way for way in ways.items() if crossing.has(way[0])):
        starts = [crossing.started(approach, by) for approach in crossing.approaches]
        due = either(starts).named(starts[0].label)
        if by == "departure_button":  # its clause has no limit of its own
            yield from stop_is_given(crossing, lasting(due, crossing.reaction), clause=TS + clause)
        else:
            yield from stop_is_given(crossing, due, within="reaction", clause=TS + clause)


@rule(
    "stop-for-a-fault",
    TS + "3.3",
    exceptions=f"{PARTS} {OPENED} A reset or a loss of power.",
    waived_with="stop-is-given",
)
def stop_for_a_fault(crossing):
    """Stůj is given while the interlocking has failed, or a sensor of a locked route."""
    for due in (crossing.interlocking_calls_for_stop, crossing.route_is_unseen):
        yield from stop_is_given(crossing, due, within="fault_detection")


@rule(
    "stop-for-the-derailer",
    TS + "3.16",
    exceptions=f"{PARTS} {OPENED} A reset or a loss of power.",
    waived_with="stop-is-given",
)
def stop_for_the_derailer(crossing):
    """Stůj is given while the derailer is not proved to be in place."""
    yield from stop_is_given(crossing, crossing.derailer_calls_for_stop, within="reaction")


@rule(
    "no-needless-stop",
    TS + "3.3",
    exceptions="A Stůj that had a cause may run its course. After a restart or a serious fault it "
    "may last until the crossing next opens, and after a miscount until a reset.",
)
def no_needless_stop(crossing):
    """With no cause for Stůj, the lamps are dark and the booms stay up."""
    idle = crossing.must_be_idle
    for lamp in crossing.foot.lamps:
        yield off(lamp.lit, idle)
    for boom in crossing.barriers:
        yield on(boom.up, idle)
        for wrong in (boom.down, boom.lowering, boom.raising):
            yield off(wrong, idle)


@rule(
    "stop-ends",
    TS + "3.11",
    exceptions="A faulty drive. A restart or a serious fault, until the crossing next opens; a "
    "miscount, until a reset. Stůj from a calling-on signal, which has a rule of its own.",
)
def stop_ends_promptly(crossing):
    """When its last cause has gone, the booms rise or the lights go out in the declared time."""
    gone = unless(
        starting(~crossing.has_cause()), until(crossing.may_be_called_on, crossing.is_open)
    )
    free = no_cause_since(crossing, gone.named("the last cause of Stůj has gone"))
    yield from stop_ends(crossing, free, within="release")
    for boom in crossing.barriers:
        late = lasting(free, crossing.declared("release_time"))
        yield off(starting(boom.lowering).named(f"a new fall of {boom}"), late)


@rule(
    "calling-on-ends",
    TS + "3.15.1",
    TS + "3.15.2",
    exceptions="Any other cause of Stůj; a faulty drive.",
)
def calling_on_ends(crossing):
    """Once a calling-on signal is out, its Stůj ends behind the train, or on ZUZ or on NUP."""
    gone = both(starting(~crossing.has_cause()), until(crossing.may_be_called_on, crossing.is_open))
    free = no_cause_since(crossing, gone.named("the Stůj of a calling-on signal is over"))
    yield from stop_ends(crossing, free, within="release")


@rule("nup-ends-stop", TS + "3.6.3", exceptions="Any other cause of Stůj; a faulty drive.")
def nup_ends_stop(crossing):
    """NUP ends the Stůj that a driver started on its track."""
    nup = either(
        both(crossing.nup(a), starting(~crossing.may_be_started(a))) for a in crossing.approaches
    )
    yield from stop_ends(
        crossing, no_cause_since(crossing, nup.named("NUP is given")), within="release"
    )


@rule(
    "start-times-out",
    TS + "3.6.a",
    TS + "3.6.b",
    exceptions="Any other cause of Stůj; a faulty drive.",
)
def start_times_out(crossing):
    """With no staff, a start by radio or by button ends with the limit warning time."""
    limit = crossing.declared("limit_warning_time")
    young = either(
        unless(crossing.start_stands(approach), crossing.start_is_older(approach, limit))
        for approach in crossing.approaches
    )
    runs_out = both(starting(~young), crossing.possible_causes["driver"])
    over = until(runs_out, young, crossing.has_cause(but="driver"))
    yield from stop_ends(crossing, over.named("the limit warning time is over"), within="timer")


@rule(
    "staff-can-open",
    TS + "3.6.1",
    exceptions="A fault of the crossing itself, a restart, a driver's start or a lost derailer.",
)
def staff_can_open(crossing):
    """Emergency opening ends the Stůj of a failed interlocking, for as long as it is ordered."""
    own = either(crossing.has_cause(but="fault"), crossing.count_may_be_wrong)
    own = either(own, until(crossing.own_serious_fault, crossing.is_open))
    ordered = unless(both(crossing.opened_by_staff, crossing.interlocking_failed), own)
    due = lasting(ordered, crossing.declared("release_time")).named("staff have opened it")
    for boom in crossing.barriers:
        yield on(
            either(boom.raising, boom.up).named(f"the rise of {boom}"), unless(due, boom.lowering)
        )
    for lamp in crossing.foot.lamps:
        yield off(lamp.lit, both(due, lasting(crossing.booms_up, crossing.flash)).named(due.label))
