"""Somebody else's program, asked a line at a time. Nothing that it does can hold the rig up."""

import os
import shlex
import shutil
import signal
import subprocess
import sys
import sysconfig
import threading
from collections.abc import Callable
from contextlib import suppress

from rig.model.errors import InputError
from rig.virtual import pipes
from rig.virtual.pipes import LONGEST_LINE

LAST_WORDS = 400  # bytes of standard error that a message quotes

Log = Callable[[bytes], None]  # takes standard error as it comes, on another thread


class Broken(Exception):
    """What the program did wrong, to follow its name."""


def arguments_of(command: str) -> list[str]:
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


class Process:
    """It never waits for a pipe to close: a child of the program may keep one open."""

    def __init__(self, command: str, arguments: list[str], log: Log | None = None) -> None:
        pipe = subprocess.PIPE
        try:
            self._popen = subprocess.Popen(
                arguments, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True
            )
        except OSError as error:
            raise InputError(
                f'--controller: "{command}" cannot be started ({error.strerror}).'
            ) from None
        assert self._popen.stdin is not None and self._popen.stdout is not None
        self._pipes = pipes.pipes_of(self._popen.stdin, self._popen.stdout)
        self._log = log
        self._complaints = b""
        self._ended = False
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()

    def ask(self, text: str, seconds: float) -> str:
        if self._ended:
            raise Broken("has been ended")
        try:
            line = self._pipes.ask(f"{text}\n".encode(), seconds)
        except TimeoutError:
            raise Broken(f"gave no reply in {seconds:g} s (does it flush its output?)") from None
        if len(line) == LONGEST_LINE:
            raise Broken(f"sent a line of over {LONGEST_LINE} bytes")
        if not line.endswith(b"\n"):
            with suppress(subprocess.TimeoutExpired):
                raise Broken(f"ended with status {self._popen.wait(2)}")
            raise Broken("closed its output")
        return line.decode(errors="replace").strip()

    def end(self, patience: float) -> None:
        """Close its input, wait so many seconds, and end it with all that it started."""
        if self._ended:
            return
        self._ended = True
        self._pipes.close()
        with suppress(subprocess.TimeoutExpired):
            self._popen.wait(patience)
        with suppress(OSError):
            if sys.platform == "win32":
                tree = ["taskkill", "/F", "/T", "/PID", str(self._popen.pid)]
                subprocess.run(tree, capture_output=True, check=False)
            else:
                os.killpg(self._popen.pid, signal.SIGKILL)
        self._popen.kill()
        self._popen.wait()
        self._listener.join(0.5)  # for the rest of its standard error

    def last_words(self) -> str:
        """Once it has been ended."""
        return " ".join(self._complaints.decode(errors="replace").split())

    def _listen(self) -> None:
        assert self._popen.stderr is not None
        with self._popen.stderr as stderr:
            while more := os.read(stderr.fileno(), LONGEST_LINE):
                self._complaints = (self._complaints + more)[-LAST_WORDS:]
                if self._log is not None:
                    self._log(more)
