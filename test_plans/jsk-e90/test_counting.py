"""Axle counting, seen through the warning; and the link to a station."""

import pytest

clause = pytest.mark.clause


def warned(crossing, cause):
    """By then the lights must be on. These clauses set no time, so it leaves a second to spare."""
    return cause.plus(crossing.declared("reaction_time") + 1)


@clause("JSK-E90/11.5")
def test_approach_is_clear_when_the_counts_balance(crossing, expect, track, direction):
    train = crossing.send_train("freight", track, direction)
    crossing.wait_until_idle()

    expect.holds(crossing.warning, warned(crossing, train.strikes_in), train.last_axle_clears)
    expect.order(train.last_axle_clears, crossing.any_warning.ends)


@clause("JSK-E90/11.5")
def test_approach_is_clear_when_a_train_has_backed_out(crossing, expect, track, direction):
    train = crossing.send_train("express", track, direction, stop="approach", reverse=True)
    crossing.wait_until_idle()

    expect.holds(crossing.warning, warned(crossing, train.strikes_in), train.backs_out)
    expect.order(train.backs_out, crossing.any_warning.ends)


@clause("JSK-E90/11.5")
@pytest.mark.parametrize("fault", ["loses_axle_at", "gains_axle_at"])
def test_surplus_or_deficit_stays_occupied(crossing, expect, track, direction, fault):
    """Through a long wait, and through a correct train after it."""
    sensor = crossing.approach(track, direction).switch_off_sensor
    train = crossing.send_train("express", track, direction, **{fault: sensor})
    crossing.wait_until_clear()
    crossing.wait("120 s")
    crossing.send_train("express", track, direction)
    crossing.wait_until_clear()
    crossing.wait("40 s")

    expect.holds(crossing.warning, warned(crossing, train.strikes_in), crossing.now())


@clause("JSK-E90/11.5")
@pytest.mark.parametrize("fault", ["open", "shorted"])
def test_faulty_sensor_counts_as_occupied(crossing, expect, strike_in_sensor, fault):
    with crossing.inject(strike_in_sensor, fault) as injected:
        crossing.wait("12 s")

    found = injected.starts.plus(crossing.declared("fault_detection_time"))
    expect.holds(crossing.warning, warned(crossing, found), injected.ends)


@clause("JSK-E90/16.7")
@pytest.mark.parametrize("first", ["correct", "loses_axle_at", "gains_axle_at"])
def test_after_a_reset_it_waits_for_a_correct_passage(crossing, expect, first):
    """A counter may wait for a train of its own, so each other track then gets one too."""
    miscount = {} if first == "correct" else {first: crossing.approaches[0].switch_off_sensor}
    started = crossing.reset()
    crossing.wait("120 s")
    train = crossing.send_train("express", **miscount)
    crossing.wait_until_clear()
    if first == "correct":
        _, *others = dict.fromkeys(approach.track for approach in crossing.approaches)
        for track in others:
            crossing.send_train("express", track)
        crossing.wait_until_idle()
    else:
        crossing.wait("40 s")

    end = train.last_axle_clears if first == "correct" else crossing.now()
    expect.holds(crossing.warning, warned(crossing, started), end)


@clause("JSK-E90/11.8")
@pytest.mark.parametrize(
    "fault",
    [
        "smoke",
        "channels.link_cut",
        "lamp",
        pytest.param("boom", marks=pytest.mark.needs("barriers")),
    ],
)
def test_station_has_its_permit_only_while_the_crossing_is_ready(crossing, expect, fault):
    parts = {"lamp": crossing.road_lamps, "boom": crossing.barriers}
    what = (parts[fault][0], "broken") if fault in parts else (fault,)
    crossing.wait("5 s")
    with crossing.inject(*what) as injected:
        crossing.wait("5 s")

    for permit in (a.permit for a in crossing.approaches if a.permit is not None):
        expect.holds(permit, end=injected.starts.just_before)
        expect.delay(injected.starts, permit.ends, within="fault_detection")
        expect.never(permit, permit.ends, injected.ends.just_before)
