"""One closing and opening. The cycle's number picks its trains, so every run has the same."""

from random import Random

import pytest

TRAINS = ("express", "express", "railbus", "freight")
IE, DZU, TS = "Ie-119/", "DzU-2015-1744/", "TS-1-2018-Z/"


def mixed_trains(crossing, cycle_number):
    """One train; or, every fifth time or so, two expresses that overlap on two tracks."""
    draw = Random(cycle_number)
    way = draw.choice(crossing.approaches)
    others = [other for other in crossing.approaches if other.track != way.track]
    if others and draw.random() < 0.2:
        other, gap = draw.choice(others), draw.uniform(2, 10)
        first = crossing.send_train("express", way.track, way.direction)
        second = crossing.send_train("express", other.track, other.direction, after=gap)
        return first, second
    # A wait of a fraction of a second moves the train against the controller's scan.
    train = crossing.send_train(draw.choice(TRAINS), way.track, way.direction, after=draw.random())
    return train, train


def booms_close_in_time(crossing, expect):
    for barrier in crossing.barriers:
        expect.delay(
            barrier.starts_lowering,
            barrier.reaches_bottom,
            within="closing_time",
            name=f"closing time, barrier {barrier}",
        )


def booms_wait_for_the_pre_warning(crossing, expect):
    for barrier in crossing.entry_barriers:
        expect.delay(
            crossing.warning.starts,
            barrier.starts_lowering,
            within="pre_warning",
            holding=crossing.warning,
            name=f"pre-warning, barrier {barrier}",
        )


@pytest.mark.needs("automatic")
@pytest.mark.clause(IE + "17.8", IE + "17.4", IE + "13.15", DZU + "70.6.1", DZU + "69.2.2")
def test_train_cycle(crossing, expect, cycle_number):
    first, last = mixed_trains(crossing, cycle_number)
    crossing.wait_until_idle()

    lights = crossing.warning
    expect.delay(first.strikes_in, lights.starts, within="reaction", name="strike-in to lights")
    expect.holds(crossing.protected, first.reaches_road, last.clears_road, clause=IE + "17.8")
    booms_wait_for_the_pre_warning(crossing, expect)
    booms_close_in_time(crossing, expect)
    for opening in crossing.openings:
        name = f"last axle to: {opening}"
        expect.delay(last.last_axle_clears, opening, within="hold_after_train", name=name)
    faults = crossing.fault
    expect.never(faults.critical | faults.category_1 | faults.category_2, clause=IE + "17.4")


@pytest.mark.needs("semi_automatic")
@pytest.mark.clause(IE + "13.15", DZU + "60")
def test_desk_cycle(crossing, expect, cycle_number):
    way = Random(cycle_number).choice(crossing.approaches)
    with crossing.closing(way.track, way.direction):
        crossing.wait_for(crossing.all_down.starts)
    crossing.wait_until_idle()

    booms_wait_for_the_pre_warning(crossing, expect)
    booms_close_in_time(crossing, expect)
    faults = crossing.fault
    expect.never(faults.critical | faults.category_1 | faults.category_2, clause=IE + "13.15")


@pytest.mark.needs("foot")
@pytest.mark.clause(TS + "3.3", TS + "3.11")
def test_foot_crossing_cycle(crossing, expect, cycle_number):
    draw = Random(cycle_number)
    way = draw.choice(crossing.approaches)
    name = draw.choice(("express", "railbus"))
    train = crossing.send_train(name, way.track, way.direction, after=draw.random())
    crossing.wait_until_idle()

    foot = crossing.foot
    for lamp in foot.lamps:
        expect.delay(
            train.warning_due,
            lamp.lit.starts,
            within="reaction",
            allow_early=way.delay,
            name=f"Stůj is due to: lamp {lamp} lit",
        )
    expect.holds(crossing.protected, train.reaches_road, train.clears_road, clause=TS + "3.3")
    expect.never(foot.emergency | foot.failure, clause=TS + "3.3")
    for opening in crossing.openings:  # the last flash may be half a period before the end
        name = f"last axle to: {opening}"
        expect.delay(
            train.last_axle_clears, opening, within="release", allow_early="0.6 s", name=name
        )
