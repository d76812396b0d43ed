"""The checklist as a spreadsheet, and the documents that serve every unit of a type."""

import csv
import json
from pathlib import Path

import pytest
from openpyxl import load_workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from rig.evidence import journal, seal
from rig.evidence.folder import RunFolder
from rig.evidence.results import Results

from laboratory import ALL_ANSWERS, CATALOGUE, UNIT, typed

STEPS = [f"Lab/{number}" for number in (2, 3, 4, 5)]
PLACED = CATALOGUE.replace(
    "clauses:", "places: {At the mast: [3, 5]}\ntype_documents: [4]\nclauses:"
).replace("The mast is striped.,", "=HYPERLINK(A1), pl: Maszt jest w pasy.,")
FILLED = {
    "Lab/2": ("tak", "świeża farba", "photo.png"),
    "Lab/3": ("2,45 m",),
    "Lab/4": ("TAK", "", "case.pdf; photo.png"),
    "Lab/5": ("ciemna",),
}


@pytest.fixture
def written(laboratory, rig, tmp_path):
    """Writes the checklist in a language, and opens it."""
    (tmp_path / "clauses.yaml").write_text(PLACED, encoding="utf-8")
    typed(tmp_path / "translations.yaml", "translations", phrases={"black": {"pl": "ciemna"}})

    def write(language="pl"):
        options = "--dry-run", "--checklist", "list.xlsx", "--lang", language, "--unit", "0042"
        ran = rig("run", "plan.yaml", "--crossing", "cat-c", *options)
        assert (ran.code, "has 4 steps" in ran.out) == (0, True), ran.err
        return load_workbook(tmp_path / "list.xlsx")

    return write


def filled(book):
    """The cells of the answers, by key."""
    cells = {row[1].value: row[4:] for row in book.active.iter_rows(min_row=5)}
    for key, texts in FILLED.items():
        for cell, text in zip(cells[key], texts, strict=False):
            cell.value = text
    return {key: row[0] for key, row in cells.items()}


def test_it_is_by_place_and_its_texts_stay_text(written, rig):
    rows = list(written("en").active.iter_rows(min_row=5))
    assert [(row[0].value, row[1].value) for row in rows] == [
        ("At the unit", "Lab/2"),
        ("At the mast", "Lab/3"),
        ("At the mast", "Lab/5"),
        ("With the documents", "Lab/4"),
    ]
    assert (rows[0][2].value, rows[0][2].data_type) == ("=HYPERLINK(A1)", "s")
    assert "2.2 to 2.7 m" in rows[1][3].value
    again = rig("run", "plan.yaml", "--crossing", "cat-c", "--dry-run", "--checklist", "list.xlsx")
    assert (again.code, "may hold answers" in again.err) == (2, True)


def test_its_answers_come_back_in_polish(written, laboratory, rig):
    book = written()
    assert book.active["C5"].value == "Maszt jest w pasy."
    empty = laboratory.run("--answers", "list.xlsx", out="empty")
    assert {empty.clauses[step] for step in STEPS} == {"not_tested"}
    filled(book)
    book.save("list.xlsx")
    ran = laboratory.run("--answers", "list.xlsx")
    assert (ran.code, set(ran.clauses.values())) == (0, {"pass"})
    assert "operator: yes; świeża farba" in [check["note"] for check in ran.checks]
    assert len([*(ran.folder / "attachments").iterdir()]) == 3
    assert rig("verify", "run").code == 0


def test_it_may_come_back_as_csv_with_other_columns_and_a_title(written, laboratory):
    filled(book := written())
    rows = [[cell or "" for cell in row[::-1]] for row in book.active.iter_rows(values_only=True)]
    with Path("list.csv").open("w", encoding="cp1250", newline="") as file:
        csv.writer(file, delimiter=";").writerows([["Hala 2"], [], *rows])
    ran = laboratory.run("--answers", "list.csv")
    assert (ran.code, set(ran.clauses.values())) == (0, {"pass"}), ran.err
    assert "operator: yes; świeża farba" in [check["note"] for check in ran.checks]


def struck_in_part(sheet, cells):
    cells["Lab/3"].value = CellRichText("2,", TextBlock(InlineFont(strike=True), "4"), "9 m")


