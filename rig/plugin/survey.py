"""Every test that the clauses of a run need, found apart from whatever chose the run's tests.

A clause needs each applicable test that cites it, in the folders that its tests come from. The
rig does not ask how a run was narrowed: by -k, --lf, a node id, a plan or a plugin.
"""

import ast
import inspect
import os
import re
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import suppress
from fnmatch import fnmatch
from pathlib import Path
from typing import NamedTuple

import pytest

from rig.plugin.definitions import Definition, defined_in

Node = pytest.Item | pytest.Collector


class Found(NamedTuple):
    items: list[pytest.Item]
    uncollected: list[Definition]  # they cite a clause, and pytest does not take them for tests
    named: set[str]  # of a file that cannot be collected: the words in it that may be clause ids


class Survey:
    """A pytest plugin."""

    def __init__(self) -> None:
        self.is_looking = False  # what is collected now is not for the run
        self._children: dict[pytest.Collector, list[Node]] = {}

    @pytest.hookimpl(wrapper=True, trylast=True)
    def pytest_make_collect_report(
        self, collector: pytest.Collector
    ) -> Generator[None, pytest.CollectReport, pytest.CollectReport]:
        """The innermost wrapper, so that it sees a file's tests before any is taken away."""
        report = yield
        if report.passed and report.result:
            self._children[collector] = list(report.result)
        return report

    @property
    def classes(self) -> list[pytest.Class]:
        """Those in the files that pytest has read for the run."""
        nodes = (child for children in self._children.values() for child in children)
        return [node for node in nodes if isinstance(node, pytest.Class)]

    def look(self, session: pytest.Session, path: Path) -> Found:
        self.is_looking = True
        try:
            module = self._module(session, path)
            items = list(self._items(module))
            taken = {inspect.unwrap(item.function) for item in items if hasattr(item, "function")}
            defined = defined_in(module.obj, module.obj.__name__)
            return Found(
                items, [d for d in defined if inspect.unwrap(d.function) not in taken], set()
            )
        except (Exception, pytest.skip.Exception, pytest.fail.Exception, SystemExit):
            return Found([], [], set(re.findall(r"[\w-]+/[\w.-]*\w", _text_of(path))))
        finally:
            self.is_looking = False

    def _module(self, session: pytest.Session, path: Path) -> pytest.Module:
        parent: pytest.Collector = session
        for node in self._children:
            if isinstance(node, pytest.Module) and node.path == path:
                return node
            if isinstance(node, pytest.Directory) and node.path == path.parent:
                parent = node
        module: pytest.Module = pytest.Module.from_parent(parent, path=path)
        return module

    def _items(self, collector: pytest.Collector) -> Iterator[pytest.Item]:
        for node in self._children.get(collector) or collector.collect():
            yield from [node] if isinstance(node, pytest.Item) else self._items(node)


def files_in(config: pytest.Config, folders: Iterable[Path], trees: Iterable[Path]) -> set[Path]:
    """The test files in `folders`, and anywhere below `trees`."""
    is_passed_over = _matches([*config.getini("norecursedirs"), "runs", "__pycache__"])
    is_a_test = _matches([*config.getini("python_files"), "test_*.py", "*_test.py"])
    found: set[Path] = set()
    for folder in set(folders):
        with suppress(OSError):
            found.update(path for path in folder.iterdir() if is_a_test(path.name))
    for tree in set(trees):
        for folder_name, below, names in os.walk(tree):
            below[:] = [
                name
                for name in below
                if not is_passed_over(name) and not Path(folder_name, name, "pyvenv.cfg").exists()
            ]
            found.update(Path(folder_name, name) for name in names if is_a_test(name))
    return {path for path in found if path.suffix == ".py"}


def _matches(patterns: list[str]) -> Callable[[str], bool]:
    return lambda name: any(fnmatch(name, pattern) for pattern in patterns)


def _text_of(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""


def may_cite(path: Path) -> bool:
    """Other files are not imported. A marker may be made elsewhere, so a fixture counts too."""
    try:
        nodes = ast.walk(ast.parse(path.read_bytes()))
    except (OSError, SyntaxError, ValueError):
        return True
    return any(
        (isinstance(node, ast.Attribute) and ast.unparse(node).endswith("mark.clause"))
        or (isinstance(node, ast.alias) and node.name == "clause")
        or (isinstance(node, ast.arg) and node.arg in ("expect", "layout", "operator"))
        for node in nodes
    )
