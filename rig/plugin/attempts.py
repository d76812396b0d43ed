"""The hooks that turn what happens in a pytest item into its attempt's verdict."""

from collections.abc import Generator, Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

import pytest

from rig.evidence.entries import PlannedTest
from rig.judge.verdicts import Verdict
from rig.model.errors import NotTestable
from rig.plugin import collection
from rig.plugin.attempt import Attempt, NotPassed
from rig.plugin.fixtures import ATTEMPT, Fixtures
from rig.plugin.selection import Selection
from rig.plugin.timeouts import TimedOut, Timeout
from rig.reporting import text
from rig.runs.testbed import Testbed

_MARKERS = (
    "clause(id, ...): the clauses that this test proves",
    "needs(feature, ..., unless=feature): what the unit must have for this test",
    "thorough(keep=0, last=0): other plans run only the first `keep` and the last `last` cases",
    "swept(keep=0, last=0): like thorough, but only in a plan with a sweep for the other cases",
    "waive(rule, ..., reason=text): switch standing rules off; the report prints the reason",
    "start(state): begin from a 'reset', or from 'any' state if the unit will not idle",
)


class Attempts:
    """The plugin under every way of running acceptance tests."""

    def __init__(self, testbed: Testbed) -> None:
        self.selection = Selection(testbed)
        self._testbed = testbed
        self._current: pytest.Item | None = None
        self._timeout: Timeout | None = None

    def register(self, config: pytest.Config) -> None:
        for marker in _MARKERS:
            config.addinivalue_line("markers", marker)
        for plugin in (self, Fixtures(self._testbed), self.selection, self.selection.survey):
            config.pluginmanager.register(plugin)

    @contextmanager
    def attempting(
        self, item: pytest.Item, test: PlannedTest, cycle: int | None = None
    ) -> Iterator[Attempt]:
        """The block runs the item. A bench in doubt is shut down, however that ends."""
        item.stash[ATTEMPT] = attempt = Attempt(test, self._testbed, cycle)
        owner, self._current = self._testbed.owner, item
        try:
            yield attempt
            attempt.conclude()
        except BaseException as error:
            owner.shut_down()
            attempt.conclude(interruption(error))
            raise
        finally:
            self._current = None
            if attempt.bench_in_doubt:
                owner.shut_down()

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        if ATTEMPT in item.stash and not item.stash[ATTEMPT].test.applies:
            pytest.skip("not applicable to this unit")

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self, item: pytest.Item) -> Generator[None, None, None]:
        if (attempt := item.stash.get(ATTEMPT, None)) is None:
            return (yield)
        try:
            yield
        except (KeyboardInterrupt, pytest.exit.Exception):
            raise
        except BaseException as error:
            if isinstance(error, TimedOut):
                attempt.time_out()
            if isinstance(error, NotTestable) and attempt.context is not None:
                attempt.context.end_early()
            _conclude(attempt)
            raise
        _conclude(attempt)
        if (outcome := attempt.outcome()).verdict is not Verdict.PASS:
            raise NotPassed("\n".join(line for _, line in text.complaint_lines(outcome)), False)
        return None

    @pytest.hookimpl(wrapper=True, trylast=True, specname="pytest_runtest_call")
    def pytest_runtest_call_in_time(self) -> Generator[None, None, None]:
        with self._timeout.interrupting() if self._timeout else nullcontext():
            return (yield)

    @pytest.hookimpl(optionalhook=True, tryfirst=True)
    def pytest_timeout_set_timer(self, item: pytest.Item, settings: Any) -> bool | None:
        if not collection.is_acceptance_test(item):
            return None
        self._timeout = Timeout(settings.timeout)
        return True

    @pytest.hookimpl(optionalhook=True, tryfirst=True)
    def pytest_timeout_cancel_timer(self) -> bool | None:
        if (timeout := self._timeout) is None:
            return None
        self._timeout = None
        timeout.cancel()
        return True

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item, call: pytest.CallInfo[None]
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        """The outermost wrapper, so that it sees what other plugins have made of the report."""
        raised = call.excinfo
        report = yield
        if (attempt := item.stash.get(ATTEMPT, None)) is None:
            return report
        error = raised and raised.value
        is_skipped = isinstance(error, pytest.skip.Exception | pytest.xfail.Exception)
        if report.skipped and hasattr(report, "wasxfail") and not is_skipped:
            del report.wasxfail  # a failure that was expected is a failure all the same
            report.outcome = "failed"
            report.longrepr = report.longrepr or "A check failed, as the xfail marker expects."
        if error is not None:
            attempt.note(error, report.longreprtext)
        if report.failed and (error is None or is_skipped or call.excinfo is not raised):
            attempt.note_failure(report)
        return report

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        """A plugin may fail a test in a report of its own making."""
        item = self._current
        if item is None or not report.failed or report.nodeid != item.nodeid:
            return
        if (attempt := item.stash[ATTEMPT]).outcome().verdict is Verdict.PASS:
            attempt.note_failure(report)


def _conclude(attempt: Attempt) -> None:
    try:
        attempt.conclude()
    except OSError as error:  # pytest would take it for this test's own, and go on
        pytest.exit(f"the recording could not be stored ({error})")


def interruption(error: BaseException) -> str:
    return f"The run was stopped: {str(error) or type(error).__name__}"
