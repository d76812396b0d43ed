"""Writes the checklist as a spreadsheet, to take round the hall."""

import io
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from rig.evidence.entries import ClauseRecord, PlannedStep
from rig.files.translations import own_phrases
from rig.model.errors import InputError, writing
from rig.reporting.exchange.cells import add_row
from rig.reporting.words import Words, summaries_as_phrases
from rig.runs.operator.inspections import by_place, steps_of
from rig.runs.operator.sheet import MARK
from rig.runs.operator.wording import worded_rows
from rig.runs.testbed import Testbed

_WIDTHS = {"place": 22, "key": 26, "question": 60, "how": 40, "answer": 18, "note": 30, "files": 30}
_LONGEST_LIST = 255  # characters, in Excel's list of a cell's choices


def write_checklist(testbed: Testbed, path: Path, language: str, serial: str) -> int:
    """Returns the number of its steps."""
    if path.suffix.casefold() != ".xlsx":
        raise InputError(f"--checklist: {path} must end in .xlsx.")
    if path.exists():
        raise InputError(f"{path} exists, and may hold answers. Choose another name, or delete it.")
    steps, equipment = steps_of(testbed), testbed.equipment
    clauses = list(
        testbed.catalogues.records(testbed.catalogues.scope(testbed.covers, ()), equipment)
    )
    words = Words(language, summaries_as_phrases(clauses) | own_phrases(testbed.folders))
    plan = testbed.request.plan
    title = ", ".join((*([plan.model.name] if plan else []), equipment.name))
    with writing(path):
        path.write_bytes(_workbook(steps, {c.id: c for c in clauses}, words, title, serial))
    return len(steps)


def _workbook(
    steps: tuple[PlannedStep, ...],
    clauses: Mapping[str, ClauseRecord],
    words: Words,
    title: str,
    serial: str,
) -> bytes:
    from openpyxl import Workbook
    from openpyxl.worksheet.datavalidation import DataValidation

    book = Workbook()
    sheet: Any = book.active
    sheet.title = words("checklist")
    add_row(sheet, [f"{words('checklist')}: {title}", *[None] * 4, MARK])
    add_row(sheet, [words("checklist_intro")])
    add_row(sheet, [words("serial"), serial])
    add_row(sheet, [words(f"column_{name}") for name in _WIDTHS])
    header = sheet.max_row
    for place, some in by_place(steps).items():
        for row in (r for step in some for r in worded_rows(step, words, clauses)):
            text = row.text + f"\n({row.context})" * bool(row.context)
            add_row(sheet, [words.say(place), row.key, text, row.how])
            listed = ",".join(row.options.values())
            is_plain = not any(re.search('[,"=]', option) for option in row.options.values())
            if listed and is_plain and len(listed) <= _LONGEST_LIST:
                sheet.add_data_validation(choices := DataValidation("list", formula1=f'"{listed}"'))
                choices.add(sheet.cell(sheet.max_row, [*_WIDTHS].index("answer") + 1))
    _lay_out(sheet, header)
    book.save(content := io.BytesIO())
    return content.getvalue()


def _lay_out(sheet: Any, header: int) -> None:
    from openpyxl.styles import Alignment, Border, Font, Side

    line = Side(style="thin")
    for cells in sheet.iter_rows(min_row=header, max_col=len(_WIDTHS)):
        for cell, width in zip(cells, _WIDTHS.values(), strict=True):
            sheet.column_dimensions[cell.column_letter].width = width
            cell.alignment = Alignment(vertical="top", wrap_text=True)
            cell.border = Border(line, line, line, line)
            cell.font = Font(bold=cell.row == header)
            cell.number_format = "@"  # or Excel would make a date of "2.5"
    serial = sheet.cell(header - 1, 2)
    serial.border, serial.number_format = Border(line, line, line, line), "@"
    sheet["A1"].font = Font(bold=True, size=14)
    sheet.freeze_panes, sheet.print_title_rows = f"A{header + 1}", f"{header}:{header}"
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", 9  # A4
    sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight = True, 0
