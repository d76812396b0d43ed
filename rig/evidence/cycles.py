"""What the cycles of an endurance run come to: counts, statistics, and the confidence they earn."""

import math
from collections import Counter
from collections.abc import Container, Iterable
from dataclasses import dataclass, replace

from rig.evidence.entries import CycleFinished, EnduranceRecord
from rig.evidence.measurements import Key, Measurement, measurements
from rig.evidence.outcome import Outcome
from rig.judge.verdicts import Verdict

CONFIDENCE = 0.95
OUTLIER_DEVIATIONS = 5
FEWEST_FOR_AN_OUTLIER = 30
MOST_STATISTICS = 1000  # for a test whose checks have new names in every cycle

Names = tuple[tuple[str, str, str], ...]


@dataclass
class Statistic:
    """Welford's running mean and variance."""

    unit: str
    count: int = 0
    mean: float = 0.0
    least: float = math.inf
    most: float = -math.inf
    squares: float = 0.0

    def add(self, value: float) -> None:
        self.count += 1
        step = value - self.mean
        self.mean += step / self.count
        self.squares += step * (value - self.mean)
        self.least, self.most = min(self.least, value), max(self.most, value)

    @property
    def deviation(self) -> float:
        return math.sqrt(self.squares / (self.count - 1)) if self.count > 1 else 0.0

    def finds_odd(self, one: Measurement) -> bool:
        reach = OUTLIER_DEVIATIONS * max(self.deviation, one.least_noise)
        return self.count >= FEWEST_FOR_AN_OUTLIER and abs(one.value - self.mean) > reach


class Cycles:
    """`firsts` are the tests' own outcomes, which are the first cycles once `begun`."""

    def __init__(
        self,
        asked: EnduranceRecord,
        firsts: Iterable[Outcome],
        begun: Container[str],
        later: Iterable[CycleFinished],
    ) -> None:
        self.asked = asked
        self.verdicts = Counter[Verdict]()
        self.statistics: dict[str, dict[Key, Statistic]] = {}  # by test
        self.kept: list[Outcome] = []
        self.unkept_time = 0.0
        self._firsts = {outcome.test.id: outcome for outcome in firsts}
        self._orders: dict[str, Names] = {}
        self._done = set(range(1, len(self._firsts) + 1))
        self._cut_off: dict[int, Outcome] = {}
        for test, outcome in self._firsts.items():
            if test in begun:
                self._count(test, outcome)
        for entry in later:
            self.add(entry)

    def add(self, entry: CycleFinished) -> None:
        if entry.number in self._done or entry.test not in self._firsts:
            return  # a verdict, once given, stands
        self._cut_off.pop(entry.number, None)
        if entry.whole is not None and entry.whole.to_repeat:
            self._cut_off[entry.number] = self.outcome_of(entry)
            return
        self._done.add(entry.number)
        if entry.whole is not None:
            self.kept.append(outcome := self.outcome_of(entry))
            self._count(entry.test, outcome)
        else:
            self.verdicts[Verdict.PASS] += 1
            self.unkept_time += entry.bench_time
            self._orders[entry.test] = entry.names or self._orders.get(entry.test, ())
            self._note(entry.test, self._orders[entry.test], entry.values)

    def outcome_of(self, entry: CycleFinished) -> Outcome:
        assert entry.whole is not None
        first, cycle = self._firsts[entry.test], f"cycle {entry.number}"
        names = {"id": f"{entry.test} ({cycle})", "title": f"{first.test.title}, {cycle}"}
        test = first.test.model_copy(update=names)
        return replace(first, test=test, started=entry.at, end=entry.whole)

    def _count(self, test: str, outcome: Outcome) -> None:
        self.verdicts[outcome.verdict] += 1
        measured = measurements(outcome.end)
        self._note(test, _names(measured), (one.value for one in measured.values()))

    def _note(self, test: str, names: Names, values: Iterable[float]) -> None:
        statistics = self.statistics.setdefault(test, {})
        for (clause, name, unit), value in zip(names, values, strict=False):
            if (key := Key(clause, name)) in statistics or len(statistics) < MOST_STATISTICS:
                statistics.setdefault(key, Statistic(unit)).add(value)

    def has_an_outlier(self, test: str, measured: dict[Key, Measurement]) -> bool:
        known = self.statistics.get(test, {})
        return any(key in known and known[key].finds_odd(one) for key, one in measured.items())

    def in_brief(self, entry: CycleFinished, measured: dict[Key, Measurement]) -> CycleFinished:
        names, values = _names(measured), tuple(float(f"{m.value:.7g}") for m in measured.values())
        unsaid = () if names == self._orders.get(entry.test) else names
        return entry.model_copy(update={"values": values, "names": unsaid})

    @property
    def outcomes(self) -> list[Outcome]:
        return [*self.kept, *self._cut_off.values()]

    @property
    def to_do(self) -> list[int]:
        return [n for n in range(1, self.asked.cycles + 1) if n not in self._done]

    @property
    def judged(self) -> int:
        """A cycle that the bench spoilt says nothing of the controller, for or against."""
        return self.verdicts.total() - self.verdicts[Verdict.ERROR]

    @property
    def failures(self) -> int:
        """Whatever did not pass counts against the controller."""
        return self.judged - self.verdicts[Verdict.PASS]

    @property
    def confidence(self) -> float | None:
        """That the controller fails no more often than the clause allows."""
        figure = self.asked.cycles_per_failure
        return None if figure is None else confidence(self.judged, self.failures, 1 / figure)

    @property
    def cycles_needed(self) -> int | None:
        """In all, for CONFIDENCE, if no further one fails."""
        figure = self.asked.cycles_per_failure
        return None if figure is None else cycles_needed(self.failures, 1 / figure)

    def as_json(self) -> dict[str, object]:
        return {
            "cycles": self.asked.cycles,
            "judged": self.judged,
            "not_passed": self.failures,
            "verdicts": dict(self.verdicts),
            "clause": self.asked.clause or None,
            "cycles_per_failure": self.asked.cycles_per_failure,
            "confidence": self.confidence,
            "cycles_for_95_percent": self.cycles_needed,
            "statistics": [
                {"test": test, **key._asdict(), "unit": s.unit, "count": s.count}
                | {"mean": s.mean, "deviation": s.deviation, "least": s.least, "most": s.most}
                for test, statistics in self.statistics.items()
                for key, s in statistics.items()
            ],
        }


def _names(measured: dict[Key, Measurement]) -> Names:
    return tuple((key.clause, key.name, one.limit.unit) for key, one in measured.items())


def confidence(cycles: int, failures: int, rate: float) -> float:
    """The chance that a controller failing at `rate` would have done worse: binomial, exact."""
    if failures >= cycles:
        return 0.0
    whole, bad, good = math.lgamma(cycles + 1), math.log(rate), math.log1p(-rate)
    no_worse = sum(
        math.exp(
            whole - math.lgamma(k + 1) - math.lgamma(cycles - k + 1) + k * bad + (cycles - k) * good
        )
        for k in range(failures + 1)
    )
    return max(0.0, 1 - no_worse)


def cycles_needed(failures: int, rate: float) -> int:
    too_few, enough = failures, math.ceil((2 * failures + 10) / rate)
    while enough - too_few > 1:
        middle = (too_few + enough) // 2
        if confidence(middle, failures, rate) >= CONFIDENCE:
            enough = middle
        else:
            too_few = middle
    return enough
