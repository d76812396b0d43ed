"""The control desk of a worked crossing (§ 16)."""

from contextlib import contextmanager

import pytest

pytestmark = pytest.mark.needs("semi_automatic")
clause = pytest.mark.clause
supervised = pytest.mark.needs("boom_supervision")


def groups(crossing):
    found = {
        "entry": crossing.entry_barriers + crossing.footway_barriers,
        "exit": crossing.exit_barriers,
    }
    return {name: barriers for name, barriers in found.items() if barriers}


def close(crossing):
    with crossing.hold("desk.close_entry"), crossing.hold("desk.close_exit"):
        crossing.wait_for(crossing.all_down.starts.plus("1 s"))


@contextmanager
def opening(crossing):
    with crossing.hold("desk.open_entry") as first, crossing.hold("desk.open_exit") as second:
        yield {"entry": first, "exit": second}


def reopen(crossing):
    """It is quicker than the rig's own way back to idle."""
    crossing.wait("2 s")
    with opening(crossing):
        crossing.wait_for(crossing.all_up.starts.after(crossing.now()).plus("1 s"))


@clause("Ie-119/16.1", "Ie-119/8.1", "Ie-119/8.4")
def test_road_stays_shut_while_a_train_passes(crossing, expect, track, direction):
    """At the highest speed of 8.1, whatever this line's."""
    close(crossing)
    train = crossing.send_train("express", track, direction, speed="160 km/h")
    crossing.wait_for(train.last_axle_clears)
    reopen(crossing)

    expect.holds(crossing.protected, train.strikes_in, train.clears_road, clause="Ie-119")
    if top := crossing.approach(track, direction).top:
        shown = train.strikes_in.plus(crossing.declared("reaction_time"))
        in_sight = 10 * min(float(crossing.line_speed.split()[0]) / 160, 1)  # 10 s at line speed
        expect.holds(top.osp2.lit, shown, shown.plus(in_sight), clause="Ie-119/8")


@clause("Ie-119/16.4.1")
def test_desk_starts_the_pre_warning_and_shows_the_lights(crossing, expect):
    shown = crossing.signal("desk.lights")
    pressed = crossing.press("desk.warning")
    crossing.wait("20 s")
    with crossing.break_filament(crossing.road_lamps[0]) as broken:
        crossing.wait("3 s")

    expect.delay(pressed, crossing.warning.starts, within="reaction")
    expect.delay(pressed, shown.starts, within="reaction")
    expect.holds(shown, shown.starts, broken.starts.just_before)
    expect.never(shown, broken.starts.plus("1 s"), broken.ends.just_before)
    expect.holds(crossing.all_up)


@clause("Ie-119/12.1")
def test_bell_sounds_until_the_booms_are_down(crossing, expect):
    close(crossing)
    crossing.wait("3 s")
    reopen(crossing)

    bell = crossing.bell
    expect.delay(crossing.warning.starts, bell.starts, within="reaction", allow_early="1 s")
    for barrier in crossing.entry_barriers:
        expect.holds(bell, bell.starts, barrier.reaches_bottom.just_before)
    expect.delay(crossing.all_down.starts, bell.ends, within="reaction", allow_early="30 s")


@clause("Ie-119/16.4.2", "Ie-119/16.10.2")
def test_booms_move_only_while_their_own_button_is_held(crossing, expect):
    crossing.press("desk.warning")
    crossing.wait("20 s")
    for verb, motor in (("close", "lowering"), ("open", "raising")):
        for group, barriers in groups(crossing).items():
            since = crossing.now()
            with crossing.hold(f"desk.{verb}_{group}") as held:
                crossing.wait("1.5 s")  # in which not even a quick boom arrives
            crossing.wait("3 s")
            again = crossing.now()
            with crossing.hold(f"desk.{verb}_{group}"):
                crossing.wait("12 s")
            for barrier in crossing.barriers:
                runs = getattr(barrier, motor)
                if barrier in barriers:
                    expect.delay(held.starts, runs.starts.after(since), within="reaction")
                    expect.delay(held.ends, runs.ends.after(since), within="reaction")
                    expect.never(runs, runs.ends.after(since), again, clause="Ie-119/16.4.2")
                else:
                    expect.never(runs, since, crossing.now(), clause="Ie-119")


