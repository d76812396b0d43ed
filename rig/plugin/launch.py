"""Runs a plan through pytest, unaffected by any pytest settings that lie around."""

from collections.abc import Generator, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import _pytest.main
import pytest

from rig.files.plans import split_entry
from rig.files.shipped import TEST_PLANS
from rig.model.errors import InputError
from rig.plugin.hooks import Hooks
from rig.plugin.imported import ImportedPlugins
from rig.plugin.selection import Selection
from rig.runs.request import Request

_IGNORED = ("PYTEST_ADDOPTS", "PYTEST_PLUGINS", "PYTEST_TIMEOUT", "ALLURE_TESTPLAN_PATH")
# pytest expands variables in --rootdir, once. So a folder with "$" or "%" must come as one.
_ROOT = "CROSSING_RIG_PLAN_FOLDER"


class _LiteralPaths:
    """pytest ends a path at its first "[" or "::", and has no way to escape them.

    It does take the folder that an argument starts from as it is. So each path is given as that.
    """

    @pytest.hookimpl(wrapper=True)
    def pytest_load_initial_conftests(
        self, early_config: pytest.Config
    ) -> Generator[None, None, None]:
        load = early_config.pluginmanager._set_initial_conftests

        def load_each(args: list[str], invocation_dir: Path, **options: Any) -> None:
            for argument in args:
                path, _ = split_entry(argument, invocation_dir)
                load(args=["."], invocation_dir=invocation_dir / path, **options)

        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(early_config.pluginmanager, "_set_initial_conftests", load_each)
            return (yield)

    @pytest.hookimpl(wrapper=True)
    def pytest_collection(self) -> Generator[None, object, object]:
        resolve = _pytest.main.resolve_collection_argument

        def literally(folder: Path, argument: str, *more: Any, **options: Any) -> object:
            path, test = split_entry(argument, folder)
            return resolve(folder / path, f".::{test}" if test else ".", *more, **options)

        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(_pytest.main, "resolve_collection_argument", literally)
            return (yield)


@contextmanager
def _environment(root: Path) -> Iterator[None]:
    with pytest.MonkeyPatch.context() as patch:
        for name in _IGNORED:
            patch.delenv(name, raising=False)
        patch.setenv(_ROOT, str(root))
        yield


def launch(hooks: Hooks, tests: list[str]) -> None:
    workers = ["-p", "xdist.plugin"] * bool(hooks.run.benches.records)
    status = run_pytest(hooks.run.request, [*workers, *tests], hooks)
    if hooks.exit_code == 2:
        raise refusal(hooks.selection, status)


def collect(request: Request, tests: list[str]) -> Hooks:
    """Find the tests, and run none."""
    status = run_pytest(request, ["--collect-only", *tests], hooks := Hooks(request))
    if status and (status != pytest.ExitCode.NO_TESTS_COLLECTED or hooks.selection.refusals):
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
        *("-c", str(TEST_PLANS / "pytest.ini"), "--rootdir", f"${{{_ROOT}}}"),
        *("--confcutdir", str(folder), "--import-mode=importlib"),
        *("--disable-plugin-autoload", "-p", "allure_pytest.plugin", "-p", "pytest_timeout"),
        *("-p", "no:cacheprovider", "-p", "no:terminal", "--capture=sys"),
        *("-p", "no:unraisableexception"),  # it only warns, and takes five full collections to
        *([f"-k={request.keyword}"] if request.keyword else []),
        *tests,
    ]
    # Ordinary paths do not depend on pytest's private functions.
    literal = [_LiteralPaths()] * any(map(_would_be_cut, tests))
    with _environment(folder):
        return pytest.main(arguments, plugins=[plugin, ImportedPlugins(), *literal])


def _would_be_cut(argument: str) -> bool:
    path, _ = split_entry(argument, Path())
    return "[" in path or "::" in path
