"""Runs a plan through pytest, unaffected by any pytest settings that lie around."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

import pytest

from rig.errors import InputError
from rig.files.shipped import TEST_PLANS
from rig.plugin.hooks import Hooks
from rig.plugin.request import Request
from rig.reporting.terminal import Terminal


@contextmanager
def _without(*variables: str) -> Iterator[None]:
    saved = {name: os.environ.pop(name) for name in variables if name in os.environ}
    try:
        yield
    finally:
        os.environ.update(saved)


def launch(request: Request, tests: list[str], keyword: str, terminal: Terminal) -> Hooks:
    assert request.plan is not None
    hooks = Hooks(request, terminal)
    folder = request.plan.path.resolve().parent
    arguments = [
        *("-c", str(TEST_PLANS / "pytest.ini"), "--rootdir", str(folder)),
        *("--confcutdir", str(folder), "--import-mode=importlib"),
        *("--disable-plugin-autoload", "-p", "allure_pytest.plugin"),
        *("-p", "no:cacheprovider", "-p", "no:terminal", "--capture=sys"),
        *([f"-k={keyword}"] if keyword else []),
        *tests,
    ]
    with _without("PYTEST_ADDOPTS", "PYTEST_PLUGINS", "ALLURE_TESTPLAN_PATH"):
        status = pytest.main(arguments, plugins=[hooks])
    if hooks.results is None:
        raise InputError(
            "\n".join(hooks.refusals) or f"Nothing was run (pytest's status {status})."
        )
    return hooks
