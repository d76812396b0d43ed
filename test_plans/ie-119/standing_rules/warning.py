"""When an automatic crossing warns, and when it does not."""

from rig.rules import (
    as_long_as,
    both,
    either,
    ending,
    lasting,
    off,
    on,
    rule,
    starting,
    unless,
    until,
    widened,
)

UNKNOWN_TRAIN = (
    "A train that the controller cannot know of, and those in the zone of its track with it: "
    "after a reset or a loss of power, a miscounted axle, a strike-in over a faulty sensor, two "
    "blind channels, sensors that are off (18.21.1), or an open command that 17.10 does not block. "
    "Manual control, while it lasts (19.2)."
)


def lights_show(crossing, when, **how):
    for signal in crossing.road_signals:
        yield on(signal.warning, unless(when, crossing.signal_may_fail(signal)), **how)


def no_boom_starts_to_rise(crossing, when, *, from_the_bottom=False, **how):
    """A boom that was already rising may go on to the top (17.14)."""
    for boom in crossing.barriers:
        due = unless(lasting(when, crossing.reaction), crossing.drive_may_fail(boom))
        stands = boom.down if from_the_bottom else ~boom.raising
        yield off(boom.raising, until(stands, ~due).named(when.label), **how)


def road_is_closed(crossing, cause, *clauses):
    """The lights show at once. The booms go down as they would for a train, and stay there."""
    due = lasting(cause, crossing.reaction)
    yield from lights_show(crossing, due, clause=clauses)
    restarted = until(crossing.any_drive_may_fail, ~cause)
    sound = unless(cause, restarted)
    yield from no_boom_starts_to_rise(crossing, sound, from_the_bottom=True, clause=clauses)
    for boom in crossing.barriers:
        free = crossing.may_be_late(boom), crossing.no_signal_is_sound
        closed = lasting(unless(cause, free), crossing.closing_allowance)
        yield on(boom.down, closed, clause=clauses)


@rule(
    "road-protected",
    "Ie-119/17.8",
    "Ie-119/17.3.2",
    "Ie-119/18.21.1",
    exceptions="A faulty signal or drive, and exit booms behind a faulty entry boom or after a "
    "critical fault. Booms need not be down for a train above the line speed, or one that starts "
    f"inside. {UNKNOWN_TRAIN}",
)
def road_protected(crossing):
    """The road is warned from a train's strike-in, and closed while it is on the crossing."""
    train, tracks = crossing.train_is_due, crossing.site.tracks
    yield from lights_show(crossing, train, within="reaction")
    # Switching the sensors of one track off must leave the others at work.
    beside = both(lasting(train, crossing.reaction), either(map(crossing.sensors_off, tracks)))
    yield from lights_show(
        crossing, beside.named("a train is on another track"), clause="Ie-119/18.21.1"
    )
    on_road = crossing.undisturbed(crossing.known("on_road"))
    for boom in crossing.barriers:
        late = crossing.may_be_late(boom), crossing.no_signal_is_sound
        long_due = lasting(unless(train, late), crossing.closing_allowance)
        yield on(boom.down, either(unless(on_road, late), long_due).named("a train is near"))
        yield on(boom.down, long_due.named("it has long been warning"), clause="Ie-119/17.3.2")


@rule(
    "no-early-rise",
    "DzU-2015-1744/69.2.2",
    "Ie-119/17.15.3",
    needs=("automatic", "barriers"),
    exceptions=f"A boom that was already rising (17.14), or a faulty drive. {UNKNOWN_TRAIN}",
)
def no_early_rise(crossing):
    """No boom starts to rise while a train is in the zone."""
    clauses = "DzU-2015-1744/69.2.2", "Ie-119/17.15.3"
    yield from no_boom_starts_to_rise(crossing, crossing.train_is_due, clause=clauses)


@rule(
    "booms-turn-back",
    "Ie-119/17.14",
    exceptions=f"A faulty drive. {UNKNOWN_TRAIN}",
    waived_with=("no-early-rise", "road-protected"),
)
def booms_turn_back(crossing):
    """For a train that strikes in, a rising boom stops at once or goes right up."""
    due = lasting(crossing.train_is_due, crossing.reaction)
    for boom in crossing.barriers:
        sound = unless(due, crossing.any_drive_may_fail, crossing.possible_critical_fault)
        goes_on = until(both(starting(due), boom.raising), boom.near_up, ~sound)
        yield on(boom.raising, goes_on.named(f"boom {boom} did not stop for the next train"))


