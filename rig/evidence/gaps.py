"""Why a clause is not shown, though nothing that was tried for it went wrong."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Literal, NamedTuple

from rig.evidence.entries import ClauseRecord, RunStarted
from rig.evidence.outcome import Outcome
from rig.judge.checks import Judged
from rig.judge.verdicts import Verdict

Why = Literal[
    "left_out", "no_test", "unanswered", "unread", "unseen", "never_arose", "beyond", "unwired"
]


class Gap(NamedTuple):
    why: Why
    names: tuple[str, ...] = ()  # of the tests, limits, outputs, rules or figures concerned

    @property
    def verdict(self) -> Verdict:
        return Verdict.INCONCLUSIVE if self.why == "beyond" else Verdict.NOT_TESTED


class Gaps:
    def __init__(
        self,
        run: RunStarted,
        outcomes: Iterable[Outcome],
        moved: Collection[str],
        unwired: Mapping[str, Collection[str]],
    ) -> None:
        """`moved` are the outputs that were seen to work. `unwired` is by clause."""
        self._run, self._moved, self._unwired = run, moved, unwired
        self._checks: dict[str, list[Judged]] = defaultdict(list)
        self._cited: set[str] = set()
        for outcome in outcomes:
            self._cited.update(outcome.clauses)
            for judged in (j for j in outcome.end.checks if not j.check.rule):
                self._checks[judged.check.clause].append(judged)

    def of(self, clause: ClauseRecord, has_clauses_below: bool) -> Iterator[Gap]:
        """`has_clauses_below` also holds if it follows from others. Its demands do not count."""
        checks = [judged.check for judged in self._checks[clause.id]]
        read = {check.limit.name for check in checks if check.limit.name}
        # A charge is labelled an analysis, but it is summed from a recording of the bench.
        untested = ("calculated",) if self._run.format >= 6 else ("calculated", "charge")
        is_tested = any(check.asked or check.kind not in untested for check in checks)
        unread = tuple(name for name in clause.limits if name not in read)
        if clause.id in self._run.left_out:
            yield Gap("left_out", self._run.missing.get(clause.id, ()))
        elif clause.by_demands:
            return
        elif clause.method == "test" and not has_clauses_below and not is_tested:
            yield Gap("no_test")
        elif unread or (clause.has_limits and not read):
            yield Gap("unread", unread) if checks else Gap("no_test")
        if wires := self._unwired.get(clause.id):
            yield Gap("unwired", tuple(sorted(wires)))
        if clause.method in ("inspection", "document") and clause.id not in self._cited:
            yield Gap("unanswered")
        if self._run.format >= 5:
            if clause.method == "analysis" and not has_clauses_below and not checks:
                yield Gap("no_test")
            yield from unearned(self._checks[clause.id], self._moved)
            figures = (f.name for f in self._run.declared if f.beyond and clause.id in f.clauses)
            if (beyond := tuple(figures)) and checks:
                yield Gap("beyond", beyond)


def unearned(checks: Iterable[Judged], moved: Collection[str]) -> Iterator[Gap]:
    """Of one clause's checks, those that a controller could have met by doing nothing."""
    own = [judged for judged in checks if not judged.check.rule]
    passed = [judged.check for judged in own if judged.reading.verdict is Verdict.PASS]
    if unseen := {name for check in passed for name in check.relies_on} - {*moved}:
        yield Gap("unseen", tuple(sorted(unseen)))
    idle = {check.name for check in passed if check.kind in ("on", "off") and not check.states}
    busy = [judged.check.name for judged in own if judged.check.states]
    if rules := [name for name in sorted(idle) if not any(n.startswith(name) for n in busy)]:
        yield Gap("never_arose", tuple(rules))
