"""The shipped plans, their catalogues, and what a summary may claim."""

import json
import re
from pathlib import Path
from random import Random

import pytest

from rig.evidence import journal
from rig.evidence.results import Results
from rig.files.plans import REPLACED
from rig.plugin import coverage
from rig.reporting.conformity import sentence
from rig.rules.catalogues import Catalogues

from laboratory import typed
from phrases import english_in_pdf, untranslated_in_run

THREE_TRACKS = Path(__file__).parents[1] / "data" / "three-tracks.yaml"
SHIFT = 6 * 3600
QUIETLY = ("--virtual", "--no-report", "--out", "run")


def dry_run(rig, plan, crossing="cat-b4"):
    ran = rig("run", plan, "--crossing", crossing, "--virtual", "--dry-run", "--json")
    assert ran.code == 0
    return json.loads(ran.out)


@pytest.mark.slow
@pytest.mark.parametrize(
    "crossing", ["cat-b4", "cat-a", "cat-b2", "cat-c", "vzpk", "vzpk-barriers"]
)
def test_fat_passes_in_random_order_within_a_shift_and_near_its_estimate(rig, crossing):
    options = ("--bench", f"{crossing}-bench", "--shuffle", 7, *QUIETLY)
    ran = rig("run", "fat", "--crossing", crossing, *options)
    assert ran.code == 0
    seconds = ran.results["run"]["bench_time_s"]
    assert seconds <= SHIFT
    assert seconds == pytest.approx(dry_run(rig, "fat", crossing)["bench_time_s"], rel=0.1)
    assert "Conformity is not shown" in ran.out
    assert untranslated_in_run(ran.folder) == {}
    if language := {"cat-b4": "pl", "vzpk": "cs"}.get(crossing):
        assert rig("report", "run", "--pdf", "--lang", language).err == ""
        assert english_in_pdf(ran.folder / "dossier.pdf", language) == set()


@pytest.mark.slow
def test_fat_jams_the_first_boom_and_the_last_and_a_thorough_plan_jams_each(rig):
    usual, thorough = (
        re.findall(r"test_jammed_boom_is_reported\[(.*?)]", str(dry_run(rig, plan, "cat-b2")))
        for plan in ("fat", "type-approval")
    )
    assert usual == ["A-top", "F-bottom"]
    assert len(thorough) == 9


@pytest.mark.slow
def test_a_scene_is_expected_to_take_longer_in_a_thorough_plan(rig):
    usual, thorough = (
        next(t for t in dry_run(rig, plan, "cat-c")["tests"] if "test_scene" in t["id"])
        for plan in ("fat", "type-approval")
    )
    assert thorough["bench_time_s"] > usual["bench_time_s"]


@pytest.mark.slow
def test_a_crossing_that_is_not_shipped_passes_from_its_file_alone(rig):
    """Every test once; the shipped crossings cover the further cases."""
    first_cases = {}
    for test in dry_run(rig, "fat", THREE_TRACKS)["tests"]:
        first_cases[test["id"].partition("[")[0]] = test["id"].partition("::")[2]
    first_cases.pop("ie-119/test_sweep.py::test_scene")
    keyword = " or ".join([*first_cases.values(), "closing_again", "heavy_traffic"])
    ran = rig("run", "fat", "--crossing", THREE_TRACKS, "-k", keyword, *QUIETLY)
    assert ran.code == 0
    assert list(ran.verdicts.values()).count("pass") >= len(first_cases) > 50


@pytest.mark.slow
def test_the_backup_is_run_for_its_whole_time_and_labelled_an_analysis(rig, tmp_path):
    answers = typed(tmp_path / "answers.yaml", "answers", answers={"Ie-119/17.21.capacity": "yes"})
    chosen = "backup_lasts or 17.21 or low_battery_is"  # the last shows the fault output at work
    options = "--crossing", "cat-b4", "-k", chosen, "--answers", answers
    ran = rig("run", "type-approval", *options, *QUIETLY)
    assert (ran.code, ran.clauses["Ie-119/17.21"]) == (0, "pass")
    assert ran.results["run"]["bench_time_s"] > 8 * 3600
    (charge,) = (check for check in ran.checks if check["kind"] == "charge")
    assert charge["name"].startswith("analysis")


def test_a_dry_run_opens_no_bench_and_fat_is_a_part_of_type_approval(rig, labs, tmp_path):
    fat, whole = dry_run(rig, "fat"), dry_run(rig, "type-approval")
    assert {test["id"] for test in fat["tests"]} < {test["id"] for test in whole["tests"]}
    assert 3600 < fat["bench_time_s"] <= SHIFT < 8 * 3600 < whole["bench_time_s"]
    assert all(lab.world.now == 0 for lab in labs)
    assert not list(tmp_path.iterdir())


@pytest.mark.slow
def test_nightly_draws_other_scenes_and_records_the_seed(rig, monkeypatch):
    def scenes(plan, *options):
        ran = rig("run", plan, "--crossing", "cat-c", "--virtual", "--dry-run", "--json", *options)
        return [test["id"] for test in json.loads(ran.out)["tests"] if "scene" in test["id"]]

    assert scenes("fat") == scenes("fat") != scenes("nightly") != scenes("nightly")
    monkeypatch.setattr("rig.plugin.asked.SystemRandom", lambda: Random(0))
    ran = rig("run", "nightly", "--crossing", "cat-c", "-k", "reset-in-hold", *QUIETLY)
    seed = ran.results["run"]["seed"]
    assert ran.code == 0
    assert f"--seed {seed}" in ran.out
    assert ran.results["tests"][0]["id"] in scenes("nightly", "--seed", seed)