@rule(
    "exit-booms-wait",
    "Ie-119/17.15.2",
    "DzU-2015-1744/73",
    exceptions="An exit boom whose own drive is faulty; the declared reaction time.",
    waived_with="pre-warning",
)
def exit_booms_wait(crossing):
    """An exit boom starts to fall only when the entry booms are down."""
    early = lasting(~crossing.entry_booms_down, crossing.reaction)
    for boom in crossing.exit_barriers:
        waits = unless(early, crossing.drive_may_fail(boom))
        waits = waits.named("the entry booms are not down")
        yield off(boom.lowering, until(~boom.lowering, ~waits).named(waits.label))
        yield on(boom.up, until(boom.up, ~waits).named(waits.label))


@rule(
    "footway-with-entry",
    "Ie-119/17.16",
    exceptions="A faulty drive; a restart; the declared reaction time.",
)
def footway_with_entry(crossing):
    """A footway boom moves whenever all the entry booms move, and the same way."""
    entries, reaction = crossing.entry_barriers, crossing.reaction
    for boom in crossing.footway_barriers:
        for motor, end in (("lowering", boom.down), ("raising", boom.up)):
            moving = lasting(both(getattr(entry, motor) for entry in entries), reaction)
            due = unless(widened(moving, 0.0, -reaction), crossing.any_drive_may_fail)
            due = unless(due, widened(end, reaction)).named(f"the entry booms are {motor}")
            yield on(getattr(boom, motor), due)


@rule(
    "ordered-warning",
    "Ie-119/18.21.3",
    "Ie-119/17.9",
    "Ie-119/17.10",
    exceptions="A faulty signal or drive. An order that was given under manual control, with the "
    "link cut or during a restart; any of these but the link ends it too.",
    waived_with="road-protected",
)
def ordered_warning(crossing):
    """A warning by command lasts until the command to open, which a train in the zone blocks."""
    ordered = crossing.ordered_closed
    blocked = until(crossing.command("open"), ~ordered).named("the command to open was blocked")
    passed = unless(until(ending(crossing.trains.in_zone()), ~ordered), blocked)
    yield from road_is_closed(crossing, ordered, "Ie-119/18.21.3")
    for state, clause in ((passed.named("a train has passed"), "17.9"), (blocked, "17.10")):
        yield from lights_show(crossing, state, clause=f"Ie-119/{clause}")
        yield from no_boom_starts_to_rise(
            crossing, state, from_the_bottom=True, clause=f"Ie-119/{clause}"
        )


@rule(
    "warning-after-reset",
    "Ie-119/17.19",
    exceptions="A faulty signal or drive; manual control.",
    waived_with="road-protected",
)
def warning_after_reset(crossing):
    """After a reset the crossing warns, until a train passes or the command to open is given."""
    yield from road_is_closed(crossing, crossing.after_reset, "Ie-119/17.19")


@rule(
    "warning-on-a-fault",
    "Ie-119/17.4",
    exceptions="A faulty signal or drive; manual control; a track whose sensors are off.",
    waived_with="road-protected",
)
def warning_on_a_fault(crossing):
    """The crossing warns while a strike-in sensor is faulty, or an approach occupied too long."""
    yield from road_is_closed(crossing, crossing.fault_forces_a_warning, "Ie-119/17.4")


@rule(
    "safe-state",
    "Ie-119/18.5.1",
    "Ie-119/11.1",
    "DzU-2015-1744/75",
    needs="automatic",
    exceptions="A faulty signal or drive; the exit booms (§ 3, point 9).",
    waived_with="road-protected",
)
def safe_state(crossing):
    """After a critical fault the lights show and the entry booms are down, until a reset."""
    yield from road_is_closed(crossing, crossing.in_safe_state, "Ie-119/18.5.1")
    due = lasting(crossing.in_safe_state, crossing.reaction)
    yield from lights_show(crossing, due, clause="Ie-119/11.1")


@rule(
    "warning-by-hand",
    "Ie-119/19.2",
    exceptions="A faulty signal or drive.",
    waived_with="road-protected",
)
def warning_by_hand(crossing):
    """The crossing warns while the local control unit closes it."""
    yield from road_is_closed(crossing, crossing.closed_by_hand, "Ie-119/19.2")


