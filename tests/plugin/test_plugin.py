import json
from pathlib import Path

import pytest

from rig.evidence import journal
from rig.judge.evaluate import evaluate
from rig.recordings import store

from support import plain_pytest

QUIET = """
    @pytest.mark.clause("Ie-119/17.8")
    def test_quiet(crossing, expect):
        expect.never(crossing.bell)
"""


def test_a_user_s_file_and_catalogue_run_with_plain_pytest(project, tmp_path):
    (tmp_path / "clauses.yaml").write_text(
        "format: 1\nkind: catalogue\ndocument: Lab\ntitle: Ours\nedition: 1\n"
        "clauses: {1.10: {summary: Quick, limits: {quick: {max: 50 ms}}}}"
    )
    project(QUIET + """
    @pytest.mark.clause("Lab/1.10")
    def test_quick(crossing, expect):
        with crossing.break_filament("s1.left") as broken:
            crossing.wait(1)
        expect.delay(broken.starts, crossing.fault.category_1.starts, within="quick")

    def test_ordinary():
        assert 1 + 1 == 2
    """)  # fmt: skip
    done = plain_pytest(tmp_path, "--rig-crossing", "cat-b4", "--rig-virtual", "--rig-no-report")
    assert done.returncode == 1
    assert "1 failed, 2 passed" in done.stdout
    assert "FAIL  Lab/1.10" in done.stdout
    assert "rig report" in done.stdout
    (results,) = tmp_path.glob("runs/*/results.json")
    assert [t["verdict"] for t in json.loads(results.read_text())["tests"]] == ["pass", "fail"]


def test_the_plugin_does_nothing_in_a_project_that_does_not_ask_for_it(project, tmp_path):
    project("""
        import sys

        def test_untouched(request):
            with pytest.raises(pytest.FixtureLookupError):
                request.getfixturevalue("crossing")
            assert not {"nidaqmx", "pydantic", "rig.plugin.hooks"} & set(sys.modules)
    """)
    assert plain_pytest(tmp_path).returncode == 0
    assert not (tmp_path / "runs").exists()


def test_an_acceptance_test_run_without_the_rig_is_told_how(project, tmp_path):
    project(QUIET)
    assert "Add --rig-crossing" in plain_pytest(tmp_path).stderr


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (QUIET.replace("17.8", "17.88"), 'test_own.py:5: no catalogue has a clause "Ie-119/17.88"'),
        (QUIET.replace('"Ie-119/17.8"', "17.10"), "must name the clauses"),
        ("def test_unmarked(crossing): pass", "must name the clauses"),
        ("import no_such_module", "no_such_module"),
        ('pytest.importorskip("no_such_module")', "skips itself whole"),
    ],
)
def test_a_collection_error_exits_2_before_anything_is_energised(run_own, labs, source, words):
    ran = run_own(source)
    assert ran.code == 2
    assert words in ran.err
    assert labs[0].world.now == 0


def test_a_run_folder_is_never_overwritten(run_own):
    before = (run_own(QUIET).folder / "journal.jsonl").read_bytes()
    again = run_own(QUIET)
    assert again.code == 2
    assert (again.folder / "journal.jsonl").read_bytes() == before


def test_json_is_all_that_is_printed(run_own):
    ran = run_own(QUIET + '        print("chatter")', "--json")
    assert json.loads(ran.out)["tests"] == ran.results["tests"]


def test_a_plan_repeats_its_tests_and_keeps_to_its_crossings(run_own):
    assert len(run_own(QUIET, plan="repetitions: 3").verdicts) == 3
    assert "not for cat-b4" in run_own(QUIET, plan="crossings: [other]", out="second").err


def test_a_clause_is_only_as_good_as_those_below_it(run_own):
    ran = run_own(QUIET.replace("17.8", "17.15.1"))
    assert (ran.clauses["Ie-119/17.15.1"], ran.clauses["Ie-119/17.15"]) == ("pass", "not_tested")


def test_a_clause_does_not_pass_on_some_of_its_tests_or_with_its_limit_unread(rig, run_own):
    some = rig("demo", "-k", "filament_breaks and s1.left-idle", "--no-report", "--out", "some")
    assert (some.code, some.clauses["Ie-119/11.22"]) == (0, "not_tested")
    assert run_own(QUIET).clauses["Ie-119/17.8"] == "not_tested"


def test_the_readme_s_example_passes_in_the_checkout(tmp_path):
    root = Path(__file__).parents[2]
    example = (root / "README.md").read_text(encoding="utf-8").split("```python")[1].split("```")[0]
    (tmp_path / "test_hold.py").write_text(example)
    options = ("--rig-crossing", "cat-b4", "--rig-virtual", "--rig-no-report", "-k", "t1-a")
    done = plain_pytest(
        root, tmp_path / "test_hold.py", "-c", "pyproject.toml", *options, f"--rig-out={tmp_path}/r"
    )
    assert (done.returncode, "1 passed" in done.stdout) == (0, True)


def test_checks_can_be_judged_again_from_the_run_folder_alone(rig):
    ran = rig("demo", "-k", "by_scope or alternate", "--no-report", "--out", "run")
    ends = [e for e in journal.read(ran.folder / "journal.jsonl") if e.entry == "test_finished"]
    assert len(ends) == 3
    for end in ends:
        recording = store.load(ran.folder / end.recording)
        assert [evaluate(j.check, recording) for j in end.checks] == [j.reading for j in end.checks]


def test_hardware_needs_a_bench_and_takes_no_defect(rig):
    assert "--bench" in rig("run", "demo", "--crossing", "cat-b4").err
    options = ("--bench", "demo-bench", "--defect", "no-travel-timeout")
    assert "Add --virtual" in rig("run", "demo", "--crossing", "cat-b4", *options).err
