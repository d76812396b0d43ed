"""Critical faults, the safe state that only a reset may end (§ 3, points 9 and 20), the reset."""

from contextlib import nullcontext

import pytest

pytestmark = pytest.mark.needs("automatic")
in_both_states = pytest.mark.parametrize("when", ["idle", "warning"])
safe_state = pytest.mark.clause("Ie-119/11.1", "DzU-2015-1744/75")
SAFE = ("Ie-119/18.5.1", "Ie-119/11.1")


def stays_safe(crossing, expect, found=None):
    """Call it once the fault has been put right. `found` is for a contact that was on before."""
    crossing.wait("20 s")
    critical, end = crossing.fault.critical, crossing.now()
    since = critical.starts.plus(crossing.declared("reaction_time"))
    since = found if found is not None and crossing.fault.is_one_contact else since
    expect.holds(critical, critical.starts, end, clause="Ie-119/18.5.1")
    expect.holds(crossing.warning, since, end, clause=SAFE)
    for barrier in crossing.entry_barriers:
        expect.holds(crossing.warning | barrier.down, since, end, clause="DzU-2015-1744/75")
        expect.holds(barrier.down, end.plus("-15 s"), end, clause="Ie-119/18.5.1")
    for top in crossing.top_signals:
        expect.never(top.osp2.lit, since, end, clause="Ie-119/18.5.1")
    crossing.recover()


@safe_state
@pytest.mark.clause("Ie-119/18.5.1.a", "SSP-2oo2/3.i")
@pytest.mark.parametrize("when", ["idle", pytest.param("warning", marks=pytest.mark.swept)])
@pytest.mark.parametrize("fault", ["channels.link_cut", "channel_a.lost", "channel_b.lost"])
def test_channels_lose_touch(crossing, expect, fault, when):
    remote = crossing.remote
    with (
        crossing.closing(backs_out=True) if when == "warning" else nullcontext(),
        crossing.inject(fault) as lost,
    ):
        crossing.wait("25 s")
        expect.yes(remote.alarm("critical"), clause="Ie-119/18.5")

    expect.delay(lost.starts, crossing.fault.critical.starts, within="fault_detection")
    if when == "idle":
        expect.delay(lost.starts, crossing.warning.starts, within="fault_detection")
    stays_safe(crossing, expect)


@safe_state
@pytest.mark.clause("Ie-119/18.5.1.b")
@pytest.mark.parametrize("when", ["idle", pytest.param("warning", marks=pytest.mark.thorough)])
@pytest.mark.parametrize("channel", ["channel_a", "channel_b"])
def test_channels_disagree(crossing, expect, channel, when):
    """One channel misses a strike-in: the first in idle, or a second during a warning."""
    remote = crossing.remote
    if when == "warning":
        with crossing.closing():
            crossing.wait("2 s")
    with crossing.inject(channel, "blind"), crossing.closing(backs_out=True) as axles:
        crossing.wait("25 s")
        expect.yes(remote.alarm("critical"), clause="Ie-119/18.5")

    expect.delay(axles.strikes_in, crossing.fault.critical.starts, within="fault_detection")
    stays_safe(crossing, expect)


@pytest.mark.swept(keep=1)
@safe_state
@pytest.mark.clause("Ie-119/18.5.1.c")
@in_both_states
def test_low_battery_is_a_critical_fault(crossing, expect, when):
    remote, minimum = crossing.remote, crossing.declared("minimum_voltage")
    with (
        crossing.closing(backs_out=True) if when == "warning" else nullcontext(),
        crossing.mains_off(),
    ):
        crossing.wait("5 s")
        remote.acknowledge()
        if crossing.fault.is_one_contact:  # which reports the lost charge already
            expect.no(remote.shows("critical"), clause="Ie-119/18.5.1.c")
        with crossing.battery_at(minimum - 0.4) as low:
            crossing.wait("25 s")
            expect.yes(remote.alarm("critical"), clause="Ie-119/18.5")

    sign = crossing.warning if crossing.fault.is_one_contact else crossing.fault.critical
    expect.level(crossing.battery, low.starts.plus("1 s"), low.ends.plus("-1 s"), within="too_low")
    if when == "idle" or not crossing.fault.is_one_contact:
        expect.never(sign, end=low.starts.plus("-1 s"), clause="Ie-119/18.5.1.c")
        # A supply takes time to fall, and a controller may report before the minimum is reached.
        too_low = crossing.battery.falls_below(minimum)
        expect.delay(too_low, sign.starts, within="fault_detection", allow_early="3 s")
    stays_safe(crossing, expect, low.starts.plus(crossing.declared("fault_detection_time") + 1))


@pytest.mark.clause("Ie-119/17.19")
@pytest.mark.parametrize("ended_by", ["train", "command"])
def test_reset_starts_a_warning(crossing, expect, ended_by):
    started = crossing.reset()
    crossing.wait("60 s")
    expect.holds(crossing.warning, started.plus("1 s"), crossing.now())
    if ended_by == "train":
        train = crossing.send_train("express")
        expect.holds(crossing.warning, started.plus("1 s"), train.last_axle_clears)
        expect.holds(crossing.protected, train.reaches_road, train.clears_road)
        crossing.wait_until_clear()
        if not crossing.happened(crossing.any_warning.ends.after(started.plus("60 s"))):
            # The clause does not say that one train is enough for every track.
            for other in {a.track for a in crossing.approaches} - {crossing.approaches[0].track}:
                crossing.send_train("express", other)
    else:
        crossing.remote.command("open")
    crossing.wait_until_idle()

    expect.order(started.plus("60 s"), crossing.any_warning.ends.after(started.plus("1 s")))


@pytest.mark.clause("Ie-119/18.22")
def test_only_the_reset_in_the_container_ends_a_critical_fault(crossing, expect):
    remote, critical = crossing.remote, crossing.fault.critical
    with crossing.inject("channels.link_cut"):
        crossing.wait("30 s")
    track = crossing.approaches[0].track
    for command in (("close",), ("open",), ("sensors_off", track), ("sensors_on", track)):
        remote.command(*command)
    with crossing.closing():
        crossing.wait("2 s")
    crossing.wait("20 s")
    before = crossing.now()
    started = crossing.reset()
    crossing.wait("3 s")

    expect.no(remote.offers("reset"))
    expect.holds(critical & crossing.warning, critical.starts.plus("1 s"), before.just_before)
    expect.never(critical, start=started.plus("1 s"))
