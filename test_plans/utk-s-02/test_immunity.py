"""The wheel sensors' count, with each band's limit in them."""

import pytest

thorough = pytest.mark.thorough


@pytest.mark.needs("automatic")
@pytest.mark.clause("UTK-S-02/T10")
@pytest.mark.parametrize(
    "at", ["middle", pytest.param("low", marks=thorough), pytest.param("high", marks=thorough)]
)
def test_no_axle_is_gained_or_lost(crossing, expect, band, at):
    """A count that is out by one ends the warning before the last axle, or never.

    One train runs on each route, so that every sensor counts both in and out.
    """
    lit_within = crossing.declared("reaction_time") + 1
    with crossing.interference(band, at):
        for approach in crossing.approaches:
            since = crossing.now()
            train = crossing.send_train("express", approach.track, approach.direction, after="3 s")
            idle = crossing.wait_until_idle(timeout="240 s")

            warning, warned = crossing.warning, train.warning_due.plus(lit_within)
            expect.never(crossing.any_warning, since, train.strikes_in.just_before)
            expect.holds(warning, warned, train.last_axle_clears.plus("-0.6 s"))
            expect.yes(idle, name=f"the count balances on {approach}")
            if not idle:
                break
