"""SHP on the vehicle. The bench switches a resonator at each pick-up, and works the controls."""

import pytest

SHP = "UTK-S-04/shp"


@pytest.mark.clause(f"{SHP}.2", f"{SHP}.3", f"{SHP}.5")
def test_a_magnet_gives_a_warning_and_then_the_brake(equipment, expect, cab):
    with equipment.driving_from(cab) as used:
        magnet = equipment.pass_magnet()
        equipment.wait("25 s")
        end = equipment.now()
        equipment.wait("0.5 s")

    expect.delay(magnet.starts, used.lamp.starts, within="light")
    expect.delay(magnet.starts, used.buzzer.starts, within="sound")
    both = used.warning_goes_on
    last_moment = used.warning.starts.plus(expect.least("warning_time"))
    expect.holds(both, both.starts, last_moment, clause=f"{SHP}.2")
    expect.delay(
        used.warning.starts, equipment.brake.starts, within="warning_time", clause=f"{SHP}.3"
    )
    due = used.warning.starts.plus(expect.most("warning_time"))
    expect.holds(equipment.brake, due, end, clause=f"{SHP}.5")


@pytest.mark.clause(f"{SHP}.3")
def test_a_second_magnet_does_not_restart_the_time(equipment, expect, cab):
    with equipment.driving_from(cab) as used:
        first = equipment.pass_magnet()
        equipment.pass_magnet(time=first.time + 3)
        equipment.wait("12 s")

    expect.delay(used.warning.starts, equipment.brake.starts, within="warning_time")


@pytest.mark.clause(f"{SHP}.4")
@pytest.mark.parametrize("moment", ["at once", "half way", "just in time"])
def test_a_press_in_time_ends_the_warning(equipment, expect, cab, control, moment):
    shortest = expect.least("warning_time")
    times = {"at once": expect.most("light") + 0.05, "half way": shortest / 2}
    with equipment.driving_from(cab) as used:
        magnet = equipment.pass_magnet()
        pressed = equipment.press_after(magnet, times.get(moment, shortest - 0.25), control)
        equipment.wait("12 s")
        next_magnet = equipment.pass_magnet()
        equipment.press_after(next_magnet, shortest / 2, control)
        equipment.wait("5 s")

    at_rest = pressed.ends.plus(equipment.declared("cab_reaction_time"))
    expect.never(used.warning, at_rest, next_magnet.starts.just_before, given=used.warning)
    expect.never(equipment.brake)
    warns_again = used.lamp.starts.after(next_magnet.starts.just_before).named(
        "the lamp lights again"
    )
    expect.delay(next_magnet.starts, warns_again, within="light")


@pytest.mark.clause(f"{SHP}.5")
@pytest.mark.parametrize("moment", ["before the magnet", "too late"])
def test_a_press_outside_the_warning_does_not_avert_the_brake(
    equipment, expect, cab, control, moment
):
    longest = expect.most("warning_time")
    late = equipment.declared("light_delay") + longest + 0.2
    with equipment.driving_from(cab):
        magnet = equipment.pass_magnet()
        pressed = equipment.press_after(magnet, late if moment == "too late" else -0.4, control)
        equipment.wait("10 s")
        end = equipment.now()
        equipment.wait("0.5 s")

    if moment == "too late" and equipment.equipment.brake_release == "button":
        end = pressed.starts.just_before
    expect.holds(equipment.brake, magnet.starts.plus(late - 0.15), end)


@pytest.mark.clause(f"{SHP}.tests.2.2.k")
def test_a_stuck_button_is_not_vigilance(equipment, expect, cab, control):
    with equipment.driving_from(cab):
        magnet = equipment.pass_magnet()
        stuck = equipment.press_after(magnet, -0.6, control, lasting="12 s")
        equipment.wait_for(stuck.ends)

    expect.delay(magnet.starts, equipment.brake.starts, within="braking", allow_early=0.6)
    expect.holds(
        equipment.brake, magnet.starts.plus(expect.most("braking")), stuck.ends.just_before
    )


@pytest.mark.clause(f"{SHP}.6")
def test_the_driver_breaks_off_a_braking(equipment, expect, cab):
    with equipment.driving_from(cab):
        equipment.pass_magnet()
        equipment.wait("9 s")
        released = equipment.release_brake()
        equipment.wait(expect.most("release") + 3)

    expect.delay(released, equipment.brake.ends, within="release")
    expect.never(equipment.brake, released.plus(expect.most("release")), given=equipment.brake)


@pytest.mark.clause(f"{SHP}.tests.2.2.j")
def test_it_can_be_released_over_a_magnet(equipment, expect, cab):
    with equipment.driving_from(cab):
        standing = equipment.pass_magnet("0 km/h")
        equipment.wait("7.5 s")
        released = equipment.release_brake()
        equipment.wait_for(standing.ends)

    expect.delay(released, equipment.brake.ends, within="release")
    free = released.plus(expect.most("release"))
    expect.never(equipment.brake, free, standing.ends, given=equipment.brake)


