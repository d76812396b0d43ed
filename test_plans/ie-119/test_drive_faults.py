"""Booms that jam, crawl, are lifted or are broken."""

from contextlib import ExitStack

import pytest

out_of_position = pytest.mark.clause("Ie-119/13.7", "Ie-119/18.5.2.a", "DzU-2015-1744/74")

ALL_UP = ("Ie-119/17.13", "DzU-2015-1744/60")  # the lights wait for every boom


def report_of(crossing):
    """A worked crossing has no categories of fault."""
    return crossing.fault.category_1 if crossing.has("automatic") else crossing.any_fault_report


def is_reported(crossing, expect, remote, since, lights=None):
    crossing.wait_for(since.plus(crossing.declared("barrier_fault_time") + 1))
    if remote:
        expect.yes(remote.alarm("category_1"), clause="Ie-119/18.5")
    reported, lights = report_of(crossing), crossing.warning if lights is None else lights
    expect.delay(since, reported.starts, within="barrier_fault")
    expect.holds(reported, reported.starts, crossing.now(), clause="Ie-119/18.5")
    expect.holds(lights, crossing.warning.starts, crossing.now(), clause="DzU-2015-1744/74")


@pytest.fixture
def remote(crossing):
    return crossing.remote if crossing.has("automatic") else None


@pytest.mark.swept(keep=1, last=1)
@out_of_position
@pytest.mark.parametrize(
    "position",
    [
        "top",
        pytest.param("mid_travel", marks=pytest.mark.thorough(keep=1)),
        pytest.param("bottom", marks=pytest.mark.clause(*ALL_UP)),
    ],
)
def test_jammed_boom_is_reported(crossing, expect, remote, barrier, position):
    with crossing.jam(barrier, at=position):
        with crossing.closing(backs_out=position != "bottom"):
            if position == "bottom":
                crossing.wait_for(crossing.all_down.starts.plus("1 s"))
            else:
                is_reported(crossing, expect, remote, barrier.starts_lowering)
        if position == "bottom":
            is_reported(crossing, expect, remote, barrier.starts_rising)
            expect.holds(crossing.warning, barrier.starts_rising, crossing.now(), clause=ALL_UP)
    crossing.recover()


@pytest.mark.thorough(keep=1)
@out_of_position
def test_boom_that_rises_slowly_is_reported(crossing, expect, remote, barrier):
    with ExitStack() as faults:
        with crossing.closing():
            crossing.wait_for(crossing.all_down.starts.plus("1 s"))
            faults.enter_context(crossing.slow(barrier))
        # It may get there in the end, and the warning may then stop.
        is_reported(
            crossing, expect, remote, barrier.starts_rising, crossing.warning | barrier.near_up
        )
    crossing.recover()


@pytest.mark.thorough(last=1)
@out_of_position
def test_boom_that_falls_slowly_is_reported(crossing, expect, remote, barrier):
    with crossing.closing(backs_out=True), crossing.slow(barrier):
        is_reported(crossing, expect, remote, barrier.starts_lowering)
    crossing.recover()


@pytest.mark.thorough(keep=1)
@pytest.mark.clause("Ie-119/13.8", "Ie-119/18.5.2.a", "DzU-2015-1744/74")
def test_lifted_boom_leaves_the_lights_on(crossing, expect, remote, barrier):
    with crossing.closing(backs_out=True):
        crossing.wait_for(crossing.all_down.starts.plus("1 s"))
        with crossing.inject(barrier, "lifted") as lifted:
            is_reported(crossing, expect, remote, lifted.starts)
    crossing.recover()

    with expect.preconditions():
        expect.never(barrier.down, lifted.starts.plus("2 s"), lifted.ends.just_before)
    expect.holds(crossing.warning, lifted.starts, lifted.ends, clause="Ie-119/13.8")


@pytest.mark.needs("barriers")
@pytest.mark.clause("Ie-119/18.5.2.a", "Ie-119/17.4", "DzU-2015-1744/53.2.3")
@pytest.mark.clause("Ie-119/15.2.2")
def test_jam_in_one_cycle_is_remembered_in_the_next(crossing, expect):
    barrier, reported = crossing.entry_barriers[0], report_of(crossing)
    with crossing.jam(barrier, at="top"):
        with crossing.closing():
            crossing.wait_for(barrier.starts_lowering.plus(crossing.declared("barrier_fault_time")))
        crossing.wait_for(crossing.any_warning.ends)
    idle = crossing.now()
    crossing.wait("5 s")
    with crossing.closing(backs_out=True) as axles:
        crossing.wait_for(crossing.all_down.starts.after(idle).plus("2 s"))
        end = crossing.now()

    expect.holds(reported, idle, axles.strikes_in, clause="Ie-119/18.5.2.a")
    expect.never(crossing.any_warning, idle, axles.strikes_in.just_before, clause="Ie-119/17.4")
    if top := crossing.approaches[0].top:
        shown, both = (
            axles.strikes_in.plus(crossing.declared("reaction_time")),
            ("Ie-119/17.4", "Ie-119/15.2.2", "DzU-2015-1744/53.2.3"),
        )
        expect.holds(top.osp1.lit, shown, end, clause=both)
        expect.never(top.osp2.lit, idle, end, clause=both)


@pytest.mark.needs("boom_supervision")
@pytest.mark.clause("Ie-119/14.17", "Ie-119/17.3.2", "Ie-119/16.1")
def test_no_broken_boom_is_raised_and_all_work_once_mended(crossing, expect):
    with ExitStack() as faults:
        with crossing.closing():
            crossing.wait_for(crossing.all_down.starts.plus("1 s"))
            for barrier in crossing.barriers:
                faults.enter_context(crossing.inject(barrier, "broken"))
            crossing.wait("1 s")
        crossing.wait("20 s")
        mended = crossing.now()
    crossing.recover()
    with crossing.closing(backs_out=True) as axles:
        crossing.wait("45 s")
        end = crossing.now()

    for barrier in crossing.barriers:
        expect.never(barrier.raising, end=mended, clause="Ie-119/14.17")
    closed = ("Ie-119/17.3.2", "Ie-119/16.1")
    expect.holds(crossing.protected, axles.strikes_in.plus("44 s"), end, clause=closed)
