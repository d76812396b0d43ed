"""The local control unit (ULK), and the link to a station."""

from contextlib import nullcontext

import pytest

clause = pytest.mark.clause


@clause("Ie-119/19.2", "Ie-119/19.3")
def test_crossing_is_closed_and_opened_by_hand(crossing, expect):
    remote = crossing.remote
    with crossing.hold("local.manual"):
        remote.wait()
        expect.yes(remote.shows("manual"), clause="Ie-119/19.3")
        crossing.wait("8 s")
        with crossing.hold("local.close") as close:
            crossing.wait_for(crossing.protected.starts.plus("5 s"))
        crossing.wait_for(crossing.any_warning.ends)
    crossing.wait("2 s")
    with crossing.closing(backs_out=True) as axles:  # the sensors must work again
        crossing.wait("2 s")

    by_hand, warned = "Ie-119/19.2", axles.strikes_in.plus("1 s")
    expect.holds(crossing.warning, warned, axles.last_axle_clears, clause=by_hand)
    expect.delay(close.starts, crossing.warning.starts, within="reaction")
    expect.holds(
        crossing.protected, crossing.protected.starts, close.ends.just_before, clause=by_hand
    )
    expect.order(close.ends.just_before, crossing.any_warning.ends, clause=by_hand)


@clause("Ie-119/19.3")
@pytest.mark.parametrize(
    ("state", "health"),
    [
        pytest.param("open", "healthy", marks=clause("Ie-119/19.3.1")),
        pytest.param("closed", "healthy", marks=clause("Ie-119/19.3.2")),
        pytest.param("open", "faulty", marks=clause("Ie-119/19.3.3")),
        pytest.param("closed", "faulty", marks=clause("Ie-119/19.3.4")),
    ],
)
def test_manual_control_shows_osp1_and_is_reported(crossing, expect, state, health):
    remote, every = crossing.remote, "Ie-119"
    with expect.preconditions():
        expect.no(remote.shows("manual"))
    with (
        crossing.hold("local.manual") as manual,
        crossing.hold("local.close") if state == "closed" else nullcontext(),
        crossing.inject("smoke") if health == "faulty" else nullcontext(),
    ):
        crossing.wait("35 s" if state == "closed" else "5 s")
        with crossing.closing(backs_out=True):  # a train must not bring Osp2 back
            remote.wait()
            expect.yes(remote.shows("manual"), clause=every)
            shown = remote.shows("category_1")
            (expect.yes if health == "faulty" else expect.no)(shown, clause=every)
        end = crossing.now()

    for top in crossing.top_signals:
        shown = manual.starts.plus(crossing.declared("reaction_time"))
        expect.holds(top.osp1.lit & ~top.osp2.lit, shown, end, name=f"Osp1 on {top}", clause=every)


def permits(crossing):
    return [approach for approach in crossing.approaches if approach.permit is not None]


@clause("Ie-119/19.4")
def test_station_gets_no_permit_under_manual_control(crossing, expect):
    with crossing.hold("local.manual") as manual:
        crossing.wait("3 s")
        with crossing.hold("local.close"):
            crossing.wait_for(crossing.protected.starts.plus("3 s"))

    for approach in permits(crossing):
        expect.delay(manual.starts, approach.permit.ends, within="reaction")
        expect.never(approach.permit, approach.permit.ends, manual.ends.just_before)


@clause("Ie-119/17.5")
@pytest.mark.parametrize(
    "fault",
    [
        "lamp",
        "smoke",
        "channels.link_cut",
        pytest.param("boom", marks=pytest.mark.needs("barriers")),
    ],
)
def test_serious_fault_takes_the_station_s_permit_away(crossing, expect, fault):
    parts = {"lamp": crossing.road_lamps, "boom": crossing.barriers}
    with (
        crossing.inject(parts[fault][0], "broken")
        if fault in parts
        else crossing.inject(fault) as injected
    ):
        crossing.wait("5 s")

    for approach in permits(crossing):
        expect.delay(injected.starts, approach.permit.ends, within="fault_detection")
        expect.never(approach.permit, approach.permit.ends, injected.ends.just_before)


@pytest.mark.needs("barriers")
@clause("Ie-119/17.5")
def test_jammed_boom_takes_the_station_s_permit_away(crossing, expect):
    reported = crossing.fault.category_1.starts
    with crossing.jam(crossing.entry_barriers[0], at="top"), crossing.closing(backs_out=True):
        crossing.wait_for(reported.plus("3 s"))
        end = crossing.now()
    crossing.recover()

    for approach in permits(crossing):
        expect.never(approach.permit, reported.plus(crossing.declared("reaction_time")), end)


@clause("Ie-119/17.5")
@pytest.mark.parametrize("fault", ["open", "shorted"])
def test_strike_in_sensor_fault_takes_the_permit_from_its_own_track(
    crossing, expect, strike_in_sensor, fault
):
    with crossing.inject(strike_in_sensor, fault) as injected:
        crossing.wait("5 s")
        end = crossing.now()

    for approach in permits(crossing):
        if approach.track == strike_in_sensor.track:
            expect.delay(injected.starts, approach.permit.ends, within="fault_detection")
            expect.never(approach.permit, approach.permit.ends, end)
        else:
            expect.holds(approach.permit, end=end)
