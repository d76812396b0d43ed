"""Where answers come from: a file, and then a person."""

from collections.abc import Callable, Iterator

from rig.files.loading import Loaded
from rig.model.answers import Answers
from rig.model.errors import InputError
from rig.model.schema import Problem
from rig.runs.operator.questions import Answer, Question

Person = Callable[[Question], Answer | None]  # gives only answers that fit


class Respondent:
    def __init__(self, file: Loaded[Answers] | None, person: Person | None) -> None:
        self.file = file
        self.person = person

    def answer(self, question: Question) -> Answer | None:
        """None if nobody gives one."""
        if (written := self.written(question)) is not None:
            return written
        return self.person(question) if self.person else None

    def written(self, question: Question) -> Answer | None:
        if self.file is None or (entry := self.file.model.answers.get(question.key)) is None:
            return None
        if question.kind == "attach":
            files = tuple(self.file.path.parent / name for name in entry.attach)
            return Answer(files=files) if files else None
        return Answer(entry.answer, entry.note) if entry.answer else None

    def problems(self, question: Question) -> Iterator[Problem]:
        try:
            if (answer := self.written(question)) is not None:
                question.check(answer, "")
        except InputError as error:
            yield Problem(("answers", question.key), f"{question.key}: {error}")
