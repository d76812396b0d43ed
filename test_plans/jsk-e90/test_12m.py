"""LEXIS_12M: the road lamps."""

import pytest

clause = pytest.mark.clause


@clause("JSK-E90/31.6.4")
def test_lamp_voltages(crossing, expect):
    with crossing.closing():
        for lamp in crossing.road_lamps:
            expect.volts(crossing.meter(lamp), within="lamp_voltage", name=f"{lamp}: voltage")


@clause("JSK-E90/31.6.5")
def test_lamps_alternate_at_the_right_rate(crossing, expect):
    with crossing.closing() as axles:
        crossing.wait("12 s")
        start, end = axles.strikes_in.plus("1 s"), crossing.now()

    for signal in crossing.road_signals:
        left, right = signal.left, signal.right
        expect.alternation(
            left.lit, right.lit, start, end, within="lamp_overlap", name=f"{signal}: overlap"
        )
        for lamp in (left, right):
            expect.flash_rate(lamp.lit, start, end, within="flash_rate", name=f"{lamp}: flash rate")
