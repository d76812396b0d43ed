"""Exports, read back by other code, and requirement lists."""

import csv
import json
import re
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
from nptdms import TdmsFile
from vcd.reader import TokenKind, tokenize

from rig.model.errors import InputError
from rig.reporting.exchange import sheets
from rig.reporting.exchange.requirements import as_catalogue

from laboratory import HOSTILE, UNIT

LIST = [
    ["PKP PLK requirements"],
    ["Punkt", "Wymaganie", "Method", "Limit", "Min", "Max", "Owner"],
    ["3.10", "Światło, szybko", "", "reaction", "", "0,2 s", "x"],
    ["3.10", "", "", "hold", "6 s", "", ""],
    [],
    ["3.1", "=Maszt", "Inspection", "", "", "", ""],
]


def test_the_three_recordings_give_the_reading_again(laboratory, rig, tmp_path):
    (check,) = laboratory.run().checks
    assert rig("export", "run").code == rig("verify", "run").code == 0
    stem, ends = tmp_path / "run-export" / "recordings" / "0001", ("t1.approach_a.1", "s1.left")
    with stem.with_suffix(".csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    in_csv = [
        next(float(r["time_s"]) for r in rows if (r["signal"], r["level"]) == (end, "1"))
        for end in ends
    ]
    tdms = TdmsFile.read(stem.with_suffix(".tdms"))
    names, rises, now = {}, {}, 0
    with stem.with_suffix(".vcd").open("rb") as file:
        for token in tokenize(file):
            if token.kind is TokenKind.VAR:
                names[token.var.id_code] = token.var.reference
            elif token.kind is TokenKind.CHANGE_TIME:
                now = token.time_change / 1e6
            elif token.kind is TokenKind.CHANGE_SCALAR and token.scalar_change.value == "1":
                rises.setdefault(names[token.scalar_change.id_code], now)
    for start, end in (
        in_csv,
        [tdms["edges"][end][0] for end in ends],
        [rises[end] for end in ends],
    ):
        assert end - start == pytest.approx(check["value"], abs=2e-6)
    assert tdms["analogue"]["battery.low"][:].mean() == pytest.approx(24, abs=0.1)
    assert rig("export", "run").code == rig("export", "run", "--out", "run/in").code == 2


def test_junit_and_the_matrix_keep_verdicts_and_users_text(laboratory, rig, tmp_path):
    answers = {"Lab/2": {"answer": "no", "note": HOSTILE}, "Lab/3": "2.7 m"}
    laboratory.run(answers=answers, unit=UNIT | {"serial": HOSTILE})
    ran = rig("export", "run", "--format", "junit", "--format", "xlsx", "--json")
    assert json.loads(ran.out)["files"] == ["junit.xml", "matrix.xlsx"]
    suite = ElementTree.parse(tmp_path / "run-export" / "junit.xml").find("testsuite")
    assert [suite.get(key) for key in ("tests", "failures", "errors")] == ["3", "1", "1"]
    assert "<b>&</b>" in suite.find(".//failure").text
    book = openpyxl.load_workbook(tmp_path / "run-export" / "matrix.xlsx")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert "f" not in {cell.data_type for cell in cells}
    assert any(str(cell.value).startswith("=1+1") and "😀" in cell.value for cell in cells)
    assert all("VIRTUAL" in sheet["A1"].value for sheet in book)
    verdicts = [row[1] for row in book["Matrix"].iter_rows(min_row=3, values_only=True)]
    assert verdicts == ["pass", "fail", "inconclusive", "not_tested", "not_tested"]


def save(path, rows, encoding="utf-8", separator=","):
    if path.suffix == ".csv":
        with path.open("w", encoding=encoding, newline="") as file:
            csv.writer(file, delimiter=separator).writerows(rows)
        return
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell in (cell for row in book.active for cell in row if cell.data_type == "f"):
        cell.data_type = "s"
    book.save(path)


