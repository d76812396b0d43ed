"""The acceptance tests that a file defines, whether or not pytest collects them."""

import ast
import inspect
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import pytest

from rig.model.errors import InputError


class Definition(NamedTuple):
    name: str  # with its classes
    function: Any
    marks: list[pytest.Mark]  # its own, its classes' and its file's

    @property
    def clauses(self) -> list[str]:
        return [str(c) for mark in self.marks if mark.name == "clause" for c in mark.args]


def _marks(holder: Any) -> list[pytest.Mark]:
    given = getattr(holder, "pytestmark", [])
    marks = (
        getattr(mark, "mark", mark) for mark in (given if isinstance(given, list) else [given])
    )
    return [mark for mark in marks if isinstance(mark, pytest.Mark)]


def defined_in(holder: Any, module: str, above: tuple[Any, ...] = ()) -> Iterator[Definition]:
    """Each function with its own clause marker, and each test under a class's or the file's."""
    holders = (*above, holder)
    for name, member in list(vars(holder).items()):
        member = member.__func__ if isinstance(member, staticmethod | classmethod) else member
        if inspect.isclass(member) and member.__module__ == module and member not in holders:
            yield from defined_in(member, module, holders)
        elif inspect.isfunction(member) and member.__module__ == module:
            is_marked = any(mark.name == "clause" for mark in _marks(member))
            marks = [mark for each in (member, *holders) for mark in _marks(each)]
            path = "::".join([*(each.__name__ for each in holders[1:]), name])
            if (found := Definition(path, member, marks)).clauses:
                yield from [found] * (is_marked or name.startswith("test"))


def refuse_a_constructor(node: pytest.Class) -> None:
    """pytest only warns of such a class, and leaves its tests out."""
    made = node.obj
    if made.__init__ is object.__init__ and made.__new__ is object.__new__:
        return
    tests = [getattr(made, name) for name in dir(made) if node.funcnamefilter(name)]
    marks = [*node.iter_markers(), *(mark for test in tests for mark in _marks(test))]
    if tests and any(mark.name == "clause" for mark in marks):
        raise InputError(
            f"{node.path}:{(node.reportinfo()[1] or 0) + 1}: {node.name} has a constructor, so "
            "pytest would leave its tests out. Move what __init__ does into setup_method."
        )


def refuse_a_name_used_twice(path: Path) -> None:
    """The later definition replaces the earlier, which then never runs."""
    try:
        tree = ast.parse(path.read_bytes())
    except (OSError, SyntaxError, ValueError):  # pytest has said so already
        return
    scopes: list[ast.Module | ast.ClassDef] = [tree]
    for scope in scopes:
        seen: Counter[str] = Counter()
        for node in scope.body:
            if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
                scopes += [node] if isinstance(node, ast.ClassDef) else []
                seen[node.name] += node.name.startswith(("test", "Test"))
                if seen[node.name] > 1:
                    raise InputError(
                        f"{path}:{node.lineno}: {node.name} is defined twice, so the first "
                        "would never run. Give each a name of its own."
                    )
