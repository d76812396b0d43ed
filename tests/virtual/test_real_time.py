"""The bench by the wall clock: in this process, and behind `rig serve`."""

import os

import pytest

from served import ENDINGS, QUICK, end_a_run, serving
from support import edited, is_safe

posix = pytest.mark.skipif(os.name != "posix", reason="it needs signals and a pseudo-terminal")


@pytest.mark.slow
def test_the_pump_keeps_up_with_a_busy_test_and_the_run_recovers_from_an_underflow(run_own):
    ran = run_own("""
        import time

        pytestmark = pytest.mark.clause("Ie-119/17.15.2")

        def test_stalled(crossing, expect):
            with crossing._context.bench.pump.lock:
                time.sleep(1.5)
            expect.never(crossing.bell)

        def test_waits_for_an_operator(crossing, expect):
            before = crossing.now()
            time.sleep(2.5)
            expect.order(before.plus("2 s"), crossing.now())
    """, "--real-time", *QUICK)  # fmt: skip
    assert ran.verdicts == {"test_stalled": "error", "test_waits_for_an_operator": "pass"}
    assert "ran empty" in ran.messages or "watchdog" in ran.messages


def resumed(rig):
    ran = rig("run", "--resume", "run", "--no-report", "--out", "run")
    assert (ran.code, ran.verdicts) == (1, {"test_fails": "fail", "test_is_ended": "pass"})
    assert ran.results["run"]["complete"]
    assert ran.results["run"]["virtual"]


@posix
@pytest.mark.slow
def test_a_killed_run_is_made_safe_frees_its_bench_and_resumes(rig, tmp_path):
    with serving(tmp_path, *QUICK) as bench:
        # The instruments' own word must mark the run as virtual.
        bench.write_text(bench.read_text().replace("virtual: true", "virtual: false"))

        def meanwhile():
            second = rig("run", "demo", "--crossing", "cat-b4", "--bench", bench, "--out", "second")
            assert (second.code, "in use by another run" in second.err) == (2, True)
            assert rig("safe", "--bench", bench, "--check").code == 1

        end_a_run(tmp_path, bench, "SIGKILL", meanwhile)
        assert rig("safe", "--bench", bench, "--check").code == 0
        resumed(rig)
    assert "was made safe" in (tmp_path / "run" / "guardian.log").read_text()


@posix
@pytest.mark.slow
def test_however_a_run_ends_the_bench_is_safe_and_the_run_resumes(rig, tmp_path):
    with serving(tmp_path, *QUICK) as bench:
        for ending in ENDINGS:
            end_a_run(tmp_path, bench, ending)
        resumed(rig)


def test_serve_does_not_write_over_a_user_s_file(rig, tmp_path):
    ran = rig(
        "serve", "--crossing", "cat-b4", "--write-bench", edited(tmp_path, "bench", "demo-bench")
    )
    assert (ran.code, "did not write it" in ran.err) == (2, True)


def test_a_declared_order_is_followed_and_ends_with_everything_off(run_own, labs, tmp_path):
    order = "[{operate: A.jammed}, {switch_off: supply}, {wait: 10 ms}, {release: mains}]"
    bench = edited(tmp_path, "bench", "demo-bench", "daq:", f"safe_order: {order}\ndaq:")
    events = []

    def listen(lab):
        for relay in ("A.jammed", "mains"):
            lab.world.listen(
                f"{relay}:coil",
                lambda level, r=relay: events.append((r, level, lab.supply.outputs[1].on)),
            )

    labs.tamper = listen
    run_own("""
        @pytest.mark.clause("Ie-119/17.8")
        def test_it(crossing): pass
    """, "--bench", bench)  # fmt: skip
    assert events[1:] == [("A.jammed", 1, True), ("mains", 0, False), ("A.jammed", 0, False)]
    assert is_safe(labs[0])
