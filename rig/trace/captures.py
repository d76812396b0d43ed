"""Waveforms that a Rigol scope saved as CSV."""

import csv
import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rig.errors import InputError


@dataclass(frozen=True, eq=False)
class Capture:
    times: NDArray[np.float64]
    channels: dict[str, NDArray[np.float64]]


def parse_rigol_csv(text: str, name: str) -> Capture:
    """Row 1 names the columns and row 2 their units; column X is seconds or a sample index."""
    try:
        rows = [
            (line, cells)
            for line, row in enumerate(csv.reader(text.splitlines()), start=1)
            if (cells := _trimmed(row))
        ]
    except csv.Error:
        rows = []
    if len(rows) < 4 or rows[0][1][0] != "X" or rows[1][1][0] not in ("Sequence", "Second"):
        raise InputError(
            f'{name}:1: this is not a Rigol CSV waveform, which starts with "X,CH1" and a row of '
            "units. No other layout is read."
        )
    (_, header), (units_line, units), *body = rows
    indexed = units[0] == "Sequence"
    width = len(header) - 2 if indexed else len(header)
    if width < 2 or (indexed and header[-2:] != ["Start", "Increment"]):
        raise InputError(f"{name}:1: the header is incomplete. Save the waveform again.")
    table = np.array([_numbers(cells, width, f"{name}:{line}") for line, cells in body])
    times = table[:, 0]
    if indexed:
        start, increment = _numbers(units[width:], 2, f"{name}:{units_line}")
        times = start + times * increment
    if len(backwards := np.flatnonzero(np.diff(times) <= 0)):
        line = body[backwards[0] + 1][0]
        raise InputError(f"{name}:{line}: time does not move forward. Save the waveform again.")
    return Capture(times, {header[column]: table[:, column] for column in range(1, width)})


def _trimmed(row: list[str]) -> list[str]:
    cells = [cell.strip() for cell in row]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _numbers(cells: list[str], count: int, place: str) -> list[float]:
    try:
        numbers = [float(cell) for cell in cells]
    except ValueError:
        numbers = []
    if len(numbers) != count or not all(map(math.isfinite, numbers)):
        raise InputError(
            f'{place}: expected {count} numbers, found "{",".join(cells)[:60]}". '
            "Save the waveform again."
        )
    return numbers
