"""A retest runs what did not pass, and takes over only the passes that still count."""

import json
import shutil

import pytest

from rig.evidence import seal
from rig.evidence.folder import RunFolder

from laboratory import ALL_ANSWERS, CATALOGUE, PLAN, TEST, typed

TWO_TESTS = f"""{TEST}
import os

@pytest.mark.clause("Lab/1")
@pytest.mark.parametrize("side", ["left", "right"])
def test_side(crossing, expect, side):
    crossing.wait("1 s")
    if os.environ.get("STOPPED") == side:
        raise KeyboardInterrupt
    expect.value("1 s" if side == os.environ.get("SLOW") else "0.1 s", uncertainty="1 ms",
                 within="reaction")
"""
ALL = {"test_lights_start", "test_side[left]", "test_side[right]"}


@pytest.fixture
def first(laboratory, tmp_path, monkeypatch):
    """A run in which one test failed. The unit has since been repaired."""
    (tmp_path / "test_lab.py").write_text(TWO_TESTS)
    monkeypatch.setenv("SLOW", "left")
    ran = laboratory.run(answers=ALL_ANSWERS, out="first")
    assert (ran.code, ran.clauses["Lab/1"]) == (1, "fail")
    monkeypatch.delenv("SLOW")
    return ran


@pytest.fixture
def retest(rig):
    def run(*options, of="first", out="second"):
        return rig("run", *options, "--retest", of, "--no-report", "--out", out)

    return run


def played(ran):
    lines = (ran.folder / "journal.jsonl").read_text().splitlines()
    ends = (entry for entry in map(json.loads, lines) if entry["entry"] == "test_finished")
    return {entry["id"].partition("::")[2] for entry in ends}


def test_it_runs_only_what_failed_and_its_folder_stands_alone(first, retest, rig):
    assert "rig run --retest" in first.out
    (first.folder.parent / "answers.yaml").unlink()
    before = {path: path.read_bytes() for path in first.folder.rglob("*") if path.is_file()}
    second = retest()
    assert (second.code, played(second)) == (0, {"test_side[left]"})
    assert set(second.clauses.values()) == {"pass"}
    assert second.results["run"]["retest_of"] == [first.results["run"]["id"]]
    assert ("still count" in second.out, "--retest" in second.out) == (True, False)
    assert before == {path: path.read_bytes() for path in first.folder.rglob("*") if path.is_file()}
    assert rig("report", "first", "second", "--pdf", "--out", "both.pdf").code == 0
    shutil.rmtree(first.folder)
    assert rig("verify", "second").code == rig("export", "second").code == 0
    assert "nothing is left to retest" in retest(of="second", out="third").err


def test_a_failure_stands_until_its_test_has_passed(first, retest, rig, monkeypatch):
    monkeypatch.setenv("STOPPED", "left")
    second = retest()
    assert (second.code, second.clauses["Lab/1"]) == (1, "fail")
    monkeypatch.delenv("STOPPED")
    third = retest(of="second", out="third")
    assert (third.code, len(third.results["run"]["retest_of"])) == (0, 2)
    assert (third.results["run"]["complete"], rig("verify", "third").code) == (True, 0)


def test_what_a_stopped_run_did_not_reach_is_run_too(laboratory, retest, tmp_path, monkeypatch):
    (tmp_path / "test_lab.py").write_text(TWO_TESTS)
    monkeypatch.setenv("SLOW", "left")
    assert laboratory.run("-x", out="first").verdicts["test_side[right]"] == "not_tested"
    monkeypatch.delenv("SLOW")
    narrowed = retest("-k", "left", out="narrowed")
    assert (narrowed.code, narrowed.clauses["Lab/1"]) == (3, "not_tested")
    second = retest()
    assert (second.code, played(second)) == (0, ALL - {"test_lights_start"})


def test_with_other_firmware_no_earlier_pass_counts(first, retest, monkeypatch):
    monkeypatch.setenv("SLOW", "right")  # the new firmware breaks what had passed
    second = retest("--firmware", "3.11")
    assert ('changed from "3.10" to "3.11"' in second.out, "no longer count" in second.out) == (
        True,
        True,
    )
    assert (second.code, played(second), second.results["run"]["retest_of"]) == (1, ALL, [])


def test_on_hardware_the_firmware_must_be_stated_again(first, retest):
    folder = RunFolder(first.folder)
    head, *rest = folder.journal.read_text().splitlines(keepends=True)
    real = [line.replace("VIRTUAL", "1") for line in rest]
    folder.journal.write_text(head.replace('"virtual": true', '"virtual": false') + "".join(real))
    seal.write(folder)
    refused = retest()
    assert (refused.code, "give it with --firmware" in refused.err) == (2, True)
    rehearsed = retest("--firmware", "3.10", "--virtual")
    assert (rehearsed.code, "whether the bench is virtual" in rehearsed.err) == (2, True)


