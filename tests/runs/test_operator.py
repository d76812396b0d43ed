"""Steps that a person does, the particulars of a run, and the decision rules."""

import io
import sys
from contextlib import nullcontext
from datetime import date, timedelta

import pytest

from rig.evidence import journal
from rig.evidence.results import Results
from rig.files.shipped import shipped
from rig.judge.verdicts import Limit
from rig.model.errors import InputError
from rig.runs.operator.questions import Question

from laboratory import ALL_ANSWERS, UNIT, typed

STEPS = [f"Lab/{number}" for number in (2, 3, 4, 5)]


@pytest.fixture
def terminal(monkeypatch, tmp_path):
    """Types some lines, and returns the file that gets the prompts."""
    with (tmp_path / "prompts").open("w") as prompts:

        def type_in(lines):
            monkeypatch.setattr(sys, "__stdin__", io.StringIO(lines))
            monkeypatch.setattr(sys, "__stderr__", prompts)
            return tmp_path / "prompts"

        yield type_in


def test_unanswered_steps_are_not_tested_and_answered_ones_complete_the_standard(laboratory):
    silent = laboratory.run(out="silent")
    assert (silent.code, {silent.clauses[step] for step in STEPS}) == (0, {"not_tested"})
    ran = laboratory.run(answers=ALL_ANSWERS)
    assert (ran.code, set(ran.clauses.values())) == (0, {"pass"})
    assert sorted(p.name for p in (ran.folder / "attachments").iterdir()) == [
        "001-photo.png",
        "002-case.pdf",
    ]
    results = Results(journal.read(ran.folder / "journal.jsonl"))
    results.virtual = False
    assert results.conforms


@pytest.mark.parametrize(
    ("clause", "answer", "verdict", "code"),
    [
        ("Lab/2", "nie", "fail", 1),
        ("Lab/3", "2750 mm", "fail", 1),
        ("Lab/3", "2.7 m", "inconclusive", 3),
        ("Lab/3", "2.69 m", "pass", 0),
        ("Lab/3", "2.69 m ± 20 mm", "inconclusive", 3),
        ("Lab/4", "yes", "not_tested", 3),
        ("Lab/4", {"attach": "case.pdf"}, "not_tested", 3),
        ("Lab/4", "no", "fail", 1),
        ("Lab/5", "white", "fail", 1),
    ],
)
def test_an_answer_is_judged(laboratory, clause, answer, verdict, code):
    ran = laboratory.run("--clause", clause, answers={clause: answer})
    assert (ran.clauses[clause], ran.code) == (verdict, code)


@pytest.mark.parametrize(
    ("answers", "words"),
    [
        ({"Lab/2": "maybe"}, "neither yes nor no"),
        ({"Lab/3": "2.45"}, "no unit"),
        ({"Lab/3": "2.45 s"}, "wrong kind of unit"),
        ({"Lab/3": "yes"}, "not a number"),
        ({"Lab/5": "blak"}, 'Did you mean "black"'),
        ({"Lab/1": "yes"}, 'nothing asks "Lab/1"'),
        ({"lab/2x": "yes"}, 'Did you mean "Lab/2"'),
        ({"Lab/4": {"answer": "yes", "attach": "lost.pdf"}}, "lost.pdf is missing"),
    ],
)
def test_a_bad_answer_stops_the_run_before_it_starts(laboratory, labs, answers, words):
    ran = laboratory.run(answers=answers)
    assert (ran.code, words in ran.err, "answers.yaml:1" in ran.err) == (2, True, True)
    assert all(lab.world.now == 0 for lab in labs)


@pytest.mark.parametrize(
    ("limit", "typed_in", "words"),
    [
        (Limit(unit="m", max=1.1), "-1 m", "below zero"),
        (Limit(unit="m", max=1.1), "1.05 mm", "Check its unit"),
        (Limit(unit="m", min=0.09), "100 m", "Check its unit"),
        (Limit(unit="s", max=10), "-3 s", "below zero"),
        (Limit(unit="m", max=1.1), "0 m", ""),
        (Limit(unit="m", max=1.1), "1050 m", ""),  # it fails, and so gets looked at
        (Limit(unit="°C", max=40), "-20 °C", ""),
        (Limit(unit="ohm", min=1000), "500 Mohm", ""),
    ],
)
def test_a_reading_that_would_pass_by_a_slip_is_refused(limit, typed_in, words):
    question = Question("key", "reading", "How much?", limit)
    with pytest.raises(InputError, match=words) if words else nullcontext():
        assert question.spelling(typed_in) == typed_in


