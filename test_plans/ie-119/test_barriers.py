"""The barriers' order and times."""

import pytest

from rig.rules import lasting

pytestmark = pytest.mark.needs("barriers")
# Seconds. A lamp may be switched on in the dark half of the signals' flash (14.8.4), and a quick
# boom is beyond 15 degrees before that is over.
DARK = 0.65


def close_and_open(crossing, track=None, direction=None):
    with crossing.closing(track, direction):
        crossing.wait_for(crossing.all_down.starts)
        crossing.wait("2 s")
    crossing.wait_until_idle()


def close(crossing, track=None, direction=None):
    with crossing.closing(track, direction, backs_out=True):
        crossing.wait_for(crossing.all_down.starts)
        crossing.wait("2 s")


@pytest.mark.clause("Ie-119/13.15", "DzU-2015-1744/70.6.2")
def test_barriers_close_in_time(crossing, expect):
    close(crossing)

    for barrier in crossing.barriers:
        expect.delay(
            barrier.starts_lowering,
            barrier.reaches_bottom,
            within="closing_time",
            name=f"closing time, barrier {barrier}",
        )


@pytest.mark.clause("Ie-119/13.9")
def test_motors_stop_at_both_ends(crossing, expect):
    close_and_open(crossing)

    for barrier in crossing.barriers:
        expect.delay(
            barrier.reaches_bottom, barrier.lowering.ends, within="reaction", allow_early="1 s"
        )
        expect.delay(
            barrier.reaches_top, barrier.raising.ends, within="reaction", allow_early="1 s"
        )


@pytest.mark.thorough(keep=1)
@pytest.mark.clause("Ie-119/17.15.1", "Ie-119/16.10.1", "DzU-2015-1744/60")
def test_entry_barriers_wait_for_the_pre_warning(crossing, expect, track, direction):
    (close if crossing.has("automatic") else close_and_open)(crossing, track, direction)

    lights = crossing.warning
    for barrier in crossing.entry_barriers:
        expect.delay(
            lights.starts,
            barrier.starts_lowering,
            within="pre_warning",
            holding=lights,
            name=f"pre-warning, barrier {barrier}",
        )
    if crossing.has("semi_automatic"):
        up_again = crossing.all_up.starts.just_before
        expect.holds(lights, lights.starts, up_again, clause="DzU-2015-1744/60")


@pytest.mark.thorough(keep=1)
@pytest.mark.clause("Ie-119/17.15.2", "Ie-119/16.10.2", "DzU-2015-1744/73")
def test_exit_barriers_wait_for_the_entry_barriers(crossing, expect, track, direction):
    close(crossing, track, direction)

    for entry in crossing.entry_barriers:
        for barrier in crossing.exit_barriers:
            if crossing.has("automatic"):
                expect.order(entry.reaches_bottom, barrier.starts_lowering, clause="Ie-119/17.15.2")
                expect.delay(entry.reaches_bottom, barrier.starts_lowering, within="exit_delay")
            else:  # With the button held they may start in the same instant, so watch the boom.
                expect.order(entry.reaches_bottom, barrier.up.ends, clause="Ie-119/16.10.2")


@pytest.mark.clause("Ie-119/17.16", "Ie-119/16.10.4")
def test_footway_barriers_move_with_the_entry_barriers(crossing, expect):
    close_and_open(crossing)

    entry, lead = crossing.entry_barriers[0], crossing.declared("reaction_time")
    for barrier in crossing.footway_barriers:
        expect.delay(
            entry.starts_lowering, barrier.starts_lowering, within="reaction", allow_early=lead
        )
        expect.delay(
            entry.starts_rising, barrier.starts_rising, within="reaction", allow_early=lead
        )


@pytest.mark.swept(keep=1)
@pytest.mark.clause("Ie-119/17.15.3", "DzU-2015-1744/69.2.2")
def test_barriers_stay_down_after_the_last_axle(crossing, expect, track, direction):
    train = crossing.send_train("express", track, direction)
    crossing.wait_until_idle()

    for barrier in crossing.barriers:
        expect.delay(
            train.last_axle_clears,
            barrier.starts_rising,
            within="hold_after_train",
            name=f"hold after the train, barrier {barrier}",
        )


