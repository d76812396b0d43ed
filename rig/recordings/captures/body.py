"""The rows of samples as numbers. NumPy reads a clean block; any other is read cell by cell."""

import math
import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rig.recordings.captures import limits
from rig.recordings.captures.cells import SPACES, Clock, is_stamp, split, to_number, trimmed
from rig.recordings.captures.channels import OVERRANGE, OVERRANGE_REMEDY, Floats
from rig.recordings.captures.layout import Layout
from rig.recordings.captures.lines import blocks
from rig.recordings.captures.refusal import AGAIN, Refusal, quoted
from rig.recordings.captures.sheet import Sheet

_MEND = "Mend the row, or save the capture again."
_NOT_THOUSANDS = re.compile(r",(?:(?<=\b0,)|(?<=\d{4},)|\d{1,2}(?!\d)|\d{4}|\d+[eE])")
_EXPONENT = re.compile(r"[eE][-+]\d{2,3}$")


class Body(NamedTuple):
    lines: NDArray[np.int32]
    columns: dict[int, Floats]  # NaN stands for an empty cell
    stamped: bool


def read_body(text: str, sheet: Sheet, layout: Layout) -> Body:
    reader = _Reader(sheet, layout)
    start = sheet.first[0].line
    blank = f' \t"{sheet.delimiter}'
    numbers, tables, values = [], [], 0
    for first, lines in blocks(text):
        kept = [at for at in range(max(start - first, 0), len(lines)) if lines[at].strip(blank)]
        if kept:
            numbers.append(np.array(kept, dtype=np.int32) + first)
            tables.append(reader.read([lines[at] for at in kept], numbers[-1]))
            values += tables[-1].size
            limits.VALUES.check(values, first)
    _check_last_cell(text, sheet)
    if "," in reader.marks and sheet.delimiter != ";" and not reader.comma_is_decimal:
        raise Refusal(
            "the commas could mark decimals or thousands. Write the numbers with a decimal point.",
            reader.marks[","],
        )
    columns = {
        index: np.concatenate([table[:, at] for table in tables])
        for at, index in enumerate(reader.wanted)
    }
    return Body(np.concatenate(numbers), columns, bool(reader.stamped))


def _check_last_cell(text: str, sheet: Sheet) -> None:
    """31.5E-03 that is cut to 31.5 is still a number."""
    *earlier, last = (line.rstrip() for line in text[-4000:].split("\n")[-6:])
    if len(earlier) < 5 or not all(map(_EXPONENT.search, earlier)) or _EXPONENT.search(last):
        return
    if last and to_number(split(last, sheet.delimiter, 0)[-1]):
        raise Refusal(f"the file ends inside a number. {AGAIN}", text.count("\n") + 1)


class _Reader:
    def __init__(self, sheet: Sheet, layout: Layout) -> None:
        self.delimiter, self.width = sheet.delimiter, layout.width
        self.wanted = sorted({*layout.time_columns, *(column.index for column in layout.columns)})
        # A channel with a time column of its own may end before the others.
        self.may_end_at = layout.time_columns[1:]
        opening = sheet.first[0].cells
        self.stamped = [at for at in layout.time_columns if is_stamp("".join(opening[at : at + 1]))]
        self.clock = Clock()
        self.marks: dict[str, int] = {}  # the decimal marks met, and on which line
        self.comma_is_decimal = False

    def read(self, lines: list[str], numbers: NDArray[np.int32]) -> Floats:
        table = self._at_once(lines, int(numbers[0]))
        if table is None:
            table = np.array(list(map(self._row, lines, numbers.tolist())))
        return table

    def _at_once(self, lines: list[str], first: int) -> Floats | None:
        delimiter = self.delimiter
        if delimiter == SPACES:
            block = "\n".join([" ".join(line.split()) for line in lines])
        else:
            ending = f" \t{delimiter}"
            block = "\n".join([line.rstrip(ending) for line in lines])
        if '"' in block:
            parts = block.split('"')
            inside = "".join(parts[1::2])
            if len(parts) % 2 == 0 or delimiter in inside or "\n" in inside:
                return None
            block = " ".join(parts)
        marks = [mark for mark in ".," if mark != delimiter and mark in block]
        regular = block.count(delimiter) == len(lines) * (self.width - 1)
        if not regular or len({*marks, *self.marks}) > 1:
            return None
        try:
            table = np.loadtxt(
                (block.replace(",", ".") if "," in marks else block).split("\n"),
                delimiter=delimiter,
                comments=None,
                usecols=[*self.wanted, self.width - 1],
                converters=dict.fromkeys(self.stamped, self.clock) or None,
                ndmin=2,
            )[:, :-1]
        except ValueError:
            return None
        if len(table) != len(lines) or not (np.abs(table) < OVERRANGE).all():
            return None
        for mark in marks:
            self.marks.setdefault(mark, first)
        if "," in marks:
            self._weigh_commas(block)
        return table

    def _weigh_commas(self, text: str) -> None:
        self.comma_is_decimal = self.comma_is_decimal or bool(_NOT_THOUSANDS.search(text))

    def _row(self, line: str, number: int) -> list[float]:
        cells = split(line, self.delimiter, number)
        filled = len(trimmed(cells))
        if filled > self.width or (len(cells) < self.width and filled not in self.may_end_at):
            raise Refusal(
                f"expected {self.width} cells, found {filled} in {quoted(line.strip())}. {_MEND}",
                number,
            )
        cells += [""] * (self.width - len(cells))
        return [self._cell(cells[at], at, number) for at in self.wanted]

    def _cell(self, cell: str, column: int, line: int) -> float:
        if not cell:
            return math.nan
        if column in self.stamped:
            try:
                return self.clock(cell)
            except ValueError:
                raise Refusal(f"{quoted(cell)} is not a date and time. {_MEND}", line) from None
        value = to_number(cell)
        if value is None:
            raise Refusal(f"{quoted(cell)} in column {column + 1} is not a number. {_MEND}", line)
        if not abs(value) < OVERRANGE:
            raise Refusal(
                f"{quoted(cell)} is an instrument's mark for a reading out of range. "
                + OVERRANGE_REMEDY,
                line,
            )
        if "," in cell:
            self.marks.setdefault(",", line)
            self._weigh_commas(cell)
        elif "." in cell:
            self.marks.setdefault(".", line)
        if len(self.marks) > 1:
            raise Refusal(
                "the numbers have both decimal points and decimal commas, so one may mark "
                "thousands. Use one of them throughout.",
                line,
            )
        return value
