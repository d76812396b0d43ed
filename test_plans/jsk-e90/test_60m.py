"""LEXIS_60M: the smoke alarm, boom continuity, the mains and the remote commands."""

import pytest

clause = pytest.mark.clause

COMMANDS = "JSK-E90/31.8.12"


def is_reported(crossing, expect, fault, name):
    """The text has no categories of fault, so a report of either will do."""
    remote = crossing.remote
    reported = (crossing.fault.category_1 | crossing.fault.category_2).named("a fault report")

    def is_shown():
        return any(remote.shows(category).value for category in ("category_1", "category_2"))

    with expect.preconditions():
        remote.wait()
        expect.no(is_shown(), name="the UZK shows a fault beforehand")
    with fault as injected:
        crossing.wait(crossing.declared("fault_detection_time") + 1)
        remote.wait()
        expect.yes(is_shown(), name="the UZK shows the fault")
    crossing.recover()

    expect.delay(injected.starts, reported.starts, within="fault_detection", name=name)


@clause("JSK-E90/31.8.3")
def test_smoke_is_reported(crossing, expect):
    is_reported(crossing, expect, crossing.inject("smoke"), "smoke to its report")


@clause("JSK-E90/31.8.6")
def test_broken_boom_is_reported(crossing, expect, barrier):
    is_reported(crossing, expect, crossing.inject(barrier, "broken"), f"{barrier}: break to report")


@clause("JSK-E90/31.8.8")
def test_mains_voltage(crossing, expect):
    expect.volts(crossing.meter("mains"), within="mains_voltage")


@clause(COMMANDS)
def test_commands_close_and_open(crossing, expect):
    remote = crossing.remote
    remote.command("close")
    ordered = crossing.now().plus(crossing.declared("reaction_time"))
    crossing.wait("60 s")
    opened = crossing.now()
    remote.command("open")
    crossing.wait("60 s")

    expect.holds(crossing.warning, ordered, opened.plus("-1 s"))
    expect.holds(crossing.protected, opened.plus("-5 s"), opened.plus("-1 s"))
    expect.never(crossing.any_warning, opened.plus("55 s"), crossing.now())
    crossing.wait_until_idle()


@clause(COMMANDS)
def test_commands_switch_the_sensors_off_and_on(crossing, expect, track):
    remote = crossing.remote
    remote.command("sensors_off", track)
    with crossing.closing(track):
        crossing.wait("3 s")
    off = crossing.now()
    remote.command("sensors_on", track)
    with crossing.closing(track):  # it may need one passage to prove them
        crossing.wait("3 s")
    crossing.wait_until_idle()
    with crossing.closing(track) as axles:
        crossing.wait("6 s")

    warned = axles.strikes_in.plus(crossing.declared("reaction_time") + 1)
    expect.never(crossing.any_warning, end=off)
    expect.holds(crossing.warning, warned, axles.last_axle_clears)


@clause(COMMANDS)
def test_command_silences_the_alarm(crossing, expect):
    remote = crossing.remote
    with crossing.inject("smoke"):
        crossing.wait(crossing.declared("fault_detection_time"))
        remote.wait()
        expect.yes(remote.shows("sound"))
        remote.press("acknowledge")
        crossing.wait("2 s")
        expect.no(remote.shows("sound"))
