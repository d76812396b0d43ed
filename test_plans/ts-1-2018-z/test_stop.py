"""Stůj: when it is given, and how it looks and sounds."""

import pytest

TS = "TS-1-2018-Z/"


def clause(*numbers):
    return pytest.mark.clause(*(TS + number for number in numbers))


def stop_is_given(crossing, expect, start, end, number):
    """By light, and by sound unless the booms are down. A tick takes up to a second to repeat."""
    foot, first, last = crossing.foot, start.plus("1 s"), end.plus("-1 s")
    expect.holds(foot.stop_light, first, last, clause=TS + number)
    expect.holds(foot.stop_sound_or_closed, first, last, clause=TS + number)


@pytest.mark.start("any")
@clause("3.3", "3.8.a", "2.24.1", "2.24.2", "3.18", "3.6.2", "4.2")
def test_crossing_is_at_rest(crossing, expect):
    """No other test runs on a crossing that will not come to idle, so this one names the clause."""
    foot = crossing.foot
    crossing.wait("16 s")

    expect.never(foot.any_light, clause=TS + "3.3")
    expect.never(foot.any_sound, clause=(TS + "3.3", TS + "3.8.a"))
    expect.never(foot.emergency, clause=TS + "2.24.1")
    expect.never(foot.failure, clause=TS + "2.24.2")
    expect.never(crossing.signal("alarm.long_warning"), clause=TS + "3.18")
    for barrier in crossing.barriers:
        expect.never(~barrier.up | barrier.lowering | barrier.raising, clause=TS + "3.3")
    for approach in crossing.approaches if crossing.has("start_by_hand") else ():
        expect.never(crossing.signal(f"{approach}.proceed"), clause=TS + "3.6.2")
    if crossing.has("announcer"):
        expect.never(crossing.signal("announcer.registered"), clause=TS + "4.2")


@clause("3.3", "2.7.1", "3.11")
def test_stop_is_given_for_a_train(crossing, expect, track, direction):
    foot, delay = crossing.foot, crossing.approach(track, direction).delay
    train = crossing.send_train("express", track, direction)
    crossing.wait_until_idle()

    for state in (*(lamp.lit for lamp in foot.lamps), *(mast.ticks for mast in foot.masts)):
        expect.delay(train.warning_due, state.starts, within="reaction", allow_early=delay)
    stop_is_given(crossing, expect, train.warning_due, train.last_axle_clears, "2.7.1")
    expect.holds(crossing.protected, train.reaches_road, train.clears_road, clause=TS + "3.3")
    expect.never(foot.emergency | foot.failure, clause=TS + "3.3")
    for opening in crossing.openings:  # the last flash may be half a period before the end
        expect.delay(train.last_axle_clears, opening, within="release", allow_early="0.6 s")


@clause("3.3")
def test_stop_starts_when_a_standing_train_gets_its_route(crossing, expect, approach):
    with crossing.closing(approach.track, approach.direction, routed=False, backs_out=True):
        crossing.wait("5 s")
        with crossing.hold(f"{approach}.route") as route:
            crossing.wait(approach.delay + 4)

    due, light = route.starts.plus(approach.delay), crossing.foot.stop_light
    expect.delay(due, light.starts, within="reaction", allow_early=approach.delay)


@clause("2.8.1", "2.9.1", "2.19")
def test_stop_flashes_in_phase_and_ticks_at_its_rate(crossing, expect):
    """Twice, so that each sound source has its turn."""
    for is_last in (False, True):
        with crossing.closing(backs_out=is_last) as axles:
            crossing.wait("9 s")
            start, end = axles.warning_due.plus("1 s"), crossing.now()
        if not is_last:
            crossing.wait_until_idle()

        for mast in crossing.foot.masts:
            left, right = (lamp.lit for lamp in mast.lamps)
            expect.in_phase(left, right, start, end, within="lamp_skew")
            expect.flash_rate(mast.ticks, start, end, within="stop_rate", name=f"Stůj on {mast}")
            for lit in (left, right):
                expect.flash_rate(lit, start, end, within="flash_rate")


@clause("2.11.3", "2.11.5", "2.11.7")
def test_booms_fall_and_rise_in_time(crossing, expect):
    cycle_the_booms(crossing, expect)

    foot = crossing.foot
    for barrier in crossing.barriers:
        for signal in (foot.stop_light, foot.stop_sound):
            lowers = barrier.starts_lowering
            expect.delay(signal.starts, lowers, within="pre_warning", holding=signal)


@clause("2.11.3", "2.11.6")
def test_booms_fall_and_rise_in_time_on_the_battery(crossing, expect):
    with crossing.mains_off():
        cycle_the_booms(crossing, expect)


