"""Broken filaments."""

import pytest


@pytest.mark.clause("Ie-119/11.22", "Ie-119/17.4", "Ie-119/18.5.2.c")
def test_filament_breaks_in_idle(crossing, expect, lamp):
    with crossing.break_filament(lamp) as broken:
        crossing.wait(crossing.declared("fault_detection_time") + 5)

    reported = crossing.fault.category_1
    expect.delay(broken.starts, reported.starts, within="fault_detection")
    expect.holds(reported, reported.starts, broken.ends.just_before, clause="Ie-119/18.5.2.c")
    expect.never(crossing.any_warning | crossing.bell, clause="Ie-119/17.4", name="no warning")
    expect.holds(crossing.all_up, clause="Ie-119/17.4")


@pytest.mark.clause("Ie-119/11.22", "Ie-119/17.4", "Ie-119/18.5.2.c")
def test_filament_breaks_during_a_warning(crossing, expect, lamp):
    train = crossing.send_train("express")
    crossing.wait_for(train.strikes_in.plus("5 s"))
    with crossing.break_filament(lamp) as broken:
        crossing.wait_for(train.last_axle_clears)

    reported = crossing.fault.category_1
    expect.delay(broken.starts, reported.starts, within="fault_detection")
    expect.holds(reported, reported.starts, broken.ends.just_before, clause="Ie-119/18.5.2.c")


@pytest.mark.clause("Ie-119/17.4")
def test_train_after_a_filament_break_gets_osp1(crossing, expect, track, direction):
    with crossing.break_filament(crossing.road_lamps[-1]):
        crossing.wait(crossing.declared("fault_detection_time") + 1)
        train = crossing.send_train("express", track, direction)
        crossing.wait_for(train.last_axle_clears)

    expect.never(crossing.any_warning, end=train.strikes_in.just_before)
    expect.holds(crossing.warning, train.strikes_in.plus("2 s"), train.clears_road)
    if top := crossing.approach(track, direction).top:
        shown = train.strikes_in.plus(crossing.declared("reaction_time"))
        expect.holds(top.osp1.lit, shown, shown.plus("10 s"))
        expect.never(top.osp2.lit, end=train.reaches_road)


@pytest.mark.clause("Ie-119/17.4")
def test_healthy_crossing_reports_no_fault(crossing, expect):
    crossing.send_train("express")
    crossing.wait_until_idle()

    expect.never(crossing.fault.category_1 | crossing.fault.critical)
    if top := crossing.approaches[0].top:
        expect.never(top.osp1.lit)


@pytest.mark.clause("Ie-119/11.21")
def test_broken_filament_leaves_the_rest_working(crossing, expect):
    with crossing.break_filament(crossing.road_lamps[0]):
        train = crossing.send_train("express")
        crossing.wait_for(train.last_axle_clears)

    expect.holds(crossing.warning, train.strikes_in.plus("2 s"), train.clears_road)
    expect.holds(crossing.bell, train.strikes_in.plus("2 s"), train.reaches_road)
    expect.holds(crossing.all_down, train.reaches_road, train.clears_road)


@pytest.mark.clause("Ie-119/17.4", "Ie-119/18.5.2.c")
def test_filament_break_to_fault_output_by_scope(crossing, expect):
    lamp = crossing.probed(crossing.road_lamps)
    reported = crossing.fault.category_1.starts

    with (
        expect.scope_delay(lamp.breaks, reported, within="fault_detection"),
        crossing.break_filament(lamp),
    ):
        crossing.wait(2 * crossing.declared("fault_detection_time"))