@clause("Ie-119/16.10.3")
def test_barriers_open_on_command(crossing, expect):
    close(crossing)
    with opening(crossing) as held:
        crossing.wait_for(crossing.all_up.starts.plus("1 s"))

    for group, barriers in groups(crossing).items():
        for barrier in barriers:
            expect.delay(held[group].starts, barrier.starts_rising, within="reaction")


@clause("Ie-119/16.4.3")
def test_desk_shows_where_the_booms_are(crossing, expect):
    """In a closing and an opening, each with a halt, and with one boom behind the others."""
    slowest = crossing.entry_barriers[-1]
    for verb, leaves in (("close", slowest.starts_lowering), ("open", slowest.starts_rising)):
        since = crossing.now()
        with crossing.hold(f"desk.{verb}_entry"), crossing.hold(f"desk.{verb}_exit"):
            crossing.wait_for(leaves.after(since).plus("1 s"))
        crossing.wait("2 s")
        with crossing.hold(f"desk.{verb}_entry"), crossing.hold(f"desk.{verb}_exit"):
            with crossing.inject(slowest, "jammed"):
                crossing.wait("2 s")
            there = crossing.all_down if verb == "close" else crossing.all_up
            crossing.wait_for(there.starts.after(since).plus("2 s"))

    expect.rule("desk-shows-booms")
    for group in groups(crossing):
        for at in ("between", "down", "up"):
            expect.order(slowest.starts_lowering, crossing.signal(f"desk.{group}_{at}").starts)


@clause("Ie-119/16.4.3")
@pytest.mark.swept(keep=2)
def test_desk_sounds_for_a_lifted_boom(crossing, expect, unlocked_barrier):
    close(crossing)
    with crossing.inject(unlocked_barrier, "lifted") as lifted:
        crossing.wait("3 s")
    reopen(crossing)

    for group, barriers in groups(crossing).items():
        alarm = crossing.signal(f"desk.{group}_lifted")
        if unlocked_barrier in barriers:
            expect.delay(lifted.starts, alarm.starts, within="fault_detection")
        else:
            expect.never(alarm)


def special(crossing, expect, button):
    """Press it alone, which must do nothing, and then as a special command, which is counted."""
    counter = crossing.signal("desk.counter")
    crossing.press(button)
    crossing.wait("2 s")
    before = crossing.now()
    with crossing.hold("desk.special"), crossing.hold(button) as held:
        crossing.wait("4 s")
    crossing.wait("2 s")
    expect.delay(held.starts, counter.starts, within="reaction", clause="Ie-119/16.6")
    return before, held.starts


@clause("Ie-119/16.6")
def test_special_button_alone_does_nothing(crossing, expect):
    with crossing.hold("desk.special"):
        crossing.wait("10 s")

    expect.never(crossing.any_warning | crossing.signal("desk.counter"))
    expect.holds(crossing.all_up)


@clause("Ie-119/16.4.4", "Ie-119/16.6")
def test_emergency_lights(crossing, expect):
    before, pressed = special(crossing, expect, "desk.lights_on")

    expect.never(crossing.any_warning, end=before, clause="Ie-119/16.6")
    for lit in (crossing.warning, *(top.osp1.lit for top in crossing.top_signals)):
        expect.holds(lit, start=pressed.plus("1 s"), clause="Ie-119/16.4.4")


@clause("Ie-119/16.4.5", "Ie-119/16.6")
def test_emergency_lights_off(crossing, expect):
    close(crossing)
    before, pressed = special(crossing, expect, "desk.lights_off")

    expect.holds(crossing.warning, crossing.warning.starts, before, clause="Ie-119/16.6")
    expect.never(crossing.any_warning, start=pressed.plus("1 s"), clause="Ie-119/16.4.5")


@clause("Ie-119/16.4.4", "Ie-119/16.4.5")
@pytest.mark.swept(keep=1)
@pytest.mark.parametrize("moment", ["warned", "falling", "down"])
def test_emergency_buttons_work_wherever_the_booms_are(crossing, expect, moment):
    moments = {
        "warned": crossing.warning.starts,
        "falling": crossing.entry_barriers[0].starts_lowering,
        "down": crossing.all_down.starts,
    }
    with crossing.closing():
        crossing.wait_for(moments[moment].plus("1 s"))
        with crossing.hold("desk.special"):
            with crossing.hold("desk.lights_off") as off:
                crossing.wait("3 s")
            with crossing.hold("desk.lights_on") as on:
                crossing.wait("3 s")
        crossing.wait("2 s")
        end = crossing.now()

    dark = off.starts.plus("1.5 s"), off.ends.just_before
    expect.never(crossing.any_warning, *dark, clause="Ie-119/16.4.5")
    for lit in (crossing.warning, *(t.osp1.lit & ~t.osp2.lit for t in crossing.top_signals)):
        expect.holds(lit, on.starts.plus("1 s"), end, clause="Ie-119/16.4.4")


