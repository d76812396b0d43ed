"""Ties a run to pytest's hooks. The journal, not pytest, decides the exit code."""

from collections.abc import Generator
from pathlib import Path

import allure
import pytest

from rig.crossing.clauses import is_within
from rig.errors import InputError, suggest
from rig.evidence.entries import PlannedTest, RunFinished, RunStarted, TestStarted
from rig.evidence.results import Outcome, Results, outcome_of
from rig.files.shipped import CATALOGUE_FILE
from rig.judge.verdicts import Verdict
from rig.plugin import collection, outside
from rig.plugin.attempt import Attempt, NotPassed
from rig.plugin.fixtures import ATTEMPT, Fixtures
from rig.plugin.request import Request
from rig.plugin.run import Run
from rig.reporting import text
from rig.reporting.allure_steps import TEST_LABEL
from rig.reporting.terminal import Terminal, summary_lines
from rig.reporting.views import publish


class Hooks:
    def __init__(self, request: Request, terminal: Terminal | None = None) -> None:
        self.run = Run(request)
        self.results: Results | None = None
        self.refusals: list[str] = []
        self.closing_line = ""
        self._terminal = terminal
        self._planned: dict[pytest.Item, PlannedTest] = {}
        self._started: RunStarted | None = None
        self._stopped = ""
        self._others_failed = False

    # Before the run

    @pytest.hookimpl(tryfirst=True)
    def pytest_configure(self, config: pytest.Config) -> None:
        config.addinivalue_line("markers", "clause(id, ...): the clauses that this test proves")
        config.pluginmanager.register(Fixtures(self.run))
        if not config.option.collectonly:
            try:
                self.run.folder.claim()
            except InputError as error:
                self._refuse(error)
            config.add_cleanup(self.run.folder.release_if_unused)
            config.option.allure_report_dir = str(self.run.folder.steps)

    def pytest_sessionstart(self, session: pytest.Session) -> None:
        outside.collect_stray_attachments(session.config)

    def pytest_generate_tests(self, metafunc: pytest.Metafunc) -> None:
        if metafunc.definition.get_closest_marker("clause"):
            plan = self.run.request.plan
            repetitions = plan.model.repetitions if plan else 1
            collection.parametrise(metafunc, self.run.crossing, repetitions)

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        """A file that is skipped whole would drop its tests from the plan without a trace."""
        if report.failed:
            self.refusals.append(report.longreprtext)
        elif report.skipped:
            self.refusals.append(
                f"{report.nodeid} skips itself whole. Skip its tests one by one, "
                "so that they are reported as not tested."
            )

    @pytest.hookimpl(wrapper=True)
    def pytest_collection_modifyitems(
        self, config: pytest.Config, items: list[pytest.Item]
    ) -> Generator[None, None, None]:
        try:
            if self.refusals:
                raise InputError("Nothing was run.")
            self._check_clauses(items)
            yield
            if wanted := self.run.request.clauses:
                chosen = [item for item in items if _cites(item, wanted)]
                config.hook.pytest_deselected(items=[i for i in items if i not in chosen])
                items[:] = chosen
            if not any(map(collection.is_acceptance_test, items)):
                raise InputError(
                    "No acceptance test is selected. Check the paths, -k and --clause."
                )
        except InputError as error:
            self._refuse(error)

    def _check_clauses(self, items: list[pytest.Item]) -> None:
        catalogues = self.run.catalogues
        tests = list(filter(collection.is_acceptance_test, items))
        for folder in dict.fromkeys(item.path.parent for item in tests):
            if (folder / CATALOGUE_FILE).is_file():
                catalogues.add(folder / CATALOGUE_FILE)
        for item in tests:
            for clause in collection.clauses_of(item):
                catalogues.require(clause, collection.place(item))
        for wanted in self.run.request.clauses:
            if not any(is_within(clause, wanted) for clause in catalogues.clauses):
                remedy = suggest(wanted, catalogues.clauses)
                raise InputError(f'--clause: no catalogue has "{wanted}". {remedy}')

    def _refuse(self, error: InputError) -> None:
        self.refusals.append(str(error))
        pytest.exit("\n".join(self.refusals), returncode=2)

    # The run

    @pytest.hookimpl(wrapper=True)
    def pytest_runtestloop(self, session: pytest.Session) -> Generator[None, object, object]:
        option, plan = session.config.option, self.run.request.plan
        if option.collectonly:
            return (yield)
        root = plan.path.parent if plan else session.config.rootpath
        items = list(filter(collection.is_acceptance_test, session.items))
        self._planned = collection.plan_tests(items, root)
        sources: dict[Path, str] = {i.path: collection.source_name(i.path, root) for i in items}
        narrowed = [f"-{f} {v}" for f, v in (("k", option.keyword), ("m", option.markexpr)) if v]
        try:
            with self.run.lease.held():
                self._started = self.run.start(self._planned.values(), sources, narrowed)
                if self._terminal:
                    self._terminal.run_started(self._started)
                return (yield)
        except BaseException as error:
            self._stopped = _interruption(error)
            raise
        finally:
            if self._terminal:
                self._terminal.stop()

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item: pytest.Item) -> Generator[None, object, object]:
        if item not in self._planned:
            return (yield)
        test, lease = self._planned[item], self.run.lease
        item.stash[ATTEMPT] = attempt = Attempt(test, self.run.folder)
        began, bench_time = TestStarted(id=test.id), lease.bench_time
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
            self.run.write(attempt.entry(lease.bench_time - bench_time))
            if attempt.bench_in_doubt:
                lease.shut_down()
            if self._terminal:
                self._terminal.test_finished(self._outcome(attempt))

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        if test := self._planned.get(item):
            allure.dynamic.label(TEST_LABEL, test.id)
            if not any(map(self.run.catalogues.applies, test.clauses)):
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
            attempt.conclude()
            raise
        attempt.conclude()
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
            outside.write_stray_attachments(session.config)
            if self._started is not None:
                run = self.run
                run.write(RunFinished(stopped=self._stopped, unsafe=run.lease.unsafe))
                notify = self._terminal.say if self._terminal else print
                self.results, self.closing_line = publish(run.folder, run.request.page, notify)
                session.exitstatus = 1 if self._others_failed else self.results.exit_code
            elif not session.config.option.collectonly:
                session.exitstatus = 2

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        if self.results is not None:
            terminalreporter.section("crossing-rig")
            for line in (*summary_lines(self.results), self.closing_line):
                terminalreporter.line(line)


def _cites(item: pytest.Item, wanted: tuple[str, ...]) -> bool:
    return collection.is_acceptance_test(item) and any(
        is_within(clause, above) for clause in collection.clauses_of(item) for above in wanted
    )


def _interruption(error: BaseException) -> str:
    return f"The run was stopped: {str(error) or type(error).__name__}"