def cycle_the_booms(crossing, expect):
    with crossing.closing():
        crossing.wait_for(crossing.all_down.starts.plus("2 s"))
    crossing.wait_for(crossing.all_up.starts.plus("1 s"))

    for boom in crossing.barriers:
        expect.delay(boom.starts_lowering, boom.reaches_bottom, within="lowering_time")
        expect.delay(boom.starts_rising, boom.reaches_top, within="raising_time")


@clause("3.3")
def test_failed_interlocking_starts_stop(crossing, expect):
    """It can no longer tell of a route. 3.6 and 3.7 say how this Stůj ends."""
    with crossing.inject("szz.failed") as failed:
        crossing.wait("10 s")
    crossing.press("szz.zuz")
    crossing.wait("5 s")
    with crossing.inject("szz.failed"):  # for the other sound source; the rules judge it
        crossing.wait("10 s")

    expect.delay(failed.starts, crossing.foot.stop_light.starts, within="fault_detection")
    stop_is_given(crossing, expect, failed.starts, failed.ends, "3.3")


@clause("3.3")
@pytest.mark.parametrize("fault", ["open", "shorted"])
@pytest.mark.parametrize("sensor", ["strike_in", "switch_off"])
def test_faulty_sensor_counts_as_a_train(crossing, expect, approach, sensor, fault):
    """It can no longer show that the locked route's approach is clear."""
    cable = f"{approach.track}.{getattr(approach, f'{sensor}_sensor')}.1"
    with crossing.hold(f"{approach}.route"), crossing.inject(cable, fault) as faulty:
        crossing.wait(approach.delay + 4)

    due, light = faulty.starts.plus(approach.delay), crossing.foot.stop_light
    expect.delay(due, light.starts, within="fault_detection", allow_early=approach.delay)


@clause("3.16")
def test_derailer_out_of_place_starts_stop(crossing, expect):
    with crossing.inject("derailer.lost") as lost:
        crossing.wait("25 s")

    expect.delay(lost.starts, crossing.foot.stop_light.starts, within="reaction")
    stop_is_given(crossing, expect, lost.starts, lost.ends, "3.16")


@clause("3.18")
def test_long_stop_raises_the_alarm(crossing, expect):
    alarm, long = crossing.signal("alarm.long_warning"), expect.figure("long_warning")
    tolerance = crossing.declared("timer_tolerance")
    with crossing.closing(backs_out=True):
        crossing.wait(long + tolerance + 2)

    due = crossing.foot.stop_light.starts.plus(long).named("Stůj has become long")
    expect.delay(due, alarm.starts, within="timer", allow_early=tolerance)


@clause("3.21.1")
def test_crossing_works_on_a_weak_battery(crossing, expect):
    weak = crossing.declared("minimum_voltage") + 0.5
    with crossing.mains_off(), crossing.battery_at(weak):
        asked = crossing.press("transmitter")
        crossing.wait("5 s")
        with crossing.closing(backs_out=True) as axles:
            crossing.wait_for(crossing.protected.starts.plus("5 s"))

    expect.holds(crossing.foot.free, asked.plus("2 s"), axles.strikes_in.plus("-1 s"))
    stop_is_given(crossing, expect, axles.warning_due, axles.last_axle_clears, "3.21.1")


@clause("3.3")
def test_stop_is_given_after_a_blackout(crossing, expect):
    """As soon as the declared start-up time is over, and with no reset by anybody."""
    with crossing.mains_off(), crossing.battery_at("0 V"):
        crossing.wait("2 s")
    crossing.wait(crossing.start_up_time)
    with crossing.closing(backs_out=True) as axles:
        crossing.wait(crossing.approaches[0].delay + 4)

    expect.holds(crossing.foot.stop_light, axles.warning_due.plus("1 s"), axles.last_axle_clears)


@pytest.mark.thorough
@clause("3.21.2")
def test_backup_lasts_with_trains_running(crossing, expect):
    """The supply never runs down, so the charge drawn is held against the battery's capacity."""
    interval, backup = crossing.declared("train_interval"), expect.least("backup")
    with crossing.mains_off() as outage:
        began = crossing.now()
        for number in range(int(backup // interval)):
            crossing.wait_for(due := began.plus(number * interval + 5))
            expect.never(crossing.foot.any_light, due.plus("-5 s"), due, name="open between trains")
            approach = crossing.approaches[number % len(crossing.approaches)]
            train = crossing.send_train("express", approach.track, approach.direction)
            expect.holds(crossing.protected, train.reaches_road, train.clears_road)
        crossing.wait_for(began.plus(backup + 10))

    working = (~crossing.foot.failure).named("no failure state")
    expect.delay(
        outage.starts, outage.ends, within="backup", holding=working, name="time on backup"
    )
    expect.charge(crossing.battery_current, outage.starts, outage.ends, within="charge")


@clause("2.29", "3.9.1", "3.8.c.distance")
def test_crossing_table_fits_the_site(layout):
    layout()
