"""§ 70: the times of a warning for the fastest train."""

import pytest


@pytest.mark.swept(keep=1)
@pytest.mark.clause("DzU-2015-1744/70.5.1", "DzU-2015-1744/70.5.2", "DzU-2015-1744/70.7")
@pytest.mark.clause("DzU-2015-1744/70.6.3", "SSP-2oo2/2.1.a")
def test_warning_is_neither_too_short_nor_too_long(crossing, expect, track, direction):
    train = crossing.send_train("express", track, direction, speed=crossing.line_speed)
    crossing.wait_until_idle()

    expect.delay(
        crossing.warning.starts,
        train.reaches_road,
        within="warning_time",
        holding=crossing.warning,
        name="warning time",
    )
    expect.delay(crossing.any_warning.starts, train.reaches_road, within="longest_warning")
    for barrier in crossing.barriers:
        expect.delay(
            barrier.reaches_bottom,
            train.reaches_road,
            within="closed_before_train",
            holding=barrier.down,
        )


@pytest.mark.clause("DzU-2015-1744/70.7")
def test_warning_is_not_left_on_for_the_next_train(crossing, expect):
    """The next train comes so much later that one warning for both would be too long."""
    with crossing.closing():
        crossing.wait("1 s")
    lights = crossing.any_warning
    crossing.wait_for(lights.ends, timeout="100 s")
    began = lights.starts.after(lights.ends) if crossing.happened(lights.ends) else lights.starts
    train = crossing.send_train("express", speed=crossing.line_speed, after="1 s")
    crossing.wait_for(train.reaches_road)

    expect.delay(began, train.reaches_road, within="longest_warning")


@pytest.mark.thorough(keep=1)
@pytest.mark.clause("DzU-2015-1744/70.6.1")
def test_lights_show_before_the_booms_fall(crossing, expect, track, direction):
    first = crossing.entry_barriers + crossing.footway_barriers
    with crossing.closing(track, direction, backs_out=True):
        for barrier in first:
            crossing.wait_for(barrier.starts_lowering)

    for barrier in first:
        expect.delay(
            crossing.warning.starts,
            barrier.starts_lowering,
            within="pre_warning",
            holding=crossing.warning,
            name=f"pre-warning, barrier {barrier}",
        )
