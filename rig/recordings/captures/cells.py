"""One cell of a text table: a number, or a date and time."""

import csv
import re
from datetime import UTC, datetime

from rig.recordings.captures.refusal import AGAIN, Refusal

_NUMBER = re.compile(r"[-+−]?(?:\d+(?:\.\d*|,\d+)?|[.,]\d+)(?:[eE][-+]?\d+)?", re.ASCII)
_STAMP = re.compile(
    r"(\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d)(?:[.,](\d{1,18}))?(Z|[-+]\d\d:?\d\d)?", re.ASCII | re.I
)
SPACES = " "  # as a delimiter: any run of white space


def split(line: str, delimiter: str, number: int) -> list[str]:
    if delimiter == SPACES:
        return [cell.strip('"') for cell in line.split()]
    if '"' not in line:
        return [cell.strip() for cell in line.split(delimiter)]
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        raise Refusal(f"the quotation marks of this row make no sense. {AGAIN}", number) from None
    return [cell.strip() for cell in cells]


def trimmed(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]


def to_number(cell: str) -> float | None:
    return float(cell.replace(",", ".").replace("−", "-")) if _NUMBER.fullmatch(cell) else None


def is_stamp(cell: str) -> bool:
    return bool(_STAMP.fullmatch(cell))


def is_figure(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell) or _STAMP.fullmatch(cell))


class Clock:
    """Seconds since the first timestamp, counted in integers: a float would lose nanoseconds."""

    def __init__(self) -> None:
        self._origin: int | None = None
        self._second = ("", 0)

    def __call__(self, cell: str) -> float:
        match = _STAMP.fullmatch(cell.strip())
        if match is None:
            raise ValueError(cell)
        whole, fraction, zone = match.groups("")
        if whole + zone != self._second[0]:
            moment = datetime.fromisoformat((whole + zone).upper())
            seconds = moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()
            self._second = (whole + zone, int(seconds) * 10**18)
        now = self._second[1] + int(fraction.ljust(18, "0"))
        if self._origin is None:
            self._origin = now
        return (now - self._origin) / 10**18
