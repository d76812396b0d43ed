"""The CSV layouts that have no ordinary header, or no column of times."""

import re

from rig.recordings.captures.cells import is_figure, to_number, trimmed
from rig.recordings.captures.labels import parse_label, parse_unit, time_unit
from rig.recordings.captures.layout import Axis, Column, Layout
from rig.recordings.captures.refusal import AGAIN, Refusal
from rig.recordings.captures.settings import Settings
from rig.recordings.captures.sheet import BESIDE, Row, Sheet

_ASSIGNED = re.compile(r"(t0|tinc)\s*=\s*(.*?)s?", re.I)


def vendor_layout(sheet: Sheet, header: list[Row], settings: Settings) -> Layout | None:
    if sheet.beside and not any(row.cells[0].casefold() == "source" for row in header):
        return _tektronix_beside(sheet)
    for row in header[-2:]:
        if [cell.casefold() for cell in row.cells[-2:]] == ["start", "increment"]:
            return _rigol_indexed(sheet, row, header[-1], settings)
    if header and any(_ASSIGNED.fullmatch(cell) for cell in header[-1].cells):
        return _rigol_memory(sheet, header[-1], settings)
    if "xinc" in settings and not (header and _names_time(header[-1])):
        return _infiniium(sheet, settings)
    return None


def _names_time(row: Row) -> bool:
    cell = row.cells[0]
    return not cell.endswith(":") and len(row.cells) > 1 and bool(time_unit(parse_label(cell)))


def _axis(column: int | None, start: float | None, step: float | None, line: int) -> Axis:
    if start is None or step is None or not step > 0:
        raise Refusal(f"the start time or the sample interval is missing or wrong. {AGAIN}", line)
    return Axis(column, step, start)


def _tektronix_beside(sheet: Sheet) -> Layout:
    """Each channel has three columns of settings, then its times, then its values."""
    opening = sheet.first[0].cells
    lefts = [at for at, cell in enumerate(opening) if cell.casefold() == "record length"]
    if not lefts:
        raise Refusal(f"the first row of samples is damaged. {AGAIN}", sheet.first[0].line - 1)
    blocks = [
        Settings(Row(line, trimmed(cells[left : left + 2])) for line, cells in sheet.first)
        for left in lefts
    ]
    columns = []
    for number, (left, block) in enumerate(zip(lefts, blocks, strict=True), start=1):
        block.check_is_waveform()
        name = block.text("source") or f"CH{number}"
        columns.append(Column(left + BESIDE + 1, name, block.unit(name, 0, 1), Axis(left + BESIDE)))
    return Layout("Tektronix CSV", columns, columns[-1].index + 1, blocks[0])


def _rigol_indexed(sheet: Sheet, names: Row, units: Row, settings: Settings) -> Layout:
    width = len(names.cells) - 2
    cells = units.cells + [""] * len(names.cells)
    axis = _axis(sheet.margin, to_number(cells[width]), to_number(cells[width + 1]), units.line)
    if unit := time_unit(parse_label(cells[0])):
        axis = Axis(sheet.margin, unit.factor)
    columns = [
        Column(sheet.margin + at, names.cells[at], parse_unit(cells[at]), axis)
        for at in range(1, width)
    ]
    return Layout("Rigol CSV", columns, sheet.margin + width, settings)


def _rigol_memory(sheet: Sheet, header: Row, settings: Settings) -> Layout:
    matches = [_ASSIGNED.fullmatch(cell) for cell in header.cells]
    given = {match[1].lower(): to_number(match[2].strip()) for match in matches if match}
    count = next(at for at, match in enumerate(matches) if match)
    labels = list(enumerate(map(parse_label, header.cells[:count]), start=sheet.margin))
    axis = _axis(None, given.get("t0"), given.get("tinc"), header.line)
    if labels and (unit := time_unit(labels[0][1])):
        axis = Axis(labels.pop(0)[0], unit.factor)
    columns = [Column(at, *label, axis) for at, label in labels]
    return Layout("Rigol CSV", columns, sheet.margin + count, settings)


def _infiniium(sheet: Sheet, settings: Settings) -> Layout:
    """Values alone, one time before them all, or a time before each."""
    line, steps = settings.row("xinc")
    count, width, left = len(steps), len(sheet.first[0].cells) - sheet.margin, sheet.margin
    starts = settings.row("xorg").cells + [""] * count
    names = [name for name in settings.row("").cells if not is_figure(name)]
    if len(names) != count:
        names = [f"Channel {number + 1}" for number in range(count)]
    if width == count:
        places = [
            (left + at, _axis(None, to_number(starts[at]), to_number(steps[at]), line))
            for at in range(count)
        ]
    elif width == count + 1:
        places = [(left + at + 1, Axis(left)) for at in range(count)]
    elif width == 2 * count:
        places = [(left + 2 * at + 1, Axis(left + 2 * at)) for at in range(count)]
    else:
        raise Refusal(
            f"the header describes {count} channels, but the row has {width} cells. {AGAIN}",
            sheet.first[0].line,
        )
    columns = [
        Column(index, names[at], settings.unit(names[at], at, count), axis)
        for at, (index, axis) in enumerate(places)
    ]
    return Layout("Keysight CSV", columns, left + width, settings)
