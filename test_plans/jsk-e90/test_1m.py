"""LEXIS_1M: what the rig can measure of the monthly inspection."""

import pytest

clause = pytest.mark.clause


@clause("JSK-E90/31.2.3")
def test_bell_sounds_with_the_warning(crossing, expect):
    with crossing.closing() as axles:
        crossing.wait("10 s")
        end = crossing.now()
    crossing.wait_until_idle()

    bell = crossing.bell
    expect.delay(axles.strikes_in, bell.starts, within="reaction")
    expect.holds(bell, bell.starts, end)
