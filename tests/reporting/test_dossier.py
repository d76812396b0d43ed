"""The dossier, as a reader's PDF tools see it."""

import re

import pytest

from rig.evidence.folder import RunFolder
from rig.evidence.retests import read_run
from rig.reporting.views import amending
from rig.reporting.words import TYPEABLE, Words
from rig.runs.operator.recording import Reply, record

from laboratory import ALL_ANSWERS, CATALOGUE, HOSTILE, UNIT, typed
from support import pdf_pages


@pytest.mark.parametrize("language", ["en", "pl", "cs"])
def test_each_language_has_every_part_and_warns_on_every_page(laboratory, rig, language):
    lab = {"name": "Example Laboratory", "logo": "photo.png"}
    folder = laboratory.run(answers={"Lab/3": "2.7 m"}, laboratory=lab).folder
    assert rig("report", "run", "--pdf", "--lang", language).code == 0
    words, shown = Words(language), pdf_pages(folder / "dossier.pdf")
    assert words.all.keys() == Words("en").all.keys()
    assert all(words("virtual") in page for page in shown)
    assert all(part in shown[0] for part in ("Example Laboratory", "0042", words("not_shown")))
    whole = " ".join(shown)
    for key in ("matrix", "uncertainty", "untested", "authorised_by", "end"):
        assert words(key) in whole
    assert "ILAC-G8" in whole
    assert f"{words.number('≤ 0.2')} s" in whole
    assert ("Światła zapalają" in whole) == (language == "pl")
    assert b"pdfaid:part>2<" in (folder / "dossier.pdf").read_bytes()
    assert rig("verify", "run").code == 0


def test_users_text_stays_text_and_every_allowed_character_has_a_glyph(laboratory, rig, tmp_path):
    allowed = "".join(re.findall(f"[{TYPEABLE}]", "".join(map(chr, range(0x2300)))))
    (tmp_path / "photo.png").write_bytes(b"\x89PNG\r\n\x1a\nnot a picture after all")
    answers = {"Lab/2": {"answer": "no", "note": HOSTILE, "attach": "photo.png"}}
    unit = UNIT | {"serial": HOSTILE, "type": "x" * 300}
    ran = laboratory.run(answers=answers, unit=unit, place=allowed, laboratory={"name": allowed})
    assert "\x1b" not in ran.out
    said = rig("deviate", "run", "--clause", "Lab/2", "--reason", HOSTILE, "--by", "@me")
    assert (said.code, "\x1b" in said.out) == (0, False)
    assert rig("report", "run", "--pdf").code == 0
    whole = " ".join(pdf_pages(ran.folder / "dossier.pdf"))
    assert '=1+1 <b>&</b> #panic("x") $end *a* \\ ]]> [U+001B][31m[U+0000] [U+1F600]' in whole


def test_a_deviation_stands_beside_its_failure_and_changes_no_verdict(laboratory, rig):
    ran = laboratory.run("--defect", "reacts-late")
    options = ("--reason", "A slow relay", "--by", "The customer", "--on", "2026-03-31")
    assert rig("deviate", "run", "--clause", "Lab/9", *options).code == 2
    assert rig("deviate", "run", "--clause", "Lab/1", *options).code == 0
    assert (
        ran.clauses["Lab/1"],
        ran.results["run"]["exit_code"],
        ran.results["run"]["complete"],
    ) == ("fail", 1, True)
    assert any("A slow relay" in result["descriptionHtml"] for result in ran.allure)
    assert rig("report", "run", "--pdf").code == rig("verify", "run").code == 0
    shown = pdf_pages(ran.folder / "dossier.pdf")
    assert "The unit does not conform to Lab" in shown[0]
    assert re.search(r"Lab/1 Fail .* by The customer on 2026-03-31: A slow relay", " ".join(shown))


def test_runs_on_one_unit_combine_and_a_retest_shows_its_failure(laboratory, rig, tmp_path):
    laboratory.run(out="first", answers=ALL_ANSWERS | {"Lab/3": "2.0 m"})
    second = laboratory.run("--clause", "Lab/3", out="second", answers={"Lab/3": "2.4 m"})
    ran = rig("report", "second", "first", "--pdf")
    assert "mandatory clauses (5), 5 passed" in ran.out
    shown = pdf_pages(second.folder / "dossier.pdf")
    assert "passed only on a retest: 1" in shown[0]
    assert "Corrections" not in shown[0]
    assert re.search(
        r"Attempt in run .*: Fail .* 2\.00 m .* that counts.*: Pass .* 2\.40 m", " ".join(shown)
    )
    laboratory.run(
        "--clause",
        "Lab/3",
        out="newer",
        answers={"Lab/3": "2.4 m"},
        unit=UNIT | {"firmware": "3.1"},
    )
    ran = rig("report", "first", "newer", "--pdf")
    assert (ran.code, 'firmware is "3.10"' in ran.err) == (2, True)
    assert rig("report", "first", "first", "--pdf").code == 2


