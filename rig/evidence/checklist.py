"""The operator's answers to a run's steps. The latest counts, and the journal keeps them all."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from rig.evidence.entries import Given, PlannedStep, StepAnswered
from rig.evidence.outcome import Outcome


class Correction(NamedTuple):
    before: StepAnswered
    after: StepAnswered


def _facts(step: StepAnswered) -> set[tuple[str, str]]:
    """An entry from before format 9 has only its checks."""
    found = {(given.key, f"answer {given.answer}") for given in step.given if given.answer}
    found |= {(given.key, f"note {given.note}") for given in step.given if given.note}
    found |= {(given.key, file.sha256) for given in step.given for file in given.attachments}
    return found | {(j.check.name, j.check.formula) for j in step.end.checks if not step.given}


class Answered:
    def __init__(self, steps: Iterable[StepAnswered]) -> None:
        self.history: dict[str, list[StepAnswered]] = {}  # by the step's id
        for step in steps:
            self.history.setdefault(step.test.id, []).append(step)

    @property
    def entries(self) -> list[StepAnswered]:
        return [step for steps in self.history.values() for step in steps]

    def given(self, step_id: str) -> dict[str, Given]:
        """What stands now, by key."""
        steps = self.history.get(step_id)
        return {given.key: given for given in steps[-1].given} if steps else {}

    def outcome(self, step_id: str) -> Outcome | None:
        """None if it has no answer, or if that was taken back."""
        steps = self.history.get(step_id)
        return outcome_of(steps[-1]) if steps and steps[-1].end.checks else None

    def outcomes(self) -> list[Outcome]:
        return [outcome for step_id in self.history if (outcome := self.outcome(step_id))]

    def is_needed(self, step: PlannedStep, steps: Iterable[PlannedStep]) -> bool:
        """A permission's conditions are not asked once the operator says that it is not used."""
        permissions = (other for other in steps if other.clause == step.condition_of)
        return not any((o := self.outcome(other.id)) and o.unused for other in permissions)

    def corrections(self, step_id: str) -> Iterator[Correction]:
        """To add to an answer is no correction. To change it, or to take it back, is one."""
        for before, after in pairwise(self.history.get(step_id, ())):
            if not _facts(before) <= _facts(after):
                yield Correction(before, after)

    @property
    def corrected(self) -> list[str]:
        return [step_id for step_id in self.history if any(self.corrections(step_id))]


def outcome_of(step: StepAnswered) -> Outcome:
    return Outcome(step.test, step.test.clauses, step.at, step.end)
