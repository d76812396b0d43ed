"""Taking up an interrupted run, in lockstep, and running out of disk."""

import errno
import shutil

import pytest

from rig.evidence import journal
from rig.recordings import store

from support import edited, is_safe

THREE = """
    import pathlib

    pytestmark = pytest.mark.clause("Ie-119/17.15.2")

    def first_time(name):
        mark = pathlib.Path(name)
        return not mark.exists() and not mark.touch()

    def test_1(crossing, expect):
        crossing.send_train("my-train.yaml")
        (expect.holds if first_time("one") else expect.never)(crossing.fault.critical)

    def test_2(crossing, expect):
        expect.{check}(crossing.bell)
        if first_time("two"):
            raise KeyboardInterrupt

    def test_3(crossing, expect):
        expect.never(crossing.bell)
"""


@pytest.fixture
def interrupted(run_own, tmp_path):
    def start(*options, check="never"):
        edited(tmp_path, "train", "express")
        crossing = edited(tmp_path, "crossing", "cat-b4")
        return run_own(THREE.format(check=check), *options, crossing=crossing)

    return start


def started(ran):
    entries = journal.read(ran.folder / "journal.jsonl")
    return [entry.id[-1] for entry in entries if entry.entry == "test_started"]


def test_a_resumed_run_repeats_no_finished_test_and_erases_no_failure(interrupted, rig):
    ran = interrupted()
    assert list(ran.verdicts.values()) == ["fail", "error", "not_tested"]
    with (ran.folder / "journal.jsonl").open("ab") as file:
        file.write(b'{"entry": "cut o')
    before = (ran.folder / "journal.jsonl").read_bytes()
    for _ in range(2):
        assert rig("run", "--resume", "run", "--no-report").code == 1
        assert list(ran.verdicts.values()) == ["fail", "pass", "pass"]
        assert started(ran) == ["1", "2", "2", "3"]
    assert ran.results["run"]["complete"]
    assert (ran.folder / "journal.jsonl").read_bytes().startswith(before)
    assert [result["status"] for result in ran.allure] == ["failed", "passed", "passed"]


def test_a_test_that_had_failed_when_it_was_interrupted_stays_failed(interrupted, rig):
    ran = interrupted(check="holds")
    rig("run", "--resume", "run", "--no-report")
    assert (ran.verdicts["test_2"], started(ran)) == ("fail", ["1", "2", "3"])


@pytest.mark.parametrize(
    ("file", "options", "words"),
    [
        ("my-crossing.yaml", ["--unit", "007"], "crossing.yaml"),
        ("my-train.yaml", ["--unit", "007"], "my-train.yaml"),
        ("test_own.py", ["--unit", "007"], "test_own.py"),
        ("plan.yaml", ["--unit", "007"], "plan.yaml"),
        ("other", ["--unit", "008"], "the unit"),
        ("other", [], "the unit"),
        ("other", ["--unit", "007", "--defect", "no-travel-timeout"], "the options"),
    ],
)
def test_a_run_is_not_resumed_on_other_inputs_or_another_unit(
    interrupted, rig, tmp_path, file, options, words
):
    ran = interrupted("--unit", "007", "-k", "test_1 or test_2")
    before = (ran.folder / "journal.jsonl").read_bytes()
    with (tmp_path / file).open("a") as changed:
        changed.write("\n# changed\n")
    again = rig("run", "--resume", "run", *options)
    assert (again.code, words in again.err) == (2, True)
    assert (ran.folder / "journal.jsonl").read_bytes() == before


QUIET = """
    @pytest.mark.clause("Ie-119/17.15.2")
    @pytest.mark.parametrize("n", [1, 2, 3])
    def test_it(crossing, expect, n):
        expect.never(crossing.bell)
"""


@pytest.mark.parametrize(
    ("module", "function", "calls"),
    [(journal, "append", 5), (store, "save", 1), (shutil, "disk_usage", 1)],
)
def test_a_full_disk_stops_the_run_safely_and_it_can_be_resumed(
    run_own, rig, labs, monkeypatch, module, function, calls
):
    real, allowed = getattr(module, function), [None] * calls

    def filling(*arguments):
        if allowed:
            return allowed.pop() or real(*arguments)
        if function == "disk_usage":
            return real(*arguments)._replace(free=1000)
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(module, function, filling)
        ran = run_own(QUIET)
    assert ran.code == 3
    assert "No space" in ran.out or "MB are free" in ran.out
    assert "Traceback" not in ran.out + ran.err
    assert is_safe(labs[0])
    assert rig("run", "--resume", "run", "--no-report").code == 0
    assert list(ran.verdicts.values()) == ["pass"] * 3
