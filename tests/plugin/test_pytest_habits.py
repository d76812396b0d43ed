"""Ordinary ways of using pytest give no false pass, and no false fail."""

import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from support import lab_catalogue, plain_pytest

ON_THE_BENCH = ("--rig-crossing", "cat-c", "--rig-virtual", "--rig-no-report")
HEAD = """
    import os
    import time

    import numpy
    from pytest_check import check

    def rests(crossing, expect):
        crossing.wait("1 s")
        expect.never(crossing.any_warning)
"""
HABITS = """
    @pytest.mark.clause("Lab/1")
    def test_soft_call(crossing, expect):
        rests(crossing, expect)
        check.less(9, 8)

    @pytest.mark.clause("Lab/2")
    def test_soft_block(crossing, expect):
        rests(crossing, expect)
        with check:
            assert "red" == "green"

    @pytest.mark.clause("Lab/3")
    @pytest.mark.xfail
    def test_soft_and_expected(crossing, expect):
        rests(crossing, expect)
        check.less(9, 8)

    @pytest.mark.clause("Lab/4")
    def test_nothing_found(crossing, expect):
        rests(crossing, expect)
        found = next(iter([]), None)
        assert found is not None

    @pytest.mark.clause("Lab/5")
    @pytest.mark.timeout(0.2, func_only=True)
    def test_hangs(crossing, expect):
        time.sleep(60)

    @pytest.mark.clause("Lab/6")
    async def test_coroutine(crossing, expect):
        rests(crossing, expect)

    @pytest.mark.clause("Lab/7")
    def test_numpy(expect):
        expect.yes(numpy.array([3, 4]).max() > 3, name="the largest")

    @pytest.mark.clause("Lab/8")
    @pytest.mark.xfail
    def test_expected_to_fail(crossing, expect):
        crossing.wait("1 s")
        expect.holds(crossing.bell)
"""
RIGHT = ["fail", "fail", "fail", "fail", "error", "error", "pass", "fail"]
CASES = """
    @pytest.mark.clause("Lab/1")
    @pytest.mark.parametrize("side", ["left", "right"])
    def test_side(expect, side):
        expect.yes(side != os.environ.get("BROKEN"), name="it works")

    @pytest.mark.clause("Lab/2")
    def test_whole(expect):
        expect.yes(True, name="it works")
"""


@pytest.fixture(autouse=True)
def catalogue(tmp_path):
    lab_catalogue(tmp_path, "\n".join(f"{n}: {{summary: Ours}}" for n in range(1, 9)))


def by_pytest(folder, *options, out="run"):
    done = plain_pytest(folder, *ON_THE_BENCH, "--rig-out", out, *options)
    clauses = json.loads((folder / out / "results.json").read_text())["clauses"]
    return done, [clause["verdict"] for clause in clauses]


def test_each_habit_gets_its_verdict_from_rig_run(run_own):
    ran = run_own(HEAD + HABITS, crossing="cat-c")
    assert (ran.code, [*ran.clauses.values()]) == (1, RIGHT)
    assert "without assert" not in ran.out


def test_each_habit_gets_its_verdict_from_pytest_and_no_failure_is_skipped(project, tmp_path):
    project(HEAD + HABITS)
    done, verdicts = by_pytest(tmp_path, "--junitxml", "junit.xml")
    assert (done.returncode, verdicts) == (1, RIGHT)
    cases = ElementTree.parse(tmp_path / "junit.xml").iter("testcase")
    tags = {case.get("name"): {child.tag for child in case} for case in cases}
    assert "failure" in tags["test_expected_to_fail"] & tags["test_soft_and_expected"]
    assert not any("skipped" in each for each in tags.values())


def test_the_last_failed_tests_alone_do_not_pass_their_clause(project, tmp_path, monkeypatch):
    project(HEAD + CASES)
    monkeypatch.setenv("BROKEN", "left")
    assert by_pytest(tmp_path, out="first")[1][:2] == ["fail", "pass"]
    monkeypatch.setenv("BROKEN", "right")
    done, verdicts = by_pytest(tmp_path, "--lf")
    assert "1 passed" in done.stdout
    assert verdicts[:2] == ["not_tested", "not_tested"]


def test_a_node_id_passes_only_the_clauses_that_it_shows_whole(project, tmp_path):
    project(HEAD + CASES)
    _, verdicts = by_pytest(tmp_path, "test_own.py::test_side[left]", "test_own.py::test_whole")
    assert verdicts[:2] == ["not_tested", "pass"]


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("conftest.py", "def pytest_collection_modifyitems(items):\n    del items[0]\n"),
        ("test_more.py", "import pytest\n\n@pytest.mark.clause('Lab/1')\ndef test_it(): pass\n"),
        ("test_more.py", "import pytest\n\n@pytest.mark.clause('Lab/1')\ndef tset_it(): pass\n"),
        ("test_more.py", "import gone\n\n@gone.mark.clause('Lab/1')\ndef test_it(): pass\n"),
    ],
    ids=["a hook", "a file left out", "a misspelt name", "a file that cannot be imported"],
)
def test_any_other_narrowing_leaves_the_clause_not_tested(run_own, tmp_path, name, source):
    (tmp_path / name).write_text(source)
    ran = run_own(HEAD + CASES, crossing="cat-c")
    assert (ran.clauses["Lab/1"], ran.clauses["Lab/2"]) == ("not_tested", "pass")
    assert "this run lacks: test_" in ran.out


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (
            """
    @pytest.mark.clause("Lab/2")
    class TestBuilt:
        def __init__(self):
            self.seconds = 1

        def test_it(self, expect):
            expect.yes(False, name="it works")
    """,
            "TestBuilt has a constructor",
        ),
        (CASES, "test_side is defined twice"),
    ],
)
def test_tests_that_pytest_would_drop_are_refused(run_own, source, words):
    ran = run_own(HEAD + CASES + source, crossing="cat-c")
    assert (ran.code, words in ran.err, ran.folder.exists()) == (2, True, False)


def test_a_run_ends_in_order_when_its_reader_goes_away(project, rig, tmp_path):
    options = ("--crossing", "cat-c", "--virtual", "--no-report", "--out", "run")
    command = [sys.executable, "-m", "rig", "run", project(HEAD + CASES), *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        run.stdout.close()
        assert (run.stderr.read(), run.wait()) == (b"", 0)
    assert json.loads((tmp_path / "run" / "results.json").read_text())["run"]["complete"]
    assert rig("verify", "run").code == 0
