"""Verdicts, limits and the decision rule."""

import math
from collections.abc import Iterable
from enum import StrEnum

from pydantic import BaseModel, ConfigDict

from rig.model.plans import Decision
from rig.model.units import Figure, convert

YES_NO = "yes/no"  # the unit of a fact, which reads 1 or 0
DECISION_RULES: dict[Decision, str] = {
    "four_way": "Four-way statement (ILAC-G8:09/2019, 4.2.3): a reading nearer its limit than its "
    "expanded uncertainty (k = 2) is a conditional pass or fail, and counts as inconclusive.",
    "guard_band": "Guard band (ILAC-G8:09/2019, 4.2.2): a reading passes only if it is inside its "
    "limit by its expanded uncertainty (k = 2), and otherwise fails.",
    "simple": "Simple acceptance (ILAC-G8:09/2019, 4.2.1): a reading passes if it is inside its "
    "limit, whatever its uncertainty.",
}


class Verdict(StrEnum):
    """Worst first."""

    FAIL = "fail"
    ERROR = "error"
    INCONCLUSIVE = "inconclusive"
    NOT_TESTED = "not_tested"
    PASS = "pass"
    NOT_APPLICABLE = "not_applicable"


_RANKS = {verdict: rank for rank, verdict in enumerate(Verdict)}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=_RANKS.__getitem__, default=Verdict.NOT_TESTED)


class Limit(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    unit: str
    min: float | None = None
    max: float | None = None
    declared: bool = False
    name: str = ""  # in the catalogue
    decision: Decision = "four_way"
    # Of a mask: its lowest and highest hertz, and the seconds for which a level must last.
    band: tuple[float, float, float] | None = None
    beyond: str = ""  # why nothing can pass on the maker's figure, if that is so

    def in_unit(self, unit: str) -> "Limit":
        """Unchanged if it does not convert to that unit."""
        if (factor := convert(Figure(1.0, self.unit), unit)) is None or unit == self.unit:
            return self
        low, high = (end and float(f"{end * factor:.12g}") for end in (self.min, self.max))
        return self.model_copy(update={"unit": unit, "min": low, "max": high})

    def margin(self, value: float) -> float:
        """How far `value` lies inside the limit; negative outside it."""
        above = math.inf if self.min is None else value - self.min
        below = math.inf if self.max is None else self.max - value
        return min(above, below)

    def decide(self, value: float, uncertainty: float) -> Verdict:
        margin = self.margin(value)
        if not all(map(math.isfinite, (value, uncertainty, margin))):
            return Verdict.ERROR
        if margin >= (0 if self.decision == "simple" else uncertainty):
            return Verdict.PASS
        conditional = self.decision == "four_way" and margin >= -uncertainty
        return Verdict.INCONCLUSIVE if conditional else Verdict.FAIL

    def __str__(self) -> str:
        if self.unit == YES_NO:
            return "yes" if self.min else "no"
        if self.max is None:
            text = f"at least {_shown(self.min or 0.0, self.unit)}"
        elif self.min is None:
            text = f"at most {_shown(self.max, self.unit)}"
        else:
            text = f"{self.min:.6g} to {_shown(self.max, self.unit)}"
        return f"{text} (declared)" if self.declared else text


def _shown(bound: float, unit: str) -> Figure:
    return Figure(float(f"{bound:.6g}"), unit)


# The limits that a kind of check implies, and that no catalogue holds.
NO_BREACH = Limit(unit="s", max=0)
IN_ORDER = Limit(unit="s", min=0)
YES = Limit(unit=YES_NO, min=1)
NO = Limit(unit=YES_NO, max=0)
IMPLIED = (NO_BREACH, IN_ORDER, YES, NO)
