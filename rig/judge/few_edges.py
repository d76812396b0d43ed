"""The operations of `intervals` on plain lists, for courses with few edges.

Most states change twice in a recording, and a NumPy call costs more than such a list does.
"""

from collections.abc import Iterable
from operator import itemgetter

MOST_EDGES = 24

Row = list[float]  # an Instant
Spell = tuple[Row, Row]
Course = tuple[bool, list[Row]]  # its first level, and its edges


def spells_of(initial: bool, edges: list[Row], start: float, end: float) -> list[Spell]:
    rows = [[start, 0.0, 0.0, 0.0], *edges] if initial else edges
    return [*zip(rows[::2], [*rows[1::2], [end, 0.0, 0.0, 0.0]], strict=False)]


def at_least(count: int, parts: Iterable[Course], end: float) -> Course:
    steps: list[tuple[float, int, Row]] = []
    true = 0
    for level, rows in parts:
        true += level
        for row in rows:
            level = not level
            steps.append((row[0], 1 if level else -1, row))
    steps.sort(key=itemgetter(0))
    initial = level = true >= count
    edges = []
    for following, (time, step, row) in enumerate(steps, 1):
        true += step
        is_settled = following == len(steps) or steps[following][0] > time
        if is_settled and time <= end and level != (true >= count):
            level = not level
            edges.append(row)
    return initial, edges


def from_spells(intervals: Iterable[Spell], start: float, end: float) -> Course:
    edges: list[Row] = []
    for begins, ends in sorted(intervals):
        if not (ends[0] > begins[0] < end and ends[0] > start):
            continue
        if not edges or begins[0] > edges[-1][0]:
            edges += begins, ends
        elif ends > edges[-1]:
            edges[-1] = ends
    if not edges:
        return False, edges
    initial, final = edges[0][0] <= start, edges[-1][0] >= end
    return initial, edges[initial : len(edges) - final]


def stretch(intervals: list[Spell], before: float, after: float, start: float) -> list[Spell]:
    """It changes the rows that it is given."""
    for begins, ends in intervals:
        if begins[0] > start:
            begins[0] -= before
        ends[0] += after
    return intervals


def since(causes: list[Spell], scopes: list[Spell]) -> list[Spell]:
    found = []
    for begins, ends in scopes:
        for first, last in causes:
            if last[0] > begins[0]:
                found.append((max(begins, first), ends))
                break
    return found
