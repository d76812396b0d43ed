"""The rows of a CSV file or of a workbook's sheets, as text."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from rig.files.text import decode, read_bytes
from rig.model.errors import InputError

LARGEST = 50_000_000  # bytes, packed or unpacked
MOST_ROWS = 100_000  # that are not empty
MOST_CELLS = 5_000_000  # counting the empty ones to the left of a filled one
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


class Cell(NamedTuple):
    text: str
    inexact: bool = False  # the spreadsheet holds it as a fraction or a date
    fault: str = ""  # why it cannot be used, and the remedy
    is_struck: bool = False  # all or some of its text is struck out, if that was looked for


_EMPTY = Cell("")


class Row(NamedTuple):
    line: int
    cells: list[Cell]
    fault: str = ""


def read_tables(path: Path, with_fonts: bool = False) -> list[Iterator[Row]]:
    """One for each sheet, or for each separator that a CSV file may have. None has an empty row."""
    content = read_bytes(path, LARGEST)
    if content.startswith(_OLD_EXCEL):
        raise InputError(f"{path}: is an XLS file, or has a password. Save it as plain XLSX.")
    if content.startswith(b"PK\x03\x04"):
        tables = [iter(rows) for rows in _sheets(content, path, with_fonts)]
    else:
        text = decode(content, path)
        tables = [_csv_rows(text, separator, path) for separator in ",;\t"]
    return [_filled(rows, path) for rows in tables]


def _filled(rows: Iterator[Row], path: Path) -> Iterator[Row]:
    filled = (row for row in rows if row.fault or any(c.text or c.fault for c in row.cells))
    for count, row in enumerate(filled):
        if count == MOST_ROWS:
            raise InputError(f"{path}:{row.line}: more than {MOST_ROWS} rows. Split the list.")
        yield row


def _csv_rows(text: str, separator: str, path: Path) -> Iterator[Row]:
    if max(text.count(mark) for mark in (separator, "\n", "\r")) > MOST_CELLS:
        raise _too_many_cells(path)
    taken: list[str] = []

    def lines() -> Iterator[str]:
        for line in io.StringIO(text, newline=""):
            taken.append(line)
            yield line

    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True)
    broken = "a quotation mark opens here and is not closed in its cell. Close it, or remove it."
    number = 1
    try:
        for cells in reader:
            fault = broken if len(taken) > 1 and not _is_sound(taken, separator) else ""
            yield Row(number, [Cell(" ".join(cell.split())) for cell in cells], fault)
            number = reader.line_num + 1
            taken.clear()
    except csv.Error:
        fault = broken if len(taken) > 1 else "a cell is too long. Shorten it."
        yield Row(number, [], fault)


def _is_sound(lines: list[str], separator: str) -> bool:
    """A stray quotation mark would silently draw the rows below it into one cell."""
    tight = (re.sub(rf'" +(?=[{separator}\r\n]|$)', '"', line) for line in lines)
    try:
        list(csv.reader(tight, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    return True


def _sheets(content: bytes, path: Path, with_fonts: bool) -> list[list[Row]]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            # zipfile gives no more of a member than the size that is declared here.
            if sum(member.file_size for member in archive.infolist()) > LARGEST:
                raise InputError(
                    f"{path}: unpacks to over {LARGEST // 10**6} MB, which is the limit. "
                    "Copy the list to a workbook of its own."
                )
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions that it skips
            sheets = _read_book(content, path)
            return _with_fonts(sheets, content) if with_fonts else sheets
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever its parsers raise
        raise InputError(f"{path} cannot be read as XLSX. Save it again, or as CSV.") from None


def _read_book(content: bytes, path: Path) -> list[list[Row]]:
    from openpyxl import load_workbook

    results, formulas = (
        load_workbook(io.BytesIO(content), read_only=True, data_only=only).worksheets
        for only in (True, False)
    )
    sheets: list[list[Row]] = []
    count = 0
    for pair in zip(results, formulas, strict=True):
        sheets.append([])
        for number, (shown, typed) in enumerate(zip(*map(_all_rows, pair), strict=True), start=1):
            if (count := count + len(shown) + 1) > MOST_CELLS:
                raise _too_many_cells(path)
            if shown:
                sheets[-1].append(Row(number, list(map(_cell, shown, typed))))
    return sheets


def _with_fonts(sheets: list[list[Row]], content: bytes) -> list[list[Row]]:
    """openpyxl gives all the fonts within a cell only if it loads the whole workbook."""
    from openpyxl import load_workbook

    def is_struck(cell: Any) -> bool:
        parts = cell.value if isinstance(cell.value, list) else ()
        fonts = (cell.font, *(part.font for part in parts if not isinstance(part, str)))
        return any(font.strike for font in fonts)

    whole = load_workbook(io.BytesIO(content), rich_text=True).worksheets
    for sheet, rows in zip(whole, sheets, strict=True):
        for row in rows:
            for index in (index for index, cell in enumerate(row.cells) if cell.text):
                struck = is_struck(sheet.cell(row.line, index + 1))
                row.cells[index] = row.cells[index]._replace(is_struck=struck)
    return sheets


def _all_rows(sheet: Any) -> Any:
    sheet.reset_dimensions()  # some programs declare too few rows, and the rest would be lost
    return sheet.rows


def _cell(shown: Any, typed: Any) -> Cell:
    if shown.value is None and typed.data_type == "f" and shown.data_type != "str":
        return Cell("", fault="a formula has no stored result. Open the file in Excel and save it.")
    if shown.value is None:
        return _EMPTY
    text = " ".join(str(shown.value).split())
    if shown.data_type == "e":
        return Cell(text, fault=f"a cell shows the error {text}. Mend its formula.")
    return Cell(text, inexact=not isinstance(shown.value, str | int))


def _too_many_cells(path: Path) -> InputError:
    return InputError(
        f"{path}: more than {MOST_CELLS} cells. Copy the list alone to a file of its own."
    )
