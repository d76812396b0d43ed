"""The run's side of its guardian."""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from rig.bench.safety import guardian
from rig.bench.safety.locks import is_asked_to_stop
from rig.bench.setup import Setup
from rig.model.errors import BenchError

BEAT_SECONDS = 0.2
# For a process in a session or console of its own, which closing the terminal does not take along.
APART: dict[str, Any] = {"start_new_session": True}
if sys.platform == "win32":
    APART = {"creationflags": subprocess.CREATE_NO_WINDOW | subprocess.CREATE_NEW_PROCESS_GROUP}


class Heartbeat:
    """`stop` is called, from another thread, when the run must end: it is given the reason."""

    def __init__(self, setup: Setup, log: Path | None, stop: Callable[[str], None]) -> None:
        self._setup = setup
        self._stop = stop
        self._state = guardian.SAFE
        self._closing = threading.Event()
        self._lock = threading.Lock()
        with (log or Path(os.devnull)).open("ab") as errors:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", guardian.__name__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=errors,
                bufsize=0,
                **APART,
            )
        assert self._process.stdout is not None
        try:
            with self._process.stdout as answers:
                if not self._send(pickle.dumps(setup)) or answers.read(1) != guardian.READY:
                    raise BenchError("The guardian did not start, so the bench stays off.")
        except BaseException:
            self.close()
            raise
        threading.Thread(target=self._beat, name="heartbeat", daemon=True).start()

    def tell(self, energised: bool) -> None:
        with self._lock:
            self._state = guardian.ENERGISED if energised else guardian.SAFE
            if not self._send(self._state) and energised:
                raise BenchError("The guardian has gone, so the bench stays off.")

    def close(self) -> None:
        """If the bench is not known to be safe, the guardian now has a try of its own."""
        self._closing.set()
        assert self._process.stdin is not None
        with self._lock, suppress(OSError):
            self._process.stdin.close()
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(timeout=10)

    def _send(self, message: bytes) -> bool:
        assert self._process.stdin is not None
        try:
            while message:
                message = message[self._process.stdin.write(message) :]
        except (OSError, ValueError):
            return False
        return True

    def _beat(self) -> None:
        reason = ""
        while not self._closing.wait(BEAT_SECONDS):
            with self._lock:
                heard = self._closing.is_set() or self._send(self._state)
            if not reason and (not heard or is_asked_to_stop(self._setup.wiring)):
                self._stop(reason := "rig safe was run" if heard else "its guardian has gone")
