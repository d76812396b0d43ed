"""The answers file: what the operator has found, by the key of each question."""

from typing import Annotated, Literal

from pydantic import BeforeValidator

from rig.model.schema import Document, Section


class Entry(Section):
    answer: str = ""
    """Write yes or no, one of the choices, or a reading such as `2.45 m ± 0.01 m`."""
    note: str = ""
    """The run keeps this remark with the answer."""
    attach: Annotated[
        tuple[str, ...], BeforeValidator(lambda v: [v] if isinstance(v, str) else v)
    ] = ()
    """The run keeps these files as evidence. Each may have up to 200 MB."""


class Answers(Document):
    kind: Literal["answers"]
    unit: str = ""
    """The answers are for the unit with this serial number. A run of another unit refuses them."""
    answers: dict[
        str, Annotated[Entry, BeforeValidator(lambda v: {"answer": v} if isinstance(v, str) else v)]
    ]
    """Give each answer under the id of its clause or demand, and add the limit's name if the clause
    asks for several things. A plain text stands for `answer` alone."""
