"""The `layout` fixture: a site's calculations as checks. It needs no bench."""

from collections.abc import Iterable

from rig.equipment.crossing.layouts import Calculation
from rig.evidence.entries import Judged
from rig.judge.checks import Check
from rig.judge.figures import judge_figure
from rig.judge.verdicts import Limit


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
