"""Ties a run to pytest's hooks. The journal, not pytest, decides the exit code."""

from collections.abc import Generator
from contextlib import ExitStack, suppress

import allure
import pytest

from rig.bench.ownership import holding
from rig.errors import InputError
from rig.evidence import journal
from rig.evidence.entries import PlannedTest, RunFinished, RunStarted, TestStarted
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.plugin import collection, outside
from rig.plugin.attempts import Attempts, interruption
from rig.plugin.fixtures import ATTEMPT
from rig.plugin.inspections import answered_steps
from rig.plugin.request import Request
from rig.plugin.run import Run
from rig.reporting.allure_steps import TEST_LABEL
from rig.reporting.terminal import Terminal, summary_lines
from rig.reporting.views import publish


class Hooks:
    def __init__(self, request: Request, terminal: Terminal | None = None) -> None:
        self.run = Run(request)
        self.results: Results | None = None
        self._attempts = Attempts(self.run)
        self.selection = self._attempts.selection
        self.exit_code = 2
        self.closing_line = ""
        self._terminal = terminal
        self.planned: dict[pytest.Item, PlannedTest] = {}
        self._started: RunStarted | None = None
        self._stopped = ""

    # Before the run

    @pytest.hookimpl(tryfirst=True)
    def pytest_configure(self, config: pytest.Config) -> None:
        self._attempts.register(config)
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
        option, root = session.config.option, self.selection.root(session.config)
        self.planned = self.selection.planned(session)
        if option.collectonly:
            return (yield)
        files = dict.fromkeys(
            path for i in self.planned for path in (i.path, i.path.with_name("conftest.py"))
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
                finished = yield
            self._ask_the_operator()
            return finished
        except InputError as error:
            self.selection.refuse(error)
        except OSError as error:
            self._stopped = interruption(error)
            pytest.exit(self._stopped, returncode=3)
        except BaseException as error:
            self._stopped = interruption(error)
            raise
        finally:
            if self._terminal:
                self._terminal.stop()

    def _ask_the_operator(self) -> None:
        if self._terminal:
            self._terminal.stop()
        for step in answered_steps(self.run, self.run.done):
            self.run.write(step)
            if self._terminal:
                self._terminal.test_finished(
                    Outcome(step.test, step.test.clauses, step.at, step.end)
                )

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item: pytest.Item) -> Generator[None, object, object]:
        if item not in self.planned:
            return (yield)
        test, lease = self.planned[item], self.run.lease
        bench_time = lease.bench_time
        self.run.require_room()
        self.run.write(TestStarted(id=test.id))
        if self._terminal:
            self._terminal.test_started(test)
        try:
            with self._attempts.attempting(item, test):
                return (yield)
        finally:
            attempt = item.stash[ATTEMPT]
            self.run.write(attempt.entry(lease.bench_time - bench_time))
            if self._terminal:
                self._terminal.test_finished(attempt.outcome())

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_setup(self, item: pytest.Item) -> Generator[None, None, None]:
        try:
            return (yield)
        finally:
            if test := self.planned.get(item):
                allure.dynamic.label(TEST_LABEL, test.id)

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
            self.exit_code = 1 if self._attempts.others_failed else self.results.exit_code

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        if self.closing_line:
            terminalreporter.section("crossing-rig")
            summary = summary_lines(self.results) if self.results else [self.run.lease.unsafe]
            for line in (*summary, self.closing_line):
                terminalreporter.line(line)
