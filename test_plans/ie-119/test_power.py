"""Loss of the mains, and a failing battery."""

import pytest


@pytest.mark.clause("Ie-119/17.8", "Ie-119/13.15")
def test_crossing_works_on_a_weak_battery(crossing, expect):
    with crossing.mains_off(), crossing.battery_at(crossing.declared("minimum_voltage") + 0.5):
        train = crossing.send_train("express")
        crossing.wait_until_clear()

    expect.delay(train.strikes_in, crossing.warning.starts, within="reaction")
    for barrier in crossing.barriers:
        expect.delay(
            barrier.starts_lowering,
            barrier.reaches_bottom,
            within="closing_time",
            name=f"closing time on battery, barrier {barrier}",
        )


@pytest.mark.clause("Ie-119/18.5.1.c")
def test_low_battery_is_a_critical_fault(crossing, expect):
    """A critical fault means the safe state, which only a reset may end (§ 3, points 9 and 20)."""
    minimum = crossing.declared("minimum_voltage")
    with crossing.mains_off():
        crossing.wait("5 s")
        with crossing.battery_at(minimum - 0.4) as low:
            crossing.wait("45 s")
    restored = crossing.now()
    crossing.wait("20 s")

    critical = crossing.fault.critical
    expect.level(crossing.battery, low.starts.plus("1 s"), low.ends.plus("-1 s"), within="too_low")
    # A supply takes time to fall, and a controller may report before the minimum is reached.
    too_low = crossing.battery.falls_below(minimum)
    expect.delay(too_low, critical.starts, within="fault_detection", allow_early="3 s")
    expect.never(critical, end=low.starts.plus("-1 s"))
    expect.holds(critical, start=critical.starts)
    expect.holds(crossing.warning, start=critical.starts.plus("1 s"))
    for barrier in crossing.entry_barriers:
        expect.holds(barrier.down, start=restored)
