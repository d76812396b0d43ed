"""A measured figure, its targets, and its line in the table."""

import importlib
import math
import operator
from dataclasses import dataclass
from typing import Literal

_COMPARISONS = {"at least": operator.ge, "at most": operator.le, "under": operator.lt}


def _line(measure: str, figure: str, must: str, aim: str, holds: str) -> str:
    return f"{measure:<72} {figure:>11}  {must:<16} {aim:<9} {holds}".rstrip()


HEADING = _line("Measure", "Figure", "Must", "Aim", "Holds")


@dataclass(frozen=True)
class Figure:
    """Without a `must`, it is only for information."""

    measure: str
    value: float
    unit: str = ""
    must: float | None = None
    aim: float | None = None
    sense: Literal["at least", "at most", "under"] = "at most"

    def reaches(self, target: float | None) -> bool:
        if target is None:
            return True
        return math.isfinite(self.value) and _COMPARISONS[self.sense](self.value, target)

    def __str__(self) -> str:
        must = aim = holds = ""
        if self.must is not None:
            must = f"{self.sense} {self._shown(self.must)}"
            holds = "yes" if self.reaches(self.must) else "NO"
        if self.aim is not None:
            aim = self._shown(self.aim)
            holds += ", " * bool(holds) + ("aim met" if self.reaches(self.aim) else "aim missed")
        return _line(self.measure, self._shown(self.value), must, aim, holds)

    def _shown(self, value: float) -> str:
        number = f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
        return number + (self.unit if self.unit in ("", "x", "%") else f" {self.unit}")


def run(name: str, arguments: list[str]) -> bool:
    """Print a benchmark's figures as they come, and say whether every `must` holds."""
    held = []
    for figure in importlib.import_module(f"benchmarks.{name}").measure(*arguments):
        print(figure, flush=True)
        held.append(figure.reaches(figure.must))
    return bool(held) and all(held)
