"""Both ends of the protocol by which a program stands in for the controller.

docs/controller.md defines it.
"""

import math
import os
import shlex
import shutil
import signal
import subprocess
import sys
import sysconfig
import tempfile
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from rig.crossing.site import Crossing
from rig.errors import BenchError, InputError, suggest
from rig.virtual import terminals
from rig.virtual.plc import Controller

HELLO = "crossing-rig-controller 1"
START_SECONDS = 30.0  # of host time, which times nothing else
REPLY_SECONDS = 10.0
LONGEST_LINE = 1 << 16
MOST_STEPS = 2000  # in any 10 ms of bench time


class _Broken(Exception):
    """What the program did wrong, to follow its name."""


class Program:
    """The rig's end. Once the program has failed, `verify` refuses every further sample."""

    def __init__(self, command: str, path: Path, crossing: Crossing) -> None:
        self.inputs: Iterable[str] = terminals.inputs(crossing)
        self.wake = math.inf
        self._command, self._arguments = command, _arguments(command)
        self._outputs = terminals.outputs(crossing)
        self._hello = [
            HELLO,
            f"crossing {path.resolve()}",
            f"inputs {' '.join(self.inputs)}",
            f"outputs {' '.join(self._outputs)}",
        ]
        self._changes: list[str] = []
        self._steps = 0
        self._busy_since, self._busy_steps = 0.0, 0
        self._failure = ""
        self._deadline = math.inf
        self._overdue = False

    def verify(self) -> None:
        if self._failure:
            raise BenchError(self._failure)

    @contextmanager
    def running(self) -> Iterator[None]:
        with tempfile.TemporaryFile() as self._complaints:
            try:
                self._process = process = subprocess.Popen(
                    self._arguments,
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=self._complaints,
                    start_new_session=True,  # so that it can be ended with all that it started
                )
            except OSError as error:
                raise InputError(
                    f'--controller: "{self._command}" cannot be started ({error.strerror}).'
                ) from None
            ended = threading.Event()
            threading.Thread(target=self._time_replies, args=[ended], daemon=True).start()
            try:
                self._greet()
                yield
            finally:
                ended.set()
                assert process.stdin is not None and process.stdout is not None
                with suppress(OSError, subprocess.TimeoutExpired):
                    process.stdin.close()
                    process.wait(0 if self._failure else 2)
                self._kill()
                process.wait()
                process.stdout.close()

    def sense(self, wire: str, value: float, now: float) -> None:
        self._changes.append(f"{wire}={float(value)!r}".removesuffix(".0"))
        self.wake = min(self.wake, now)

    def update(self, now: float) -> Mapping[str, bool]:
        changes, self._changes, self.wake = self._changes, [], math.inf
        if self._failure:
            return {}
        self._steps += 1
        try:
            if now - self._busy_since > 0.01:
                self._busy_since, self._busy_steps = now, self._steps
            if self._steps - self._busy_steps > MOST_STEPS:
                raise _Broken("keeps asking to be woken at once, so time stands still")
            reply = self._ask(" ".join([str(self._steps), repr(now), *changes]), REPLY_SECONDS)
            self.wake, outputs = self._read(reply, now)
        except _Broken as error:
            self._fail(f"{error}, at {now:.3f} s of bench time")
            return {}
        return outputs

    def _greet(self) -> None:
        try:
            if (reply := self._ask("\n".join(self._hello), START_SECONDS)) != HELLO:
                raise _Broken(f'greeted with {reply[:80]!r}, and not with "{HELLO}"')
        except _Broken as error:
            self._fail(str(error))

    def _ask(self, text: str, seconds: float) -> str:
        stdin, stdout = self._process.stdin, self._process.stdout
        assert stdin is not None and stdout is not None
        self._deadline = time.monotonic() + seconds
        with suppress(OSError):  # it has ended, as the read will show
            stdin.write(f"{text}\n".encode())
            stdin.flush()
        line = stdout.readline(LONGEST_LINE)
        self._deadline = math.inf
        if self._overdue:
            raise _Broken(f"gave no reply in {seconds:g} s (does it flush its output?)")
        if len(line) == LONGEST_LINE:
            raise _Broken(f"sent a line of over {LONGEST_LINE} bytes")
        if not line.endswith(b"\n"):
            with suppress(subprocess.TimeoutExpired):
                raise _Broken(f"ended with status {self._process.wait(2)}")
            raise _Broken("closed its output")
        return line.decode(errors="replace").strip()

    def _read(self, reply: str, now: float) -> tuple[float, dict[str, bool]]:
        def bad(why: str) -> _Broken:
            return _Broken(f"replied {reply[:80]!r} to step {self._steps}: {why}")

        step, when, *pairs = *reply.split(), "", ""
        if step != str(self._steps):
            raise bad("a reply starts with its step's number, and other text goes to stderr")
        wake = math.inf if when == "never" else math.nan
        with suppress(ValueError):
            wake = float(when)
        if not wake >= now:
            raise bad(f'its wake time must be "never", or {now!r} or later')
        outputs = {}
        for wire, _, level in (pair.partition("=") for pair in pairs if pair):
            if wire not in self._outputs:
                raise bad(f'there is no output "{wire[:80]}" ({suggest(wire, self._outputs)})')
            if level not in ("0", "1"):
                raise bad(f"the level of {wire} must be 0 or 1")
            outputs[wire] = level == "1"
        return wake, outputs

    def _fail(self, what: str) -> None:
        self._kill()
        self._complaints.seek(max(0, self._complaints.seek(0, os.SEEK_END) - 400))
        said = " ".join(self._complaints.read().decode(errors="replace").split())
        self._failure = (
            f'The controller "{self._command}" {what}.' + f" Its last words: {said}" * bool(said)
        )

    def _time_replies(self, ended: threading.Event) -> None:
        while not ended.wait(0.1):
            if time.monotonic() > self._deadline:
                self._overdue = True
                self._kill()

    def _kill(self) -> None:
        with suppress(OSError):
            if sys.platform == "win32":
                tree = ["taskkill", "/F", "/T", "/PID", str(self._process.pid)]
                subprocess.run(tree, capture_output=True, check=False)
            else:
                os.killpg(self._process.pid, signal.SIGKILL)


