"""Strike-in, road lights and bell."""

import pytest


@pytest.mark.swept(keep=1)
@pytest.mark.needs("automatic")
@pytest.mark.clause("Ie-119/17.8", "Ie-119/12.1", "Ie-119/8.1", "Ie-119/8.4")
def test_first_axle_starts_lights_and_bell(crossing, expect, track, direction):
    train = crossing.send_train("express", track, direction, speed=crossing.line_speed)
    crossing.wait_until_idle()

    for signal in crossing.road_signals:
        expect.delay(
            train.strikes_in, signal.warning.starts, within="reaction", clause="Ie-119/17.8"
        )
    expect.holds(crossing.warning, crossing.warning.starts, train.clears_road, clause="Ie-119/17.8")
    expect.holds(crossing.protected, train.reaches_road, train.clears_road, clause="Ie-119/8")

    for bell in [sounder.sounds for sounder in crossing.sounders] or [crossing.bell]:
        expect.delay(train.strikes_in, bell.starts, within="reaction", clause="Ie-119/12.1")
        expect.delay(train.reaches_switch_off, bell.ends, within="reaction", clause="Ie-119/12.1")
        expect.never(bell, start=bell.ends, clause="Ie-119/12.1")


@pytest.mark.needs("automatic")
@pytest.mark.clause("Ie-119/8.4")
def test_every_route_starts_the_warning(crossing, expect, track, direction):
    with crossing.closing(track, direction, backs_out=True) as axles:
        crossing.wait("2 s")

    warned = axles.strikes_in.plus(crossing.declared("reaction_time"))
    expect.holds(crossing.warning, warned, axles.last_axle_clears)


@pytest.mark.needs("automatic", unless="highest_line_speed")
@pytest.mark.clause("Ie-119/8.1")
def test_axles_are_counted_at_the_highest_speed(crossing, expect):
    """Though this line is slower. The warning's length is the site's concern, and not judged."""
    train = crossing.send_train("express", speed="160 km/h")
    crossing.wait_until_idle()

    warned = train.strikes_in.plus(crossing.declared("reaction_time"))
    expect.holds(crossing.warning, warned, train.last_axle_clears)


@pytest.mark.clause("Ie-119/17.8")
def test_strike_in_to_lamp_on_by_scope(crossing, expect):
    approach = crossing.probed(crossing.approaches)
    lamp = crossing.probed(crossing.road_lamps)
    (signal,) = (s for s in crossing.road_signals if lamp in (s.left, s.right))
    other = next((each.lit.starts for each in signal.lamps if each != lamp), None)

    # A flasher that runs freely may start with the lamp that has no probe.
    for attempt in range(1, 9):
        with (
            expect.scope_delay(
                approach.strike_in, lamp.lit.starts, within="reaction", unless=other
            ) as shot,
            crossing.closing(approach.track, approach.direction, backs_out=True),
        ):
            crossing.wait("2 s")
        if shot.counts:
            break
        crossing.recover()
        crossing.wait(0.13 * attempt)


@pytest.mark.swept
@pytest.mark.needs("automatic", "two_trains_at_once")
@pytest.mark.clause("Ie-119/12.1")
def test_bell_goes_on_for_a_second_train(crossing, expect):
    first = crossing.send_train("express")
    # On another track if there is one; otherwise it follows the first.
    second = crossing.send_train("express", crossing.approaches[-1].track, after="20 s")
    crossing.wait_until_idle()

    expect.holds(crossing.bell, crossing.bell.starts, first.last_axle_clears)
    expect.delay(second.reaches_switch_off, crossing.bell.ends, within="reaction")


@pytest.mark.needs("sounders")
@pytest.mark.clause("Ie-119/12.9")
def test_bell_strikes_at_the_right_rate(crossing, expect):
    with crossing.closing(backs_out=True):
        start = crossing.now().plus("1 s")
        crossing.wait("12 s")
        for number, bell in enumerate(crossing.sounders):
            name = f"stroke rate, {bell}" if number else "stroke rate"
            expect.flash_rate(bell.stroke, start, crossing.now(), within="stroke_rate", name=name)


@pytest.mark.clause("Ie-119/11.12", "Ie-119/11.1")
def test_road_lights_alternate_at_the_right_rate(crossing, expect):
    with crossing.closing(backs_out=True) as axles:
        crossing.wait("45 s")

    # A flasher that runs freely may cut the first flash short.
    start, end = axles.strikes_in.plus("1 s"), axles.last_axle_clears
    expect.holds(crossing.warning, start, end, clause="Ie-119/11.1")
    for signal in crossing.road_signals:
        lamps = [lamp.lit for lamp in signal.lamps]
        for lit in lamps:
            expect.flash_rate(lit, start, end, within="flash_rate")
        if len(lamps) > 1:  # the layout fails a signal that has one
            expect.alternation(*lamps, start, end, within="lamp_overlap")


@pytest.mark.needs("barriers")
@pytest.mark.thorough(keep=1)
@pytest.mark.clause("Ie-119/17.13")
def test_lights_go_out_when_the_booms_are_up(crossing, expect, track, direction):
    with crossing.closing(track, direction):
        crossing.wait_for(crossing.all_down.starts)
    crossing.wait_until_idle()

    for barrier in crossing.barriers:
        # The cam may put them out at once, and a dimmed lamp ends with its last pulse.
        upright = barrier.near_up.starts.plus("-20 ms")
        expect.order(
            upright.named(f"barrier {barrier} is within 15 degrees"), crossing.warning.ends
        )
    lights_out = crossing.any_warning.ends
    expect.delay(crossing.all_up.starts, lights_out, within="reaction", allow_early="5 s")
    expect.never(crossing.any_warning, start=lights_out)


@pytest.mark.needs(unless="barriers")
@pytest.mark.clause("Ie-119/17.13", "DzU-2015-1744/69.2.2")
def test_lights_stay_on_after_the_last_axle(crossing, expect, track, direction):
    train = crossing.send_train("freight", track, direction)
    crossing.wait_until_idle()

    expect.delay(train.last_axle_clears, crossing.warning.ends, within="lights_after_train")
    expect.delay(train.last_axle_clears, crossing.warning.ends, within="hold_after_train")


@pytest.mark.clause("Ie-119/17.3.1", "Ie-119/17.3.2", "Ie-119/17.4", "Ie-119/18.9")
def test_sound_crossing_idles_and_warns_with_no_fault(crossing, expect):
    """A train makes no sound on the remote control unit."""
    remote = crossing.remote
    crossing.wait("20 s")
    with crossing.closing() as axles:
        crossing.wait_for(crossing.protected.starts)
        crossing.wait("2 s")
        remote.wait()
        expect.no(remote.shows("sound"), given=crossing.protected.starts, clause="Ie-119/18.9")
    crossing.wait_until_idle()
    remote.wait()
    expect.no(remote.shows("sound"), given=crossing.any_warning.ends, clause="Ie-119/18.9")

    expect.never(crossing.lights_or_bell, end=axles.strikes_in.just_before, clause="Ie-119/17.3.1")
    expect.holds(
        crossing.protected,
        crossing.protected.starts,
        axles.last_axle_clears,
        clause="Ie-119/17.3.2",
    )
    expect.never(
        crossing.fault.category_1 | crossing.fault.critical, clause=("Ie-119/17.3", "Ie-119/17.4")
    )
    for top in crossing.top_signals:
        expect.never(top.osp1.lit, clause="Ie-119/17.4")


@pytest.mark.needs("single_lamp_signals")
@pytest.mark.clause("Ie-119/11.12")
def test_road_signals_have_lamps_that_can_alternate(layout):
    layout()
