"""Ties a run to pytest's hooks. The journal, not pytest, decides the exit code."""

from collections.abc import Generator
from contextlib import ExitStack, suppress

import allure
import pytest

from rig.bench.ownership import holding
from rig.errors import InputError
from rig.evidence import journal
from rig.evidence.entries import PlannedTest, RunFinished, RunStarted, TestStarted
from rig.evidence.results import Outcome, Results, outcome_of
from rig.judge.verdicts import Verdict
from rig.plugin import collection, outside
from rig.plugin.attempt import Attempt, NotPassed
from rig.plugin.fixtures import ATTEMPT, Fixtures
from rig.plugin.request import Request
from rig.plugin.run import Run
from rig.plugin.selection import Selection
from rig.reporting import text
from rig.reporting.allure_steps import TEST_LABEL
from rig.reporting.terminal import Terminal, summary_lines
from rig.reporting.views import publish

_MARKERS = (
    "clause(id, ...): the clauses that this test proves",
    "needs(feature, ..., unless=feature): what the crossing must have for this test",
    "thorough(keep=0): only a thorough plan runs more than the first `keep` cases",
)


class Hooks:
    def __init__(self, request: Request, terminal: Terminal | None = None) -> None:
        self.run = Run(request)
        self.results: Results | None = None
        self.selection = Selection(self.run)
        self.exit_code = 2
        self.closing_line = ""
        self._terminal = terminal
        self.planned: dict[pytest.Item, PlannedTest] = {}
        self._started: RunStarted | None = None
        self._stopped = ""
        self._others_failed = False

    # Before the run

    @pytest.hookimpl(tryfirst=True)
    def pytest_configure(self, config: pytest.Config) -> None:
        for marker in _MARKERS:
            config.addinivalue_line("markers", marker)
        config.pluginmanager.register(Fixtures(self.run))
        config.pluginmanager.register(self.selection)
        if config.option.collectonly:
            return
        folder = self.run.folder
        try:
            config.add_cleanup((stack := ExitStack()).close)
            stack.enter_context(holding([str(folder.path.resolve())]))
            if not self.run.request.resume:
                folder.claim()
                stack.callback(folder.release_if_unused)
        except InputError as error:
            self.selection.refuse(error)
        config.option.allure_report_dir = str(folder.steps)

    def pytest_sessionstart(self, session: pytest.Session) -> None:
        outside.collect_stray_attachments(session.config)

    # The run

    @pytest.hookimpl(wrapper=True)
    def pytest_runtestloop(self, session: pytest.Session) -> Generator[None, object, object]:
        option, plan = session.config.option, self.run.request.plan
        root = plan.path.parent if plan else session.config.rootpath
        items = list(filter(collection.is_acceptance_test, session.items))
        self.planned = collection.plan_tests(items, root, self.selection.applies)
        if option.collectonly:
            return (yield)
        files = dict.fromkeys(
            path for i in items for path in (i.path, i.path.with_name("conftest.py"))
        )
        sources = {path: collection.source_name(path, root) for path in files if path.is_file()}
        narrowed = [f"-{f} {v}" for f, v in (("k", option.keyword), ("m", option.markexpr)) if v]
        narrowed += [f"--deselect {test}" for test in option.deselect or ()]
        run = self.run
        try:
            with run.lease.held():
                self._started = run.start(
                    self.planned.values(), sources, narrowed, self.selection.left_out
                )
                done = {item for item, test in self.planned.items() if test.id in run.done}
                session.items = [item for item in session.items if item not in done]
                if self._terminal:
                    self._terminal.run_started(self._started, len(done))
                return (yield)
        except InputError as error:
            self.selection.refuse(error)
        except OSError as error:
            self._stopped = _interruption(error)
            pytest.exit(self._stopped, returncode=3)
        except BaseException as error:
            self._stopped = _interruption(error)
            raise
        finally:
            if self._terminal:
                self._terminal.stop()

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item: pytest.Item) -> Generator[None, object, object]:
        if item not in self.planned:
            return (yield)
        test, lease = self.planned[item], self.run.lease
        item.stash[ATTEMPT] = attempt = Attempt(test, self.run.folder)
        began, bench_time = TestStarted(id=test.id), lease.bench_time
        self.run.require_room()
        self.run.write(began)
        if self._terminal:
            self._terminal.test_started(test)
        try:
            done = yield
            attempt.conclude()
            return done
        except BaseException as error:
            lease.shut_down()
            attempt.conclude(_interruption(error))
            raise
        finally:
            try:
                if attempt.bench_in_doubt:
                    lease.shut_down()
            finally:
                self.run.write(attempt.entry(lease.bench_time - bench_time))
            if self._terminal:
                self._terminal.test_finished(self._outcome(attempt))

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        if test := self.planned.get(item):
            allure.dynamic.label(TEST_LABEL, test.id)
            if not test.applies:
                pytest.skip("not applicable to this crossing")

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self, item: pytest.Item) -> Generator[None, None, None]:
        if (attempt := item.stash.get(ATTEMPT, None)) is None:
            return (yield)
        try:
            yield
        except (KeyboardInterrupt, pytest.exit.Exception):
            raise
        except BaseException:
            _conclude(attempt)
            raise
        _conclude(attempt)
        if (outcome := self._outcome(attempt)).verdict is not Verdict.PASS:
            raise NotPassed("\n".join(line for _, line in text.complaint_lines(outcome)), False)
        return None

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item, call: pytest.CallInfo[None]
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        if ATTEMPT not in item.stash:
            self._others_failed |= report.failed
        elif call.excinfo is not None:
            item.stash[ATTEMPT].note(call.excinfo.value, report.longreprtext)
        return report

    def _outcome(self, attempt: Attempt) -> Outcome:
        assert self._started is not None
        return outcome_of(self._started, attempt.test, self._started.at, attempt.entry())

    # After the run

    @pytest.hookimpl(wrapper=True, trylast=True)
    def pytest_sessionfinish(self, session: pytest.Session) -> Generator[None, None, None]:
        try:
            return (yield)
        finally:
            if self._started is not None or self._stopped:
                self._finish(session)
                session.exitstatus = self.exit_code
            elif not session.config.option.collectonly:
                session.exitstatus = 2

    def _finish(self, session: pytest.Session) -> None:
        run, notify = self.run, self._terminal.say if self._terminal else print
        self.exit_code = 3
        try:
            run.write(RunFinished(stopped=self._stopped, unsafe=run.lease.unsafe))
            outside.write_stray_attachments(session.config)
            self.results, self.closing_line = publish(run.folder, run.request.page, notify)
        except (OSError, InputError) as error:
            self.closing_line = (
                f"The run folder could not be written ({error}). What it holds is kept. Make room, "
                f'then: rig run --resume "{run.folder.path}"'
            )
            with suppress(InputError):
                self.exit_code = (
                    1 if Results(journal.read(run.folder.journal)).exit_code == 1 else 3
                )
        else:
            self.exit_code = 1 if self._others_failed else self.results.exit_code

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        if self.closing_line:
            terminalreporter.section("crossing-rig")
            summary = summary_lines(self.results) if self.results else [self.run.lease.unsafe]
            for line in (*summary, self.closing_line):
                terminalreporter.line(line)


def _conclude(attempt: Attempt) -> None:
    try:
        attempt.conclude()
    except OSError as error:  # pytest would take it for this test's own, and go on
        pytest.exit(f"the recording could not be stored ({error})")


def _interruption(error: BaseException) -> str:
    return f"The run was stopped: {str(error) or type(error).__name__}"
