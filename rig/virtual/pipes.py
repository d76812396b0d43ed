"""A question and a line in reply, through a program's pipes and within a time."""

import math
import os
import select
import sys
import threading
import time
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import IO, Protocol

LONGEST_LINE = 1 << 16


class Pipes(Protocol):
    def ask(self, question: bytes, seconds: float) -> bytes:
        """The reply lacks its line feed if it is too long or the pipe has closed.

        Raises TimeoutError.
        """

    def close(self) -> None:
        """The program sees the end of its input. It never waits."""


class Threaded:
    """A thread owns the pipes, as Windows cannot wait on one for a limited time."""

    def __init__(self, stdin: IO[bytes], stdout: IO[bytes]) -> None:
        self._questions: SimpleQueue[bytes] = SimpleQueue()
        self._replies: SimpleQueue[bytes] = SimpleQueue()
        threading.Thread(target=self._converse, args=(stdin, stdout), daemon=True).start()

    def ask(self, question: bytes, seconds: float) -> bytes:
        self._questions.put(question)
        try:
            return self._replies.get(timeout=seconds)
        except Empty:
            raise TimeoutError from None

    def close(self) -> None:
        self._questions.put(b"")

    def _converse(self, stdin: IO[bytes], stdout: IO[bytes]) -> None:
        with suppress(OSError), stdout, stdin:
            while question := self._questions.get():
                with suppress(OSError):  # it has ended, as the read will show
                    stdin.write(question)
                    stdin.flush()
                self._replies.put(stdout.readline(LONGEST_LINE))


if sys.platform != "win32":

    class Polled:
        """On the caller's own thread, which spares two changes of thread for each question."""

        def __init__(self, stdin: IO[bytes], stdout: IO[bytes]) -> None:
            self._stdin, self._stdout = stdin, stdout
            self._writable, self._readable = select.poll(), select.poll()
            self._writable.register(stdin, select.POLLOUT)
            self._readable.register(stdout, select.POLLIN)
            os.set_blocking(stdin.fileno(), False)
            self._heard = b""

        def ask(self, question: bytes, seconds: float) -> bytes:
            deadline = time.monotonic() + seconds
            while question:
                try:
                    question = question[os.write(self._stdin.fileno(), question) :]
                except BlockingIOError:
                    _wait(self._writable, deadline)
                except OSError:  # it has ended, as the read will show
                    break
            heard = self._heard
            while not (end := heard.find(b"\n") + 1) and len(heard) < LONGEST_LINE:
                _wait(self._readable, deadline)
                if not (more := os.read(self._stdout.fileno(), LONGEST_LINE - len(heard))):
                    break
                heard += more
            self._heard = heard[end:]
            return heard[:end] or heard

        def close(self) -> None:
            self._stdin.close()
            self._stdout.close()

    def _wait(pipe: select.poll, deadline: float) -> None:
        if not pipe.poll(max(math.ceil((deadline - time.monotonic()) * 1000), 0)):
            raise TimeoutError


def pipes_of(stdin: IO[bytes], stdout: IO[bytes]) -> Pipes:
    if sys.platform == "win32":
        kind = Threaded
    else:
        kind = Polled
    return kind(stdin, stdout)