@rule(
    "bell-rings",
    "Ie-119/12.1",
    "Ie-119/11.21",
    needs="automatic",
    exceptions=f"A faulty bell; a train within 100 m of the one before. {UNKNOWN_TRAIN}",
    waived_with="road-protected",
)
def bell_rings(crossing):
    """The bell rings in a warning until a train reaches the switch-off sensor with none behind."""
    other = crossing.must_warn_without_a_train
    passed = until(crossing.trains.on_sensor(), crossing.is_open)
    as_one = until(crossing.trains.on_sensor(), ~crossing.trains.close_behind())
    due = either(unless(crossing.known("expected"), as_one), unless(other, passed))
    due = unless(due, crossing.bell_may_fail).named("the bell is due")
    for sounder in crossing.sounders:
        yield on(sounder.sounds, due, within="reaction", clause="Ie-119/12.1")
    faulty = either(map(crossing.lamp_fault, crossing.road_lamps))
    damaged = both(lasting(due, crossing.reaction), faulty).named("a signal is damaged")
    for sounder in crossing.sounders:
        yield on(sounder.sounds, damaged, clause="Ie-119/11.21")


@rule(
    "bell-stops",
    "Ie-119/12.1",
    needs="automatic",
    exceptions="Several trains in the zone; any other cause of the warning, until it ends.",
)
def bell_stops(crossing):
    """The bell is silent from when the only train reaches the switch-off sensor."""
    trains = crossing.trains
    other = as_long_as(crossing.may_have_other_cause, ~crossing.is_open)
    expected = widened(trains.expected(), crossing.reaction)
    arrived = until(crossing.known("on_sensor"), expected, other, crossing.may_be_manual)
    alone = unless(arrived, trains.several).named("the only train has reached the sensor")
    for sounder in crossing.sounders:
        yield off(sounder.sounds, alone, within="reaction")


@rule(
    "no-needless-warning",
    "Ie-119/17.3.1",
    "Ie-119/17.4",
    "Ie-119/17.6",
    "Ie-119/18.21.1",
    "Ie-119/18.21.2",
    needs="automatic",
    exceptions="A warning that had a cause may run its course. After a restart, a fault of 17.4 or "
    "a miscount it may last until a train has passed or staff open the crossing.",
)
def no_needless_warning(crossing):
    """With no cause for a warning, the lights and the bell are off and the booms stay up."""
    tracks, idle = crossing.site.tracks, crossing.must_be_idle
    switched_off = either(map(crossing.sensors_off, tracks))
    circumstances = {
        "17.3.1": idle,
        "17.4": crossing.category_1_fault,
        "17.6": either(crossing.category_2_causes.values()),
        "18.21.1": switched_off,
        "18.21.2": unless(either(map(crossing.ignores_trains, tracks)), switched_off),
    }
    lit = either(lamp.lit for lamp in crossing.road_lamps).named("a road lamp")
    sounds = (sounder.sounds for sounder in crossing.sounders)
    motors = (boom.lowering for boom in crossing.barriers)
    for number, circumstance in circumstances.items():
        when = both(idle, circumstance).named(idle.label)
        for output in (lit, *sounds, *motors) if number == "17.3.1" else (lit,):
            yield off(output, when, clause=f"Ie-119/{number}")
    for boom in crossing.barriers:
        yield on(boom.up, idle)


@rule(
    "opening-goes-on",
    "Ie-119/17.13",
    "Ie-119/17.15.3",
    needs=("automatic", "barriers"),
    exceptions="A faulty drive; a new cause for a warning.",
)
def opening_goes_on(crossing):
    """Booms that rise do not fall again, and the lights go out when they are all up."""
    opening = unless(crossing.is_opening, until(crossing.any_drive_may_fail, ~crossing.is_opening))
    for boom in crossing.barriers:
        yield off(boom.lowering, lasting(opening, crossing.reaction), clause="Ie-119/17.15.3")
    up = both(crossing.is_opening, crossing.booms_up).named("all booms are up again")
    lit = either(lamp.lit for lamp in crossing.road_lamps).named("a road lamp")
    yield off(lit, up, within="reaction")
