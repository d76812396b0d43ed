"""One controller against a plan."""

from collections.abc import Collection
from dataclasses import dataclass, field

from rig.evidence.entries import PlannedTest
from rig.evidence.gaps import unearned
from rig.evidence.outcome import Outcome
from rig.files.plans import split_id
from rig.judge.verdicts import Verdict
from rig.model.clauses import is_within
from rig.plugin.replay import Replay
from rig.reporting import text
from rig.runs.estimate import estimate


@dataclass(frozen=True)
class Subject:
    name: str
    summary: str
    breaks: tuple[str, ...] = ()  # those that apply to the unit; none if it conforms
    hints: tuple[str, ...] = ()
    mechanical: bool = False
    apart: str = ""  # why the plan is not expected to catch it
    harmless: bool = False  # it breaks no clause; `breaks` are those that depend on its wire
    inert: bool = False  # it must pass no clause by test

    @property
    def conforms(self) -> bool:
        return not self.breaks and not self.inert


@dataclass
class Trial:
    subject: Subject
    catches: dict[str, str] = field(default_factory=dict)  # for each broken clause, its test
    # Each test that did not pass, with its verdict and its first complaint.
    complaints: dict[str, tuple[Verdict, str]] = field(default_factory=dict)
    rules: set[str] = field(default_factory=set)  # the standing rules that it broke
    tests_run: int = 0
    idles: bool = True  # once it will not, only the tests that start from any state are run
    unearned: list[str] = field(default_factory=list)  # the clauses that an inert one passed
    unseen: dict[str, tuple[str, ...]] = field(default_factory=dict)  # by clause, if it conforms


def cites(test: PlannedTest, clauses: Collection[str]) -> bool:
    return any(is_within(own, clause) for own in test.clauses for clause in clauses)


def try_subject(replay: Replay, subject: Subject, distrusted: Collection[str]) -> Trial:
    """A conforming controller meets every test. A defect meets them until it is caught.

    A named defect goes on until each of its clauses has failed. `distrusted` tests are left out.
    """
    if subject.inert:
        return _try_inert(replay, subject)
    trial, testbed, outcomes = Trial(subject), replay.testbed, []
    by_rule = any(
        is_within(g.clause, c) for g in testbed.specification.groups for c in subject.breaks
    )
    by_rule &= not subject.harmless
    was_idle = False
    testbed.swap_controller(subject.name)
    with testbed.owner.held():
        for test in _likeliest_first(replay, subject) if subject.breaks else replay.tests:
            wanted = [clause for clause in subject.breaks if clause not in trial.catches]
            useful = cites(test, wanted) or (by_rule and not trial.catches) or not subject.breaks
            if not useful or test.id in distrusted or (not trial.idles and replay.needs_idle(test)):
                continue
            attempt = replay.attempt(test)
            outcomes.append(outcome := attempt.outcome())
            # A fault that comes and goes may keep it from idle before one test, and not the next.
            trial.idles &= not attempt.never_idle or was_idle
            was_idle = not attempt.never_idle
            trial.tests_run += 1
            if outcome.verdict is not Verdict.PASS:
                lines = [
                    line for why, line in text.complaint_lines(outcome) if why is outcome.verdict
                ]
                trial.complaints[test.id] = outcome.verdict, next(iter(lines), "")
            if outcome.verdict is Verdict.FAIL and attempt.context is not None:
                trial.rules |= attempt.context.rule_use.broken
            failed = [c for c in outcome.clauses if outcome.verdict_for(c) is Verdict.FAIL]
            trial.catches |= {w: test.id for w in wanted if any(is_within(c, w) for c in failed)}
            if trial.catches and subject.mechanical:
                break
    if subject.conforms:
        cited = {clause for outcome in outcomes for clause in outcome.own}
        trial.unseen = {c: names for c in sorted(cited) if (names := unproven(outcomes, c))}
    return trial


def _try_inert(replay: Replay, subject: Subject) -> Trial:
    """Every test is tried that could still earn it a clause."""
    trial, testbed, outcomes = Trial(subject), replay.testbed, []
    lost: set[str] = set()
    testbed.swap_controller(subject.name)
    with testbed.owner.held():
        for test in sorted(replay.tests, key=lambda test: len(test.clauses), reverse=True):
            own = testbed.own_clauses(test)
            if not trial.idles and replay.needs_idle(test):
                lost.update(own)
            elif not lost.issuperset(own):
                attempt = replay.attempt(test)
                outcomes.append(outcome := attempt.outcome())
                trial.idles &= not attempt.never_idle
                trial.tests_run += 1
                lost.update(c for c in own if outcome.verdict_for(c) is not Verdict.PASS)
    cited = {clause for outcome in outcomes for clause in outcome.own}
    lost.update(clause for clause in cited - lost if unproven(outcomes, clause))
    proving = testbed.catalogues.proving
    trial.unearned = [clause for clause in sorted(cited) if lost.isdisjoint(proving([clause]))]
    return trial


def unproven(outcomes: list[Outcome], clause: str) -> tuple[str, ...]:
    """The outputs and rules for want of which the clause's passed checks earn it no pass."""
    moved = {name for outcome in outcomes for name in outcome.end.moved}
    checks = [j for o in outcomes for j in o.end.checks if j.check.clause == clause]
    return tuple(name for gap in unearned(checks, moved) for name in gap.names)


def _likeliest_first(replay: Replay, subject: Subject) -> list[PlannedTest]:
    """By the defect's hints, then by whether a test cites its clauses, then the quickest.

    A scene of the sweep can fail any clause that has a rule, so it counts as citing them.
    """
    seconds = estimate(replay.tests, replay.testbed.equipment, replay.testbed.request.plan)

    def rank(test: PlannedTest) -> tuple[bool, int, bool, float]:
        name, scene = split_id(test.id)[1], "scene" in test.parameters
        hinted = sum(hint in f"{name} {test.description * scene}" for hint in subject.hints)
        citing = cites(test, subject.breaks)
        return not (citing or scene), -hinted, not citing, seconds[test.id]

    return sorted(replay.tests, key=rank)
