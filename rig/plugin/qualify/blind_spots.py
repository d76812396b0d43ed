"""The blind-spot map: which outputs a plan watches in which situations.

The plan is run once on the reference controller. Then each output is falsified during each
situation, in one recording after another, until some check fails.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice, product
from random import Random
from typing import Any, Literal

from rig.judge.checks import PAIRED, Check
from rig.judge.evaluate import evaluate
from rig.judge.graph import Course, Spans
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError
from rig.plugin.asked import request_for
from rig.plugin.qualify.falsifying import CHANGES, falsified, only_outlasts, shifts_of, without
from rig.plugin.replay import Replay, replay
from rig.recordings.recording import Recording
from rig.reporting.progress import counting
from rig.rules.specification import Group, Specification

MOST_TRIALS = 400  # for one falsification of one cell; with no reason to leave it free
FEW_TRIALS = 4  # with one
HOLE = "No recording holds this situation."


@dataclass(frozen=True)
class Cell:
    output: str
    situation: str
    state: Literal["watched", "free", "blind"]
    unnoticed: tuple[str, ...] = ()  # the falsifications that no check failed
    reason: str = ""


@dataclass(frozen=True)
class Map:
    cells: list[Cell]
    recordings: int
    trials: int

    @property
    def blind(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.state == "blind"]


@dataclass(frozen=True)
class _Healthy:
    """A test that passed."""

    recording: Recording
    courses: list[Course]
    situations: dict[str, Spans]
    checks: list[Check]  # its own
    waived: frozenset[str]


def map_of(asked: dict[str, Any]) -> Map:
    found: list[Map] = []
    replay(*request_for(asked), lambda session: found.append(_map(session)))
    return found[0]


def _map(session: Replay) -> Map:
    specification = session.testbed.specification
    if obstacle := specification.situation.obstacle:
        raise InputError(f"{obstacle} The blind-spot map needs that, so add it.")
    with counting("tests recorded for the map", len(session.tests)) as advance:
        healthy = [*_run(session, advance)]
    Random(0).shuffle(healthy)  # neighbours in a plan are much alike
    trials = _Trials(specification, healthy)
    positions = specification.situation.equipment.wire_list().passive
    outputs = [name for name in specification.situation.outputs if name not in positions]
    situations, cells = specification.situation.situations, []
    with counting("cells of the map tried", len(outputs) * len(situations)) as advance:
        for output, situation in product(outputs, situations):
            cells.append(trials.cell(output, situation))
            advance()
    return Map(cells, len(healthy), trials.count)


def _run(session: Replay, advance: Callable[[], None]) -> Iterator[_Healthy]:
    specification = session.testbed.specification
    with session.testbed.owner.held():
        for test in session.tests:
            attempt = session.attempt(test)
            advance()
            context, recording = attempt.context, attempt.recording
            if context and recording and attempt.outcome().verdict is Verdict.PASS:
                courses = specification.find(context.stimuli, recording)
                yield _Healthy(
                    recording,
                    courses,
                    specification.situations(courses, recording),
                    [c for c in context.checks if c.kind not in PAIRED and not c.precondition],
                    frozenset(context.rule_use.waived),
                )


def _falsifications(
    healthy: list[_Healthy], output: str, situation: str, change: str
) -> Iterator[tuple[_Healthy, Recording]]:
    for each in healthy:
        for shift in shifts_of(change):
            spans = each.situations[situation]
            if wrong := falsified(each.recording, output, spans, change, shift):
                yield each, wrong


class _Trials:
    def __init__(self, specification: Specification, healthy: list[_Healthy]) -> None:
        self.count = 0
        self._specification, self._healthy = specification, healthy
        self._groups: dict[str, list[Group]] = {}

    def cell(self, output: str, situation: str) -> Cell:
        holding = [each for each in self._healthy if each.situations[situation]]
        recorded = [each for each in holding if output in each.recording.wires]
        if not recorded:
            cause = "The bench does not record this output." if holding else HOLE
            reason = self._reason(output, situation, "invert")
            return Cell(output, situation, "free" if reason else "blind", (), reason or cause)
        recorded = [e for e in recorded if not self._was_damaged(output, e.recording)] or recorded
        reasons = {change: self._reason(output, situation, change) for change in CHANGES}
        unnoticed = tuple(
            change
            for change, reason in reasons.items()
            if self._is_unnoticed(recorded, output, situation, change, bool(reason))
        )
        for change in (change for change in unnoticed if not reasons[change]):
            asked = recorded, output, situation, change
            reasons[change] = self._reason_of_outlasting(*asked) or self._reason_of_overlap(*asked)
        if blind := tuple(change for change in unnoticed if not reasons[change]):
            return Cell(output, situation, "blind", blind)
        reason = " ".join(dict.fromkeys(reasons[change] for change in unnoticed))
        return Cell(output, situation, "free" if unnoticed else "watched", unnoticed, reason)

    def _was_damaged(self, output: str, recording: Recording) -> bool:
        """Then some of its edges are the rig's own work, and say nothing of the controller."""
        relays = self._specification.situation.faults_that_move(output)
        return any(len(recording.wires[name].changes) for name in relays if name in recording.wires)

    def _reason(self, output: str, situation: str, change: str) -> str:
        equipment = self._specification.situation.equipment
        entries = (free for file in self._specification.files for free in file.free)
        return next(
            (f.reason for f in entries if f.covers(equipment, output, situation, change)), ""
        )

    def _reason_of_outlasting(
        self, healthy: list[_Healthy], output: str, situation: str, change: str
    ) -> str:
        """That of an output which may end late, if the falsification does nothing else."""
        reason = self._reason(output, situation, "outlast")
        trials = _falsifications(healthy, output, situation, change)
        pairs = ((each.recording.wires[output], wrong.wires[output]) for each, wrong in trials)
        return reason if reason and all(only_outlasts(*pair) for pair in pairs) else ""

    def _reason_of_overlap(
        self, healthy: list[_Healthy], output: str, situation: str, change: str
    ) -> str:
        """That of another situation, if the falsification changes the wire only during that one."""
        for other in self._specification.situation.situations:
            if not all(self._reason(output, other, each) for each in CHANGES):
                continue
            rests = ((e, without(e.situations[situation], e.situations[other])) for e in healthy)
            if not any(
                falsified(each.recording, output, spans, change, shift)
                for each, spans in rests
                for shift in shifts_of(change)
            ):
                return self._reason(output, other, change)
        return ""

    def _is_unnoticed(
        self, healthy: list[_Healthy], output: str, situation: str, change: str, free: bool
    ) -> bool:
        """A defect would be in every recording, so one that notices it is enough."""
        trials = _falsifications(healthy, output, situation, change)
        tried = False
        for each, wrong in islice(trials, FEW_TRIALS if free else MOST_TRIALS):
            tried, self.count = True, self.count + 1
            checks = self._checks(each, wrong, output)
            if any(evaluate(check, wrong).verdict is Verdict.FAIL for check in checks):
                return False
        return tried

    def _checks(self, healthy: _Healthy, wrong: Recording, output: str) -> Iterator[Check]:
        """Those that the output bears on, the likeliest to fail first."""
        specification = self._specification
        if output not in self._groups:
            self._groups[output] = specification.groups_on(output)
        groups = (group for group in self._groups[output] if group.rule not in healthy.waived)
        courses = specification.graph.find_again(healthy.courses, wrong, output)
        yield from specification.checks(courses, wrong, groups)
        for check in healthy.checks:
            terms = (term for term in (check.start, check.end, *check.states) if term is not None)
            if any(output in term.wires() for term in terms):
                yield check
