"""A laboratory's requirement list, from CSV or XLSX, as the text of a catalogue."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any, get_args

import yaml

from rig.files.loading import load
from rig.files.outline import LARGEST as LARGEST_CATALOGUE
from rig.model.clauses import Catalogue, Clause, bound_fault
from rig.model.errors import InputError, nearest, suggest
from rig.model.schema import FORMAT
from rig.reporting.exchange.sheets import LARGEST, Row, read_tables

__all__ = ["LARGEST", "as_catalogue"]

_ROWS_ABOVE = 50  # the headings are among the first rows that are not empty


def _plain(heading: str) -> str:
    """In lower case, without accents or a final stop."""
    letters = unicodedata.normalize("NFKD", heading.casefold())
    return "".join(c for c in letters if not unicodedata.combining(c)).rstrip(".:")


_COLUMNS = {
    "clause": ("clause", "id", "number", "punkt", "numer", "článek", "číslo"),
    "summary": ("summary", "requirement", "text", "wymaganie", "treść", "požadavek"),
    "method": ("method", "metoda"),
    "limit": ("limit", "granica", "mez"),
    **{name: (name,) for name in ("obligation", "min", "max", "pl", "cs", "note")},
}
_NAMES = {_plain(word): column for column, words in _COLUMNS.items() for word in words}
_LISTED = {word for words in _COLUMNS.values() for word in words}
_METHODS, _OBLIGATIONS = (
    get_args(Clause.model_fields[key].annotation) for key in ("method", "obligation")
)


def as_catalogue(path: Path, document: str, edition: str) -> tuple[str, list[str]]:
    """The catalogue, and the headings of the columns that it has no place for."""
    header, rows = _table(read_tables(path), path)
    columns = _columns(header)
    if twice := next((name for name in _COLUMNS if columns.count(name) > 1), ""):
        raise InputError(f'{path}:{header.line}: two columns are the "{twice}". Rename one.')
    pairs = enumerate(zip(header.cells, columns, strict=True))
    unused = {at: _left_out(cell.text, columns) for at, (cell, name) in pairs if not name}
    clauses: dict[str, dict[str, Any]] = {}
    for row in rows:
        try:
            if cells := _named(row, columns):
                _add(cells, clauses)
        except InputError as error:
            raise InputError(f"{path}:{row.line}: {error}") from None
        for at, cell in enumerate(row.cells):
            if cell.text and unused.get(at) == "":
                unused[at] = f"column {at + 1} (it has no heading)"
    if not clauses:
        raise InputError(f"{path} has no requirement below its headings.")
    data = {"format": FORMAT, "kind": "catalogue", "document": document, "title": path.stem}
    text = yaml.safe_dump(
        data | {"edition": edition, "clauses": clauses},
        sort_keys=False,
        allow_unicode=True,
        width=100,
    )
    if len(content := text.encode()) > LARGEST_CATALOGUE:
        raise InputError(f"{path}: its catalogue would be too large to read. Split the list.")
    load(Path(f"{path} (as a catalogue)"), Catalogue, content=content)
    return text, [heading for heading in unused.values() if heading]


def _columns(header: Row) -> list[str]:
    """A heading as it is listed outranks another that only resembles it, such as "Číslo:"."""
    exact = {_NAMES[_plain(c.text)] for c in header.cells if c.text.casefold() in _LISTED}
    names = ((cell.text.casefold(), _NAMES.get(_plain(cell.text), "")) for cell in header.cells)
    return [name if text in _LISTED or name not in exact else "" for text, name in names]


def _left_out(heading: str, columns: list[str]) -> str:
    meant = nearest(heading, (word for word, name in _NAMES.items() if name not in columns))
    return f'{heading} (did you mean "{meant}"?)' if meant else heading


def _table(tables: list[Iterator[Row]], path: Path) -> tuple[Row, Iterator[Row]]:
    """The headings and the rows below them, of the one reading or sheet that has headings."""
    found, seen = [], list[str]()
    for rows in tables:
        for row in islice(rows, _ROWS_ABOVE):
            if {"clause", "summary"} <= set(_columns(row)):
                found.append((row, rows))
                break
            seen += (cell.text for cell in row.cells[:50] if _plain(cell.text) not in _NAMES)
    if not found:
        near = ((text, word) for word in ("clause", "summary") if (text := nearest(word, seen)))
        remedy = "".join(f' Should "{text}" be "{word}"?' for text, word in near) or " Add them."
        raise InputError(f'{path}: no row has the headings "clause" and "summary".{remedy}')
    if len(found) > 1:
        raise InputError(f"{path}: several sheets hold a list. Save the one that you mean alone.")
    return found[0]


def _named(row: Row, columns: list[str]) -> dict[str, str]:
    cells = {name: cell for name, cell in zip(columns, row.cells, strict=False) if name}
    if fault := row.fault or next((cell.fault for cell in cells.values() if cell.fault), ""):
        raise InputError(fault)
    if any(cell.text for cell in row.cells[len(columns) :]):
        raise InputError("more cells than headings. Quote text with a separator in it.")
    if "clause" in cells and cells["clause"].inexact:
        raise InputError(
            "the clause is a number or a date, so 3.10 may have become 3.1. "
            "Format the column as text."
        )
    return {name: cell.text for name, cell in cells.items() if cell.text}


def _add(cells: dict[str, str], clauses: dict[str, dict[str, Any]]) -> None:
    """A further row for the same clause gives it another limit."""
    number = cells.pop("clause", "").removesuffix(".")
    if not re.fullmatch(r"\w+(\.\w+)*", number):
        raise InputError(f'"{number}" is not a clause number. Write it like 17.10 or 18.5.2.c.')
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
        if fault := bound_fault(bounds.get("min"), bounds.get("max")):
            raise InputError(fault)
        limits[name] = bounds
