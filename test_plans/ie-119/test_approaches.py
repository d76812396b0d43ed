"""Trains that turn back, start part of the way in, or stay too long."""

import pytest


@pytest.mark.thorough(keep=1)
@pytest.mark.clause("Ie-119/17.8")
def test_train_reverses_on_the_approach(crossing, expect, track, direction):
    """The crossing may stay closed afterwards. It must protect the next train.

    A freight train takes longer than the hold to back out over the sensor.
    """
    train = crossing.send_train(
        "freight", track, direction, stop="approach", stop_for="10 s", reverse=True
    )
    crossing.wait_until_clear()
    following = crossing.send_train("express", track, direction, after="20 s")
    crossing.wait_until_clear()

    expect.delay(train.strikes_in, crossing.warning.starts, within="reaction")
    expect.holds(crossing.warning, crossing.warning.starts, train.backs_out)
    warned = following.strikes_in.plus(crossing.declared("reaction_time"))
    expect.holds(crossing.warning, warned, following.last_axle_clears)
    expect.holds(crossing.protected, following.reaches_road, following.clears_road)


@pytest.mark.clause("Ie-119/17.20")
def test_intermediate_sensor_starts_the_warning(crossing, expect):
    for approach in (a for a in crossing.approaches if a.intermediate_sensor):
        since = crossing.now()
        train = crossing.send_train(
            "railbus",
            approach.track,
            approach.direction,
            "40 km/h",
            enters_at=approach.intermediate_sensor,
        )
        crossing.wait_until_idle()

        expect.delay(train.strikes_in, crossing.warning.starts.after(since), within="reaction")
        expect.holds(crossing.protected, train.reaches_road, train.clears_road)


@pytest.mark.needs("timed_approach")
@pytest.mark.clause("Ie-119/17.17", "Ie-119/17.4", "Ie-119/18.5.2.e")
def test_approach_occupied_too_long(crossing, expect, track, direction):
    remote, allowed = crossing.remote, crossing.declared("occupancy_time")
    with crossing.closing(track, direction) as axles:
        crossing.wait(allowed + 5)
        expect.yes(remote.alarm("category_1"), clause="Ie-119/18.5")
        end = crossing.now()
    crossing.recover()

    due = axles.strikes_in.plus(allowed).named("the occupancy time runs out")
    expect.delay(due, crossing.fault.category_1.starts, within="fault_detection", allow_early="1 s")
    expect.holds(crossing.warning, crossing.warning.starts, end, clause="Ie-119/17.4")
    for top in crossing.top_signals:
        expect.holds(top.osp1.lit & ~top.osp2.lit, due.plus("2 s"), end, clause="Ie-119/17.4")
