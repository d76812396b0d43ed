"""Finds the tests and catalogues that a plan names."""

import json
from contextlib import suppress
from pathlib import Path

from rig.files.loading import Loaded
from rig.files.shipped import TEST_PLANS
from rig.model.errors import nearest
from rig.model.plans import Plan
from rig.model.schema import Problem

REPLACED = TEST_PLANS / "replaced.json"


def plan_paths(plan: Loaded[Plan]) -> tuple[list[str], tuple[Path, ...]]:
    """Each path is beside the plan file, or else among the shipped test plans."""
    problems = []

    def find(key: str, index: int, name: str) -> Path:
        beside: list[str] = []
        for base in (plan.path.resolve().parent, TEST_PLANS):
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
        name, separator, function = entry.partition("::")
        path = find("tests", index, name)
        if sweeps := _in_place_of(path, function):
            tests += sweeps
        else:
            tests.append(f"{path}{separator}{function}")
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
