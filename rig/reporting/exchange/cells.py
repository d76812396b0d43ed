"""Users' text in a spreadsheet stays text."""

from collections.abc import Iterable
from typing import Any

from rig.reporting.text import printable

LONGEST = 32_000  # Excel's limit for a cell is a little more


def for_csv(text: str) -> str:
    """A spreadsheet takes a leading apostrophe to mean "not a formula"."""
    return "'" * text.lstrip().startswith(("=", "+", "-", "@")) + printable(text)


def add_row(sheet: Any, values: Iterable[Any]) -> None:
    from openpyxl.cell import Cell

    cells = [
        Cell(sheet, 1, 1, value=printable(v)[:LONGEST] if isinstance(v, str) else v) for v in values
    ]
    for cell in cells:
        if isinstance(cell.value, str):
            cell.data_type, cell.quotePrefix = "s", True
    sheet.append(cells)
