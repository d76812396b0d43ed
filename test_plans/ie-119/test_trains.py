"""Trains of every kind, and trains that do the unexpected."""

import pytest

pytestmark = pytest.mark.clause("Ie-119/17.8", "Ie-119/17.15.3", "DzU-2015-1744/69.2.2")
WARNING = "Ie-119/17.8"


def is_protected(crossing, expect, first, last=None, may_stay_closed=False):
    """From the first train's strike-in until the hold after the last one."""
    last = last or first
    expect.delay(first.strikes_in, crossing.warning.starts, within="reaction", clause=WARNING)
    expect.holds(crossing.warning, crossing.warning.starts, last.last_axle_clears, clause=WARNING)
    expect.holds(crossing.protected, first.reaches_road, last.clears_road, clause=WARNING)
    for opening in crossing.openings:
        expect.delay(
            last.last_axle_clears, opening, within="hold_after_train", may_not_come=may_stay_closed
        )


@pytest.mark.thorough(keep=1)
@pytest.mark.swept
def test_railbus(crossing, expect, track, direction):
    train = crossing.send_train("railbus", track, direction)
    crossing.wait_until_idle()

    is_protected(crossing, expect, train)


@pytest.mark.thorough(keep=1)
@pytest.mark.swept
def test_longest_freight_train(crossing, expect, track, direction):
    train = crossing.send_train("freight-750", track, direction)
    crossing.wait_until_idle()

    is_protected(crossing, expect, train)


@pytest.mark.thorough
def test_slow_train(crossing, expect, track, direction):
    train = crossing.send_train("railbus", track, direction, speed="20 km/h")
    crossing.wait_until_idle()

    is_protected(crossing, expect, train)


@pytest.mark.thorough
@pytest.mark.needs(unless="timed_approach")
def test_train_at_walking_pace(crossing, expect):
    """Its axles are more than the hold time apart."""
    train = crossing.send_train("railbus", speed="4 km/h")
    crossing.wait_until_idle()

    is_protected(crossing, expect, train)


@pytest.mark.thorough(keep=1)
@pytest.mark.swept
@pytest.mark.needs("several_tracks")
def test_trains_on_two_tracks_at_once(crossing, expect, track, direction):
    other = next(a for a in reversed(crossing.approaches) if a.track != track)
    first = crossing.send_train("express", track, direction)
    second = crossing.send_train("express", other.track, other.direction, after="20 s")
    crossing.wait_until_idle()

    with expect.preconditions():
        expect.order(first.last_axle_clears, second.last_axle_clears)
    is_protected(crossing, expect, first, second)


@pytest.mark.thorough(keep=1)
@pytest.mark.needs("wheel_sensors")
@pytest.mark.parametrize("fault", ["loses_axle_at", "gains_axle_at"])
def test_axle_miscounted_at_strike_in(crossing, expect, track, direction, fault):
    miscounts(crossing, expect, track, direction, fault, "strike_in_sensor")


@pytest.mark.thorough(keep=1)
@pytest.mark.needs("wheel_sensors")
@pytest.mark.parametrize("fault", ["gains_axle_at", "loses_axle_at"])
def test_axle_miscounted_at_switch_off(crossing, expect, track, direction, fault):
    miscounts(crossing, expect, track, direction, fault, "switch_off_sensor")


def miscounts(crossing, expect, track, direction, fault, where):
    """The crossing may stay closed. It must not open early, nor fail the next train."""
    sensor = getattr(crossing.approach(track, direction), where)
    train = crossing.send_train("express", track, direction, **{fault: sensor})
    crossing.wait_until_clear()
    following = crossing.send_train("express", track, direction)
    crossing.wait_until_clear()

    is_protected(crossing, expect, train, may_stay_closed=True)
    warned = following.strikes_in.plus(crossing.declared("reaction_time"))
    expect.holds(crossing.warning, warned, following.last_axle_clears, clause=WARNING)
    expect.holds(crossing.protected, following.reaches_road, following.clears_road, clause=WARNING)
