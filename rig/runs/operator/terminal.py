"""The person at the terminal."""

import sys
from pathlib import Path

from rig.model.errors import InputError
from rig.runs.operator.questions import Answer, Question

BACK = "<"


class GoBack(Exception):
    """The person wants the question before this one."""


class AtTheTerminal:
    def __init__(self) -> None:
        self.may_go_back = False  # in the checklist, and not within a test
        self._is_there = True

    def __call__(self, question: Question) -> Answer | None:
        """Past pytest's capture. After a "#" comes a note."""
        if self._is_there:
            _say(
                f"\n{question.key}: {question.text}\n"
                + f"  {question.translation}\n" * bool(question.translation)
            )
        while self._is_there:
            keys = "Enter skips, " * (question.kind != "text")
            keys += f"{BACK} goes back, " * self.may_go_back
            _say(f"  ({question.form}; {keys}q skips all) ")
            line = sys.__stdin__.readline() if sys.__stdin__ else ""
            self._is_there = bool(line) and line.strip().casefold() != "q"
            if self.may_go_back and line.strip() == BACK:
                raise GoBack
            if self._is_there and question.kind == "text":
                return Answer(line.strip())
            if not self._is_there or not line.strip():
                break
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
        return None


def _say(words: str) -> None:
    shown = "".join(c if c.isprintable() or c == "\n" else "\ufffd" for c in words)
    print(shown, end="", file=sys.__stderr__, flush=True)
