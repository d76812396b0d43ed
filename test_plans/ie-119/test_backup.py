"""Running on the battery."""

import pytest


@pytest.mark.clause("Ie-119/17.8", "Ie-119/13.15", "Ie-119/12.1")
def test_crossing_works_on_a_weak_battery(crossing, expect):
    weak = crossing.declared("minimum_voltage") + 0.5
    with crossing.mains_off(), crossing.battery_at(weak), crossing.closing(backs_out=True) as axles:
        crossing.wait_for(crossing.protected.starts.plus("1 s"))

    lights = crossing.warning
    expect.delay(axles.strikes_in, lights.starts, within="reaction", clause="Ie-119/17.8")
    expect.delay(
        lights.starts,
        crossing.bell.starts,
        within="reaction",
        allow_early="1 s",
        clause="Ie-119/12.1",
    )
    for barrier in crossing.barriers:
        expect.delay(
            barrier.starts_lowering,
            barrier.reaches_bottom,
            within="closing_time",
            name=f"closing time on battery, barrier {barrier}",
        )


@pytest.mark.clause("Ie-119/11.1")
def test_crossing_warns_after_a_blackout(crossing, expect):
    """With no reset by anybody. It may warn as soon as the power is back."""
    with crossing.mains_off(), crossing.battery_at("0 V"):
        crossing.wait("10 s")
    crossing.wait(crossing.start_up_time + 3)
    with crossing.closing(backs_out=True) as axles:
        crossing.wait("6 s")

    expect.holds(crossing.warning, axles.strikes_in.plus("3 s"), axles.last_axle_clears)


@pytest.mark.thorough
@pytest.mark.clause("Ie-119/16.13", "Ie-119/17.21")
def test_backup_lasts_with_trains_running(crossing, expect):
    """The supply never runs down, so the charge drawn is held against the battery's capacity."""
    limit = "backup" if crossing.has("barriers") else "backup_without_barriers"
    interval, both = crossing.declared("train_interval"), ("Ie-119/16.13", "Ie-119/17.21")
    with crossing.mains_off() as outage:
        began = crossing.now()
        for number in range(int(expect.least(limit) // interval)):
            crossing.wait_for(due := began.plus(number * interval + 5))
            expect.never(
                crossing.any_warning, due.plus("-5 s"), due, name="open between trains", clause=both
            )
            approach = crossing.approaches[number % len(crossing.approaches)]
            expect.holds(crossing.protected, *run_a_train(crossing, approach), clause=both)
        crossing.wait_for(began.plus(expect.least(limit) + 10))

    # One contact reports the lost charge too. The open road between trains must then do.
    working = (~crossing.fault.critical).named("no critical fault")
    working = None if crossing.fault.is_one_contact else working
    expect.delay(outage.starts, outage.ends, within=limit, holding=working, name="time on backup")
    expect.charge(crossing.battery_current, outage.starts, outage.ends, within="charge")


def run_a_train(crossing, approach):
    """Returns the time for which the road must be closed."""
    if crossing.has("automatic"):
        train = crossing.send_train("express", approach.track, approach.direction)
        return train.reaches_road, train.clears_road
    with crossing.closing(approach.track, approach.direction) as axles:
        crossing.wait("60 s")
    return axles.strikes_in.plus("50 s"), axles.last_axle_clears