@pytest.mark.clause("Ie-119/17.14")
def test_second_train_while_the_booms_rise(crossing, expect):
    """The booms may turn back at once, or finish rising and close after a whole warning."""
    with crossing.closing():
        crossing.wait_for(crossing.all_down.starts)
    for barrier in crossing.barriers:
        crossing.wait_for(barrier.starts_rising)
    second = crossing.send_train("express", crossing.approaches[-1].track)
    crossing.wait_for(second.reaches_road)

    for barrier in crossing.barriers:
        with expect.preconditions():
            expect.holds(~barrier.up, barrier.starts_rising, second.strikes_in)
        if not crossing.happened(barrier.reaches_top):
            stops = barrier.raising.ends.named(f"barrier {barrier} stops rising")
            expect.delay(second.strikes_in, stops, within="reaction")
    is_warned_in_full(crossing, expect, second)


def is_warned_in_full(crossing, expect, train):
    lights = crossing.warning
    warned = train.strikes_in
    if crossing.happened(lights.ends):
        warned = lights.starts.after(lights.ends)
        # A boom that had not reached the top may turn back at once.
        for barrier in (b for b in crossing.entry_barriers if crossing.happened(b.reaches_top)):
            expect.delay(warned, barrier.lowering.starts.after(lights.ends), within="pre_warning")
    expect.delay(
        warned,
        train.reaches_road,
        within="warning_time",
        holding=lights,
        name="second warning time",
    )
    closed_from = train.reaches_road.plus(-expect.least("closed_before_train"))
    expect.holds(crossing.protected, closed_from, train.clears_road)
    crossing.wait_until_idle()


@pytest.mark.clause("Ie-119/13.2")
def test_entry_booms_fall_without_power_and_exit_booms_do_not(crossing, expect):
    crossing.need_real_drives()
    with crossing.mains_off(), crossing.battery_at("0 V"):
        crossing.wait("30 s")
        fallen = crossing.now()
        crossing.wait("2 s")
        end = crossing.now()
    crossing.recover()

    for barrier in crossing.entry_barriers:
        expect.holds(barrier.down, fallen, end)
    for barrier in crossing.exit_barriers:
        expect.holds(barrier.up, end=end)


@pytest.mark.clause("Ie-119/14.8.1", "Ie-119/14.9", "Ie-119/14.10", "DzU-2015-1744/50.1.3.d")
def test_boom_lamps(crossing, expect):
    close_and_open(crossing)
    crossing.wait("1 s")

    reaction = crossing.declared("reaction_time")
    for barrier in crossing.barriers:
        tip, flashing = barrier.tip.lit, barrier.lamps.lit
        tilted, upright = barrier.near_up.ends, barrier.near_up.starts
        expect.flash_rate(flashing, tilted, upright, within="flash_rate")
        expect.holds(tip, tilted, upright, clause=("Ie-119/14.8.1", "Ie-119/14.10"))
        if crossing.has("cam"):  # without one, nothing tells when the boom is at 15 degrees
            due = (~barrier.near_up & lasting(barrier.lowering, DARK)).starts
            due = due.named(f"boom {barrier} is beyond 15 degrees, and a flash is due")
            expect.order(flashing.starts, due, clause="Ie-119/14.10")
        late_flash = flashing.ends.after(upright.plus("-1.25 s")).named("a flash near the top ends")
        expect.order(late_flash, barrier.reaches_top.plus("2 s"), clause="Ie-119/14.10")
        expect.delay(barrier.reaches_top, tip.ends, within="reaction", allow_early="5 s")
        for lit in (tip, flashing):
            expect.delay(barrier.starts_lowering, lit.starts, within="lamps_on", allow_early="1 s")
        expect.never(tip | flashing, end=barrier.starts_lowering.plus("-1 s"), clause="Ie-119/14.9")
        expect.never(tip | flashing, start=barrier.reaches_top.plus(reaction), clause="Ie-119/14.9")
