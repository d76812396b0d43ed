import json
import math
import re
import shlex
import shutil
from pathlib import Path, PureWindowsPath
from xml.etree import ElementTree

import pytest
import yaml

from rig.evidence.cycles import confidence, cycles_needed
from rig.files.shipped import locate

from served import serving
from support import is_safe

EXAMPLES = Path(__file__).parents[2] / "examples" / "nightly"
PLAN = "endurance: {cycles: 40, clause: Ie-119/10.2}\n"
CYCLE = """
import pathlib

@pytest.mark.clause("Ie-119/18.5.2.c")
def test_cycle(crossing, expect, cycle_number):
    if cycle_number == 20 and pathlib.Path("stop").exists():
        raise KeyboardInterrupt
    seconds = {special}.get(cycle_number, 0.1 + cycle_number % 2 / 100)
    expect.seconds(seconds, resolution=0.001, within="fault_detection", name="report")
"""


def test_the_confidence_is_the_binomial_one():
    rate = 1 / 35_000
    assert confidence(3500, 0, rate) == pytest.approx(1 - (1 - rate) ** 3500)
    assert confidence(35_000, 1, rate) == pytest.approx(1 - 2 / math.e, abs=1e-4)
    assert confidence(0, 0, rate) == confidence(5, 5, rate) == 0
    assert cycles_needed(0, rate) == math.ceil(math.log(0.05) / math.log1p(-rate)) == 104_850
    assert cycles_needed(1, rate) == pytest.approx(4.744 * 35_000, rel=1e-3)


def test_only_the_first_cycle_outliers_and_failures_are_kept_whole(rig, run_own):
    ran = run_own(CYCLE.format(special={35: 0.4, 38: 0.9}), plan=PLAN)
    assert ran.code == 1
    assert ran.verdicts == {
        "test_cycle": "pass",
        "test_cycle (cycle 35)": "pass",
        "test_cycle (cycle 38)": "fail",
    }
    assert len(list((ran.folder / "recordings").iterdir())) == 3
    assert len(list((ran.folder / "steps").iterdir())) < 15
    summary = ran.results["endurance"]
    assert (summary["judged"], summary["not_passed"]) == (40, 1)
    (statistic,) = summary["statistics"]
    assert (statistic["count"], statistic["least"], statistic["most"]) == (40, 0.1, 0.9)
    assert statistic["mean"] == pytest.approx((19 * 0.1 + 19 * 0.11 + 1.3) / 40)
    assert (ran.clauses["Ie-119/18.5.2.c"], ran.clauses["Ie-119/10.2"]) == ("fail", "not_tested")
    assert "with 0.0% confidence" in ran.out
    assert rig("verify", "run").code == 0


@pytest.mark.slow
def test_it_is_resumed_at_the_cycle_that_was_cut_off_and_keeps_its_failure(rig, run_own, tmp_path):
    (tmp_path / "stop").touch()
    first = run_own(CYCLE.format(special={5: 0.9}), "--cycles", "25", plan=PLAN)
    assert (first.code, first.results["run"]["complete"]) == (1, False)
    assert first.results["endurance"]["verdicts"] == {"pass": 18, "fail": 1}
    (tmp_path / "stop").unlink()
    assert "number of cycles" in rig("run", "--resume", "run", "--cycles", "19").err
    assert rig("run", "--resume", "run", "--no-report").code == 1
    assert first.results["endurance"]["verdicts"] == {"pass": 24, "fail": 1}
    assert first.results["run"]["complete"]
    assert [*first.verdicts] == ["test_cycle", "test_cycle (cycle 5)"]


def test_a_spoilt_first_cycle_costs_no_statistics_and_a_lock_up_between_cycles_counts(run_own):
    source = """
    @pytest.mark.clause("Ie-119/18.5.2.c")
    def test_cycle(crossing, expect, cycle_number):
        if cycle_number == 1:
            raise OSError("a slip")
        expect.seconds(0.1, resolution=0.001, within="fault_detection", name="report")
        if cycle_number == 4:
            with crossing.inject("channel_a.lost"):
                crossing.wait("1 s")
    """
    ran = run_own(source, "--cycles", "7", plan=PLAN)
    summary = ran.results["endurance"]
    assert ran.verdicts == {"test_cycle": "error", "test_cycle (cycle 5)": "inconclusive"}
    assert "not idle until the rig reset the controller" in ran.messages
    assert (summary["judged"], summary["not_passed"], summary["statistics"][0]["count"]) == (
        6,
        1,
        6,
    )


def test_cycles_that_are_left_to_do_are_no_pass(run_own):
    ran = run_own(CYCLE.format(special={}), "--budget", "150 s", plan=PLAN)
    assert (ran.code, ran.results["run"]["complete"]) == (3, False)
    assert 0 < ran.results["endurance"]["judged"] < 40


def test_a_controller_that_always_fails_does_not_fill_the_disk(run_own, monkeypatch):
    monkeypatch.setattr("rig.plugin.endurance.MOST_NOT_PASSED", 3)
    ran = run_own(CYCLE.format(special=dict.fromkeys(range(40), 0.9)), plan=PLAN)
    assert (ran.code, len(ran.verdicts), "3 cycles did not pass" in ran.out) == (1, 4, True)