def test_fat_says_beforehand_what_it_cannot_show(rig):
    dry = rig("run", "fat", "--crossing", "cat-c", "--dry-run")
    assert dry.err.endswith("rig run --retest RUN --clause Ie-119/17.21\n")


def test_a_step_can_be_completed_later_and_a_changed_answer_is_a_correction(
    laboratory, rig, tmp_path
):
    ran = laboratory.run(answers={"Lab/2": "yes", "Lab/4": "yes", "Lab/5": "white"})
    typed(tmp_path / "answers.yaml", "answers", answers=ALL_ANSWERS | {"Lab/5": "white"})
    assert rig("run", "--resume", "run", "--no-report").code == 1
    assert [ran.clauses[step] for step in STEPS] == ["pass", "pass", "pass", "fail"]
    assert ran.results["run"]["corrected"] == []
    typed(tmp_path / "answers.yaml", "answers", answers=ALL_ANSWERS)
    assert rig("run", "--resume", "run", "--no-report").code == 0
    assert ran.results["run"]["corrected"] == ["operator::Lab/5"]
    kept = Results(journal.read(ran.folder / "journal.jsonl")).answered.history["operator::Lab/5"]
    assert [entry.given[0].answer for entry in kept] == ["white", "black"]
    assert rig("verify", "run").code == 0


def test_a_file_does_not_overrule_what_a_person_has_said(laboratory, rig, terminal, tmp_path):
    terminal("no\nq\n")
    ran = laboratory.run("--ask")
    typed(tmp_path / "late.yaml", "answers", answers=ALL_ANSWERS)
    refused = rig("run", "--resume", "run", "--no-report", "--answers", "late.yaml")
    assert (refused.code, 'Lab/2 has been answered "no"' in refused.err) == (2, True)
    assert (ran.clauses["Lab/2"], rig("verify", "run").code) == ("fail", 0)


def test_the_terminal_goes_back_to_mend_a_slip(laboratory, terminal):
    terminal("no\n<\nyes\n2,45 m\nq\n")
    ran = laboratory.run("--ask")
    assert [ran.clauses[step] for step in STEPS] == ["pass", "pass", "not_tested", "not_tested"]
    assert ran.results["run"]["corrected"] == ["operator::Lab/2"]


def test_a_step_does_not_pass_by_the_clauses_below_it(laboratory, tmp_path):
    with (tmp_path / "clauses.yaml").open("a") as catalogue:
        catalogue.write("  2.1: {summary: Red is on top., method: inspection}\n")
    ran = laboratory.run("--clause", "Lab/2", answers={"Lab/2.1": "yes"})
    assert (ran.clauses["Lab/2.1"], ran.clauses["Lab/2"]) == ("pass", "not_tested")


def test_the_terminal_asks_again_after_a_slip_and_stops_at_q(laboratory, terminal):
    prompts = terminal("perhaps\nyes # fresh paint\n\n\nyes\ncase.pdf\nq\n")  # documents come last
    ran = laboratory.run("--ask")
    assert [ran.clauses[step] for step in STEPS] == ["pass", "not_tested", "pass", "not_tested"]
    assert "neither yes nor no" in prompts.read_text()
    assert "operator: yes; fresh paint" in [check["note"] for check in ran.checks]


def test_a_test_can_ask_and_is_not_tested_without_an_answer(laboratory, tmp_path):
    (tmp_path / "test_lab.py").write_text(
        "import pytest\n"
        "@pytest.mark.clause('Lab/3')\n"
        "def test_mast(operator):\n"
        "    if operator.choose('Which mast?', ['tall', 'short'], key='mast') == 'tall':\n"
        "        operator.reading('Height', within='height')\n"
        "    operator.confirm('Is it upright?')\n"
        "    operator.attach('A photo', key='photo')\n"
    )
    answers = {
        "mast": "tall",
        "Height": "2.5 m",
        "Is it upright?": "yes",
        "photo": {"attach": "photo.png"},
    }
    assert laboratory.run(answers=answers).verdicts == {"test_mast": "pass"}
    assert laboratory.run(answers=answers | {"Height": "3.0 m"}, out="high").verdicts == {
        "test_mast": "fail"
    }
    del answers["photo"]
    assert laboratory.run(answers=answers, out="short").verdicts == {"test_mast": "not_tested"}


