"""Jammed booms."""

import pytest


@pytest.mark.clause("Ie-119/13.7", "Ie-119/18.5.2.a")
@pytest.mark.parametrize("position", ["top", "mid_travel", "bottom"])
def test_jammed_boom_is_reported(crossing, expect, barrier, position):
    with crossing.jam(barrier, at=position) as jam:
        train = crossing.send_train("express")
        crossing.wait_for(train.last_axle_clears)
        told_to_move = barrier.starts_rising if position == "bottom" else barrier.starts_lowering
        crossing.wait_for(told_to_move.plus(crossing.declared("barrier_fault_time") + 1))

    reported = crossing.fault.category_1
    expect.delay(told_to_move, reported.starts, within="barrier_fault")
    expect.holds(reported, reported.starts, jam.ends.just_before, clause="Ie-119/18.5.2.a")


@pytest.mark.clause("Ie-119/18.5.2.a", "Ie-119/17.4")
def test_jam_in_one_cycle_is_remembered_in_the_next(crossing, expect):
    approach = crossing.approaches[0]
    with crossing.jam(crossing.entry_barriers[0], at="top"):
        crossing.send_train("express")
        crossing.wait_until_clear()
    crossing.wait_for(crossing.any_warning.ends)
    train = crossing.send_train("express", approach.track, approach.direction, after="5 s")
    crossing.wait_until_clear()

    reported = crossing.fault.category_1
    expect.holds(reported, crossing.any_warning.ends, train.strikes_in, clause="Ie-119/18.5.2.a")
    idle_until = train.strikes_in.just_before
    expect.never(crossing.any_warning, crossing.any_warning.ends, idle_until, clause="Ie-119/17.4")
    if approach.top:
        shown = train.strikes_in.plus(crossing.declared("reaction_time"))
        expect.holds(approach.top.osp1.lit, shown, shown.plus("10 s"), clause="Ie-119/17.4")
        expect.never(approach.top.osp2.lit, idle_until, shown.plus("10 s"), clause="Ie-119/17.4")
