"""Calculations from a unit's file, as checks. They need no bench."""

from collections.abc import Iterable
from typing import NamedTuple

from rig.judge.checks import Check, Judged
from rig.judge.figures import judge_figure
from rig.judge.verdicts import Limit


class Calculation(NamedTuple):
    """With no bound, it is a step towards another."""

    clause: str
    name: str
    formula: str
    value: float
    unit: str
    min: float | None = None
    max: float | None = None


def judge_calculations(calculations: Iterable[Calculation]) -> list[Judged]:
    checks = (
        Check(
            kind="calculated",
            clause=item.clause,
            name=f"analysis: {item.name}",
            limit=Limit(unit=item.unit, min=item.min, max=item.max),
            figure=item.value,
            formula=item.formula,
        )
        for item in calculations
        if item.min is not None or item.max is not None
    )
    return [Judged(check=check, reading=judge_figure(check)) for check in checks]