SLIPS = {
    "list.xlsx:5: some text is struck": lambda _, c: setattr(c["Lab/2"], "font", Font(strike=True)),
    "list.xlsx:6: some text is struck": struck_in_part,
    "list.xlsx:6: Lab/3: ": lambda _, c: setattr(c["Lab/3"], "value", 2.45),
    "no stored result": lambda _, c: setattr(c["Lab/2"], "value", '="tak"'),
    "answered in row 5 too": lambda sheet, _: sheet.append(["", "Lab/2", "", "", "nie"]),
    'list.xlsx:3: these answers are for the unit "0041"': lambda s, _: s.cell(3, 2, "0041"),
    "do not name their unit": lambda sheet, _: sheet.cell(3, 2, ""),
    "has no key": lambda sheet, _: sheet.append(["", "", "", "", "nie"]),
    'nothing asks "Lab/6"': lambda sheet, _: sheet.append(["", "Lab/6", "", "", "nie"]),
    "no row has the titles": lambda sheet, _: sheet.delete_rows(4),
    "two columns": lambda sheet, _: sheet.cell(4, 9, "Odpowiedź"),
    "reads format 1, not 2": lambda sheet, _: sheet.cell(1, 6, "crossing-rig checklist, format 2"),
}


def test_a_sheet_that_could_be_misread_is_refused(written, laboratory, labs):
    written().save("blank.xlsx")
    for words, slip in SLIPS.items():
        book = load_workbook("blank.xlsx")
        slip(book.active, filled(book))
        book.save("list.xlsx")
        ran = laboratory.run("--answers", "list.xlsx")
        assert (ran.code, words in ran.err) == (2, True), (words, ran.err)
    assert all(lab.world.now == 0 for lab in labs)


def test_a_checklist_of_format_1_opens(written, laboratory):
    sample = Path(__file__).parents[1] / "data" / "checklist-format-1.xlsx"
    ran = laboratory.run("--answers", sample)
    assert [ran.clauses[step] for step in STEPS] == ["pass", "pass", "not_tested", "fail"]


def test_an_answer_that_is_not_what_its_verdict_says_is_found(laboratory, rig):
    folder = RunFolder(laboratory.run(answers=ALL_ANSWERS).folder)
    forged = folder.journal.read_text().replace('"answer": "black"', '"answer": "white"')
    folder.journal.write_text(forged)
    seal.write(folder)
    found = json.loads(rig("verify", "run", "--json").out)["problems"]
    assert found == ["operator::Lab/5: its verdict is not what the operator's answers come to."]


@pytest.fixture
def next_unit(written, laboratory):
    def run(source="one", out="two", **unit):
        unit = UNIT | {"serial": out} | unit
        return laboratory.run("--documents-from", source, out=out, unit=unit)

    return run


def test_only_the_documents_of_the_type_serve_the_next_unit(laboratory, next_unit, rig):
    one = laboratory.run(answers=ALL_ANSWERS, out="one")
    next_unit()
    three = next_unit("two", "three")
    assert [three.clauses[step] for step in STEPS] == ["not_tested"] * 2 + ["pass", "not_tested"]
    given = Results(journal.read(three.folder / "journal.jsonl")).answered.given("operator::Lab/4")
    origin, (file,) = given["Lab/4"].origin, given["Lab/4"].attachments
    assert (origin.run, origin.unit) == (one.results["run"]["id"], "0042")
    assert (three.folder / file.path).read_bytes() == Path("case.pdf").read_bytes()
    assert rig("verify", "three").code == 0


def test_no_document_serves_another_type_or_a_changed_clause(laboratory, next_unit, tmp_path):
    laboratory.run(answers=ALL_ANSWERS, out="one")
    laboratory.run(answers={"Lab/4": {"answer": "no", "attach": "case.pdf"}}, out="failed")
    for key in ("maker", "type", "firmware"):
        refused = next_unit(**{key: "another"})
        assert (refused.code, f"the unit's {key} is" in refused.err) == (2, True)
    assert "has no passed document" in next_unit("failed").err
    for old, new in (("a safety case", "an approved safety case"), ("first", "second")):
        (tmp_path / "clauses.yaml").write_text(PLACED.replace(old, new), encoding="utf-8")
        assert "has no passed document" in next_unit().err
