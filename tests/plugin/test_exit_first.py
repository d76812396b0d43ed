"""`rig run -x`."""

import pytest

from support import is_safe

TESTS = """
@pytest.mark.clause("Ie-119/18.5.2.c")
@pytest.mark.parametrize("number", range(12))
def test_report(crossing, expect, number):
    seconds = 0.1
    if number == 1:
        {deed}
    crossing.wait("20 s")
    expect.seconds(seconds, resolution=0.001, within="fault_detection", name="report")
"""
FAILS = TESTS.format(deed="seconds = 9")


@pytest.mark.parametrize(
    ("deed", "verdict", "code"), [("seconds = 9", "fail", 1), ("raise OSError", "error", 3)]
)
def test_it_stops_safely_with_a_sealed_run(rig, run_own, labs, deed, verdict, code):
    ran = run_own(TESTS.format(deed=deed), "-x")
    assert [*ran.verdicts.values()] == ["pass", verdict, *["not_tested"] * 10]
    assert (ran.code, ran.results["run"]["complete"]) == (code, False)
    assert "-x was given" in ran.out
    assert is_safe(labs[0])
    assert (ran.folder / "SHA256SUMS").exists()
    assert rig("verify", "run").code == 0


def test_the_rest_can_be_resumed(rig, run_own):
    ran = run_own(FAILS, "-x")
    assert rig("run", "--resume", "run", "--no-report").code == 1
    assert [*ran.verdicts.values()] == ["pass", "fail", *["pass"] * 10]


def test_an_inconclusive_test_does_not_stop_it(run_own):
    ran = run_own(TESTS.format(deed="return"), "-x")
    assert [*ran.verdicts.values()] == ["pass", "inconclusive", *["pass"] * 10]


@pytest.mark.slow
def test_other_benches_finish_the_test_in_hand_and_take_no_more(rig, run_own):
    ran = run_own(FAILS.replace("number == 1", "number < 2"), "-x", "-n", "2")
    verdicts = [*ran.verdicts.values()]
    assert (ran.code, verdicts[0], set(verdicts[2:])) == (1, "fail", {"not_tested"})
    assert "-x was given" in ran.out
    assert "has left the run" not in ran.out
    assert rig("verify", "run").code == 0


def test_an_endurance_run_stops_at_its_first_failed_cycle(run_own):
    source = """
    @pytest.mark.clause("Ie-119/18.5.2.c")
    def test_cycle(crossing, expect, cycle_number):
        seconds = 9 if cycle_number == 4 else 0.1
        expect.seconds(seconds, resolution=0.001, within="fault_detection", name="report")
    """
    ran = run_own(source, "-x", plan="endurance: {cycles: 40}\n")
    assert (ran.code, ran.results["endurance"]["verdicts"]) == (1, {"pass": 3, "fail": 1})
