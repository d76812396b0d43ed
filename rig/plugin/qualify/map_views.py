"""The blind-spot map, for the terminal and as JSON."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict

from rig.plugin.qualify.blind_spots import HOLE, Map

MOST_NAMED = 6  # outputs in one line


def as_json(found: Map) -> dict[str, object]:
    counts = Counter(cell.state for cell in found.cells)
    return {
        "outputs": [*{cell.output: 0 for cell in found.cells}],
        "situations": [*{cell.situation: 0 for cell in found.cells}],
        "watched": counts["watched"],
        "free": counts["free"],
        "blind": counts["blind"],
        "holes": _holes(found),
        "recordings": found.recordings,
        "trials": found.trials,
        "cells": [asdict(cell) for cell in found.cells],
    }


def _holes(found: Map) -> list[str]:
    return [*{cell.situation: 0 for cell in found.blind if cell.reason == HOLE}]


def lines(found: Map) -> Iterator[str]:
    situations = [*{cell.situation: 0 for cell in found.cells}]
    reasons = [*{cell.reason: 0 for cell in found.cells if cell.state == "free"}]
    rows: dict[str, list[str]] = {}
    for cell in found.cells:
        free = f"f{reasons.index(cell.reason) + 1}" if cell.state == "free" else ""
        rows.setdefault(cell.output, []).append(free or ("." if cell.state == "watched" else "X"))
    width = max(map(len, rows), default=0)
    yield "Blind-spot map. A dot is watched, f1 is free for reason 1, and X is blind."
    for number, situation in enumerate(situations):
        yield f"{'':{width}}  {'|   ' * number}{situation}"
    for output, marks in rows.items():
        yield f"{output:{width}}  {''.join(f'{mark:4}' for mark in marks)}".rstrip()
    yield ""
    yield from (f"f{number}  {reason}" for number, reason in enumerate(reasons, start=1))
    yield from (f"HOLE  {situation}: {HOLE}" for situation in _holes(found))
    yield from _blind(found)
    counts = Counter(cell.state for cell in found.cells)
    yield (
        f"Of {len(found.cells)} cells, {counts['watched']} are watched, {counts['free']} free and "
        f"{counts['blind']} blind. {found.trials} trials on {found.recordings} recordings."
    )


def _blind(found: Map) -> Iterator[str]:
    outputs: dict[tuple[str, str], list[str]] = {}
    for cell in (cell for cell in found.blind if cell.reason != HOLE):
        why = cell.reason or f"No check notices: {', '.join(cell.unnoticed)}."
        outputs.setdefault((cell.situation, why), []).append(cell.output)
    for (situation, why), names in outputs.items():
        more = f" and {len(names) - MOST_NAMED} more" * (len(names) > MOST_NAMED)
        yield f"BLIND  {situation}: {', '.join(names[:MOST_NAMED])}{more}. {why}"
