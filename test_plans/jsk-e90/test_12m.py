"""LEXIS_12M: the road lamps."""

import pytest

clause = pytest.mark.clause


@clause("JSK-E90/31.6.4")
def test_lamp_voltages(crossing, expect, filament_lamp):
    """The form asks about bulbs. An LED unit may well run at another voltage."""
    with crossing.closing():
        reading = crossing.meter(filament_lamp)

    expect.volts(reading, within="lamp_voltage", name=f"{filament_lamp}: voltage")


@clause("JSK-E90/31.6.5")
def test_lamps_alternate_at_the_right_rate(crossing, expect):
    with crossing.closing() as axles:
        crossing.wait((lit := crossing.declared("reaction_time") + 1) + 11)
        start, end = axles.strikes_in.plus(lit), crossing.now()

    for signal in crossing.road_signals:
        left, right = signal.left, signal.right
        expect.alternation(
            left.lit, right.lit, start, end, within="lamp_overlap", name=f"{signal}: overlap"
        )
        for lamp in (left, right):
            expect.flash_rate(lamp.lit, start, end, within="flash_rate", name=f"{lamp}: flash rate")