RARE_SCENES = {
    "axles that a reset erased leave ahead of a train": ("cat-c", 11320, "reset-in-hold"),
    "a fault is mended during a restart": ("cat-c", 111, "reset-in-just_opened"),
    "two events turn one switch": ("cat-c", 112, "manual_close-in-closed+manual-in-passing"),
    "a channel goes blind with a wheel on a sensor": ("cat-b2", 112, "blind-in-closing_again"),
    "a channel goes blind with axles left over": ("cat-c", 135, "blind-in-just_opened"),
    "a second fault starts a new warning": ("vzpk-barriers", 122, "boom_jams-B.jammed-in-falling"),
    "a button starts a new warning at once": ("cat-a", 133, "panel_open-in-rising"),
}


@pytest.mark.slow
@pytest.mark.parametrize("case", RARE_SCENES)
def test_the_reference_controller_passes_a_scene_that_is_seldom_drawn(rig, case):
    crossing, seed, name = RARE_SCENES[case]
    ran = rig("run", "nightly", "--crossing", crossing, "--seed", seed, "-k", name, *QUIETLY)
    assert (ran.code, {*ran.verdicts.values()}) == (0, {"pass"}), ran.out


@pytest.mark.slow
def test_a_plan_may_name_a_test_that_the_sweep_has_replaced(rig, tmp_path):
    replaced = json.loads(REPLACED.read_bytes())
    plan = tmp_path / "plan.yaml"
    plan.write_text(json.dumps({"format": 1, "kind": "plan", "name": "old", "tests": [*replaced]}))
    for crossing in ("cat-c", "cat-a", "vzpk"):
        assert any("scene" in test["id"] for test in dry_run(rig, plan, crossing)["tests"])


def test_a_plan_with_no_sweep_keeps_the_cases_that_a_sweep_would_play(rig):
    tests = {plan: dry_run(rig, plan)["tests"] for plan in ("demo", "fat")}
    counts = {plan: sum("stay_down_after" in t["id"] for t in tests[plan]) for plan in tests}
    assert counts == {"demo": 4, "fat": 1}


def test_every_clause_by_test_has_a_test(rig):
    ran = rig("coverage", "--json")
    clauses = json.loads(ran.out)["clauses"]
    assert ran.code == 0
    assert all(clause["tests"] for clause in clauses if clause["method"] == "test")
    sections = {c["id"][7:].split(".")[0] for c in clauses if c["id"].startswith("Ie-119/")}
    assert sections == {str(number) for number in range(4, 21)}


def test_coverage_fails_for_a_clause_that_has_lost_its_test(rig, monkeypatch):
    monkeypatch.setattr(coverage, "EVERYTHING", {"cat-b4": ("demo",)})
    ran = rig("coverage")
    assert ran.code == 1
    assert "Ie-119/12.9" in ran.out.partition("Without a test:")[2]


def test_coverage_of_a_crossing_leaves_out_what_does_not_apply(rig):
    clauses = json.loads(rig("coverage", "--crossing", "cat-c", "--json").out)["clauses"]
    ids = {clause["id"] for clause in clauses}
    assert "Ie-119/17.17" in ids
    assert not ids & {"Ie-119/13.7", "Ie-119/16.5"}


def test_every_shipped_clause_has_a_summary_in_its_document_s_language():
    clauses = Catalogues().clauses.items()
    assert [name for name, c in clauses if not (c.cs if name.startswith("TS-") else c.pl)] == []


def test_every_numbered_paragraph_of_the_standard_has_an_entry(shared):
    text = (shared / "standards" / "ie-119.txt").read_text(encoding="utf-8")
    pieces = re.split(r"(?:^[# ]*|\*\*)§ ?(\d+)\.", text, flags=re.MULTILINE)
    wanted = {
        f"Ie-119/{section}.{paragraph}"
        for section, body in zip(pieces[1::2], pieces[2::2], strict=True)
        for paragraph in re.findall(r"^(?:- )?(\d+)\. ", body, flags=re.MULTILINE)
        if 4 <= int(section) <= 20
    }
    assert len(wanted) > 150
    assert wanted - set(Catalogues().clauses) == set()


def test_clauses_without_a_result_show_as_not_tested_and_forbid_conformity(rig):
    ran = rig("run", "fat", "--crossing", "cat-c", "-k", "right_rate", *QUIETLY)
    assert ran.code == 0
    assert ran.clauses["Ie-119/11.12"] == "pass"
    assert ran.clauses["Ie-119/17.24"] == ran.clauses["Ie-119/17.19"] == "not_tested"
    assert "conforms" not in ran.out
    for clause in ("17.24", "17.19"):
        shown = [r for r in ran.allure if f"Ie-119/{clause}" in r["fullName"]]
        assert {result["status"] for result in shown} == {"broken"}


@pytest.mark.parametrize(
    ("other", "virtual", "words"),
    [
        ("recommended", False, "The unit conforms to Lab:"),
        ("recommended", True, "not shown, as this run is no evidence"),
        ("must", False, "clauses (2), 1 passed, 0 failed and 1 not shown"),
    ],
)
def test_conformity_needs_hardware_and_every_mandatory_clause(
    run_own, tmp_path, other, virtual, words
):
    (tmp_path / "clauses.yaml").write_text(
        "format: 1\nkind: catalogue\ndocument: Lab\ntitle: Ours\nedition: first\nclauses:\n"
        f"  1: {{summary: Quiet}}\n  2: {{summary: Red, method: inspection, obligation: {other}}}\n"
    )
    ran = run_own("""
        @pytest.mark.clause("Lab/1")
        def test_quiet(crossing, expect):
            expect.never(crossing.bell)
    """)
    results = Results(journal.read(ran.folder / "journal.jsonl"))
    results.virtual = virtual
    assert words in sentence(results)
