"""Finds the tests and catalogues that a plan names."""

import json
import os
import re
from contextlib import suppress
from pathlib import Path

from rig.files.loading import Loaded
from rig.files.shipped import TEST_PLANS
from rig.model.errors import nearest
from rig.model.plans import Plan
from rig.model.schema import Problem

REPLACED = TEST_PLANS / "replaced.json"
# A file, and then the names of classes and of a function, which its case may follow.
_ID = re.compile(r"(.*?\.py)::(\w+(?:::\w+)*(?:\[.*\])?(?: \(\d+\))?)", re.DOTALL)


def split_id(test_id: str) -> tuple[str, str]:
    """The file, and the test in it. A file's or a folder's name may hold "::" and "[" too."""
    if found := _ID.fullmatch(test_id):
        return found[1], found[2]
    file, _, test = test_id.partition("::")
    return file, test


def split_entry(entry: str, *bases: Path) -> tuple[str, str]:
    """As `split_id`, for what a plan names. That may be a whole file or folder, with no test."""
    is_whole = any(os.path.exists(base / entry) for base in bases)  # noqa: PTH110  it never raises
    return (entry, "") if is_whole else split_id(entry)


def plan_paths(plan: Loaded[Plan]) -> tuple[list[str], tuple[Path, ...]]:
    """Each path is beside the plan file, or else among the shipped test plans."""
    problems, bases = [], (plan.path.resolve().parent, TEST_PLANS)

    def find(key: str, index: int, name: str) -> Path:
        beside: list[str] = []
        for base in bases:
            with suppress(OSError, ValueError):
                if name and (base / name).exists():
                    return base / name
                folder = Path(name).parent
                beside += ((folder / path.name).as_posix() for path in (base / folder).iterdir())
        remedy = "Give a path from the plan's folder, or from the shipped test_plans."
        if meant := nearest(name, beside):
            remedy = f'Did you mean "{meant}"? {remedy}'
        problems.append(Problem((key, index), f'"{name}" does not exist. {remedy}'))
        return Path()

    tests = []
    for index, entry in enumerate(plan.model.tests):
        name, function = split_entry(entry, *bases)
        path = find("tests", index, name)
        if sweeps := _in_place_of(path, function):
            tests += sweeps
        else:
            tests.append(f"{path}::{function}" if function else str(path))
    catalogues = tuple(find("catalogues", *pair) for pair in enumerate(plan.model.catalogues))
    plan.refuse(problems)
    return [*dict.fromkeys(tests)], catalogues


def _in_place_of(path: Path, function: str) -> list[str]:
    """A plan may name a shipped test of an earlier release, whose work others now do."""
    if not function or not path.is_relative_to(TEST_PLANS):
        return []
    replaced = json.loads(REPLACED.read_bytes())
    name = f"{path.relative_to(TEST_PLANS).as_posix()}::{function.partition('[')[0]}"
    return [str(TEST_PLANS / other) for other in replaced.get(name, ())]
