"""What an operator's answers come to, and the questions that a catalogue entry asks."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path

from rig.evidence.entries import Attachment
from rig.judge.checks import Judged
from rig.judge.figures import judge_figure
from rig.judge.verdicts import Limit
from rig.model.clauses import Ask, Clause
from rig.runs.operator.questions import Answer, Question
from rig.runs.operator.sources import Respondent

ANY_DOCUMENT = "The document is attached."


class AnsweredQuestions:
    def __init__(self, respondent: Respondent, keep: Callable[[Path], Attachment]) -> None:
        self.checks: list[Judged] = []
        self.attachments: list[Attachment] = []
        self._respondent = respondent
        self._keep = keep

    def ask(self, question: Question, limits: Mapping[str, Limit]) -> Answer | None:
        """The answer is judged once for each clause in `limits`."""
        answer = self._respondent.answer(question)
        if answer is not None:
            for clause, limit in limits.items():
                check = replace(question, limit=limit).check(answer, clause)
                self.checks.append(Judged(check=check, reading=judge_figure(check)))
            self.attachments += map(self._keep, answer.files)
        return answer


def questions_of(clause_id: str, clause: Clause, limits: Mapping[str, Limit]) -> list[Question]:
    ask, questions = clause.ask or Ask(), []
    if ask.choices:
        passing = tuple(choice for choice, verdict in ask.choices.items() if verdict == "pass")
        questions.append(
            Question(clause_id, "choose", clause.summary, choices=(*ask.choices,), passing=passing)
        )
    elif ask.confirm or not limits:
        questions.append(Question(clause_id, "confirm", clause.summary))
    alone = len(limits) == 1 and not questions
    for name, limit in limits.items():
        key = clause_id if alone else f"{clause_id} {name}"
        questions.append(
            Question(key, "reading", f"{name.replace('_', ' ')}: {clause.summary}", limit)
        )
    questions = [replace(q, permits=clause.obligation == "permitted") for q in questions]
    if ask.attach or clause.method == "document":
        text = f"The {ask.attach} is attached." if ask.attach else ANY_DOCUMENT
        questions.append(Question(clause_id, "attach", text))
    return questions
