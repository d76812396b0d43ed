"""A laboratory's requirement list, from CSV or XLSX, as the text of a catalogue."""

import codecs
import csv
import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, get_args

import yaml

from rig.crossing.clauses import Catalogue, Clause
from rig.errors import InputError, suggest
from rig.files.loading import load
from rig.files.text import read_bytes
from rig.schema import FORMAT
from rig.units import parse_figure

LARGEST = 50_000_000  # bytes, unpacked
_COLUMNS = {
    "clause": ("clause", "id", "number", "punkt", "numer", "článek", "číslo"),
    "summary": ("summary", "requirement", "text", "wymaganie", "treść", "požadavek"),
    "method": ("method", "metoda"),
    "limit": ("limit", "granica", "mez"),
    **{name: (name,) for name in ("obligation", "min", "max", "pl", "cs", "note")},
}
_NAMES = {word: column for column, words in _COLUMNS.items() for word in words}
_METHODS, _OBLIGATIONS = (
    get_args(Clause.model_fields[key].annotation) for key in ("method", "obligation")
)
_NUMERIC = "\0"  # marks a cell that the spreadsheet holds as a fraction or a date

Rows = list[list[str]]


def as_catalogue(path: Path, document: str, edition: str) -> tuple[str, list[str]]:
    """The catalogue, and the headings of the columns that it has no place for."""
    content = read_bytes(path)
    if len(content) > LARGEST:
        raise InputError(f"{path} is over {LARGEST // 10**6} MB. Is it the right file?")
    tables = _sheets(content, path) if content.startswith(b"PK") else _csv_readings(content, path)
    rows, header = _table(list(tables), path)
    columns = [_NAMES.get(cell.casefold(), "") for cell in rows[header]]
    if twice := next((name for name in columns if name and columns.count(name) > 1), ""):
        raise InputError(f'{path}:{header + 1}: two columns are the "{twice}". Rename one.')
    clauses: dict[str, dict[str, Any]] = {}
    for number, row in enumerate(rows[header + 1 :], start=header + 2):
        if any(row[len(columns) :]):
            raise InputError(
                f"{path}:{number}: more cells than headings. Quote text with a separator in it."
            )
        if cells := {name: cell for name, cell in zip(columns, row, strict=False) if name and cell}:
            try:
                _add(cells, clauses)
            except InputError as error:
                raise InputError(f"{path}:{number}: {error}") from None
    if not clauses:
        raise InputError(f"{path} has no requirement below its headings.")
    data = {"format": FORMAT, "kind": "catalogue", "document": document, "title": path.stem}
    text = yaml.safe_dump(
        data | {"edition": edition, "clauses": clauses},
        sort_keys=False,
        allow_unicode=True,
        width=100,
    )
    load(path, Catalogue, content=text.encode())
    return text, [
        cell for cell, name in zip(rows[header], columns, strict=True) if cell and not name
    ]


def _table(candidates: list[Rows], path: Path) -> tuple[Rows, int]:
    """The one reading or sheet that has the headings, and their row."""
    found = [
        (rows, headers[0])
        for rows in candidates
        if (
            headers := [
                n
                for n, row in enumerate(rows[:50])
                if {"clause", "summary"} <= {_NAMES.get(c.casefold()) for c in row}
            ]
        )
    ]
    if not found:
        raise InputError(f'{path}: no row has the headings "clause" and "summary". Add them.')
    if len(found) > 1:
        raise InputError(f"{path}: several sheets hold a list. Save the one that you mean alone.")
    return found[0]


def _add(cells: dict[str, str], clauses: dict[str, dict[str, Any]]) -> None:
    """A further row for the same clause gives it another limit."""
    number = cells.pop("clause", "").removesuffix(".")
    if number.startswith(_NUMERIC):
        raise InputError(
            "the clause is a number or a date, so 3.10 may have become 3.1. "
            "Format the column as text."
        )
    if not re.fullmatch(r"\w+(\.\w+)*", number):
        raise InputError(f'"{number}" is not a clause number. Write it like 17.10 or 18.5.2.c.')
    cells = {name: cell.removeprefix(_NUMERIC) for name, cell in cells.items()}
    name, bounds = (
        cells.pop("limit", ""),
        {key: cells.pop(key) for key in ("min", "max") if key in cells},
    )
    for key, known in (("method", _METHODS), ("obligation", _OBLIGATIONS)):
        if key in cells:
            if (word := cells[key].casefold()) not in known:
                raise InputError(f'"{cells[key]}" is no {key}. {suggest(word, known)}')
            cells[key] = word
    if number in clauses and (not bounds or not cells.items() <= clauses[number].items()):
        raise InputError(f"clause {number} is there twice. Renumber one.")
    clause = clauses.setdefault(number, dict(cells))
    if "summary" not in clause:
        raise InputError(f"clause {number} has no summary. Add one.")
    if name or bounds:
        limits, name = clause.setdefault("limits", {}), name or "limit"
        if not bounds or name in limits or not re.fullmatch(r"\w[\w-]*", name):
            raise InputError(
                f'limit "{name}" needs a one-word name of its own, and a min or a max.'
            )
        for bound in bounds.values():
            if not bound.startswith("declared."):
                parse_figure(bound)
        limits[name] = bounds


def _csv_readings(content: bytes, path: Path) -> Iterator[Rows]:
    """One for each separator. Text that is not Unicode is taken as Windows-1250."""
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = content.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        if re.search("[\xc0-\u017f]", content.decode(errors="ignore")):  # it is mostly UTF-8
            line = content.count(b"\n", 0, error.start) + 1
            raise InputError(
                f"{path}:{line}: this is not UTF-8, as the rest is. Retype it."
            ) from None
        text = content.decode("cp1250", errors="replace")
    if "\0" in text:
        raise InputError(f"{path} is not text that can be read. Save it as CSV in UTF-8, or XLSX.")
    for separator in ",;\t":
        with suppress(csv.Error):
            lines = io.StringIO(text, newline="")
            rows = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=False)
            yield [[" ".join(cell.split()) for cell in row] for row in rows]


def _sheets(content: bytes, path: Path) -> Iterator[Rows]:
    from openpyxl import load_workbook

    def as_text(value: object) -> str:
        exact = value is None or isinstance(value, str | int)
        return _NUMERIC * (not exact) + " ".join(str("" if value is None else value).split())

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            size = sum(member.file_size for member in archive.infolist())
        book = (
            load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            if size <= LARGEST
            else None
        )
        sheets = [
            [list(map(as_text, row)) for row in s.values] for s in (book.worksheets if book else ())
        ]
    except Exception:  # openpyxl lets through whatever its parsers raise
        raise InputError(f"{path} cannot be read as XLSX. Save it again, or as CSV.") from None
    if book is None:
        raise InputError(f"{path} unpacks to over {LARGEST // 10**6} MB. Is it the right file?")
    yield from sheets
