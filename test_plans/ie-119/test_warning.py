"""Strike-in, road lights and bell."""

import pytest


@pytest.mark.clause("Ie-119/17.8", "Ie-119/12.1")
def test_first_axle_starts_lights_and_bell(crossing, expect, track, direction):
    train = crossing.send_train("express", track, direction, speed=crossing.line_speed)
    crossing.wait_until_idle()

    for signal in crossing.road_signals:
        expect.delay(
            train.strikes_in, signal.warning.starts, within="reaction", clause="Ie-119/17.8"
        )
    expect.holds(crossing.warning, crossing.warning.starts, train.clears_road, clause="Ie-119/17.8")

    bell = crossing.bell
    expect.delay(train.strikes_in, bell.starts, within="reaction", clause="Ie-119/12.1")
    expect.delay(train.reaches_switch_off, bell.ends, within="reaction", clause="Ie-119/12.1")
    expect.never(bell, start=bell.ends, clause="Ie-119/12.1")


@pytest.mark.clause("Ie-119/17.8")
def test_strike_in_to_lamp_on_by_scope(crossing, expect):
    approach = crossing.probed(crossing.approaches)
    lamp = crossing.probed(crossing.road_lamps)

    with expect.scope_delay(approach.strike_in, lamp.lit.starts, within="reaction"):
        crossing.send_train("express", approach.track, approach.direction)
    with expect.preconditions():
        (signal,) = (s for s in crossing.road_signals if lamp in (s.left, s.right))
        other = signal.right if lamp == signal.left else signal.left
        expect.order(lamp.lit.starts, other.lit.starts, name="the probed lamp lights first")


@pytest.mark.clause("Ie-119/12.1")
def test_bell_goes_on_for_a_second_train(crossing, expect):
    first = crossing.send_train("express")
    crossing.wait_for(first.strikes_in.plus("20 s"))
    # On another track if there is one; otherwise it follows the first.
    track = crossing.approaches[-1].track
    second = crossing.send_train("express", track)
    crossing.wait_until_idle()

    expect.holds(crossing.bell, crossing.bell.starts, first.last_axle_clears)
    expect.delay(second.reaches_switch_off, crossing.bell.ends, within="reaction")


@pytest.mark.clause("Ie-119/11.12")
def test_road_lights_alternate_at_the_right_rate(crossing, expect):
    train = crossing.send_train("express")
    crossing.wait_until_idle()

    # A flasher that runs freely may cut the first flash short.
    start, end = crossing.warning.starts.plus("1 s"), train.last_axle_clears
    for signal in crossing.road_signals:
        expect.flash_rate(signal.left.lit, start, end, within="flash_rate")
        expect.flash_rate(signal.right.lit, start, end, within="flash_rate")
        expect.alternation(signal.left.lit, signal.right.lit, start, end, within="lamp_overlap")


@pytest.mark.clause("Ie-119/17.13")
def test_lights_go_out_when_the_booms_are_up(crossing, expect):
    crossing.send_train("express")
    crossing.wait_until_idle()

    for barrier in crossing.barriers:
        upright = barrier.near_up.starts.named(f"barrier {barrier} is within 15 degrees")
        expect.order(upright, crossing.warning.ends)
    lights_out = crossing.any_warning.ends
    expect.delay(crossing.all_up.starts, lights_out, within="reaction", allow_early="5 s")
    expect.never(crossing.any_warning, start=lights_out)
