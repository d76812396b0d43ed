"""Questions and answers as plain data, for a person who is at another process."""

from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from rig.runs.operator.questions import Answer, Question

_QUESTION = TypeAdapter(Question)


def question_data(question: Question) -> dict[str, Any]:
    data: dict[str, Any] = _QUESTION.dump_python(question, mode="json")
    return data


def question_from(data: dict[str, Any]) -> Question:
    return _QUESTION.validate_python(data)


def answer_data(answer: Answer | None) -> dict[str, Any] | None:
    if answer is None:
        return None
    return {"text": answer.text, "note": answer.note, "files": [*map(str, answer.files)]}


def answer_from(data: dict[str, Any] | None) -> Answer | None:
    return Answer(data["text"], data["note"], tuple(map(Path, data["files"]))) if data else None
