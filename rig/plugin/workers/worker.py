"""A pytest-xdist worker. It owns one bench, and sends its evidence to the run as it goes."""

import gc
import queue
import threading
import time
from collections.abc import Generator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pytest
from rich.console import Console
from xdist.remote import Marker, WorkerInteractor, setup_config

from rig.evidence import journal
from rig.evidence.entries import Entry, TestFinished, TrainUsed
from rig.files.plans import plan_paths
from rig.model.errors import InputError
from rig.plugin import PLUGIN_NAME
from rig.plugin.attempts import Attempts, interruption
from rig.plugin.executor import OneBench
from rig.plugin.launch import run_pytest
from rig.plugin.workers import job
from rig.reporting.terminal import Terminal
from rig.runs.operator.messages import answer_from, question_data
from rig.runs.operator.questions import Answer, Question
from rig.runs.owner import BenchOwner
from rig.runs.request import Request
from rig.runs.run import Run


class WorkerRun(Run):
    """A run whose folder is only a staging post."""

    def __init__(self, request: Request, line: Any) -> None:
        super().__init__(request)
        self.assembly = replace(self.assembly, elsewhere=None)  # this is that PC
        self.owner = BenchOwner(self.assembly, self.folder.guardian_log)
        self.folder.claim()
        self._line = line

    def send(self, kind: str, **details: object) -> None:
        with suppress(OSError):  # the worker stops by itself once the run has gone
            self._line.send((kind, details))

    def write(self, entry: Entry) -> None:
        names = []
        if isinstance(entry, TestFinished):
            self.send("free")  # first, so that the next test comes while this one's evidence goes
            names = [*filter(None, [entry.recording]), *(a.path for a in entry.attachments)]
            self.send_steps()
        elif isinstance(entry, TrainUsed):
            entry = entry.model_copy(update={"path": job.portable(Path(entry.path))})
        files = {name: _taken(self.folder.path / name) for name in names}
        self.send("entry", line=journal.line_of(entry), files=files)
        self.send_controller_log()

    def send_controller_log(self, is_last: bool = False) -> None:
        if content := self.assembly.controller_log.take(is_last):
            self.send("controller_log", content=content)

    def send_steps(self) -> None:
        self.send("steps", files={p.name: _taken(p) for p in [*self.folder.steps.iterdir()]})


def _taken(path: Path) -> bytes:
    content = path.read_bytes()
    path.unlink()
    return content


class OneAtATime(WorkerInteractor):  # type: ignore[misc]
    """xdist's own begins a test only once it has the next, which would be stuck if it were lost."""

    def sendevent(self, name: str, **details: Any) -> None:
        """Only plain pytest shows its own reports, and carrying them takes time."""
        is_routine = name in ("logstart", "logfinish") or (
            name == "testreport" and details["data"]["outcome"] != "failed"
        )
        if not is_routine or self.config.pluginmanager.has_plugin("terminal"):
            super().sendevent(name, **details)

    @pytest.hookimpl
    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        self.channel.setcallback(self.handle_command, endmarker=Marker.SHUTDOWN)
        while not session.shouldfail and (index := self.torun.get()) is not Marker.SHUTDOWN:
            self.item_index = index
            # With the session as the next item, its fixtures stay set up.
            session.config.hook.pytest_runtest_protocol(item=session.items[index], nextitem=session)
            self.sendevent("runtest_protocol_complete", item_index=index, duration=0.0)
        return True


class Worker:
    __name__ = PLUGIN_NAME

    def __init__(self, run: WorkerRun, channel: Any, workerinput: dict[str, Any]) -> None:
        self.stopped = ""
        self._run = run
        self._channel = channel
        self._input = workerinput
        self._attempts = Attempts(run)
        self.selection = self._attempts.selection
        self._interactor: Any = None
        self._answers: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._heard = time.monotonic()
        self._stopping = ""

    @pytest.hookimpl(tryfirst=True)
    def pytest_configure(self, config: Any) -> None:
        setup_config(config, None)
        config.workerinput, config.workeroutput = self._input, {}
        config.option.allure_report_dir = str(self._run.folder.steps)
        self._attempts.register(config)
        self._executor = OneBench(self._run, self._attempts, Terminal(Console(quiet=True)))
        config.pluginmanager.register(self._executor)
        self._interactor = OneAtATime(config, self._channel)

    @pytest.hookimpl(wrapper=True)
    def pytest_runtestloop(self, session: pytest.Session) -> Generator[None, object, object]:
        planned, root = self.selection.planned(session), self.selection.root(session.config)
        try:
            with self._executor.held(session, planned):
                self._run.send(
                    "ready", summary=job.summary(self._run, 0, root, session.items, planned)
                )
                finished = yield
            self.stopped = str(session.shouldfail or "")
            return finished
        except InputError as error:
            self.selection.refuse(error)
        except BaseException as error:
            self.stopped = interruption(error)
            raise

    def hear(self, message: tuple[str, Any] | None) -> None:
        """In execnet's thread. None says that the line is down."""
        kind, details = message or ("stop", "the run has gone")
        self._heard = time.monotonic()
        if kind == "answer":
            self._answers.put(details)
        elif kind == "stop" and not self._stopping:
            self._stopping = details
            self._run.owner.stop(details)
            if self._interactor is not None:  # it may be waiting for its next test
                self._interactor.handle_command(Marker.SHUTDOWN)

    def beat(self, ending: threading.Event) -> None:
        """A cut cable closes no connection, so silence must stop the worker too."""
        while not ending.wait(job.BEAT_SECONDS):
            if time.monotonic() - self._heard > job.SILENCE_SECONDS:
                self.hear(("stop", "the run has fallen silent"))
            self._run.send("beat")

    def ask(self, question: Question) -> Answer | None:
        self._run.send("ask", question=question_data(question))
        while True:
            with suppress(queue.Empty):  # a wait with no end could not be interrupted
                data, files = self._answers.get(timeout=0.2)
                break
        folder = Path(self._run.folder.path, "given")
        folder.mkdir(exist_ok=True)
        paths = tuple(folder / Path(name).name for name in files)
        for path, content in zip(paths, files.values(), strict=True):
            path.write_bytes(content)
        return (answer := answer_from(data)) and replace(answer, files=paths)


def serve(channel: Any, workerinput: dict[str, Any]) -> None:
    gc.set_threshold(50_000)  # as the rig command does
    line, told = workerinput.pop("rig_line"), workerinput.pop("rig_job")
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        try:
            run = WorkerRun(job.request_of(told, Path(scratch)), line)
            paths = plan_paths(plan)[0] if (plan := run.request.plan) else []
        except InputError as error:
            line.send(("done", {"refusal": str(error), "stopped": "", "unsafe": ""}))
            return
        worker, ending = Worker(run, channel, workerinput), threading.Event()
        run.respondent.person = worker.ask if told["ask"] else None
        line.setcallback(worker.hear, endmarker=None)
        threading.Thread(target=worker.beat, args=[ending], daemon=True).start()
        try:
            if plan is not None:
                run_pytest(run.request, ["-p", "xdist.plugin", *paths], worker)
            else:
                pytest.main(told["arguments"], plugins=[worker])
            run.send_steps()
            run.send_controller_log(is_last=True)
            if (log := run.folder.guardian_log).exists():
                run.send("log", content=log.read_bytes())
            refusal = "\n".join(worker.selection.refusals)
            run.send("done", refusal=refusal, stopped=worker.stopped, unsafe=run.owner.unsafe)
        finally:
            ending.set()
            gc.freeze()
