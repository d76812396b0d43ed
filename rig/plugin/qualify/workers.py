"""Trials on every core. Each worker collects the plan once, and has benches of its own."""

import multiprocessing
import os
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import wait
from typing import Any

from rig.model.errors import BenchError
from rig.plugin.asked import request_for
from rig.plugin.qualify.trial import Subject, Trial, try_subject
from rig.plugin.replay import Replay, replay


def cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


def _work(asked: dict[str, Any], line: Any) -> None:
    def serve(session: Replay) -> None:
        while True:
            line.send(try_subject(session, *line.recv()))

    os.dup2(2, 1)  # a test that prints must not spoil the parent's JSON
    with suppress(EOFError, ConnectionError, KeyboardInterrupt):
        replay(*request_for(asked), serve)


class Workers:
    def __init__(self, lines: list[Any]) -> None:
        self._lines = lines

    def try_all(self, subjects: Iterable[Subject], distrusted: Collection[str]) -> Iterator[Trial]:
        """In the order that they finish."""
        waiting, free, busy = list(subjects), list(self._lines), dict[Any, Subject]()
        while waiting or busy:
            try:
                while waiting and free:
                    busy[line := free.pop()] = subject = waiting.pop(0)
                    line.send((subject, distrusted))
                line = next(iter(busy.keys() & wait(list(busy))))
                trial = line.recv()
            except (EOFError, OSError):
                raise BenchError(f'A worker ended while it tried "{busy[line].name}".') from None
            del busy[line]
            free.append(line)
            yield trial


@contextmanager
def started(asked: dict[str, Any], count: int) -> Iterator[Workers]:
    context = multiprocessing.get_context("spawn")  # as on Windows, so that it works there too
    processes, lines = [], []
    try:
        for _ in range(count):
            ours, theirs = context.Pipe()
            process = context.Process(target=_work, args=(asked, theirs), daemon=True)
            process.start()
            theirs.close()
            processes.append(process)
            lines.append(ours)
        yield Workers(lines)
    finally:
        for process in processes:
            process.kill()  # its bench is virtual, and it has nothing to save
            process.join()
        for line in lines:
            line.close()
