"""One closing and opening. The cycle's number picks its trains, so every run has the same."""

from random import Random

import pytest

TRAINS = ("express", "express", "railbus", "freight")
IE, DZU, TS = "Ie-119/", "DzU-2015-1744/", "TS-1-2018-Z/"


def send_mixed_trains(crossing, cycle_number):
    """One train; or, every fifth time or so, two expresses that overlap on two tracks."""
    draw = Random(cycle_number)
    way = draw.choice(crossing.approaches)
    others = [other for other in crossing.approaches if other.track != way.track]
    if others and draw.random() < 0.2:
        other, gap = draw.choice(others), draw.uniform(2, 10)
        crossing.send_train("express", way.track, way.direction)
        crossing.send_train("express", other.track, other.direction, after=gap)
    else:
        # A wait of a fraction of a second moves the train against the controller's scan.
        crossing.send_train(draw.choice(TRAINS), way.track, way.direction, after=draw.random())


@pytest.mark.needs("automatic")
@pytest.mark.clause(IE + "17.8", IE + "17.3.1", IE + "13.15", DZU + "70.6.1", DZU + "69.2.2")
def test_train_cycle(crossing, expect, cycle_number):
    send_mixed_trains(crossing, cycle_number)
    crossing.wait_until_idle()

    expect.rule("road-protected")
    expect.rule("hold-after-train")
    expect.rule("no-false-report")
    if crossing.barriers:
        expect.rule("pre-warning")
        expect.rule("closing-time")


@pytest.mark.needs("semi_automatic")
@pytest.mark.clause(IE + "13.15", IE + "16.4.7", DZU + "60")
def test_desk_cycle(crossing, expect, cycle_number):
    way = Random(cycle_number).choice(crossing.approaches)
    with crossing.closing(way.track, way.direction):
        crossing.wait_for(crossing.all_down.starts)
    crossing.wait_until_idle()

    expect.rule("pre-warning")
    expect.rule("closing-time")
    expect.rule("no-false-report")


@pytest.mark.needs("foot")
@pytest.mark.clause(TS + "3.3", TS + "3.11")
def test_foot_crossing_cycle(crossing, expect, cycle_number):
    draw = Random(cycle_number)
    way = draw.choice(crossing.approaches)
    name = draw.choice(("express", "railbus"))
    crossing.send_train(name, way.track, way.direction, after=draw.random())
    crossing.wait_until_idle()

    expect.rule("stop-is-given")
    expect.rule("stop-ends")
