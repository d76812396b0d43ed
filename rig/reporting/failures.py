"""The failed clauses of a run, each with its worst breach, and grouped by their likely cause."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from rig.evidence.entries import INJECTED, Step
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.judge.checks import STEADY, Judged
from rig.judge.verdicts import YES_NO, Verdict

Episode = tuple[str, Step | None]  # a test's id, and the last fault that it had injected


@dataclass(frozen=True, eq=False)
class Breach:
    """A check that failed, or the message of a test that failed without one."""

    clause: str
    outcome: Outcome
    judged: Judged | None = None
    message: str = ""

    @property
    def time(self) -> float | None:
        """When it first went wrong, in seconds of the test's recording."""
        end = self.outcome.end
        if not end.recording:
            return None
        if self.judged is None:
            return end.steps[-1].time if end.steps else None
        return time_of_breach(self.judged, end.steps)

    @property
    def faults(self) -> list[Step]:
        """All that its test injected."""
        return [step for step in self.outcome.end.steps if step.text.startswith(INJECTED)]

    @property
    def episode(self) -> Episode:
        time = self.time or 0.0
        faults = [step for step in self.faults if step.time <= time]
        return self.outcome.test.id, faults[-1] if faults else None

    @property
    def severity(self) -> tuple[int, float]:
        """A figure says more than a missing edge, and that more than a bare yes or no."""
        if self.judged is None:
            return 0, 0.0
        limit, value = self.judged.check.limit, self.judged.reading.value
        if value is None or limit.unit == YES_NO:
            return (2 if value is None else 1), 0.0
        bound = limit.min if limit.min is not None and value < limit.min else limit.max
        rank = 3 + bool(bound) * 2 + (not self.judged.check.rule)
        return rank, -limit.margin(value) / (abs(bound) if bound else 1.0)


def time_of_breach(judged: Judged, steps: tuple[Step, ...]) -> float | None:
    """What came too late is in breach from when it was due, and what came too soon on coming."""
    check, reading = judged.check, judged.reading
    if reading.span is None:
        return next((step.time for step in steps if check.name in step.text), None)
    start, end = reading.span
    if check.kind in STEADY or check.limit.unit != "s":
        return start
    is_late = check.limit.max is not None and (
        reading.value is None or reading.value > check.limit.max
    )
    return min(start + (check.limit.max or 0.0), max(start, end)) if is_late else end


@dataclass(frozen=True)
class Cause:
    """Clauses that failed together. That they have one cause is likely, and is not proved."""

    worst: dict[str, Breach]  # by clause
    following: list[str]  # clauses that failed only because these did
    simplest: Breach  # the first one, if possible in a test that injects one fault at most
    tests: int  # in which any of them failed
    fault: str  # the only one of that test, if nearly all breaches came after a fault


def causes(results: Results) -> list[Cause]:
    """Each clause of `results.breached` is in exactly one."""
    counted = [clause.id for clause in results.breached]
    breaches: dict[str, list[Breach]] = {}
    for breach in _breaches(results):
        whole = results.records[breach.clause].demand_of
        if breach.clause in counted or whole in counted:
            breaches.setdefault(breach.clause if breach.clause in counted else whole, []).append(
                breach
            )
    found, taken = [], set(breaches)
    for group in _with_rarer_ones(_groups(breaches), breaches, results):
        following = [c for c in counted if c not in taken and _sources(results, c) & set(group)]
        taken.update(following)
        found.append(_cause({clause: breaches[clause] for clause in group}, following, results))
    # A clause may follow from one that is not counted, such as a heading or a permission.
    for clause in (clause for clause in counted if clause not in taken):
        sources = _sources(results, clause)
        own = [breach for breach in _breaches(results) if breach.clause in sources]
        found.append(_cause({clause: own}, [], results))
    return found