@pytest.mark.parametrize(
    ("name", "form"),
    [("a.csv", ()), ("a.csv", ("cp1250", ";")), ("a.csv", ("utf-16", "\t")), ("a.xlsx", ())],
)
def test_a_list_becomes_a_catalogue(rig, tmp_path, name, form):
    save(tmp_path / name, LIST, *form)
    ran = rig("import", name, "--document", "Lab-7")
    assert (ran.code, "Owner" in ran.err) == (0, True)
    clauses = json.loads(rig("check", "clauses.yaml", "--json").out)["clauses"]
    assert clauses["3.10"]["limits"] == {"reaction": {"max": "0.2 s"}, "hold": {"min": "6 s"}}
    assert [(c["summary"], c["method"]) for c in clauses.values()] == [
        ("Światło, szybko", "test"),
        ("=Maszt", "inspection"),
    ]
    assert rig("import", name, "--document", "Lab-7").code == 2


@pytest.mark.parametrize(
    ("name", "row", "words"),
    [
        ("a.xlsx", [3.1, "A number"], "a.xlsx:7: the clause is a number or a date"),
        ("a.csv", ["3.1", "Again"], "a.csv:7: clause 3.1 is there twice"),
        ("a.csv", ["4", "Fast", "", "t", "", "5"], 'a.csv:7: "5" has no unit'),
        ("a.csv", ["4", "Fast", "inspektion"], 'Did you mean "inspection"'),
        ("a.csv", ["4", ""], "has no summary"),
        ("a.csv", ["4", *"abcdefg"], "more cells than headings"),
        ("a.csv", ["4", "Fast", "", "t", "5 s", "2 s"], "a.csv:7: nothing lies between"),
        ("a.xlsx", ["4", "#REF!"], "a.xlsx:7: a cell shows the error #REF!"),
    ],
)
def test_a_bad_row_is_named(rig, tmp_path, name, row, words):
    save(tmp_path / name, [*LIST, row])
    ran = rig("import", name, "--document", "Lab-7")
    assert (ran.code, words in ran.err, (tmp_path / "clauses.yaml").exists()) == (2, True, False)


@pytest.mark.parametrize("last", ["3,Bell", '3,The "loud" bell'])
def test_a_stray_quotation_mark_swallows_no_rows(tmp_path, last):
    path = tmp_path / "a.csv"
    path.write_text(f'clause,summary\n1,"Two\nlines"\n2,"Lamp\n{last}\n')
    with pytest.raises(InputError, match=":4: a quotation mark opens here"):
        as_catalogue(path, "Lab", "1")


def test_misspelt_and_missing_headings_are_named(tmp_path):
    save(path := tmp_path / "a.csv", [["Cislo:", "TRESC", "maxx", ""], ["1", "A", "2 s", "B"]])
    left_out = ['maxx (did you mean "max"?)', "column 4 (it has no heading)"]
    assert as_catalogue(path, "Lab", "1")[1] == left_out
    save(path, [["clause", "sumary"]])
    with pytest.raises(InputError, match='Should "sumary" be "summary"'):
        as_catalogue(path, "Lab", "1")


def rewritten(path, pattern, new):
    """A workbook with its sheet's XML changed."""
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    sheet = "xl/worksheets/sheet1.xml"
    members[sheet], count = re.subn(pattern, new, members[sheet])
    assert count == 1
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def test_a_workbook_loses_no_row_and_no_limit(tmp_path):
    save(path := tmp_path / "a.xlsx", LIST)
    whole = as_catalogue(path, "Lab", "1")
    assert as_catalogue(rewritten(path, b'ref="A1:G6"', b'ref="A1:B3"'), "Lab", "1") == whole
    with pytest.raises(InputError, match=":3: a formula has no stored result"):
        as_catalogue(rewritten(path, b'<c r="F3".*?</c>', b'<c r="F3"><f>H1</f></c>'), "Lab", "1")


@pytest.mark.parametrize(
    ("name", "limit", "most", "cause"),
    [
        ("a.csv", "LARGEST", 100, "is over"),
        ("a.xlsx", "LARGEST", 10_000, "unpacks to over"),
        ("a.csv", "MOST_ROWS", 3, "more than 3 rows"),
        ("a.csv", "MOST_CELLS", 9, "more than 9 cells"),
        ("a.xlsx", "MOST_CELLS", 9, "more than 9 cells"),
    ],
)
def test_the_limits_of_a_list(tmp_path, monkeypatch, name, limit, most, cause):
    save(tmp_path / name, LIST)
    monkeypatch.setattr(sheets, limit, most)
    with pytest.raises(InputError, match=cause):
        as_catalogue(tmp_path / name, "Lab", "1")
