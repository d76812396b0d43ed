"""The answers file: what the operator has found, by the key of each question."""

from typing import Annotated, Literal

from pydantic import BeforeValidator

from rig.model.schema import Document, Section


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