def test_a_later_run_without_a_verdict_hides_no_failure(laboratory, rig):
    laboratory.run(out="first", answers={"Lab/3": "2.0 m"})
    laboratory.run("--clause", "Lab/3", out="second", answers={"Lab/3": "2.2 m"})
    assert (
        "The operator's steps: 1 fail, 3 unanswered."
        in rig("report", "first", "second", "--pdf").out
    )


def test_the_latest_answer_counts_though_its_run_began_first(laboratory, rig, tmp_path):
    laboratory.run(out="first", answers={"Lab/5": "black"})
    laboratory.run("--clause", "Lab/2", out="second", answers={"Lab/2": "yes"})
    typed(tmp_path / "answers.yaml", "answers", answers={"Lab/2": "no"})
    assert rig("run", "--resume", "first", "--no-report").code == 1
    assert (
        "The operator's steps: 1 fail, 1 pass, 2 unanswered."
        in rig("report", "first", "second", "--pdf").out
    )


def test_a_run_that_was_cut_off_says_so_on_every_page(laboratory, rig):
    folder = laboratory.run().folder
    (folder / "SHA256SUMS").unlink()
    lines = (folder / "journal.jsonl").read_text().splitlines(keepends=True)
    (folder / "journal.jsonl").write_text("".join(lines[:-2]))
    assert rig("report", "run", "--pdf").code == 0
    assert all("INCOMPLETE RUN" in page for page in pdf_pages(folder / "dossier.pdf"))
    assert not (folder / "SHA256SUMS").exists()


def test_the_cover_names_the_document_and_counts_clauses_as_its_sentence_does(laboratory, rig):
    folder = laboratory.run(answers={"Lab/2": "no", "Lab/5": "black"}).folder
    assert rig("report", "run", "--pdf").code == 0
    cover = pdf_pages(folder / "dossier.pdf")[0]
    assert "Lab: Ours. first" in cover
    assert "clauses (5), 2 passed, 1 failed and 2 not shown" in cover
    assert "Mandatory clauses 5 2 1 2" in cover
    assert "Tests 1 0 0 0 0 0 The operator's steps 1 1 0 0 2 0" in cover
    assert "Corrections" not in cover


def test_an_answer_that_was_changed_or_taken_back_is_shown_with_its_time(laboratory, rig, tmp_path):
    first = {"Lab/2": "yes", "Lab/3": {"answer": "2.0 m", "note": "A short tape"}}
    folder = laboratory.run(answers=first).folder
    typed(tmp_path / "answers.yaml", "answers", answers={"Lab/2": "yes", "Lab/3": "2.4 m"})
    assert rig("run", "--resume", "run", "--no-report").code == 0
    results = read_run(RunFolder(folder))
    step = next(step for step in results.run.checklist if step.clause == "Lab/2")
    with amending(RunFolder(folder), ""):
        taken_back = record(RunFolder(folder), step, results.answered, {"Lab/2": Reply()})
    assert rig("report", "run", "--pdf").code == 0
    cover, *pages = pdf_pages(folder / "dossier.pdf")
    whole = " ".join(pages)
    assert "Corrections of the operator's answers: 2." in cover
    assert "Lab/3 2.0 m; A short tape 2.4 m Given 20" in whole
    when = f"{taken_back.at:%Y-%m-%d %H:%M:%S}"
    assert re.search(f"Lab/2 yes The answer was taken back. Given .{{23}} Changed {when}", whole)


def test_a_document_from_another_unit_says_where_it_came_from(laboratory, rig, tmp_path):
    (tmp_path / "clauses.yaml").write_text(f"{CATALOGUE}type_documents: [4]\n", encoding="utf-8")
    first = laboratory.run(out="first", answers=ALL_ANSWERS).results["run"]["id"]
    folder = laboratory.run("--documents-from", "first", unit=UNIT | {"serial": "0043"}).folder
    assert rig("report", "run", "--pdf").code == 0
    cover, *pages = pdf_pages(folder / "dossier.pdf")
    assert "a document from another run of the type: 1." in cover
    assert f"taken from run {first} (unit: 0042), where it was shown on 20" in " ".join(pages)