@pytest.mark.clause(f"{SHP}.7")
@pytest.mark.parametrize("share", [0, 0.01, 0.25, 0.5, 0.75, 1], ids="{:.0%} of top speed".format)
def test_every_magnet_is_noticed(equipment, expect, cab, share):
    """At top speed there are ten magnets, which fall on different moments of the unit's scan."""
    speed = share * expect.figure("highest_speed")
    with equipment.driving_from(cab) as used:
        for number in range(9 if share == 1 else 0):
            magnet = equipment.pass_magnet(speed)
            equipment.press_after(magnet, 2)
            equipment.wait(5 + 0.013 * number)
            lights = used.lamp.starts.after(magnet.starts.just_before).named("the lamp lights")
            expect.delay(magnet.starts, lights, within="light")
        last = equipment.pass_magnet(speed).starts
        equipment.wait("9 s")

    expect.delay(
        last, used.lamp.starts.after(last.just_before).named("the lamp lights"), within="light"
    )
    expect.delay(
        last, used.buzzer.starts.after(last.just_before).named("the buzzer sounds"), within="sound"
    )
    warning = used.warning.starts.after(last.just_before).named("the warning")
    expect.delay(warning, equipment.brake.starts, within="warning_time")


@pytest.mark.clause(f"{SHP}.8")
def test_it_works_from_either_cab(equipment, expect, cab):
    with equipment.driving_from(cab) as used:
        first = equipment.pass_magnet()
        equipment.press_after(first, 3.5)
        equipment.wait("10 s")
        second = equipment.pass_magnet()
        equipment.wait("9 s")

    expect.delay(first.starts, used.lamp.starts, within="light")
    expect.delay(first.starts, used.buzzer.starts, within="sound")
    expect.never(equipment.brake, end=second.starts)
    warning = used.warning.starts.after(second.starts.just_before).named("the second warning")
    expect.delay(warning, equipment.brake.starts, within="warning_time")


@pytest.mark.clause(f"{SHP}.9")
def test_the_unused_cab_is_off(equipment, expect, cab, control):
    """Its control is pressed during the warning, and again during the braking."""
    with equipment.driving_from(cab) as used:
        unused, magnet = equipment.other_cab(cab), equipment.pass_magnet()
        equipment.press_after(magnet, 2, control, cab=unused.name)
        again = equipment.press_after(magnet, 8, control, cab=unused.name)
        equipment.wait("11 s")

    expect.never(unused.warning, given=used.warning)
    expect.holds(equipment.brake, again.starts.plus("-1 s"))


@pytest.mark.clause(f"{SHP}.tests.2.2.e", f"{SHP}.tests.2.2.l")
def test_only_the_pick_up_of_the_cab_in_use_counts(equipment, expect, cab):
    """A magnet for the opposite direction passes under the other pick-up."""
    with equipment.driving_from(cab) as used:
        equipment.pass_magnet(cab=equipment.other_cab(cab).name)
        equipment.wait("9 s")
        own = equipment.pass_magnet()
        equipment.press_after(own, 2)
        equipment.wait("5 s")

    expect.never(
        used.warning | equipment.brake, end=own.starts.just_before, clause=f"{SHP}.tests.2.2"
    )
    expect.delay(own.starts, used.lamp.starts.after(own.starts.just_before), within="light")


@pytest.mark.clause(f"{SHP}.10")
def test_the_recorder_gets_each_event(equipment, expect, cab, control):
    with equipment.driving_from(cab):
        first = equipment.pass_magnet()
        pressed = equipment.press_after(first, 2, control)
        equipment.wait("8 s")
        second = equipment.pass_magnet()
        equipment.wait("10 s")

    magnet, button, brake = map(equipment.recorded, ("magnet", "button", "brake"))
    expect.delay(first.starts, magnet.starts, within="recording")
    expect.delay(pressed.starts, button.starts, within="recording")
    expect.delay(second.starts, magnet.starts.after(second.starts.just_before), within="recording")
    expect.never(button, second.starts)
    expect.delay(equipment.brake.starts, brake.starts, within="recording", allow_early="0.1 s")


@pytest.mark.clause(f"{SHP}.tests.1.4", f"{SHP}.tests.1.5")
def test_it_is_switched_off_and_on(equipment, expect):
    with equipment.driving_from("a") as used:
        with equipment.hold("switched_off") as off:
            equipment.wait("2 s")
            is_braking = equipment.happened(equipment.brake.starts)  # to fail safe, which it may
            unseen = equipment.pass_magnet()
            equipment.wait("9 s")
        equipment.wait(equipment.start_up_time + 1)
        equipment.recover()
        magnet = equipment.pass_magnet()
        equipment.press_after(magnet, 2)
        equipment.wait("5 s")

    response = used.warning if is_braking else used.warning | equipment.brake
    expect.never(response, unseen.starts, off.ends.just_before, clause=f"{SHP}.tests.1.5")
    expect.delay(magnet.starts, used.lamp.starts.after(magnet.starts.just_before), within="light")
