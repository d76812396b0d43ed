"""Two out of two: one channel is enough to close, and opening and Osp2 need both."""

from contextlib import ExitStack

import pytest

pytestmark = pytest.mark.parametrize("channel", ["channel_a", "channel_b"])


def was_idle(crossing, expect, axles):
    """A warning that was on already says nothing of what one channel does."""
    with expect.preconditions():
        expect.never(crossing.any_warning, end=axles.strikes_in.just_before)


def booms_are_down(crossing, expect, start, end, **details):
    """Channels that disagree are a critical fault, whose safe state needs only the entry booms."""
    for barrier in crossing.barriers:
        is_entry = barrier in crossing.entry_barriers
        down = barrier.down if is_entry else barrier.down | crossing.fault.critical
        expect.holds(down, start, end, **details)


@pytest.mark.clause("SSP-2oo2/3.1.a", "SSP-2oo2/3.1.c", "SSP-2oo2/3.h.disagreement")
def test_one_channel_closes_and_gives_no_osp2(crossing, expect, channel):
    with crossing.inject(channel, "blind"), crossing.closing(backs_out=True) as axles:
        crossing.wait("45 s")
        end = crossing.now()

    was_idle(crossing, expect, axles)
    warns, last_second = crossing.warning.starts, end.plus("-1 s")
    expect.delay(axles.strikes_in, warns, within="reaction")
    expect.holds(crossing.warning, warns, end, clause="SSP-2oo2/3.1.a")
    booms_are_down(crossing, expect, last_second, end, clause="SSP-2oo2/3.1.a")
    if top := crossing.approaches[0].top:
        expect.never(top.osp2.lit, given=warns, clause="SSP-2oo2/3.1.c")
        since = axles.strikes_in.plus(crossing.declared("fault_detection_time") + 1)
        expect.holds(top.osp1.lit, since, end, clause="SSP-2oo2/3.h.disagreement")


@pytest.mark.clause("SSP-2oo2/3.1.b")
def test_one_channel_cannot_open(crossing, expect, channel):
    """The blind channel does not see the axles leave."""
    closed = crossing.protected.starts
    with ExitStack() as faults:
        with crossing.closing() as axles:
            crossing.wait_for(closed)
            faults.enter_context(crossing.inject(channel, "blind"))
        crossing.wait("30 s")
        end = crossing.now()

    was_idle(crossing, expect, axles)
    expect.holds(crossing.warning, closed, end, given=axles.last_axle_clears)
    booms_are_down(crossing, expect, closed.plus("0.1 s"), end, given=axles.last_axle_clears)
