"""The plan file: which tests a run holds."""

from typing import Literal

from pydantic import Field

from rig.schema import Document


class Plan(Document):
    kind: Literal["plan"]
    name: str = Field(min_length=1)
    description: str = ""
    crossings: tuple[str, ...] = ()
    catalogues: tuple[str, ...] = ()
    covers: tuple[str, ...] = ()  # documents whose every clause the report must account for
    thorough: bool = False
    repetitions: int = Field(default=1, ge=1, le=1000)
    tests: tuple[str, ...] = Field(min_length=1)
