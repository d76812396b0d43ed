"""A limit on the host time of each of many short exchanges."""

import threading
import time
from collections.abc import Callable


class Deadline:
    """Calls `overdue`, from another thread, if a `with` block lasts longer than `seconds`.

    One thread serves every block, because starting a thread takes longer than most exchanges.
    It ends when it wakes and finds no block open. One thread at a time may use the object.
    """

    def __init__(self, seconds: float, overdue: Callable[[], None]) -> None:
        self._seconds = seconds
        self._overdue = overdue
        self._due: float | None = None
        self._is_watched = False
        self._lock = threading.Lock()

    def __enter__(self) -> None:
        with self._lock:
            self._due = time.monotonic() + self._seconds
            if not self._is_watched:
                threading.Thread(target=self._watch, name="deadline", daemon=True).start()
                self._is_watched = True

    def __exit__(self, *_: object) -> None:
        self._due = None

    def _watch(self) -> None:
        left = self._seconds
        while left > 0:
            time.sleep(left)
            with self._lock:
                due = self._due
                left = 0.0 if due is None else due - time.monotonic()
                self._is_watched = left > 0
        if due is not None:
            self._overdue()