@clause("Ie-119/16.4.6", "Ie-119/16.6")
def test_emergency_closing(crossing, expect):
    before, pressed = special(crossing, expect, "desk.close_now")

    expect.holds(crossing.all_up, end=before, clause="Ie-119/16.6")
    for barrier in crossing.entry_barriers:
        expect.delay(pressed, barrier.starts_lowering, within="reaction", clause="Ie-119/16.4.6")


@pytest.mark.needs("top_signals")
@pytest.mark.swept(keep=1)
@clause("Ie-119/16.5", "Ie-119/16.6")
def test_opening_is_blocked_by_a_train_unless_by_special_command(
    crossing, expect, track, direction
):
    """The attendant tries from the strike-in until the train has stood on the road for a while."""
    close(crossing)
    train = crossing.send_train("express", track, direction, stop="road", stop_for="40 s")
    crossing.wait_for(train.strikes_in.plus("2 s"))
    with opening(crossing):
        crossing.wait_for(train.reaches_road.plus("10 s"))
    crossing.wait("1 s")
    with opening(crossing):
        crossing.wait("10 s")
    blocked_until = crossing.now()
    with crossing.hold("desk.special"), opening(crossing) as held:
        crossing.wait("2 s")

    expect.holds(crossing.all_down, train.strikes_in, blocked_until, clause="Ie-119/16.5")
    expect.delay(held["entry"].starts, crossing.entry_barriers[0].starts_rising, within="reaction")
    expect.delay(held["entry"].starts, crossing.signal("desk.counter").starts, within="reaction")


@clause("Ie-119/16.8.3")
def test_train_at_an_open_crossing_gets_osp1(crossing, expect):
    approach = crossing.approaches[0]
    crossing.press("desk.warning")
    train = crossing.send_train("express", approach.track, approach.direction)
    crossing.wait_until_clear()

    shown = train.strikes_in.plus(crossing.declared("reaction_time"))
    expect.holds(approach.top.osp1.lit, shown, shown.plus("10 s"))
    expect.never(approach.top.osp2.lit)


@clause("Ie-119/16.8.3")
@pytest.mark.parametrize("fault", [pytest.param("jammed", marks=pytest.mark.swept), "lifted"])
def test_entry_boom_short_of_the_bottom_gives_osp1(crossing, expect, fault):
    boom, approach = crossing.entry_barriers[-1], next(a for a in crossing.approaches if a.top)
    with crossing.closing(approach.track, approach.direction, backs_out=True) as axles:
        if fault == "jammed":
            with crossing.jam(boom, at="mid_travel"):
                crossing.wait("50 s")
                since, end = axles.strikes_in.plus("1 s"), crossing.now()
        else:
            crossing.wait_for(crossing.all_down.starts.plus("1 s"))
            with crossing.inject(boom, "lifted"):
                crossing.wait("3 s")
                since = boom.down.ends.plus(crossing.declared("fault_detection_time"))
                end = crossing.now()

    expect.holds(approach.top.osp1.lit & ~approach.top.osp2.lit, since, end)


@clause("Ie-119/16.8.1", "Ie-119/16.8.2", "Ie-119/16.8.4")
def test_each_fault_turns_osp2_to_osp1(crossing, expect, approach_with_top):
    """With the booms down, where nothing else calls for Osp1."""
    approach, found = approach_with_top, crossing.declared("fault_detection_time")
    top, faults = (
        approach.top,
        {
            "Ie-119/16.8.1": f"{crossing.road_lamps[-1]}.broken",
            "Ie-119/16.8.2": f"{crossing.barriers[0]}.broken",
            "Ie-119/16.8.4": f"{approach.track}.{approach.switch_off_sensor}.1.open",
        },
    )
    if not crossing.has("boom_supervision"):
        del faults["Ie-119/16.8.2"]
    for number, relay in faults.items():
        with crossing.closing(approach.track, approach.direction, backs_out=True):
            crossing.wait_for(crossing.protected.starts.after(crossing.now()).plus("2 s"))
            with crossing.inject(relay) as fault:
                crossing.wait(found + 2)
        crossing.recover()

        with expect.preconditions():
            expect.holds(top.osp2.lit, fault.starts.plus("-1 s"), fault.starts.just_before)
        shown = top.osp1.lit & ~top.osp2.lit
        expect.holds(shown, fault.starts.plus(found), fault.ends.just_before, clause=number)


