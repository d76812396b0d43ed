"""What every typed file has in common."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Annotated, NamedTuple

from pydantic import AfterValidator, BaseModel, ConfigDict

FORMAT = 1

Place = tuple[str | int, ...]


class Problem(NamedTuple):
    """Something wrong in a file: the keys that lead to it, then the cause and the remedy."""

    place: Place
    message: str


class Reference(NamedTuple):
    """A value, or a key, that means one of the `known` names in whatever letter case."""

    place: Place
    known: Collection[str]
    is_key: bool = False


def spelt_as(typed: str, known: Collection[str]) -> str:
    """The one known name that differs from `typed` in letter case at most, or else `typed`."""
    if typed in known:
        return typed
    alike = {name for name in known if name.casefold() == typed.casefold()}
    return alike.pop() if len(alike) == 1 else typed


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
    """This is the version of the file format. Write 1."""
    kind: str
    """This says what kind of file it is."""

    @classmethod
    def suits(cls, header: Mapping[str, str]) -> bool:
        """Several models may read one kind of file. The first that suits its keys is taken."""
        return True

    @classmethod
    def key_problems(cls, keys: Collection[str]) -> Iterator[Problem]:
        """For keys of which there is more to say than that they are unknown."""
        return iter(())

    def references(self) -> Iterator[Reference]:
        """Where the file uses a name that it gives elsewhere, or one that the rig knows."""
        return iter(())

    def problems(self) -> Iterator[Problem]:
        """Faults that lie between values, each of which is valid alone."""
        return iter(())