def _arguments(command: str) -> list[str]:
    """No shell reads the command. The rig's own scripts are found even if not on the PATH."""
    try:
        words = shlex.split(command.replace("\\", "\\\\") if os.name == "nt" else command)
    except ValueError as error:
        raise InputError(f"--controller: {error}. Check the quotes.") from None
    places = os.pathsep.join([os.environ.get("PATH", os.defpath), sysconfig.get_path("scripts")])
    if not words or not (found := shutil.which(words[0], path=places)):
        raise InputError(
            f'--controller: "{next(iter(words), "")}" is not a program that can be run. '
            "Give its path, such as ./controller, or put its interpreter before it."
        )
    return [found, *words[1:]]


def answer(heard: TextIO, told: TextIO, build: Callable[[str], Controller]) -> None:
    """The program's end. `build` gets the path of the crossing file."""
    if hasattr(heard, "reconfigure"):
        heard.reconfigure(encoding="utf-8")
    if heard.readline().strip() != HELLO:
        raise InputError(f'This program speaks "{HELLO}". Give it to rig run --controller.')
    controller = build(heard.readline().rstrip("\r\n").removeprefix("crossing "))
    heard.readline(), heard.readline()  # it knows its own terminals
    print(HELLO, file=told, flush=True)
    levels: dict[str, bool] = {}
    for line in heard:
        step, when, *pairs = line.split()
        now = float(when)
        for wire, _, value in (pair.partition("=") for pair in pairs):
            controller.sense(wire, float(value), now)
        outputs = controller.update(now) if now >= controller.wake else {}
        changed = [
            f"{wire}={level:d}"
            for wire, level in outputs.items()
            if levels.get(wire, False) != level
        ]
        levels |= outputs
        wake = "never" if math.isinf(controller.wake) else repr(controller.wake)
        print(step, wake, *changed, file=told, flush=True)
