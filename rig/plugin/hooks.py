"""Ties a run to pytest's hooks. The journal, not pytest, decides the exit code."""

from collections.abc import Callable, Generator
from contextlib import ExitStack, suppress

import pytest
from rich.console import Console

from rig.bench.safety.locks import holding
from rig.evidence.entries import PlannedTest, RunFinished, RunStarted
from rig.evidence.results import Results
from rig.evidence.retests import read_run
from rig.evidence.writing import as_only_writer
from rig.model.errors import FileInUse, InputError
from rig.plugin import collection
from rig.plugin import stray_attachments as outside
from rig.plugin.attempts import Attempts, interruption
from rig.plugin.endurance import Endurance
from rig.plugin.executor import Executor, OneBench
from rig.plugin.missing import missing_tests
from rig.reporting import trend
from rig.reporting.summary import closing_lines
from rig.reporting.terminal import Terminal
from rig.reporting.views import publish
from rig.runs.assembly import cautions
from rig.runs.estimate import estimate
from rig.runs.operator.filling import Interview
from rig.runs.operator.terminal import AtTheTerminal
from rig.runs.request import Request
from rig.runs.retest import steps_to_repeat
from rig.runs.run import Run


def _executor(run: Run, attempts: Attempts, terminal: Terminal) -> Executor:
    if run.benches.records:
        from rig.plugin.workers.scheduler import Scheduler

        return Scheduler(run, attempts.selection, terminal)
    return (Endurance if run.endurance else OneBench)(run, attempts, terminal)


class Hooks:
    def __init__(self, request: Request, terminal: Terminal | None = None) -> None:
        self.run = Run(request)
        self.results: Results | None = None
        self._attempts = Attempts(self.run)
        self.selection = self._attempts.selection
        self.exit_code = 2
        self.closing_line = ""
        self.warnings: list[str] = []
        self.warned: Callable[[], None] = lambda: None  # for whoever shows them with no terminal
        self._terminal = terminal or Terminal(Console(quiet=True))
        self._notify = terminal.say if terminal else print
        self.executor = _executor(self.run, self._attempts, self._terminal)
        self.planned: dict[pytest.Item, PlannedTest] = {}
        self._started: RunStarted | None = None
        self._stopped = ""

    # Before the run

    @pytest.hookimpl(tryfirst=True)
    def pytest_configure(self, config: pytest.Config) -> None:
        self._attempts.register(config)
        config.pluginmanager.register(self.executor)
        config.option.dist = "no"  # an executor drives xdist's workers itself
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
        narrowed = [f"-{f} {v}" for f, v in (("k", option.keyword), ("m", option.markexpr)) if v]
        narrowed += [f"--deselect {test}" for test in option.deselect or ()]
        run = self.run
        missing = missing_tests(session, self.selection, run)
        try:
            with self.executor.held(session, self.planned):
                sources = collection.sources_of(self.planned, root)
                self._started = run.start(self.planned.values(), sources, narrowed, missing)
                done = {item for item, test in self.planned.items() if test.id in run.done}
                session.items = [item for item in session.items if item not in done]
                seconds = estimate(self.planned.values(), run.equipment, run.request.plan)
                self._terminal.run_started(self._started, run.done, seconds)
                for warning in (*run.notices, *self.selection.warnings(session.items)):
                    self._warn(warning)
                finished = yield
            self._ask_the_operator()
            return finished
        except InputError as error:
            self.selection.refuse(error)
        except FileInUse as error:
            self.selection.refuse(InputError(str(error)))
        except OSError as error:
            self._stopped = interruption(error)
            pytest.exit(self._stopped, returncode=3)
        except BaseException as error:
            self._stopped = interruption(error)
            raise
        finally:
            self._terminal.stop()

    def _warn(self, warning: str) -> None:
        """At once if there is a terminal, and otherwise with the summary."""
        if self._terminal.is_quiet:
            self.warnings.append(warning)
            self.warned()
        else:
            self._terminal.say(warning, "yellow")

    def _ask_the_operator(self) -> None:
        self._terminal.stop()
        run, person = self.run, self.run.respondent.person
        if (
            isinstance(person, AtTheTerminal) and self._started is not None
        ):  # a page has its checklist
            again = steps_to_repeat(run.before) if run.before and not run.request.resume else set()
            person.may_go_back = True
            interview = Interview(run.folder, person, run.summary_in_its_own_language)
            interview.hold(self._started.checklist, again)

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
        run, notify = self.run, self._notify
        self.exit_code = 3
        try:
            with as_only_writer(run.folder):
                run.write(RunFinished(stopped=self._stopped, unsafe=self.executor.unsafe))
                outside.write_stray_attachments(session.config)
                self.results, self.closing_line = publish(run.folder, run.request.page, notify)
        except (OSError, InputError) as error:
            self.closing_line = (
                f"The run folder could not be written ({error}). What it holds is kept. Make room, "
                f'then: rig run --resume "{run.folder.path}"'
            )
            with suppress(InputError):
                self.exit_code = 1 if read_run(run.folder).exit_code == 1 else 3
        else:
            self.warnings += trend.enter(run.folder, self.results.parts[-1])
            self.warnings += cautions(run.request.bench, run.equipment)
            self.exit_code = 1 if self.executor.others_failed else self.results.exit_code

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        if self.closing_line:
            terminalreporter.section("crossing-rig")
            summary = [self.executor.unsafe]
            if self.results is not None:
                is_verbose = terminalreporter.verbosity > 0
                lines = closing_lines(self.results, self.run.folder.path, is_verbose)
                summary = [line.text for line in lines]
            for line in (*self.warnings, *summary, self.closing_line):
                terminalreporter.line(line)
