"""Runs a plan through pytest, unaffected by any pytest settings that lie around."""

import os
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from random import SystemRandom
from typing import Any

import pytest

from rig.evidence import journal
from rig.evidence.folder import RunFolder
from rig.evidence.results import Results
from rig.files.loading import load
from rig.files.plans import plan_paths
from rig.files.shipped import TEST_PLANS, load_equipment, locate_plan
from rig.model.errors import InputError
from rig.model.plans import Plan
from rig.plugin.hooks import Hooks
from rig.plugin.imported import ImportedPlugins
from rig.plugin.selection import Selection
from rig.runs.assembly import Choices
from rig.runs.request import Request, benches_and_units

MOST_SEEDS = 1_000_000


@contextmanager
def _without(*variables: str) -> Iterator[None]:
    saved = {name: os.environ.pop(name) for name in variables if name in os.environ}
    try:
        yield
    finally:
        os.environ.update(saved)


def request_for(
    asked: dict[str, Any],
    out: Path | None = None,
    resume: bool = False,
    page: bool = True,
) -> tuple[Request, list[str]]:
    """The request and its test paths. A resumed run supplies whatever was not asked again."""
    asked = defaultdict(lambda: None, asked)
    if resume:
        assert out is not None
        earlier = Results(journal.read(RunFolder(out).journal)).run.command
        if not earlier:
            raise InputError(
                f"{out} was started by pytest. Give it the same options, and --rig-resume."
            )
        asked.update(
            {
                n: v
                for n, v in earlier.items()
                if asked[n] is None or asked[n] is False or asked[n] == ""
            }
        )
    if not asked["plan"] or not asked["crossing"]:
        raise InputError("Name a plan and a crossing or other unit: rig run PLAN --equipment FILE")
    plan = load(locate_plan(asked["plan"], load_equipment(asked["crossing"]).model), Plan)
    tests, catalogues = plan_paths(plan)
    places = benches_and_units(
        _listed(asked["bench"]),
        asked["copies"],
        bool(asked["virtual"]),
        _listed(asked["unit"]),
        _listed(asked["firmware"]),
    )
    bench = Choices(
        asked["crossing"],
        places[0].bench,
        bool(asked["virtual"]),
        bool(asked["real_time"]),
        asked["defect"],
        tuple(asked["settings"] or ()),
        controller=asked["controller"],
        awkward=bool(asked["awkward"]),
    )
    seed = asked["seed"]
    if seed is None and plan.model.scenes == "drawn" and not resume:
        seed = SystemRandom().randrange(1, MOST_SEEDS)
    return Request(
        bench,
        plan,
        catalogues,
        clauses=tuple(asked["clauses"] or ()),
        keyword=asked["keyword"] or "",
        shuffle=asked["shuffle"],
        places=places,
        out=out,
        resume=resume,
        page=page,
        particulars=asked["particulars"] and Path(asked["particulars"]),
        answers=asked["answers"] and Path(asked["answers"]),
        ask=asked["ask"],
        budget=asked["budget"],
        seed=seed,
        cycles=asked["cycles"],
        exit_first=bool(asked["exit_first"]),
    ), tests


def _listed(given: str | list[str] | None) -> list[str]:
    return [given] if isinstance(given, str) else given or []


def launch(hooks: Hooks, tests: list[str]) -> None:
    workers = ["-p", "xdist.plugin"] * bool(hooks.run.benches.records)
    status = run_pytest(hooks.run.request, [*workers, *tests], hooks)
    if hooks.exit_code == 2:
        raise refusal(hooks.selection, status)


def collect(request: Request, tests: list[str]) -> Hooks:
    """Find the tests, and run none."""
    status = run_pytest(request, ["--collect-only", *tests], hooks := Hooks(request))
    if status:
        raise refusal(hooks.selection, status)
    return hooks


def refusal(selection: Selection, status: int) -> InputError:
    return InputError(
        "\n".join(selection.refusals) or f"Nothing was run (pytest's status {status})."
    )


def run_pytest(request: Request, tests: list[str], plugin: object) -> int:
    assert request.plan is not None
    folder = request.plan.path.resolve().parent
    arguments = [
        *("-c", str(TEST_PLANS / "pytest.ini"), "--rootdir", str(folder)),
        *("--confcutdir", str(folder), "--import-mode=importlib"),
        *("--disable-plugin-autoload", "-p", "allure_pytest.plugin", "-p", "pytest_timeout"),
        *("-p", "no:cacheprovider", "-p", "no:terminal", "--capture=sys"),
        *("-p", "no:unraisableexception"),  # it only warns, and takes five full collections to
        *([f"-k={request.keyword}"] if request.keyword else []),
        *tests,
    ]
    with _without("PYTEST_ADDOPTS", "PYTEST_PLUGINS", "PYTEST_TIMEOUT", "ALLURE_TESTPLAN_PATH"):
        return pytest.main(arguments, plugins=[plugin, ImportedPlugins()])
