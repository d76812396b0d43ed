"""Every view of a run has the same sentence and the same counts, and gives a clause's note."""

import json

import pytest

from consoles import console_in
from laboratory import ALL_ANSWERS, CATALOGUE
from support import pdf_pages

NOTE = "The colour of the light is not judged."
PARTIAL = (
    "Conformity is not shown: of the mandatory clauses (5), 1 passed, 0 failed and 4 not shown."
)
FAILED = "The unit does not conform to Lab: of the mandatory clauses (5), 4 passed, 1 failed"


@pytest.mark.parametrize(
    ("answers", "code", "sentence"),
    [(None, 0, PARTIAL), (ALL_ANSWERS | {"Lab/5": "white"}, 1, FAILED)],
    ids=["not shown", "does not conform"],
)
def test_the_terminal_the_console_and_the_dossier_agree(
    laboratory, rig, tmp_path, answers, code, sentence
):
    noted = CATALOGUE.replace("    pl:", f"    note: {NOTE}\n    pl:")
    (tmp_path / "clauses.yaml").write_text(noted, encoding="utf-8")
    ran = laboratory.run("-v", answers=answers, out="runs/one")
    assert (ran.code, ran.out.count(sentence), NOTE in ran.out) == (code, 1, True)
    assert {result["status"] for result in ran.whole_allure} != {"passed"}
    assert NOTE in json.dumps(ran.allure)

    assert rig("report", ran.folder, "--pdf").code == 0
    first, *others = pdf_pages(ran.folder / "dossier.pdf")
    assert (sentence in first, NOTE in " ".join(others)) == (True, True)

    with console_in(tmp_path) as console:
        shown = console.get("/api/runs/one")
    assert shown["sentence"]["en"].startswith(sentence)
    counts = {"total": 5, "passed": 1 + 3 * code, "failed": code, "not_shown": 4 - 4 * code}
    assert shown["counts"] == counts
    assert ran.results["counts"] == counts | {"unit": "mandatory clauses"}
    assert NOTE in shown["clauses"][0]["remarks"]["en"]