@pytest.mark.parametrize(
    ("file", "text", "words"),
    [
        ("clauses.yaml", CATALOGUE.replace("200 ms", "2 s"), "catalogues/Lab.yaml"),
        ("test_lab.py", TWO_TESTS.replace('"1 s" if', '"0.1 s" if'), "test_lab.py"),
        ("plan.yaml", f"{PLAN}thorough: yes\n", "the plan"),
        ("first/recordings/0001.npz", "", "has changed since it was sealed"),
    ],
    ids=["a limit", "a test", "the plan", "the evidence"],
)
def test_it_is_refused_after_a_change_of(first, retest, tmp_path, file, text, words):
    (tmp_path / file).write_text(text, encoding="utf-8")
    refused = retest()
    assert (refused.code, words in refused.err, refused.folder.exists()) == (2, True, False)


def test_it_is_of_the_same_unit(first, retest, tmp_path):
    typed(tmp_path / "other.yaml", "particulars", unit={"serial": "0043", "firmware": "3.10"})
    refused = retest("--particulars", "other.yaml", "--unit", "0043")
    assert (refused.code, 'was of the unit "0042"' in refused.err) == (2, True)


def test_a_change_in_the_earlier_evidence_is_found_though_it_is_sealed_again(first, retest, rig):
    folder = RunFolder(retest().folder)
    (earlier,) = (folder.path / "earlier").iterdir()
    shutil.copyfile(earlier / "recordings" / "0002.npz", earlier / "recordings" / "0001.npz")
    seal.write(folder)
    assert (rig("verify", "second").code, rig("verify", "first").code) == (1, 0)
    (earlier / "journal.jsonl").write_text((earlier / "journal.jsonl").read_text() + "\n")
    seal.write(folder)
    assert "is not the journal that was retested" in rig("verify", "second").out


def test_a_failed_step_is_answered_again(laboratory, retest, tmp_path):
    assert laboratory.run(answers=ALL_ANSWERS | {"Lab/5": "white"}, out="first").code == 1
    unchanged = retest(out="unchanged")
    assert (unchanged.code, played(unchanged)) == (1, set())
    typed(tmp_path / "answers.yaml", "answers", answers=ALL_ANSWERS)
    second = retest()
    assert (second.code, set(second.clauses.values())) == (0, {"pass"})


def test_a_long_test_is_added_by_its_clause_and_the_checklist_stays_whole(
    laboratory, retest, tmp_path
):
    (tmp_path / "test_lab.py").write_text(TEST.replace("\ndef ", "\n@pytest.mark.thorough\ndef "))
    (tmp_path / "test_more.py").write_text(
        "import pytest\n@pytest.mark.clause('Lab/6')\ndef test_height(expect, crossing):\n"
        "    expect.value('2.5 m', uncertainty='1 mm', within='height')\n"
    )
    more = "  6: {summary: It is high., limits: {height: {min: 2 m}}}\n"
    (tmp_path / "clauses.yaml").write_text(CATALOGUE + more, encoding="utf-8")
    plan = PLAN.replace("[test_lab.py]", "[test_lab.py, test_more.py]")
    (tmp_path / "short.yaml").write_text(f"{plan}thorough: no\n")
    typed(tmp_path / "some.yaml", "answers", answers={"Lab/2": "yes"})
    options = "--crossing", "cat-c", "--virtual", "--no-report", "--answers", "some.yaml"
    first = laboratory.rig("run", "short.yaml", *options, "--out", "first")
    assert first.clauses["Lab/1"] == "not_tested"
    second = retest("--clause", "Lab/1")
    assert (played(second), second.clauses["Lab/1"]) == ({"test_lights_start"}, "pass")
    assert "The operator's steps: 1 pass, 3 unanswered." in second.out
    assert laboratory.rig("verify", "second").code == 0


def test_it_does_not_make_up_for_tests_of_a_document_that_it_does_not_touch(
    laboratory, retest, rig, tmp_path, monkeypatch
):
    (tmp_path / "other.yaml").write_text(CATALOGUE.replace("Lab", "Other"), encoding="utf-8")
    (tmp_path / "test_lab.py").write_text(TWO_TESTS.replace('"Lab/1")\n@', '"Other/1")\n@'))
    (tmp_path / "test_more.py").write_text(TEST.replace("test_lights_start", "test_unplayed"))
    plan = PLAN.replace("clauses.yaml", "clauses.yaml, other.yaml").replace("covers: [Lab]", "")
    (tmp_path / "two.yaml").write_text(plan)
    monkeypatch.setenv("SLOW", "left")
    options = "--crossing", "cat-c", "--virtual", "--no-report", "--out", "first"
    first = rig("run", "two.yaml", *options)
    assert (first.clauses["Lab/1"], first.clauses["Other/1"]) == ("not_tested", "fail")
    monkeypatch.delenv("SLOW")
    second = retest()
    assert (second.clauses["Lab/1"], second.clauses["Other/1"]) == ("not_tested", "pass")


def test_it_is_refused_on_a_bench_that_has_lost_a_wire(first, retest):
    refused = retest("--bench", "cat-c-one-card")
    assert (refused.code, "now lacks wires" in refused.err) == (2, True)
