"""The permit that a worked crossing gives to a station."""

import pytest

pytestmark = pytest.mark.needs("semi_automatic", "station_link")
clause = pytest.mark.clause
supervised = pytest.mark.needs("boom_supervision")


@clause("Ie-119/13.3.permit")
def test_station_s_permit_needs_every_entry_boom_down(crossing, expect):
    """Each in turn is held at the top, while the others fall."""
    permits = [approach.permit for approach in crossing.approaches if approach.permit is not None]
    with crossing.closing():
        crossing.wait_for(crossing.all_down.starts.plus("2 s"))
        closed = crossing.now()
    for permit in permits:
        expect.holds(permit, closed.plus("-0.5 s"), closed)
    for boom in crossing.entry_barriers + crossing.footway_barriers:
        since = crossing.now()
        with crossing.jam(boom, at="top"), crossing.closing():
            crossing.wait_for(boom.lowering.starts.after(since).plus("11 s"))
            end = crossing.now()
        crossing.recover()
        for permit in permits:
            expect.never(permit, since, end, given=boom.lowering.starts.after(since))


@clause("DzU-2015-1744/61.3.states")
@pytest.mark.parametrize(
    "fault", ["lamp", pytest.param("boom", marks=supervised), "sensor", "smoke"]
)
def test_fault_takes_the_permit_from_a_closed_crossing(crossing, expect, fault):
    approach = next(a for a in crossing.approaches if a.permit is not None)
    boom, permit = crossing.entry_barriers[0], approach.permit
    relays = {
        "lamp": f"{crossing.road_lamps[0]}.broken",
        "boom": f"{boom}.broken",
        "sensor": f"{approach.track}.{approach.strike_in_sensor}.1.open",
    }
    with crossing.closing():
        crossing.wait_for(crossing.all_down.starts.plus("2 s"))
        with crossing.inject(relays.get(fault, fault)) as injected:
            crossing.wait(crossing.declared("fault_detection_time") + 2)
    crossing.recover()

    expect.delay(injected.starts, permit.ends, within="fault_detection")
    expect.never(permit, permit.ends, injected.ends.just_before)


@clause("DzU-2015-1744/61.3.states")
def test_boom_that_stuck_keeps_the_permit_from_the_next_closing(crossing, expect):
    boom, allowed = crossing.entry_barriers[0], crossing.declared("barrier_fault_time")
    with crossing.jam(boom, at="top"), crossing.closing():
        crossing.wait_for(boom.starts_lowering.plus(allowed + 1))
    since = crossing.now()
    with crossing.closing():
        crossing.wait_for(crossing.all_down.starts.plus("2 s"))
        end = crossing.now()

    for approach in (a for a in crossing.approaches if a.permit is not None):
        expect.never(approach.permit, since, end, given=crossing.all_down.starts)
