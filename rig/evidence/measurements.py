"""The readings that can be followed from one cycle, or one run, to the next."""

import math
from collections import Counter
from typing import NamedTuple

from rig.evidence.entries import TestFinished
from rig.judge.uncertainty import COVERAGE_FACTOR
from rig.judge.verdicts import NO_BREACH, YES_NO, Limit, Verdict

_JUDGED = (Verdict.PASS, Verdict.INCONCLUSIVE, Verdict.FAIL)
_NOT_MEASURED = ("holds", "never", "calculated")  # no breach reads 0, and a formula never moves
SCAN_NOISE = 0.005  # seconds: what a controller's 10 ms scan does to a time
OTHER_NOISE = 0.005  # of the value


class Key(NamedTuple):
    clause: str
    name: str


class Measurement(NamedTuple):
    value: float
    uncertainty: float
    limit: Limit

    @property
    def least_noise(self) -> float:
        """Equal readings do not show that the next will be equal too."""
        jitter = SCAN_NOISE if self.limit.unit == "s" else OTHER_NOISE * abs(self.value)
        return max(self.uncertainty / COVERAGE_FACTOR, jitter, 1e-12)


def measurements(end: TestFinished) -> dict[Key, Measurement]:
    """A name that a test uses again is numbered."""
    found, seen = {}, Counter[Key]()
    for judged in end.checks:
        check, reading = judged.check, judged.reading
        unmeasured = check.kind in _NOT_MEASURED or check.limit == NO_BREACH
        if check.rule or check.precondition or unmeasured:
            continue
        seen[key := Key(check.clause, check.name)] += 1
        value, uncertainty = reading.value, reading.uncertainty or 0.0
        usable = reading.verdict in _JUDGED and check.limit.unit != YES_NO
        if usable and value is not None and math.isfinite(value + uncertainty):
            numbered = key._replace(name=f"{key.name} ({seen[key]})") if seen[key] > 1 else key
            found[numbered] = Measurement(value, uncertainty, check.limit)
    return found
