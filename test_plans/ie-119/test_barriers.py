"""The barriers' order and times."""

import pytest


@pytest.mark.clause("Ie-119/13.15", "DzU-2015-1744/70.6.2")
def test_barriers_close_in_time(crossing, expect):
    crossing.send_train("express")
    crossing.wait_until_idle()

    for barrier in crossing.barriers:
        expect.delay(
            barrier.starts_lowering,
            barrier.reaches_bottom,
            within="closing_time",
            name=f"closing time, barrier {barrier}",
        )


@pytest.mark.clause("Ie-119/17.15.1")
def test_entry_barriers_wait_for_the_pre_warning(crossing, expect):
    crossing.send_train("express")
    crossing.wait_until_idle()

    for barrier in crossing.entry_barriers:
        expect.delay(
            crossing.warning.starts,
            barrier.starts_lowering,
            within="pre_warning",
            holding=crossing.warning,
            name=f"pre-warning, barrier {barrier}",
        )


@pytest.mark.clause("Ie-119/17.15.2")
def test_exit_barriers_wait_for_the_entry_barriers(crossing, expect, track, direction):
    crossing.send_train("express", track, direction)
    crossing.wait_until_idle()

    for entry in crossing.entry_barriers:
        for barrier in crossing.exit_barriers:
            expect.order(entry.reaches_bottom, barrier.starts_lowering)


@pytest.mark.clause("Ie-119/17.15.3")
def test_barriers_stay_down_after_the_last_axle(crossing, expect, track, direction):
    train = crossing.send_train("freight", track, direction)
    crossing.wait_until_idle()

    for barrier in crossing.barriers:
        expect.delay(
            train.last_axle_clears,
            barrier.starts_rising,
            within="hold_after_train",
            name=f"hold after the train, barrier {barrier}",
        )


@pytest.mark.clause("Ie-119/17.15.3")
def test_barriers_stay_down_for_a_second_train(crossing, expect):
    crossing.send_train("express")
    second = crossing.send_train("express", crossing.approaches[-1].track, after="20 s")
    crossing.wait_until_idle()

    expect.holds(crossing.warning, crossing.warning.starts, second.last_axle_clears)
    for barrier in crossing.barriers:
        expect.delay(second.last_axle_clears, barrier.starts_rising, within="hold_after_train")


@pytest.mark.clause("Ie-119/17.14")
def test_second_train_while_the_booms_rise(crossing, expect):
    """The booms may turn back at once, or finish rising and close after a whole warning."""
    crossing.send_train("express")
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
    if crossing.happened(crossing.warning.ends):
        warned = crossing.warning.starts.after(crossing.warning.ends)
    else:
        warned = second.strikes_in
    expect.delay(warned, second.reaches_road, within="warning_time", name="second warning time")
    expect.holds(crossing.warning, warned, second.clears_road)
    expect.holds(crossing.all_down, second.reaches_road, second.clears_road)
    crossing.wait_until_idle()
