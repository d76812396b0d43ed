"""A crossing with no train and no fault.

No other test runs on a crossing that will not come to idle, so these name the clause.
"""

import pytest

pytestmark = pytest.mark.start("any")
clause = pytest.mark.clause


@pytest.mark.needs("sounders")
@clause("Ie-119/12.1")
def test_bell_is_silent_at_rest(crossing, expect):
    crossing.wait("1 s")

    for sounder in crossing.sounders:
        expect.never(sounder.sounds)


@clause("Ie-119/17.3.1", "Ie-119/15.3", "Ie-119/14.9", "Ie-119/13.9")
@clause("Ie-119/16.10.3", "Ie-119/16.4.1", "Ie-119/16.4.3", "Ie-119/16.4.7", "Ie-119/16.6")
def test_crossing_is_at_rest(crossing, expect):
    def never(state, number):
        expect.never(state, clause=("Ie-119/17.3.1", f"Ie-119/{number}"))

    crossing.wait("16 s")

    for lamp in crossing.road_lamps:
        never(lamp.lit, "16.4.1")
    for sounder in crossing.sounders:
        never(sounder.sounds, "16.4.1")
    for lamp in crossing.top_lamps:
        never(lamp.lit, "15.3")
    for barrier in crossing.barriers:
        never(barrier.tip.lit | barrier.lamps.lit, "14.9")
        never(barrier.lowering | barrier.raising, "13.9")
        never(~barrier.up, "16.10.3")
    if crossing.has("automatic"):
        fault = crossing.fault
        never(fault.critical | fault.category_1 | fault.category_2, "17.3.1")
    for approach in (a for a in crossing.approaches if a.permit is not None):
        expect.holds(approach.permit, clause="Ie-119/17.3.1")
    if crossing.has("semi_automatic"):
        for name, number in (("lights", "16.4.1"), ("alarm", "16.4.7"), ("counter", "16.6")):
            never(crossing.signal(f"desk.{name}"), number)
        for group in ("entry", "exit")[: 1 + crossing.has("exit_barriers")]:
            up, *others = (
                crossing.signal(f"desk.{group}_{at}") for at in ("up", "between", "down", "lifted")
            )
            for state in (~up, *others):
                never(state, "16.4.3")
