"""Two out of two: one channel is enough to close, and opening and Osp2 need both."""

from contextlib import ExitStack

import pytest

pytestmark = pytest.mark.parametrize("channel", ["channel_a", "channel_b"])


@pytest.mark.clause("SSP-2oo2/3.1.a", "SSP-2oo2/3.1.c")
def test_one_channel_closes_and_gives_no_osp2(crossing, expect, channel):
    with crossing.inject(channel, "blind"), crossing.closing() as axles:
        crossing.wait("45 s")
        end = crossing.now()

    expect.delay(axles.strikes_in, crossing.warning.starts, within="reaction")
    expect.holds(crossing.warning, crossing.warning.starts, end, clause="SSP-2oo2/3.1.a")
    for barrier in crossing.entry_barriers:
        expect.holds(barrier.down, end.plus("-1 s"), end, clause="SSP-2oo2/3.1.a")
    for top in crossing.top_signals:
        expect.never(top.osp2.lit, clause="SSP-2oo2/3.1.c")


@pytest.mark.clause("SSP-2oo2/3.1.b")
def test_one_channel_cannot_open(crossing, expect, channel):
    """The blind channel does not see the axles leave."""
    with ExitStack() as faults:
        with crossing.closing():
            crossing.wait_for(crossing.protected.starts)
            faults.enter_context(crossing.inject(channel, "blind"))
        crossing.wait("30 s")

    expect.holds(crossing.protected, start=crossing.protected.starts)
