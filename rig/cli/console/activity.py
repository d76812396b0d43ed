"""The console's end of a bench process: a run, or manual mode."""

import json
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from rig.bench.safety.host import APART
from rig.cli.console.alarms import SAFE_SECONDS
from rig.cli.console.traces import Json

STOP_SECONDS = 3.0  # after which the bench is made safe from outside
KILL_SECONDS = 10.0


class Activity:
    def __init__(self, order: Json, page: str, ended: Callable[["Activity"], None]) -> None:
        """`page` is the one that started it."""
        self.page = page
        self._ended = ended
        self.has_ended = threading.Event()
        self.state: Json = {"mode": order["mode"], "run": Path(order.get("folder", "")).name}
        self.heard_at = time.monotonic()
        self._outbox: queue.SimpleQueue[Json | None] = queue.SimpleQueue()
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "rig.cli.console.bench_process"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            **APART,
        )
        self.tell(order)
        for work in (self._listen, self._speak):
            threading.Thread(target=work, daemon=True).start()

    @property
    def benches(self) -> list[str]:
        """The files of the real ones that it has had."""
        return [] if self.state.get("refused") else list(self.state.get("benches", ()))

    def tell(self, message: Json) -> None:
        self._outbox.put(message)

    def note(self, **changes: object) -> None:
        self.state.update(changes)

    def _speak(self) -> None:
        assert self._process.stdin is not None
        with suppress(OSError), self._process.stdin as line:
            while (message := self._outbox.get()) is not None:
                line.write(json.dumps(message).encode() + b"\n")
                line.flush()

    def _listen(self) -> None:
        assert self._process.stdout is not None
        with self._process.stdout as line:
            for message in line:
                with suppress(ValueError):  # a process that is killed may leave half a line
                    self.note(**json.loads(message))
                self.heard_at = time.monotonic()
        code = self._process.wait()
        if not self.state.get("done"):
            self.note(error=f"The process that had the bench ended unexpectedly ({code}).")
        self.note(prompt=None, controls=None)
        self._outbox.put(None)
        try:
            self._ended(self)
        finally:
            self.note(energised=False)
            self.has_ended.set()

    def stop(self, reason: str) -> None:
        """Returns once the process has let go of the bench, or has had its time to."""
        self.tell({"do": "stop", "reason": reason})
        self._wait_until_off(STOP_SECONDS)

    def end_if_stuck(self) -> None:
        """Its guardian takes over."""
        if not self._wait_until_off(KILL_SECONDS):
            self._process.kill()
            self.has_ended.wait(SAFE_SECONDS)

    def _wait_until_off(self, seconds: float) -> bool:
        began = time.monotonic()
        while not self.has_ended.wait(0.05):
            if self.heard_at > began + 0.3 and self.state.get("energised") is False:
                break
            if time.monotonic() > began + seconds:
                return False
        return True