@pytest.mark.parametrize(
    "crossing",
    ["cat-b4", *(pytest.param(c, marks=pytest.mark.slow) for c in ("cat-a", "cat-c", "vzpk"))],
)
def test_the_shipped_plan_passes_a_sound_crossing_and_fails_a_faulty_one(rig, crossing):
    command = "run", "endurance", "--crossing", crossing, "--virtual", "--no-report", "--cycles"
    ran = rig(*command, "4", "--out", "sound")
    assert (ran.code, ran.results["endurance"]["verdicts"]) == (0, {"pass": 4})
    assert (ran.results["endurance"]["confidence"] is None) == (crossing == "vzpk")
    if crossing in ("cat-b4", "cat-a"):  # each boom has its own figures
        statistics = ran.results["endurance"]["statistics"]
        closing = [s["name"] for s in statistics if s["clause"] == "Ie-119/13.15"]
        assert all(any(f"boom {boom} " in name for name in closing) for boom in "ABCD")
    fault = "lowering_time=11 s" if crossing == "cat-a" else "hold_after_train=4 s"
    assert rig(*command, "2", "--set", fault, "--out", "faulty").code == 1


@pytest.mark.parametrize(
    ("plan", "options", "words"),
    [
        ("", ["--cycles", "5"], '--cycles is for a plan with "endurance"'),
        (PLAN, ["--cycles", "0"], "choose from 1"),
        (PLAN, ["-n", "2"], "cycles of one unit"),
        (PLAN.replace("10.2", "10.3"), [], "plan.yaml:5"),
        ("", ["--budget", "soon"], "--budget"),
        ("budget: 0 s\n", [], "plan.yaml:5"),
    ],
)
def test_bad_input_is_explained(run_own, plan, options, words):
    ran = run_own(CYCLE.format(special={}), *options, plan=plan)
    assert (ran.code, words in ran.err) == (2, True), ran.err


@pytest.mark.slow
def test_a_run_begins_no_test_that_its_budget_has_no_room_for(rig):
    options = "--crossing", "cat-b4", "--virtual", "--no-report", "-k", "stay_down_after"
    ran = rig("run", "demo", *options, "--budget", "4 min", "--out", "run")
    assert ran.code == 3
    assert sorted(ran.verdicts.values()) == ["not_tested", "not_tested", "pass", "pass"]
    assert ran.results["run"]["bench_time_s"] < 240
    assert "time budget of 240 s has no room" in ran.out
    assert rig("run", "--resume", "run", "--no-report").code == 0


@pytest.mark.slow
def test_the_budget_cuts_off_a_test_that_hangs_and_leaves_the_bench_safe(
    run_own, labs, monkeypatch
):
    monkeypatch.setattr("rig.plugin.executor.estimate", lambda *_: {})
    source = """
    import time

    @pytest.mark.clause("Ie-119/18.5.2.c")
    def test_hangs(crossing):
        with crossing.break_filament("s1.left"):
            time.sleep(100)
    """
    ran = run_own(source, "--budget", "3 s")
    assert (ran.code, ran.verdicts, is_safe(labs[0])) == (3, {"test_hangs": "error"}, True)
    assert "ran out during a test" in ran.messages
    assert ran.results["run"]["wall_time_s"] < 100  # so the sleep was ended, and not sat out


def scheduled_commands():
    service = (EXAMPLES / "crossing-rig-nightly.service").read_text().replace("\\\n", " ")
    yield (
        "systemd",
        [
            shlex.split(line.partition("=")[2])[1:]
            for line in service.splitlines()
            if line.startswith("Exec")
        ],
    )
    task = ElementTree.parse(EXAMPLES / "nightly-task.xml")
    script = (EXAMPLES / PureWindowsPath(task.findtext(".//{*}Command")).name).read_text()
    yield (
        "windows",
        [shlex.split(line) for line in re.findall("^rig (.*) >>", script, re.MULTILINE)],
    )
    steps = yaml.safe_load((EXAMPLES / "github-actions.yml").read_text())["jobs"]["nightly"][
        "steps"
    ]
    yield "runner", [shlex.split(step["run"])[1:] for step in steps if "run" in step]


@pytest.mark.slow
def test_the_schedulers_commands_run_against_a_served_bench(rig, tmp_path):
    quick = "--no-report", "-k", "layout"
    with serving(tmp_path) as bench:
        bench.rename(tmp_path / "bench.yaml")
        shutil.copyfile(locate("cat-b4", "equipment"), tmp_path / "crossing.yaml")
        shutil.copyfile(EXAMPLES / "unit.yaml", tmp_path / "unit.yaml")
        for scheduler, commands in scheduled_commands():
            assert {command[0] for command in commands} == {"run", "safe", "history"}, scheduler
            for command in commands:
                ran = rig(*command, *quick * (command[0] == "run"))
                assert ran.code == 0, (scheduler, ran.out, ran.err)
    (unit,) = json.loads(rig("history", "--json").out)["units"]
    assert (unit["serial"], len(unit["runs"])) == ("SN-0001", 3)
