"""LEXIS_3M: the local control unit, and the booms' times."""

import pytest

clause = pytest.mark.clause


@clause("JSK-E90/31.3.3")
def test_local_control_closes_and_opens(crossing, expect):
    with crossing.hold("local.manual"):
        crossing.wait("2 s")
        with crossing.hold("local.close") as close:
            crossing.wait_for(crossing.protected.starts.plus("5 s"))
        crossing.wait_for(crossing.any_warning.ends)
        for barrier in crossing.barriers:
            crossing.wait_for(barrier.reaches_top)

    expect.delay(close.starts, crossing.warning.starts, within="reaction")
    expect.holds(crossing.protected, crossing.protected.starts, close.ends.just_before)


@clause("JSK-E90/31.3.4.a", "JSK-E90/31.3.4.b")
def test_booms_fall_and_rise_in_time(crossing, expect):
    """Lowering counts from the first light, and raising from the first boom's start."""
    with crossing.closing():
        crossing.wait_for(crossing.all_down.starts.plus("2 s"))
    crossing.wait_until_idle()

    at_rest = crossing.all_down
    for barrier in crossing.barriers:
        at_rest &= ~barrier.raising
    opening = at_rest.ends.named("the first boom starts rising")
    exits = list(map(str, crossing.exit_barriers))
    for barrier in crossing.barriers:
        role = "exit" if str(barrier) in exits else "entry"
        lowering, raising = f"{role}_lowering", f"{role}_raising"
        expect.delay(
            crossing.any_warning.starts,
            barrier.reaches_bottom,
            within=lowering,
            name=f"{barrier}: lowering",
        )
        expect.delay(opening, barrier.reaches_top, within=raising, name=f"{barrier}: raising")
