"""Where answers come from: a file, and then the terminal."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BeforeValidator

from rig.asking.questions import Answer, Question
from rig.errors import InputError
from rig.files.loading import Loaded
from rig.schema import Document, Problem, Section


class Entry(Section):
    answer: str = ""
    note: str = ""
    attach: Annotated[
        tuple[str, ...], BeforeValidator(lambda v: [v] if isinstance(v, str) else v)
    ] = ()


class Answers(Document):
    kind: Literal["answers"]
    answers: dict[
        str, Annotated[Entry, BeforeValidator(lambda v: {"answer": v} if isinstance(v, str) else v)]
    ]


class Respondent:
    def __init__(self, file: Loaded[Answers] | None, in_terminal: bool) -> None:
        self.file = file
        self.in_terminal = in_terminal

    def answer(self, question: Question) -> Answer | None:
        """None if nobody gives one."""
        if (written := self.written(question)) is not None:
            return written
        return self._prompt(question) if self.in_terminal else None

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

    def _prompt(self, question: Question) -> Answer | None:
        """Past pytest's capture. After a "#" comes a note."""
        _say(
            f"\n{question.key}: {question.text}\n"
            + f"  {question.translation}\n" * bool(question.translation)
        )
        while True:
            _say(f"  ({question.form}; Enter skips, q skips all) ")
            line = sys.__stdin__.readline() if sys.__stdin__ else ""
            self.in_terminal = bool(line) and line.strip().casefold() != "q"
            if not self.in_terminal or not line.strip():
                return None
            if question.kind == "attach":
                answer = Answer(files=(Path(line.strip().strip("\"'")),))
            else:
                text, _, note = line.partition("#")
                answer = Answer(text.strip(), note.strip())
            try:
                question.check(answer, "")
                return answer
            except (InputError, OSError, ValueError) as error:
                _say(f"  {error}\n")


def _say(words: str) -> None:
    shown = "".join(c if c.isprintable() or c == "\n" else "\ufffd" for c in words)
    print(shown, end="", file=sys.__stderr__, flush=True)
