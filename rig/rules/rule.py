"""A standing rule, and a note of what no rule covers."""

import inspect
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any

from rig.model.equipment import Equipment
from rig.model.errors import InputError
from rig.rules.expectations import Expectation

Expectations = Callable[..., Iterable[Expectation]]  # of the situation, and perhaps the Figures
Words = str | tuple[str, ...]


@dataclass(frozen=True)
class Rule:
    name: str
    clauses: tuple[str, ...]
    statement: str
    exceptions: str
    expectations: Expectations
    needs: tuple[str, ...]
    waived_with: tuple[str, ...]  # the wider rules whose waiver covers this one too
    place: str  # its file and line

    @property
    def clause(self) -> str:
        return self.clauses[0]


@dataclass(frozen=True)
class Free:
    """Outputs that may be as the maker likes in some situations. Names may hold a *."""

    outputs: tuple[str, ...]
    situations: tuple[str, ...]
    reason: str
    changes: tuple[str, ...]  # the falsifications that it allows; with none, all of them
    needs: tuple[str, ...]

    def covers(self, equipment: Equipment, output: str, situation: str, change: str) -> bool:
        return (
            equipment.features.issuperset(self.needs)
            and any(fnmatchcase(output, pattern) for pattern in self.outputs)
            and any(fnmatchcase(situation, pattern) for pattern in self.situations)
            and change in (self.changes or (change,))
        )


def _several(words: Any) -> Any:
    return (words,) if isinstance(words, str) else tuple(words)


def rule(
    name: str, *clauses: str, needs: Words = (), exceptions: str = "None.", waived_with: Words = ()
) -> Callable[[Expectations], Rule]:
    """Makes a rule of a function that yields expectations. Its docstring says what must hold.

    The rule is in force on each unit that has all of `needs`, and that one of the clauses
    applies to.
    """
    if not isinstance(name, str) or not clauses:
        raise InputError('A rule needs a name and a clause: @rule("bell-rings", "Lab/12.1").')

    def make(expectations: Expectations) -> Rule:
        place = f"{expectations.__code__.co_filename}:{expectations.__code__.co_firstlineno}"
        if not (statement := " ".join((inspect.getdoc(expectations) or "").split())):
            raise InputError(f'{place}: give rule "{name}" a docstring that says what must hold.')
        wider = _several(waived_with)
        return Rule(
            name, clauses, statement, exceptions, expectations, _several(needs), wider, place
        )

    return make


def free(
    outputs: Words, situations: Words, reason: str, *, changes: Words = (), needs: Words = ()
) -> Free:
    """Tells the blind-spot map why no rule watches these outputs in these situations."""
    if not reason.strip():
        raise InputError("Give the reason why the output is free.")
    return Free(_several(outputs), _several(situations), reason, _several(changes), _several(needs))
