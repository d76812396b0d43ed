"""TS 1/2018-Z, JSK-E90 and the UTK annexes, on the virtual bench."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest

from support import edited

ANSWERS = Path(__file__).parents[2] / "examples" / "jsk-e90-answers.yaml"
TS = "TS-1-2018-Z/"


def run(rig, plan, crossing, *options):
    return rig(
        "run", plan, "--crossing", crossing, "--virtual", "--no-report", "--out", "run", *options
    )


@pytest.mark.parametrize(
    ("options", "failed"),
    [
        ((), set()),
        (("--set", "stop_rate=80 /min"), {"2.8.1"}),
        (("--defect", "lamps-skewed"), {"2.19"}),
    ],
)
def test_stop_is_judged_by_its_rate_and_its_phase(rig, options, failed):
    ran = run(rig, "fat", "vzpk", "-k", "flashes_in_phase", *options)
    assert ran.code == bool(failed)
    assert {c["clause"] for c in ran.checks if c["verdict"] != "pass"} == {TS + c for c in failed}


def test_volno_in_place_of_stop_breaks_a_standing_rule(rig):
    options = ("-k", "for_a_train and a_to_b and given", "--set", "stop_rate=480 /min")
    (test,) = run(rig, "fat", "vzpk", *options).results["tests"]
    assert test["rules"]["no-free-with-stop"] == test["rules"]["stop-is-given"] == "fail"


@pytest.mark.parametrize(("clause", "code"), [("3.7.1", 0), ("3.7.3", 1)])
def test_a_missed_recommendation_is_reported_and_fails_nothing(rig, tmp_path, clause, code):
    (tmp_path / "no.yaml").write_text(f"format: 1\nkind: answers\nanswers:\n  {TS}{clause}: no\n")
    options = ("--answers", "no.yaml", "--clause", TS + "3.7")
    ran = run(rig, "fat", "ts-1-2018-z-annex-b", *options)
    assert (ran.code, ran.clauses[TS + clause]) == (code, "fail")
    assert (f"RECOMMENDATION MISSED  {TS}{clause}" in ran.out) == (not code)
    rig("export", "run", "--format", "junit", "--out", "files")
    assert f'failures="{code}"' in next(tmp_path.glob("files/*.xml")).read_text(encoding="utf-8")


def test_every_fault_relay_is_swept(rig):
    ran = rig("run", "fat", "--crossing", "vzpk-barriers", "--dry-run", "--json")
    swept = " ".join(t["id"] for t in json.loads(ran.out)["tests"] if "single_fault" in t["id"])
    for fault in ("s2.right.spare.shorted", "s1.sound_2.broken", ".jammed", "channel_b.lost"):
        assert fault in swept


@pytest.mark.slow
def test_each_jsk_plan_holds_the_shorter_ones(rig):
    def tests(months):
        ran = rig("run", f"jsk-e90-{months}m", "--crossing", "cat-b4", "--dry-run", "--json")
        return {test["id"] for test in json.loads(ran.out)["tests"]}

    one, three, six, twelve, sixty = map(tests, (1, 3, 6, 12, 60))
    assert set() < one < three <= six < twelve < sixty


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler")
@pytest.mark.parametrize(("options", "code"), [((), 0), (("--defect", "lamp-voltage-low"), 1)])
def test_the_five_yearly_inspection_runs_unattended_and_fills_its_protocol(rig, options, code):
    ran = run(rig, "jsk-e90-60m", "cat-b4", "--answers", ANSWERS, *options)
    command = ["pdftotext", "-layout", ran.folder / "protocol.pdf", "-"]
    words = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    assert (ran.code, "not_tested" in ran.clauses.values()) == (code, False)
    rows, headings = 30, 3
    assert (words.count("OK"), words.count("NOK")) == (headings + rows - code, headings + code)
    assert rig("verify", "run").code == 0


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "options", "verdict"),
    [
        ((), (), "pass"),
        ((), ("--defect", "gains-an-axle"), "fail"),
        (("  coupling: 2 ohm\n", ""), (), "not_tested"),
        (("max_voltage: 12 V", "max_voltage: 0.1 V"), (), "not_tested"),
    ],
)
def test_immunity_needs_the_limit_to_be_injected(rig, tmp_path, change, options, verdict):
    bench = edited(tmp_path, "bench", "cat-b4-metered", *change)
    ran = run(rig, "utk", "cat-b4", "--bench", bench, "-k", "249.77", *options)
    assert list(ran.verdicts.values()) == [verdict]


def test_a_plan_and_its_answers_name_clauses_in_any_letter_case(run_own, tmp_path):
    (tmp_path / "a.yaml").write_text("format: 1\nkind: answers\nanswers:\n  jsk-e90/31.2.4: NOK\n")
    source = """
        @pytest.mark.clause("JSK-E90/31.2.3")
        def test_nothing(crossing, expect):
            expect.never(crossing.bell)
    """
    plan = "covers: [jsk-e90/31.2]\ncrossings: [CAT-C]\n"
    ran = run_own(source, "--answers", "a.yaml", crossing="cat-c", plan=plan)
    assert (ran.code, ran.clauses["JSK-E90/31.2.4"]) == (1, "fail")
