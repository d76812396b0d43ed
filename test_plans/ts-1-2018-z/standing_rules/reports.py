"""What a foot crossing tells the station and the driver."""

from rig.equipment.foot_crossing.signals import LONGEST_TICK
from rig.rules import (
    as_long_as,
    both,
    either,
    lasting,
    off,
    on,
    rule,
    starting,
    unless,
    until,
    widened,
)

TS = "TS-1-2018-Z/"
STARTS = ("driver_radio", "driver_button", "departure_button")
BY_HAND = (TS + "3.4.1", TS + "3.5.1", TS + "3.6.2")  # the first that applies takes the verdict
IN_USE = "A part that has not been in use since its fault began, or since a restart (2.26)."


def found(crossing, fault, in_use):
    """From when the faulty part is in use, and, if that was for long enough, until it is mended."""
    fault = crossing.in_service(fault)
    seen = both(fault, in_use)
    return either(seen, until(lasting(seen, crossing.detection), ~fault)).named(fault.label)


def dark_lamps(crossing):
    for lamp in crossing.foot.lamps:
        fault = both(map(crossing.is_faulty, (lamp.main, lamp.spare)))
        yield found(
            crossing, fault.named(f"both sections of {lamp} are faulty"), crossing.any_warning
        )


def sound_is_due(crossing, mast):
    due = widened(crossing.lights_call_for_sound, 0.0, -LONGEST_TICK)
    return unless(due, crossing.is_paused(mast))


def silent_masts(crossing):
    for mast in crossing.foot.masts:
        fault = both(map(crossing.is_faulty, mast.sources))
        fault = fault.named(f"both sources of {mast} are faulty")
        yield found(crossing, fault, sound_is_due(crossing, mast))


def source_in_use(crossing, mast, source):
    """It was sounding as it failed; or Stůj has begun twice since, so its turn has come."""
    fault, lit = crossing.in_service(crossing.is_faulty(source)), crossing.any_warning
    stop = sound_is_due(crossing, mast)
    sounded = widened(both(source.ticks, lasting(stop, LONGEST_TICK)), 0.0, LONGEST_TICK)
    in_stop = until(both(starting(fault), sounded), ~stop)
    volno = widened(crossing.foot.any_free, -2 * LONGEST_TICK, -LONGEST_TICK)
    in_free = until(both(starting(fault), widened(source.ticks, 0.0, LONGEST_TICK)), ~volno)
    upset = either(~fault, crossing.foot.any_free)  # Volno may share the count of turns
    had_one = until(lasting(until(both(starting(lit), stop), upset, ~stop), LONGEST_TICK), upset)
    return either(
        in_stop, unless(in_free, crossing.is_paused(mast)), both(until(~lit, ~had_one), stop)
    )


@rule(
    "emergency-state",
    TS + "2.24.1",
    TS + "2.27",
    exceptions=f"{IN_USE} A spare filament. A failure state with a cause may take its place.",
)
def emergency_state(crossing):
    """One faulty lamp section or sound source gives the emergency state until it is mended."""
    foot, time = crossing.foot, crossing.detection
    worse = widened(both(foot.failure, crossing.may_be_failure), time, time)
    for mast in foot.masts:
        diodes = mast.name in crossing.site.led_signals
        for part in (p for lamp in mast.lamps for p in (lamp.main, lamp.spare)[: 1 + diodes]):
            due = unless(found(crossing, crossing.is_faulty(part), crossing.any_warning), worse)
            yield on(foot.emergency, due, within="fault_detection", clause=TS + "2.24.1")
        for source in mast.sources:
            due = found(crossing, crossing.is_faulty(source), source_in_use(crossing, mast, source))
            yield on(
                foot.emergency, unless(due, worse), within="fault_detection", clause=TS + "2.27"
            )


@rule("failure-state", TS + "2.24.2", TS + "2.28", TS + "3.7.2", exceptions=IN_USE)
def failure_state(crossing):
    """A dark lamp, a silent mast or a failed interlocking gives the failure state until mended."""
    causes = {
        "2.24.2": dark_lamps(crossing),
        "2.28": silent_masts(crossing),
        "3.7.2": [crossing.in_service(crossing.interlocking_failed)],
    }
    for number, faults in causes.items():
        for due in faults:
            yield on(crossing.foot.failure, due, within="fault_detection", clause=TS + number)


@rule(
    "no-needless-state",
    TS + "2.24.1",
    TS + "2.24.2",
    TS + "2.27",
    TS + "2.28",
    exceptions="A state that had a cause may last until the controller has noticed the mending. "
    "The maker chooses the state for a fault that the standard does not name.",
)
def no_needless_state(crossing):
    """Neither state begins without a fault, and one faulty part gives no failure state."""
    foot, sound = crossing.foot, (~crossing.may_be_failure).named("no fault is serious")
    yield off(foot.emergency, (~crossing.may_be_emergency).named("nothing is faulty"))
    yield off(foot.failure, sound, clause=TS + "2.24.2")
    for number, state in (
        ("2.27", either(map(crossing.is_faulty, foot.sources)).named("one source is faulty")),
        ("2.28", either(map(crossing.is_paused, foot.masts)).named("a neighbour interrupts")),
    ):
        yield off(foot.failure, both(sound, state).named(state.label), clause=TS + number)


