"""The dossier, as a reader's PDF tools see it."""

import re

import pytest

from rig.reporting.words import TYPEABLE, Words

from laboratory import ALL_ANSWERS, HOSTILE, UNIT, typed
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
    assert "Clauses in the catalogues: 5 pass." in ran.out
    shown = pdf_pages(second.folder / "dossier.pdf")
    assert "passed only on a retest: 1" in shown[0]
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
    assert "Tests: 1 fail, 1 pass." in rig("report", "first", "second", "--pdf").out


def test_the_latest_answer_counts_though_its_run_began_first(laboratory, rig, tmp_path):
    laboratory.run(out="first", answers={"Lab/5": "black"})
    laboratory.run("--clause", "Lab/2", out="second", answers={"Lab/2": "yes"})
    typed(tmp_path / "answers.yaml", "answers", answers={"Lab/2": "no"})
    assert rig("run", "--resume", "first", "--no-report").code == 1
    assert "Tests: 1 fail, 2 pass." in rig("report", "first", "second", "--pdf").out


def test_a_run_that_was_cut_off_says_so_on_every_page(laboratory, rig):
    folder = laboratory.run().folder
    (folder / "SHA256SUMS").unlink()
    lines = (folder / "journal.jsonl").read_text().splitlines(keepends=True)
    (folder / "journal.jsonl").write_text("".join(lines[:-2]))
    assert rig("report", "run", "--pdf").code == 0
    assert all("INCOMPLETE RUN" in page for page in pdf_pages(folder / "dossier.pdf"))
    assert not (folder / "SHA256SUMS").exists()
