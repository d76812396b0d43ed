"""The shape of a text table: its delimiter, the rows above the samples, and where they start."""

from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from rig.recordings.captures import limits
from rig.recordings.captures.cells import SPACES, is_figure, split, trimmed
from rig.recordings.captures.lines import numbered
from rig.recordings.captures.refusal import NOT_A_CAPTURE, Refusal

BESIDE = 3  # some scopes put their settings in three columns to the left of the samples
_DELIMITERS = (";", "\t", ",", "|", SPACES)
_HEAD_ROWS = 500
_LONGEST_ROW = 200_000


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass(frozen=True)
class Sheet:
    delimiter: str
    above: list[Row]  # without empty rows, and without empty cells at the end of a row
    first: list[Row]  # the first rows of samples
    margin: int  # the columns to the left of the samples
    beside: bool  # whether the margin holds settings


def survey(text: str) -> Sheet:
    filled = (row for row in numbered(text) if row[1].strip(' \t;,"'))
    head = list(islice(filled, _HEAD_ROWS))
    if any(len(line) > _LONGEST_ROW for _, line in head):
        raise Refusal(NOT_A_CAPTURE, 1)
    delimiter = max(_DELIMITERS, key=lambda delimiter: _fit(head[-20:], delimiter))
    rows = [Row(number, _plain_cells(line, delimiter, number)) for number, line in head]
    rows = [row for row in rows if row.cells]
    headed = any(row.cells[0].casefold() == "time" for row in rows)
    beside = not headed and any(_opens_settings(row.cells) for row in rows)
    indents = (_indent(row.cells) for row in rows if _all_figures(row.cells, 1))
    margin = BESIDE if beside else min(indents, default=0)
    for at, row in enumerate(rows):
        cells = row.cells[margin:]
        following = [later.cells[margin:] for later in rows[at + 1 : at + 2]]
        # A date or a number that stands alone above the header is a title.
        if _leads(cells) and (any(map(is_figure, cells[1:])) or all(map(_leads, following))):
            limits.CHANNELS.check(len(cells) - 1, row.line)
            return Sheet(delimiter, rows[:at], rows[at:], margin, beside)
    raise Refusal(f"no rows of samples were found, so {NOT_A_CAPTURE}", 1)


def _plain_cells(line: str, delimiter: str, number: int) -> list[str]:
    """A no-break space must not hide a setting, such as the vertical units."""
    return [cell.replace("\xa0", " ") for cell in trimmed(split(line, delimiter, number))]


def _fit(lines: list[tuple[int, str]], delimiter: str) -> tuple[int, int, int]:
    """The rows that it splits into figures, or partly so; or failing that, splits at all."""
    rows = [split(line, delimiter, number) for number, line in lines if delimiter in line]
    rows = [cells for cells in rows if len(cells) > 1]
    whole = sum(
        _all_figures(cells, 1) or _all_figures(cells[BESIDE : BESIDE + 2], 2) for cells in rows
    )
    if delimiter == SPACES:
        return whole, 0, 0
    return whole, 0 if whole else sum(map(_leads, rows)), 0 if whole else len(rows)


def _all_figures(cells: list[str], least: int) -> bool:
    filled = [cell for cell in cells if cell]
    return len(filled) >= least and all(map(is_figure, filled))


def _leads(cells: list[str]) -> bool:
    return bool(cells) and is_figure(cells[0])


def _indent(cells: list[str]) -> int:
    return next(at for at, cell in enumerate(cells) if cell)


def _opens_settings(cells: list[str]) -> bool:
    return (
        len(cells) > BESIDE + 1
        and cells[0].casefold() == "record length"
        and not is_figure(cells[BESIDE - 1])
        and (is_figure(cells[BESIDE]) or cells[BESIDE].casefold() == "source")
    )