@rule(
    "long-stop-alarm",
    TS + "3.18",
    exceptions="The declared tolerance of a timer. An alarm may outlast its Stůj.",
)
def long_stop_alarm(crossing, figures):
    """The alarm is given once Stůj has lasted five minutes, and not before."""
    alarm, long = crossing.signal("alarm.long_warning"), figures.figure("long_warning")
    lit = crossing.in_service(crossing.any_warning)
    unbroken = unless(lit, both(crossing.stop_may_restart, lasting(lit, crossing.flash)))
    yield on(alarm, lasting(unbroken, long).named("Stůj has become long"), within="timer")
    early = long - crossing.declared("timer_tolerance")
    given = widened(either(crossing.any_warning, crossing.out_of_service), 0.0, crossing.flash)
    may = as_long_as(either(lasting(given, early), crossing.history_is_unknown), alarm)
    yield off(alarm, (~may).named("Stůj is not long"))


@rule(
    "command-is-registered",
    TS + "4.2",
    exceptions="The declared tolerance of a timer; a restart, which may forget the command.",
)
def command_is_registered(crossing, figures):
    """A transmitter's command is registered for twenty minutes, and no longer."""
    registered, time = crossing.signal("announcer.registered"), figures.figure("registration")
    tolerance = crossing.declared("timer_tolerance")
    asked = crossing.asked_within(time - tolerance).named("a transmitter has asked")
    yield on(registered, asked, within="timer")
    yield off(
        registered, (~crossing.may_be_asked_within(time + tolerance)).named("no command stands")
    )


@rule(
    "aspect-is-safe",
    *BY_HAND,
    exceptions="The declared reaction time, or the fault detection time.",
    waived_with="stop-is-given",
)
def aspect_is_safe(crossing):
    """The driver's aspect shows only over a closed crossing, and only after its delay."""
    unlit = lasting(~widened(crossing.any_warning, 0.0, crossing.dark), crossing.reaction)
    raised = (lasting(~boom.down, crossing.reaction) for boom in crossing.barriers)
    faults = (*dark_lamps(crossing), *silent_masts(crossing))
    unable = (lasting(fault, crossing.detection + crossing.reaction) for fault in faults)
    not_closed = either(unlit, raised, unable).named("the crossing is not closed")
    for approach in crossing.approaches:
        aspect = crossing.signal(f"{approach}.proceed")
        begun = either(
            widened(crossing.any_warning, 0.0, crossing.flash), crossing.start_stands(approach)
        )
        waited = lasting(begun, crossing.declared("signal_delay"))
        yield off(aspect, not_closed)
        yield off(
            aspect, unless(~waited, crossing.history_is_unknown).named("its delay has not run")
        )


@rule(
    "aspect-shows",
    *BY_HAND,
    exceptions="A serious fault or a restart; the declared tolerance of a timer.",
    waived_with="stop-is-given",
)
def aspect_shows(crossing):
    """After a driver's start and its delay, the aspect shows until a train is at the crossing."""
    tolerance = crossing.declared("timer_tolerance")
    down = both(boom.down for boom in crossing.barriers)
    for approach in crossing.approaches:
        started = either(crossing.started(approach, by) for by in STARTS)
        came = until(crossing.any_at_the_crossing, ~started)
        spoilt = until(crossing.may_be_failure, ~started)
        due = lasting(unless(started, came, spoilt), crossing.declared("signal_delay") + tolerance)
        if crossing.has("start_times_out"):
            first_part = crossing.declared("aspect_time") - tolerance
            due = both(due, widened(crossing.first_start(approach), 0.0, first_part))
        due = both(due, lasting(down, tolerance)).named("the driver has started Stůj")
        yield on(crossing.signal(f"{approach}.proceed"), due)


@rule(
    "aspect-ends",
    TS + "3.6.2",
    TS + "3.6.3",
    TS + "3.6.a",
    TS + "3.6.b",
    exceptions="The aspect may also show for a train on its own locked route. The declared release "
    "time behind a train; a miscount.",
)
def aspect_ends(crossing):
    """The driver's aspect ends with the passage, with NUP, or with the first part of its time."""
    release = crossing.declared("release_time")
    for approach in crossing.approaches:
        aspect, stands = crossing.signal(f"{approach}.proceed"), crossing.start_stands(approach)
        train = either(crossing.may_be_routed(approach), crossing.history_is_unknown)
        missed = as_long_as(stands, crossing.count_may_be_wrong)
        may = widened(either(missed, train), crossing.reaction, release)
        yield off(aspect, (~may).named("no driver has started Stůj"))
        cancelled = until(crossing.nup(approach), stands)
        yield off(aspect, unless(cancelled, train), within="reaction", clause=TS + "3.6.3")
        if crossing.has("start_times_out"):
            old = crossing.start_is_older(approach, crossing.declared("aspect_time"))
            over = unless(both(stands, old), train).named("the first part of its time is over")
            yield off(aspect, over, within="timer")
