"""The faults of category 2 (18.5.3), which must be found and change nothing else (17.6).

The sweep makes the fault of every part, so a short plan times only that of the first.
"""

from contextlib import ExitStack

import pytest

clause = pytest.mark.clause
in_both_states = pytest.mark.parametrize("when", ["warning", "idle"])


def category_2(crossing, expect, fault, when, route=(), reopens=True, keeps_osp2=True):
    """It must be found by the time that the road is closed, and change nothing.

    It is made in "idle", in the "pre-warning", or in the "warning" once the road is closed.
    """
    remote = crossing.remote if crossing.has("automatic") else None
    reported = crossing.fault.category_2 if remote else crossing.any_fault_report
    with ExitStack() as faults:
        injected = faults.enter_context(fault) if when == "idle" else None
        crossing.wait("3 s" if injected else 0)
        with crossing.closing(*route, backs_out=not reopens) as axles:
            injected = faults.enter_context(fault) if when == "pre-warning" else injected
            crossing.wait_for(crossing.protected.starts)
            injected = injected or faults.enter_context(fault)
            at_work = crossing.now().named("the faulty circuit is at work")
            live = injected.starts if when == "warning" else at_work
            crossing.wait(crossing.declared("self_test_time") + 1)
            if remote:
                expect.yes(remote.alarm("category_2"), clause="Ie-119/18.5")
            if remote and crossing.fault.is_one_contact:
                for serious in ("category_1", "critical"):
                    expect.no(remote.shows(serious), clause="Ie-119/17.6")
            end = crossing.now()
        if reopens:
            crossing.wait_for(crossing.any_warning.ends)
    crossing.recover()

    unchanged = "Ie-119/17.6"
    expect.delay(live, reported.starts, within="self_test", allow_early="10 min")
    if not remote:  # Any report will do, and 17.6 is for an automatic crossing.
        with expect.preconditions():
            expect.never(reported, end=injected.starts.just_before)
        return
    expect.never(reported, end=injected.starts.just_before, clause="Ie-119")
    expect.never(crossing.any_warning, end=axles.strikes_in.just_before, clause=unchanged)
    expect.holds(crossing.protected, crossing.protected.starts, end, clause=unchanged)
    if not crossing.fault.is_one_contact:
        expect.never(crossing.fault.category_1 | crossing.fault.critical, end=end, clause=unchanged)
    for top in crossing.top_signals:
        expect.never(top.osp1.lit, end=end, clause=unchanged)
    own_top = (crossing.approach(*route) if route else crossing.approaches[0]).top
    if own_top and keeps_osp2:
        expect.holds(own_top.osp2.lit, live, end, clause=unchanged)


@clause("Ie-119/17.6", "Ie-119/18.5.3.a")
@pytest.mark.swept(keep=1)
@in_both_states
def test_top_lamp_breaks(crossing, expect, top_lamp, when):
    first_top = crossing.approaches[0].top
    sound = first_top is None or top_lamp != first_top.osp2
    category_2(crossing, expect, crossing.break_filament(top_lamp), when, keeps_osp2=sound)


@clause("Ie-119/17.6", "Ie-119/18.5.3.d", "Ie-119/14.11")
@pytest.mark.swept(keep=1)
@in_both_states
def test_boom_lamp_breaks(crossing, expect, boom_lamp, when):
    """The lamps need be tested only as they are switched on, so the fault comes before that."""
    when = "pre-warning" if when == "warning" else when
    category_2(crossing, expect, crossing.break_filament(boom_lamp), when)


@clause("Ie-119/17.6")
@pytest.mark.parametrize("when", ["warning", pytest.param("idle", marks=pytest.mark.swept)])
@pytest.mark.parametrize(
    "fault",
    [
        pytest.param(
            "bell.broken",
            marks=[clause("Ie-119/18.5.3.c", "Ie-119/12.10"), pytest.mark.needs("sounders")],
        ),
        pytest.param("charger.failed", marks=clause("Ie-119/18.5.3.e")),
        pytest.param("door.open", marks=clause("Ie-119/18.5.3.f")),
        pytest.param("overheated", marks=clause("Ie-119/18.5.3.g")),
    ],
)
def test_lesser_fault(crossing, expect, fault, when):
    category_2(crossing, expect, crossing.inject(fault), when)


@clause("Ie-119/17.6", "Ie-119/18.5.3.b")
@pytest.mark.swept(keep=2)
@in_both_states
@pytest.mark.parametrize("fault", ["open", "shorted"])
def test_switch_off_sensor_fails(crossing, expect, switch_off_sensor, fault, when):
    route = switch_off_sensor.track, switch_off_sensor.direction
    category_2(
        crossing, expect, crossing.inject(switch_off_sensor, fault), when, route, reopens=False
    )


@pytest.mark.thorough(keep=1)
@clause("Ie-119/18.5.3.b")
def test_warning_can_end_without_the_switch_off_sensor(crossing, expect, switch_off_sensor):
    """By the count at the far sensor, or failing that by a remote command."""
    remote = crossing.remote
    with crossing.inject(switch_off_sensor, "open"):
        train = crossing.send_train("express", switch_off_sensor.track, switch_off_sensor.direction)
        crossing.wait_until_clear()
        crossing.wait("20 s")
        if not crossing.happened(crossing.any_warning.ends):
            remote.command("open")
        crossing.wait_for(crossing.any_warning.ends)

    expect.holds(crossing.protected, train.reaches_road, train.clears_road)
    expect.order(train.clears_road, crossing.any_warning.ends)
