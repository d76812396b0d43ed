"""What every typed file has in common."""

import re
from collections.abc import Iterator
from typing import Annotated, NamedTuple

from pydantic import AfterValidator, BaseModel, ConfigDict

FORMAT = 1

Place = tuple[str | int, ...]


class Problem(NamedTuple):
    """Something wrong in a file: the keys that lead to it, then the cause and the remedy."""

    place: Place
    message: str


def _check_name(name: str) -> str:
    if not re.fullmatch(r"\w[\w-]*", name):
        raise ValueError(f'"{name}" cannot be a name. Use letters, digits, "_" and "-" only.')
    return name


Name = Annotated[str, AfterValidator(_check_name)]


class Section(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", str_strip_whitespace=True, allow_inf_nan=False
    )


class Document(Section):
    """A whole file."""

    format: int
    kind: str

    def problems(self) -> Iterator[Problem]:
        """Faults that lie between values, each of which is valid alone."""
        return iter(())
