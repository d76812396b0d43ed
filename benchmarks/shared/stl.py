"""One requirement in two languages: the judge's, and the signal temporal logic of rtamt."""

from typing import Any

import numpy as np
import rtamt  # type: ignore[import-untyped]
from numpy.typing import NDArray

from rig.judge.checks import Check
from rig.judge.terms import mark, stretched, wire
from rig.judge.verdicts import NO_BREACH

RATE = 10_000
TIMEBASE_ERROR = 50e-6
Levels = NDArray[np.bool_]


def monitor(formula: str, dense: bool = False) -> Any:
    """The signals are `a` and `b`: 1 where true, and -1 where false."""
    kinds = rtamt.StlDiscreteTimeOfflineSpecification, rtamt.StlDenseTimeOfflineSpecification
    specification = kinds[dense]()
    for name in "ab":
        specification.declare_var(name, "float")
    specification.spec = formula
    specification.parse()
    return specification


def dataset(a: Levels, b: Levels) -> dict[str, list[Any]]:
    """For the discrete monitor, whose unit of time is one sample."""
    return {"time": list(range(len(a))), "a": (a * 2.0 - 1).tolist(), "b": (b * 2.0 - 1).tolist()}


def is_satisfied(robustness: list[list[float]]) -> bool:
    return robustness[0][1] > 0


def response_formula(bound: int, last: int | None = None) -> str:
    window = "" if last is None else f"[0:{last}]"
    return f"always{window}((a>0) implies (eventually[0:{bound}](b>0)))"


def response_check(bound: int, last: int | None = None) -> Check:
    """Whenever `a` is true, `b` is true within `bound` samples: as the standing rules put it."""
    return Check(
        kind="never",
        clause="",
        name="bounded response",
        limit=NO_BREACH,
        states=(wire("a") & ~stretched(wire("b"), before=bound / RATE),),
        end=None if last is None else mark(last / RATE),
    )
