"""What a run's clauses need and the run does not have."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import pytest

from rig.files.shipped import TEST_PLANS, source_name
from rig.model.errors import InputError
from rig.plugin import collection
from rig.plugin.selection import Selection
from rig.plugin.survey import files_in, may_cite
from rig.runs.estimate import function_of
from rig.runs.testbed import Testbed


def missing_tests(
    session: pytest.Session, selection: Selection, testbed: Testbed
) -> dict[str, tuple[str, ...]]:
    """By clause, the test functions of which the run lacks a case."""
    root, equipment = selection.root(session.config), testbed.equipment
    running = list(filter(collection.is_acceptance_test, session.items))
    cited = {clause for item in running for clause in collection.clauses_of(item)}
    scope = testbed.catalogues.scope(testbed.covers, cited)
    files = files_in(session.config, *_places(session.config, running, testbed))
    items, missing = list(selection.collected), dict[str, dict[str, None]]()

    due = {c for c in scope if testbed.catalogues.clauses[c].uses_own_method_on(equipment)}

    def lack(name: str, clauses: Iterable[str]) -> None:
        for clause in due.intersection(clauses):
            missing.setdefault(clause, {})[name] = None

    own = {item.path for item in items if item.path.suffix == ".py"}
    others = filter(may_cite, files - own)
    for path in sorted({path.resolve(): path for path in (*others, *own)}.values()):
        found, file = selection.survey.look(session, path), source_name(path, root)
        items += (item for item in found.items if item.get_closest_marker("clause"))
        lack(file, found.named)
        for definition in found.uncollected:
            with suppress(InputError):
                if collection.has_what_they_need(definition.marks, testbed, file):
                    lack(f"{file}::{definition.name}", definition.clauses)
    tests = {collection.id_of(item, root): item for item in items}
    absent = tests.keys() - {collection.id_of(item, root) for item in running}
    absent = {n for n in absent if due.intersection(_cited(tests[n])) and _suits(tests[n], testbed)}
    if (plan := testbed.request.plan) is not None and not plan.model.thorough:
        absent &= _of_a_plan_that_is_not_thorough(tests, absent, running)
    for name, item in tests.items():
        if name in absent:
            lack(function_of(name), _cited(item))
    return {clause: tuple(missing[clause]) for clause in sorted(missing)}


def _cited(item: pytest.Item) -> list[str]:
    return [str(clause) for marker in item.iter_markers("clause") for clause in marker.args]


def _of_a_plan_that_is_not_thorough(
    tests: dict[str, pytest.Item], absent: set[str], running: list[pytest.Item]
) -> set[str]:
    """The sweep stands in for the cases that are marked swept only if it has run whole."""

    def kept(has_sweep: bool) -> set[str]:
        items = set(collection.without_thorough([*tests.values()], has_sweep))
        return {name for name, item in tests.items() if item in items}

    is_cut = any(collection.is_a_sweep(tests[name]) for name in absent & kept(True))
    return kept(any(map(collection.is_a_sweep, running)) and not is_cut)


def _suits(item: pytest.Item, testbed: Testbed) -> bool:
    try:
        return collection.suits(item, testbed)
    except InputError:  # it is wrongly marked, and nobody can tell that it does not apply
        return True


def _places(
    config: pytest.Config, running: list[pytest.Item], testbed: Testbed
) -> tuple[set[Path], set[Path]]:
    """The folders in which the clauses' tests lie, and those that are searched to any depth."""
    folders = {item.path.parent for item in running}
    given = (Path(os.path.normpath(config.invocation_params.dir / name)) for name in config.args)
    trees = {path for path in given if os.path.isdir(path)}  # noqa: PTH112  an id may be too long
    if testbed.request.plan is None:
        named = [path for glob in config.getini("testpaths") for path in config.rootpath.glob(glob)]
        trees.update(named or [config.rootpath] * (config.inipath is not None))
    for item in running:
        for document in {clause.partition("/")[0] for clause in collection.clauses_of(item)}:
            home = testbed.catalogues.files[document].path.absolute().parent
            is_shipped = home.is_relative_to(TEST_PLANS) and item.path.is_relative_to(TEST_PLANS)
            if is_shipped or item.path.is_relative_to(home):
                trees.add(home)
    return folders, trees
