"""The `operator` fixture: what a test asks of a person. With no answer, the test is not tested."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from rig.judge.verdicts import YES, Limit
from rig.model.errors import InputError, NotTestable
from rig.plugin.author.limits import Clauses, Limits
from rig.runs.operator.answers import AnsweredQuestions
from rig.runs.operator.questions import Answer, Question


class Operator:
    """`key` is what an answers file calls the question; by default, its text."""

    def __init__(self, answered: AnsweredQuestions, limits: Limits) -> None:
        self._answered = answered
        self._limits = limits

    def confirm(self, question: str, *, key: str = "", clause: Clauses = "") -> None:
        """The clause passes on yes, and fails on no."""
        self._ask(Question(key or question, "confirm", question), self._limits.implied(YES, clause))

    def choose(
        self,
        question: str,
        choices: Iterable[str],
        *,
        passing: Iterable[str] | None = None,
        key: str = "",
        clause: Clauses = "",
    ) -> str:
        """Without `passing`, the choice steers the test and proves nothing."""
        asked = Question(key or question, "choose", question, YES, (*choices,), (*(passing or ()),))
        if (
            isinstance(choices, str)
            or isinstance(passing, str)
            or not set(asked.passing) < set(asked.choices)
        ):
            raise InputError("Give a list of choices, and as passing a list of some but not all.")
        limits = {} if passing is None else self._limits.implied(YES, clause)
        return asked.choice(self._ask(asked, limits))

    def reading(self, question: str, *, within: str, key: str = "", clause: Clauses = "") -> None:
        """A figure with its unit, judged against the limit of that name."""
        limits = self._limits.named(within, None, clause)
        self._ask(
            Question(key or question, "reading", question, next(iter(limits.values()))), limits
        )

    def attach(self, question: str, *, key: str = "") -> Path:
        """A file goes into the run folder, and proves nothing by itself. Returns the first."""
        return self._ask(Question(key or question, "attach", question), {}).files[0].absolute()

    def _ask(self, question: Question, limits: Mapping[str, Limit]) -> Answer:
        if (answer := self._answered.ask(question, limits)) is None:
            raise NotTestable(f'Nobody answered "{question.key}".')
        return answer
