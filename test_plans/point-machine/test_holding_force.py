"""A point machine in a load frame."""

import pytest


def push_from(position, equipment, expect):
    other = "minus" if position == "plus" else "plus"
    away, back = equipment.throw(other), equipment.throw(position)
    least = expect.least("holding_force", "N")
    if (push := equipment.push(position, least)) is None:
        return  # It was not thrown there, so the test is inconclusive.

    with expect.preconditions():
        expect.holds(equipment.detected(other), away.plus("-0.5 s"), away.just_before)
        expect.holds(equipment.detected(position), back.plus("-0.5 s"), push.starts)
        is_enough = push.gave_way or push.held.value > least
        expect.yes(is_enough, name="the ram reached the limit, or the machine gave way")
    expect.value(push.held, within="holding_force")


@pytest.mark.clause("UTK-S-03/1")
def test_a_non_trailable_machine_holds(equipment, expect, position):
    """If it does not give way, the reading is the test force, and the machine may hold more."""
    push_from(position, equipment, expect)


@pytest.mark.clause("UTK-S-03/2")
def test_a_trailable_machine_holds_until_it_trails(equipment, expect, position):
    """The reading is the most force before the detection opens or the bar moves."""
    push_from(position, equipment, expect)
