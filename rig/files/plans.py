"""Finds the tests and catalogues that a plan names."""

from contextlib import suppress
from pathlib import Path

from rig.crossing.plans import Plan
from rig.errors import nearest
from rig.files.loading import Loaded
from rig.files.shipped import TEST_PLANS
from rig.schema import Problem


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
        remedy = "Give a path from the plan's folder, or a shipped one such as ie-119."
        if meant := nearest(name, beside):
            remedy = f'Did you mean "{meant}"? {remedy}'
        problems.append(Problem((key, index), f'"{name}" does not exist. {remedy}'))
        return Path()

    tests = []
    for index, entry in enumerate(plan.model.tests):
        name, separator, function = entry.partition("::")
        tests.append(f"{find('tests', index, name)}{separator}{function}")
    catalogues = tuple(find("catalogues", *pair) for pair in enumerate(plan.model.catalogues))
    plan.refuse(problems)
    return tests, catalogues
