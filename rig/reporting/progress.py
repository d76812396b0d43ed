"""How far long work has come, and how long it will still take. It goes to standard error."""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from rich.console import Console
from rich.live import Live
from rich.progress_bar import ProgressBar
from rich.table import Table
from rich.text import Text

SECONDS_BETWEEN_LINES = 30.0  # in a log, so work that is shorter prints nothing


def duration(seconds: float) -> str:
    """A length of time, to the precision that someone who waits has a use for."""
    minutes, rest = divmod(round(seconds), 60)
    if minutes >= 60:
        return f"{minutes // 60} h {minutes % 60} min"
    return f"{minutes} min {rest} s" if minutes else f"{rest} s"


@dataclass
class Count:
    """The steps of one piece of work. Times are in seconds from its start."""

    what: str
    total: int | None
    most_seconds: float | None = None  # after which the work stops by itself
    done: int = 0
    last_step_at: float = 0.0
    done_before: int = 0  # the work was resumed with these
    weight_to_do: float | None = None  # at the start, if it is known how much the steps differ
    weight_done: float = 0.0

    def step(self, now: float, weight: float = 0.0) -> None:
        self.done, self.last_step_at = self.done + 1, now
        self.weight_done += weight

    def time_left(self, now: float) -> float | None:
        allowed = None if self.most_seconds is None else self.most_seconds - now
        return min((t for t in (self._by_pace(now), allowed) if t is not None), default=None)

    def _by_pace(self, now: float) -> float | None:
        """By the mean pace so far, since the steps may differ much in length."""
        if self.total is None or not self.done_before < self.done < self.total:
            return None
        if self.weight_to_do and self.weight_done:
            left = self.last_step_at * (self.weight_to_do / self.weight_done - 1)
            return max(left - (now - self.last_step_at), left / 2)
        done, to_do = self.done - self.done_before, self.total - self.done
        pace = self.last_step_at / done
        left = pace * to_do - (now - self.last_step_at)
        # A step that overruns must not count the estimate down to nothing.
        return left if left > pace * (to_do - 1) else now / (done + 1) * max(to_do - 1, 1)

    def line(self, now: float) -> str:
        if self.total is not None and self.done <= self.total:
            counted = f"{self.done} of {self.total} {self.what}"
        else:
            counted = f"{self.done} {self.what}" if self.done else self.what
        left = self.time_left(now)
        estimate = "" if left is None else f", about {duration(max(left, 1))} left"
        return f"{counted}, {duration(now)} so far{estimate}"


@contextmanager
def counting(
    what: str, total: int | None, most_seconds: float | None = None
) -> Iterator[Callable[[], None]]:
    """Shows the progress of `total` steps, such as "files checked". Yields what counts a step.

    A terminal gets a bar, which goes when the work ends. A log gets a line now and then.
    """
    count, started = Count(what, total, most_seconds), time.monotonic()

    def elapsed() -> float:
        return time.monotonic() - started

    def advance() -> None:
        count.step(elapsed())

    console = Console(file=sys.stderr)
    with _bar(console, count, elapsed) if console.is_interactive else _lines(count, elapsed):
        yield advance


@contextmanager
def _bar(console: Console, count: Count, elapsed: Callable[[], float]) -> Iterator[None]:
    def draw() -> Table:
        row = Table.grid(padding=(0, 1))
        row.add_row(ProgressBar(count.total, count.done, width=12), Text(count.line(elapsed())))
        return row

    # Standard output is left alone, as it may be a file or a pipe that expects only JSON.
    with Live(
        get_renderable=draw,
        console=console,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    ):
        yield


@contextmanager
def _lines(count: Count, elapsed: Callable[[], float]) -> Iterator[None]:
    """A thread prints them, so that a log shows life even while one step takes long."""
    ended, log = threading.Event(), sys.stderr

    def report() -> None:
        while not ended.wait(SECONDS_BETWEEN_LINES):
            with suppress(OSError, ValueError):  # the log may have been closed
                print(count.line(elapsed()), file=log, flush=True)

    reporter = threading.Thread(target=report, name="progress", daemon=True)
    reporter.start()
    try:
        yield
    finally:
        ended.set()
        reporter.join()
