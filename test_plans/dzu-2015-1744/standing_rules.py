"""The times of § 69 to § 73, on every closing and opening of an automatic crossing."""

from rig.rules import (
    both,
    either,
    ending,
    lasting,
    leads,
    responds,
    rule,
    starting,
    unless,
    until,
    widened,
)

DZU = "DzU-2015-1744/"


@rule(
    "pre-warning",
    DZU + "70.6.1",
    "Ie-119/17.15.1",
    exceptions="A reset or a loss of power (13.2), a critical fault (DzU 75), a boom that was "
    "broken or jammed at the top, a broken one that falls by its weight, or a fault on every "
    "signal.",
)
def pre_warning(crossing):
    """No entry boom leaves the top without its pre-warning."""
    excused = (
        crossing.out_of_service,
        widened(crossing.critical_fault, crossing.detection + crossing.reaction),
        # A safe state stays; a mere blip of the controller's own report excuses nothing.
        widened(lasting(crossing.fault.surely_critical, 2.0), 2.0 + crossing.reaction),
        until(crossing.no_signal_is_sound, lasting(crossing.is_open, crossing.closing_allowance)),
    )
    warning = widened(crossing.any_warning, after=crossing.lost_flash).named("the warning")
    for boom in crossing.first_barriers:
        # After a restart with other booms down, one that was held up may follow them at once.
        behind = until(both(crossing.out_of_service, ~crossing.booms_up), crossing.booms_up)
        follows = both(behind, crossing.any_drive_may_fail)
        leaves = unless(crossing.leaves_top(boom), excused, follows, crossing.may_drop(boom))
        yield leads(warning, leaves, within="pre_warning")


@rule(
    "exit-delay",
    DZU + "73",
    exceptions="An exit boom whose own drive is faulty.",
    waived_with="pre-warning",
)
def exit_delay(crossing):
    """The entry booms have been down for the declared delay when an exit boom leaves the top."""
    for boom in crossing.exit_barriers:
        leaves = unless(crossing.leaves_top(boom), crossing.drive_may_fail(boom))
        yield leads(crossing.entry_booms_down, leaves, within="exit_delay")


@rule(
    "warning-time",
    DZU + "70.5.1",
    DZU + "70.5.2",
    exceptions="A faulty signal; a train for which the site is not laid out, or that the "
    "controller could not follow all the way.",
    waived_with=("road-protected", "pre-warning"),
)
def warning_time(crossing):
    """Each signal has warned for the least warning time when a train reaches the road."""
    zone = crossing.trains.in_zone()
    for signal in crossing.road_signals:
        faulty = until(crossing.signal_may_fail(signal), ~zone)
        arrives = unless(starting(crossing.trains.on_road()), faulty, ~crossing.undisturbed(zone))
        yield leads(signal.warning, arrives, within="warning_time")


@rule(
    "closed-before-train",
    DZU + "70.6.3",
    exceptions="A faulty drive, and exit booms behind it or after a critical fault; a train for "
    "which the site is not laid out, or that the controller could not follow all the way.",
    waived_with=("road-protected", "no-early-rise"),
)
def closed_before_train(crossing):
    """Each boom has been down for the least time when a train reaches the road."""
    arrives = crossing.undisturbed(starting(crossing.trains.on_road()))
    for boom in crossing.barriers:
        in_time = unless(arrives, crossing.may_be_late(boom))
        yield leads(boom.down, in_time, within="closed_before_train")


@rule(
    "hold-after-train",
    DZU + "69.2.2",
    "Ie-119/17.15.3",
    "Ie-119/17.13",
    needs="automatic",
    exceptions="Manual control; a restart; a faulty drive or signal; a track whose sensors are "
    "switched off, or whose switch-off sensor is faulty when the command to open comes.",
    waived_with=("no-early-rise", "road-protected"),
)
def hold_after_train(crossing):
    """The booms rise, or without booms the lights go out, no sooner than the hold time."""
    trains, opened = crossing.trains, widened(crossing.command("open"), 10.0, 10.0)
    departures = (
        unless(
            both(ending(trains.in_zone(track)), crossing.known_train(track)),
            widened(crossing.sensors_may_be_off(track), 10.0),
            both(crossing.misses_departure(track), opened),
        )
        for track in crossing.site.tracks
    )
    clear = (~either(departures)).named("the time since the last axle")
    excused = either(
        crossing.train_is_due,
        widened(either(crossing.may_be_manual, crossing.out_of_service), 0.0, crossing.flash),
    )
    for boom in crossing.barriers:
        rises = starting(boom.raising).named(f"boom {boom} starts to rise")
        rises = unless(rises, excused, crossing.drive_may_fail(boom))
        yield leads(
            clear, rises, within="hold_after_train", clause=(DZU + "69.2.2", "Ie-119/17.15.3")
        )
    for signal in () if crossing.barriers else crossing.road_signals:
        dark = starting(~signal.warning).named(f"signal {signal} goes dark")
        dark = unless(dark, excused, crossing.signal_may_fail(signal))
        yield leads(clear, dark, within="hold_after_train")
        yield leads(clear, dark, within="lights_after_train")


@rule(
    "warning-ends",
    DZU + "70.7",
    exceptions="A faulty drive; anything that may keep the warning on.",
)
def warning_ends(crossing):
    """A warning lasts no longer than the longest time before the fastest train, or with no cause.

    No clause says how soon the road opens. A warning that is left on for longer than this would
    be too long for any next train.
    """
    other = either(crossing.may_have_other_cause, crossing.trains.several)
    only_cause = ~until(either(other, ending(crossing.trains.in_zone())), crossing.is_open)
    arrives = both(starting(crossing.trains.fastest_on_road()), only_cause)
    arrives = unless(arrives, until(crossing.any_drive_may_fail, crossing.is_open))
    lights = crossing.any_warning.named("the warning")
    yield leads(lights, arrives.named("the fastest train arrives"), within="longest_warning")
    needless = unless(~crossing.must_be_idle, crossing.may_have_cause, crossing.any_drive_may_fail)
    opens = crossing.is_open.named("the opening of the road")
    yield responds(opens, needless.named("the warning lost its cause"), within="longest_warning")
