"""The run's side of its workers: starting each, hearing from it, and noticing when it is lost."""

import queue
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import pytest
from xdist.workermanage import NodeManager

from rig.assembly import Assembly
from rig.errors import BenchError
from rig.evidence.entries import BenchRecord
from rig.plugin.spread import job
from rig.plugin.spread.gateways import Gateways, reaching

START_SECONDS = 120.0  # for a worker's first word
# In place of xdist's own, which takes the paths of this PC for those of the worker's.
_ENTRY = """
import sys
workerinput, _, _, path = channel.receive()
sys.path = path or sys.path
from rig.plugin.spread.worker import serve
serve(channel, workerinput)
"""


@dataclass(eq=False)
class Member:
    record: BenchRecord
    assembly: Assembly
    told: job.Job
    node: Any = None
    line: Any = None
    due: float = field(default_factory=lambda: time.monotonic() + START_SECONDS)
    dealt: list[int] = field(default_factory=list)  # and not yet complete
    running: str = ""  # the test that the journal has as started
    judged: set[str] = field(default_factory=set)
    is_ready: bool = False
    has_ended: bool = False

    def send(self, kind: str, details: object = None) -> None:
        with suppress(OSError):  # its loss is noticed elsewhere
            if self.line is not None and not self.has_ended:
                self.line.send((kind, details))


Event = tuple[Member, str, dict[str, Any]]


class _Nodes(NodeManager):  # type: ignore[misc]
    def _getrsyncdirs(self) -> list[Path]:
        """Nothing is copied: each PC has the project, and the run compares the copies."""
        return []


class Crew:
    def __init__(self, config: pytest.Config, members: list[Member]) -> None:
        self.members = members
        self._config = config
        self._events: queue.SimpleQueue[Event] = queue.SimpleQueue()
        self._nodes = _Nodes(config, ["popen"] * len(members))
        self.gateways = Gateways(self._nodes.group)
        self._starting = members[0]

    @pytest.hookimpl(tryfirst=True)
    def pytest_xdist_getremotemodule(self) -> str:
        return _ENTRY

    def pytest_configure_node(self, node: Any) -> None:
        member = self._starting

        def hear(message: tuple[str, dict[str, Any]] | None) -> None:
            member.due = time.monotonic() + job.SILENCE_SECONDS
            self._events.put((member, *(message or ("lost", {"why": "its process has ended"}))))

        member.line = node.gateway.newchannel()
        member.line.setcallback(hear, endmarker=None)
        node.workerinput |= {"rig_line": member.line, "rig_job": member.told}

    @contextmanager
    def started(self) -> Iterator[None]:
        """Raises BenchError if a PC cannot be reached."""
        config, ending = self._config, threading.Event()
        config.pluginmanager.register(self)
        threading.Thread(target=self._beat, args=[ending], daemon=True).start()
        invocation = config.invocation_params
        try:
            config.invocation_params = replace(invocation, args=())  # each job has its own
            for member in self.members:
                self._start(member)
            config.invocation_params = invocation
            yield
        finally:
            config.invocation_params = invocation
            ending.set()
            self.gateways.close()

    def _start(self, member: Member) -> None:
        self._starting, spec = member, self.gateways.spec_for(member.assembly.elsewhere)
        with reaching(member.assembly.elsewhere):
            member.node = self._nodes.setup_node(
                spec, lambda e: self._events.put((member, e[0], e[1]))
            )
        member.due = time.monotonic() + START_SECONDS

    def _beat(self, ending: threading.Event) -> None:
        while not ending.wait(job.BEAT_SECONDS):
            for member in self.members:
                member.send("beat")

    @property
    def working(self) -> list[Member]:
        return [m for m in self.members if m.node is not None and not m.has_ended]

    def next_event(self) -> Event | None:
        """It waits only a moment, so that the caller can be told to stop."""
        try:
            return self._events.get(timeout=0.1)
        except queue.Empty:
            silent = (member for member in self.working if time.monotonic() > member.due)
            return next(((m, "lost", {"why": "it has fallen silent"}) for m in silent), None)

    def secure(self, member: Member) -> str:
        """After a loss. Says what is not known to be safe, if anything."""
        member.send("stop", "the run has given this worker up")
        member.has_ended = True
        if (assembly := member.assembly).private or not member.is_ready:
            return ""  # a virtual bench ends with its worker; and another run may have this one
        try:
            parts = self.gateways.secure(assembly.elsewhere, assembly.bench.path)
        except BenchError as error:
            return str(error)
        return "; ".join(f"{n}: {part.detail}" for n, part in parts.items() if part.state != "safe")