@clause("Ie-119/16.4.7")
@pytest.mark.parametrize(
    "fault",
    [
        pytest.param("mains", marks=clause("Ie-119/16.4.7.a", "Ie-119/16.4.7.c")),
        pytest.param("charger", marks=clause("Ie-119/16.4.7.b")),
        pytest.param("battery", marks=clause("Ie-119/16.4.7.d")),
        pytest.param("boom lamp", marks=clause("Ie-119/16.4.7.e")),
        pytest.param("lamp", marks=clause("Ie-119/16.4.7.f")),
        pytest.param("boom", marks=[clause("Ie-119/16.4.7.f"), supervised]),
        pytest.param("sensor", marks=clause("Ie-119/16.4.7.f")),
        pytest.param("smoke", marks=clause("Ie-119/16.4.7.f")),
    ],
)
def test_desk_alarm(crossing, expect, fault):
    approach, barrier = crossing.approaches[0], crossing.barriers[0]
    inject = {
        "mains": crossing.mains_off,
        "charger": lambda: crossing.inject("charger.failed"),
        "battery": lambda: crossing.battery_at(crossing.declared("minimum_voltage") - 0.4),
        "boom lamp": lambda: crossing.break_filament(barrier.tip),
        "lamp": lambda: crossing.break_filament(crossing.road_lamps[0]),
        "boom": lambda: crossing.inject(barrier, "broken"),
        "sensor": lambda: crossing.inject(
            f"{approach.track}.{approach.strike_in_sensor}.1", "open"
        ),
        "smoke": lambda: crossing.inject("smoke"),
    }
    if fault == "boom lamp":  # it need be tested only when it is lit
        close(crossing)
    alarm, found = crossing.signal("desk.alarm"), crossing.declared("self_test_time")
    with inject[fault]() as injected:
        crossing.wait(found + 2)
        due, until = injected.starts, None
        # The report of a failed charger may wait for the voltage to fall.
        if fault == "charger" and not crossing.happened(alarm.starts):
            nearly_flat = crossing.declared("minimum_voltage") + 0.5
            with crossing.battery_at(nearly_flat - 0.1) as low:
                crossing.wait(found + 3)
            due, until = crossing.battery.falls_below(nearly_flat), low.ends
    if fault == "boom lamp":
        reopen(crossing)

    expect.delay(due, alarm.starts, within="self_test", allow_early=0 if until is None else "5 s")
    end = injected.ends if until is None else until
    expect.holds(alarm, alarm.starts, end.plus("-1 s"), clause="Ie-119")


@clause("Ie-119/16.7")
def test_local_panel_works_the_crossing_without_the_desk(crossing, expect):
    first = groups(crossing)["entry"]
    with crossing.inject("desk.link_cut"):
        closed = crossing.press("panel.close")
        crossing.wait_for(first[0].starts_lowering.plus("2 s"))
        stopped = crossing.press("panel.stop")
        crossing.wait("3 s")
        opened = crossing.press("panel.open")
        crossing.wait_for(crossing.any_warning.ends)
        at_once = crossing.press("panel.close_now")
        crossing.wait_for(crossing.all_down.starts)
        rises = crossing.press("panel.open")
        crossing.wait("2 s")
        halted = crossing.press("panel.stop")
        crossing.wait("2 s")
        crossing.press("panel.open")
        crossing.wait_for(crossing.all_up.starts.after(halted).plus("1 s"))
        crossing.press("panel.stop")

    expect.delay(closed, crossing.warning.starts, within="reaction")
    for boom in first:
        expect.delay(stopped, boom.lowering.ends, within="reaction")
        expect.delay(opened, boom.raising.starts, within="reaction")
        expect.delay(at_once, boom.lowering.starts.after(opened), within="reaction")
    for boom in crossing.barriers:
        expect.delay(rises, boom.raising.starts.after(at_once), within="reaction")
        expect.delay(halted, boom.raising.ends.after(rises), within="reaction")
