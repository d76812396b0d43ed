"""Volno: on command, for about two minutes, and only while nothing forbids it.

Each test that forbids it also shows it before or after, so that silence alone does not pass.
"""

import pytest

TS = "TS-1-2018-Z/"


def clause(*numbers):
    return pytest.mark.clause(*(TS + number for number in numbers))


def free_comes(crossing, expect, number):
    """Whatever comes next may end it, and its last tick is before that."""
    asked = crossing.press("transmitter")
    crossing.wait("5 s")
    end = crossing.now().plus("-0.3 s")
    expect.holds(crossing.foot.free, asked.plus("2 s"), end, clause=TS + number)


def free_stays_away(crossing, expect, number, seconds=8):
    """Long enough for a late or a faltering input to show."""
    since = crossing.now().plus(crossing.declared("reaction_time"))
    crossing.press("transmitter")
    crossing.wait(seconds)
    expect.never(crossing.foot.any_free, since, crossing.now(), clause=TS + number)


@clause("3.8.a", "2.6", "2.8.1", "2.25.3")
def test_free_sounds_on_command_from_each_source_in_turn(crossing, expect):
    foot, used = crossing.foot, None
    for _ in range(2):
        asked = crossing.press("transmitter")
        crossing.wait(expect.least("free_time"))
        start, end = asked.plus("2 s"), crossing.now()
        crossing.wait("30 s")

        for mast in foot.masts:
            ends = mast.free_sound.ends.after(asked)
            expect.delay(asked, ends, within="free_time", name=f"length of Volno on {mast}")
            expect.flash_rate(mast.ticks, start, end, within="free_rate", name=f"Volno on {mast}")
        for source in used or ():
            expect.never(source.ticks, asked, end, clause=TS + "2.25.3")
        expect.holds(foot.free, start, end, clause=TS + "2.25.3")
        used = [s for s in foot.sources if crossing.happened(s.ticks.starts.after(asked))]
    expect.never(foot.any_light, clause=TS + "2.6")


@clause("3.8.b")
def test_free_gives_way_to_stop(crossing, expect, track, direction):
    free_comes(crossing, expect, "3.8.b")
    with crossing.closing(track, direction, backs_out=True) as axles:
        free_stays_away(crossing, expect, "3.8.b")

    early = crossing.approach(track, direction).delay + 0.2  # the last tick is before the end
    for mast in crossing.foot.masts:
        expect.delay(axles.warning_due, mast.free_sound.ends, within="reaction", allow_early=early)


@clause("3.11")
def test_free_is_given_while_a_train_stands_with_no_route(crossing, expect, track, direction):
    with crossing.closing(track, direction, routed=False, backs_out=True):
        crossing.wait("2 s")
        free_comes(crossing, expect, "3.11")
        expect.never(crossing.foot.any_light, end=crossing.now())


@clause("3.8.c")
def test_no_free_while_a_vehicle_is_at_the_crossing(crossing, expect, track, direction):
    """It has no route, so only the sensors beside the crossing tell of it."""
    free_comes(crossing, expect, "3.8.c")
    train = crossing.send_train("railbus", track, direction, stop="road", stop_for=20, routed=False)
    crossing.wait_for(train.reaches_road)
    crossing.press("transmitter")
    crossing.wait_until_clear()

    end = train.last_axle_clears.plus("-0.3 s")  # the last tick of Stůj may pass for Volno's first
    expect.never(crossing.foot.any_free, train.reaches_road, end)


@clause("3.13.a")
def test_calling_on_stops_free(crossing, expect, approach):
    free_comes(crossing, expect, "3.13.a")
    with crossing.hold(f"{approach}.calling_on"):
        free_stays_away(crossing, expect, "3.13.a")


@clause("3.14.1")
def test_no_free_until_the_emergency_route_is_released(crossing, expect, approach):
    with crossing.hold(f"{approach}.emergency_route"):
        with crossing.hold(f"{approach}.calling_on"):
            crossing.wait("1 s")
        free_stays_away(crossing, expect, "3.14.1", seconds=20)
    free_comes(crossing, expect, "3.14.1")


@clause("3.14.2")
def test_no_free_after_calling_on_until_nup(crossing, expect, approach):
    with crossing.hold(f"{approach}.calling_on"):
        crossing.wait("1 s")
    free_stays_away(crossing, expect, "3.14.2")
    crossing.press(f"{approach.track}.nup")
    free_comes(crossing, expect, "3.14.2")


@pytest.mark.thorough(keep=1)
@clause("3.14.2")
def test_no_free_for_ten_minutes_after_calling_on(crossing, expect, approach):
    """The transmitter asks all along, so Volno comes as soon as it is allowed."""
    with crossing.hold(f"{approach}.calling_on") as signal:
        crossing.wait("20 s")
    for _ in range(int(expect.least("inhibition") // 30) + 3):
        crossing.press("transmitter")
        crossing.wait("30 s")

    expect.delay(signal.ends, crossing.foot.any_free.starts, within="inhibition")


@clause("3.17")
def test_no_free_after_an_emergency_shunting_route_until_zuz(crossing, expect, approach):
    free_comes(crossing, expect, "3.17")
    with crossing.hold(f"{approach}.emergency_shunt"):
        free_stays_away(crossing, expect, "3.17")
    free_stays_away(crossing, expect, "3.17", seconds=20)
    crossing.press("szz.zuz")
    free_comes(crossing, expect, "3.17")


@clause("3.2.b.stop_goes_on")
def test_spoken_message_does_not_interrupt_stop(crossing, expect):
    with crossing.closing(backs_out=True) as axles:
        crossing.wait("2 s")
        crossing.press("neighbour.button")
        crossing.wait("6 s")
        end = crossing.now()

    expect.holds(
        crossing.foot.stop_sound_or_closed, axles.warning_due.plus("1 s"), end.plus("-1 s")
    )


@pytest.mark.needs("neighbour", unless="spoken_messages")
@clause("3.2.a", "2.28")
@pytest.mark.parametrize("signal", ["stop", "free"])
def test_neighbour_s_button_interrupts_one_mast(crossing, expect, signal):
    """The button is held for longer than the interruption, which counts from its first edge."""
    foot = crossing.foot
    with crossing.closing(routed=signal == "stop", backs_out=True):
        crossing.press("transmitter")
        crossing.wait("2 s")
        with crossing.hold("neighbour.button") as button:
            crossing.wait("5 s")

    pressed, near = button.starts, foot.beside_neighbour
    again = near.ticks.starts.after(pressed.plus(crossing.declared("reaction_time")))
    expect.delay(pressed, again, within="interruption", name=f"interruption on {near}")
    for mast in foot.masts:
        sound = mast.stop_sound if signal == "stop" else mast.free_sound
        since = again.plus("0.1 s") if mast is near else pressed
        expect.holds(sound, since, button.ends.plus("-1 s"), clause=TS + "3.2.a")
    expect.never(foot.failure, clause=TS + "2.28")


@clause("4.2")
def test_command_is_registered_for_twenty_minutes(crossing, expect):
    registered, time = crossing.signal("announcer.registered"), expect.figure("registration")
    tolerance = crossing.declared("timer_tolerance")
    asked = crossing.press("transmitter")
    crossing.wait(time + tolerance + 2)

    due = asked.plus(time).named("the registration is due to end")
    expect.holds(registered, asked.plus(tolerance), due.plus(-tolerance))
    expect.delay(due, registered.ends, within="timer", allow_early=tolerance)