def worst_breach(results: Results, clause: str) -> Breach | None:
    """Of the clause itself, or else of the clauses that it follows from."""
    every, sources = list(_breaches(results)), _sources(results, clause)
    own = [b for b in every if b.clause == clause] or [b for b in every if b.clause in sources]
    return max(own, key=lambda breach: breach.severity, default=None)


def _breaches(results: Results) -> Iterator[Breach]:
    return (breach for outcome in results.outcomes for breach in breaches_in(outcome))


def breaches_in(outcome: Outcome) -> Iterator[Breach]:
    for clause in outcome.clauses:
        for judged in outcome.checks(clause):
            if judged.reading.verdict is Verdict.FAIL:
                yield Breach(clause, outcome, judged)
        for finding in outcome.findings(clause):
            if finding.verdict is Verdict.FAIL:
                yield Breach(clause, outcome, message=finding.message)


def _sources(results: Results, clause: str) -> set[str]:
    """All that it follows from or is made of, at any depth."""
    found: set[str] = set()
    to_do = [clause]
    while to_do:
        new = set(results.sources.get(to_do.pop(), ())) - found
        found |= new
        to_do += new
    return found


def _cause(breaches: dict[str, list[Breach]], following: list[str], results: Results) -> Cause:
    every = [breach for some in breaches.values() for breach in some]
    order = {id(outcome): index for index, outcome in enumerate(results.outcomes)}
    first = min(every, key=lambda b: (len(b.faults) > 1, order[id(b.outcome)], b.time or 0.0))
    after_faults = sum(breach.episode[1] is not None for breach in every)
    is_telling = len(first.faults) == 1 and 4 * after_faults >= 3 * len(every)
    fault = first.episode[1] if is_telling else None
    return Cause(
        {clause: max(some, key=lambda b: b.severity) for clause, some in breaches.items()},
        following,
        first,
        len({breach.outcome.test.id for breach in every}),
        fault.text.removeprefix(INJECTED) if fault else "",
    )


def _groups(breaches: dict[str, list[Breach]]) -> list[list[str]]:
    wires: dict[str, dict[Episode, set[str]]] = {clause: {} for clause in breaches}
    for clause, some in breaches.items():
        for breach in some:
            seen = wires[clause].setdefault(breach.episode, set())
            seen.update(_wires(breach))
    group_of = {clause: [clause] for clause in breaches}
    for one, other in combinations(breaches, 2):
        if group_of[one] is not group_of[other] and _go_together(wires[one], wires[other]):
            joined = group_of[one] + group_of[other]
            group_of |= dict.fromkeys(joined, joined)
    return list({id(group): group for group in group_of.values()}.values())


def _with_rarer_ones(
    groups: list[list[str]], breaches: dict[str, list[Breach]], results: Results
) -> list[list[str]]:
    """A group that failed only in tests of another joins it, unless most tests show that other."""
    recorded = sum(bool(outcome.end.recording) for outcome in results.outcomes)

    def tests(group: list[str]) -> set[str]:
        return {breach.outcome.test.id for clause in group for breach in breaches[clause]}

    rarest_first = sorted(groups, key=lambda group: len(tests(group)))
    for index, group in enumerate(rarest_first):
        others = (other for other in rarest_first[index + 1 :] if tests(group) < tests(other))
        if (other := next(others, None)) and 2 * len(tests(other)) <= recorded:
            other += group
            group.clear()
    return [group for group in groups if group]


def _wires(breach: Breach) -> list[str]:
    if breach.judged is None:
        return []
    check, pair = breach.judged.check, breach.judged.reading.pair
    return list(check.states[2 * pair].wires()) if check.rule and check.states else check.wires()


def _go_together(one: dict[Episode, set[str]], other: dict[Episode, set[str]]) -> bool:
    """Mostly at the same times; or the rarer one only with the other, and on the same wire.

    A clause that fails in every test thus does not draw the clauses of a second defect to it.
    """
    shared = one.keys() & other.keys()
    if 2 * len(shared) > max(len(one), len(other)):
        return True
    return len(shared) == min(len(one), len(other)) and any(one[e] & other[e] for e in shared)
