"""Runs a plan through pytest, unaffected by any pytest settings that lie around."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

import pytest

from rig.files.shipped import TEST_PLANS
from rig.model.errors import InputError
from rig.plugin.hooks import Hooks
from rig.plugin.imported import ImportedPlugins
from rig.plugin.selection import Selection
from rig.runs.request import Request


@contextmanager
def _without(*variables: str) -> Iterator[None]:
    saved = {name: os.environ.pop(name) for name in variables if name in os.environ}
    try:
        yield
    finally:
        os.environ.update(saved)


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