def test_every_shipped_inspection_and_document_has_a_step(rig, terminal):
    prompts = terminal("\n" * 1000)
    options = ("--virtual", "--no-report", "--ask", "-k", "at_rest", "--out", "run")
    clauses = rig("run", "fat", "--crossing", "cat-b4", *options).results["clauses"]
    asked = {line.split(" ")[0].removesuffix(":") for line in prompts.read_text().splitlines()}
    replaced = {"Ie-119/17.16", "Ie-119/17.20"}  # on this site, each by a demand of its own
    due = {
        c["id"]
        for clause in clauses
        for c in (clause, *clause.get("demands", ()))
        if c["method"] in ("inspection", "document") and c["verdict"] != "not_applicable"
    }
    assert len(due) > 100
    assert due - asked == replaced


def test_a_run_records_its_circumstances(laboratory):
    run = laboratory.run(place="Hall 2").results["run"]
    assert (run["unit"], run["particulars"]["unit"]["firmware"]) == ("0042", "3.10")
    assert run["particulars"]["place"] == "Hall 2"
    assert {"crossing-rig", "Python", "nidaqmx", "pyvisa"} <= run["software"].keys()
    assert {"particulars.yaml", "tests/test_lab.py.txt", "crossing.yaml"} <= run["inputs"].keys()
    assert laboratory.run("--unit", "0043", out="other").code == 2


@pytest.mark.parametrize("plan", ["fat", "type-approval"])
@pytest.mark.parametrize(
    ("days", "left_out", "words"),
    [
        (None, "", '"supply" has no date'),
        (-1, "", "expired on"),
        (0, "witnesses", "Give witnesses in"),
    ],
)
def test_a_formal_plan_does_not_start_on_hardware_without_them(
    rig, tmp_path, monkeypatch, plan, days, left_out, words
):
    monkeypatch.setattr(
        "rig.runs.owner.BenchOwner.open_bench", lambda *_: pytest.fail("it opened the bench")
    )
    names = ("Dev1", "Dev2", "Dev3", "Dev4", "supply", "scope")
    text = shipped("bench")["cat-c-bench"].read_text(encoding="utf-8")
    if days is not None:
        day = date.today() + timedelta(days)
        text += (
            f"calibration_due: {{{', '.join(f'{n}: {day}' for n in names if f'{n}:' in text)}}}\n"
        )
    (tmp_path / "bench.yaml").write_text(text, encoding="utf-8")
    given = {"unit": UNIT, "operator": "O", "place": "P", "conditions": "21 °C", "witnesses": []}
    typed(tmp_path / "p.yaml", "particulars", **{k: v for k, v in given.items() if k != left_out})
    ran = rig(
        "run",
        plan,
        "--crossing",
        "cat-c",
        "--bench",
        "bench.yaml",
        "--particulars",
        "p.yaml",
        "--out",
        "run",
    )
    assert (ran.code, words in ran.err, ran.folder.exists()) == (2, True, False)
    assert len(ran.err.strip().splitlines()) == 2 or days != 0


@pytest.mark.parametrize(
    ("decision", "verdicts"),
    [
        ("four_way", ["pass", "inconclusive", "inconclusive", "fail"]),
        ("guard_band", ["pass", "fail", "fail", "fail"]),
        ("simple", ["pass", "pass", "fail", "fail"]),
    ],
)
def test_the_plan_chooses_the_decision_rule(laboratory, decision, verdicts):
    limit = Limit(unit="s", min=13, decision=decision)
    assert [limit.decide(value, 0.05) for value in (13.06, 13.01, 12.99, 12.9)] == verdicts
    ran = laboratory.run(answers={"Lab/3": "2.69 m ± 0.02 m"}, plan=f"decision_rule: {decision}\n")
    assert (ran.clauses["Lab/3"], ran.results["run"]["decision_rule"]) == (verdicts[1], decision)
    assert laboratory.rig("verify", "run").code == 0
