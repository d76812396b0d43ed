"""A path is taken as it is, whatever pytest, a glob or rich would read into it."""

import json
import sys
from pathlib import Path

import pytest

from rig.cli.console.orders import choices
from rig.cli.wildcards import expanded
from rig.files.plans import split_id
from rig.runs.estimate import function_of

ODD = "@Łódź [red] $PATH" + " a::b *" * (sys.platform != "win32")
FILE = f"{ODD}/test_[1].py"
TESTS = """import pytest

@pytest.mark.clause("Ie-119/17.15.3")
@pytest.mark.parametrize("town", ["Łódź", "a::b"])
def test_hold(crossing, expect, kind, town):
    train = crossing.send_train(kind)
    crossing.wait_until_idle()
    for barrier in crossing.barriers:
        expect.delay(train.last_axle_clears, barrier.starts_rising, within="hold_after_train")

@pytest.mark.clause("Ie-119/17.15.3")
def test_other(crossing, expect, kind):
    test_hold(crossing, expect, kind, "")
"""
CONFTEST = """import pytest

def pytest_addoption(parser):
    parser.addoption("--kind", default="freight")

@pytest.fixture
def kind(request):
    return request.config.getoption("--kind")
"""
CASES = ["test_hold[\\u0141\\xf3d\\u017a]", "test_hold[a::b]", "test_other"]
ON = ("--crossing", "cat-b4")


def plan_of(*entries):
    """In a folder with an odd name, beside a folder of tests with another."""
    (tests := Path(ODD, ODD)).mkdir(parents=True, exist_ok=True)
    Path(ODD, FILE).write_text(TESTS, encoding="utf-8")
    (tests / "conftest.py").write_text(CONFTEST)
    Path("conftest.py").write_text("raise SystemExit('This is no part of the plan.')")
    text = f"format: 1\nkind: plan\nname: own\ntests: {json.dumps(entries)}\n"
    (plan := Path(ODD, "plan [2].yaml")).write_text(text)
    return plan


@pytest.mark.parametrize(
    ("entry", "cases"),
    [
        (ODD, CASES),
        (FILE, CASES),
        (f"{FILE}::test_hold", CASES[:2]),
        (f"{FILE}::test_hold[a::b]", CASES[1:2]),
    ],
)
def test_a_plan_names_a_folder_a_file_a_test_or_a_case(rig, entry, cases):
    ran = rig("run", plan_of(entry), *ON, "--dry-run", "--json")
    assert [test["id"] for test in json.loads(ran.out)["tests"]] == [f"{FILE}::{c}" for c in cases]


def test_a_run_knows_which_test_it_lacks_and_its_evidence_holds(rig):
    out = Path(ODD, "run [1]")
    ran = rig("run", plan_of(f"{FILE}::test_other"), *ON, "--virtual", "--no-report", "--out", out)
    assert (ran.code, ran.clauses["Ie-119/17.15.3"]) == (0, "not_tested")
    started = json.loads((out / "journal.jsonl").read_bytes().splitlines()[0])
    assert started["missing"]["Ie-119/17.15.3"] == [f"{FILE}::test_hold"]
    assert rig("verify", out).code == 0


@pytest.mark.slow
def test_workers_find_the_tests_and_a_qualification_prints_polish_letters(rig):
    plan = plan_of(f"{FILE}::test_hold")
    ran = rig("run", plan, *ON, "--virtual", "-n", 2, "--no-report", "--out", "run [1]")
    assert (ran.code, [test["verdict"] for test in ran.results["tests"]]) == (0, ["pass"] * 2)
    ran = rig("qualify", plan, *ON, "--defect", "opens-on-first-axle")
    assert (ran.code, "  test_hold[Łódź]\n" in ran.out) == (0, True)


def test_a_new_project_is_checked_listed_and_collected(rig, monkeypatch):
    assert rig("init", "--", f"-{ODD}").code == 0
    monkeypatch.chdir(f"-{ODD}")
    assert rig("check", "plan.yaml").code == 0
    assert choices(Path.cwd())["plan"][0] == "plan.yaml"
    ran = rig("run", "plan.yaml", "--crossing", "crossing.yaml", "--dry-run", "--json")
    assert any(test["id"].startswith("test_example.py::") for test in json.loads(ran.out)["tests"])


@pytest.mark.parametrize(
    ("file", "function", "case"),
    [
        ("a/test_b.py", "TestC::test_d", "[e.py::f]"),
        ("a[1]/b::c/test_[d].py", "test_e", "[f[0]-g::h] (2)"),
        ("a.py::b/test_c.py", "test_d", ""),
        ("operator", "Ie-119/1.2", ""),
    ],
)
def test_an_id_is_split_after_its_file(file, function, case):
    assert split_id(f"{file}::{function}{case}") == (file, function + case)
    assert function_of(f"{file}::{function}{case}") == f"{file}::{function}"


def test_on_windows_a_star_is_a_wildcard_and_a_bracket_is_not(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("run1", "a[1].yaml", "a1.yaml"):
        Path(name).touch()
    assert expanded(["run[1]", "a[1].*", "*.yaml"]) == [
        "run[1]",
        "a[1].yaml",
        "a1.yaml",
        "a[1].yaml",
    ]
