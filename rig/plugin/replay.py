"""Collects a plan's tests once, and runs any of them any number of times. It keeps no evidence."""

from collections.abc import Callable

import pytest

from rig.evidence.entries import PlannedTest
from rig.plugin import collection
from rig.plugin.attempt import Attempt
from rig.plugin.attempts import Attempts
from rig.plugin.launch import refusal, run_pytest
from rig.runs.request import Request
from rig.runs.testbed import Testbed


class Replay:
    """`script` is called once the tests are collected."""

    def __init__(self, request: Request, script: Callable[["Replay"], None]) -> None:
        self.testbed = Testbed(request)
        self.tests: list[PlannedTest] = []  # those that apply and use the bench
        self.raised: BaseException | None = None
        self._attempts = Attempts(self.testbed)
        self.selection = self._attempts.selection
        self._script = script
        self._items: dict[str, pytest.Item] = {}

    def attempt(self, test: PlannedTest) -> Attempt:
        item = self._items[test.id]
        with self._attempts.attempting(item, test) as attempt:
            item.ihook.pytest_runtest_protocol(item=item, nextitem=None)
        return attempt

    def needs_idle(self, test: PlannedTest) -> bool:
        return collection.start_of(self._items[test.id]) != "any"

    @pytest.hookimpl(tryfirst=True)
    def pytest_configure(self, config: pytest.Config) -> None:
        self._attempts.register(config)

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        planned = self.selection.planned(session)
        self._items = {test.id: item for item, test in planned.items()}
        self.tests = [test for test in planned.values() if test.applies and test.uses_bench]
        try:
            self._script(self)
        except BaseException as error:  # pytest would make an exit code of it
            self.raised = error
        return True


def replay(request: Request, paths: list[str], script: Callable[[Replay], None]) -> None:
    plugin = Replay(request, script)
    status = run_pytest(request, paths, plugin)
    if plugin.raised is not None:
        raise plugin.raised
    if plugin.selection.refusals or not plugin._items:
        raise refusal(plugin.selection, status)
