"""The timer behind pytest-timeout's marker. Its own would end the process on Windows."""

import ctypes
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


class TimedOut(BaseException):
    """No Exception, so that a test's own `except` does not swallow it."""

    def __str__(self) -> str:
        return "the test ran past its timeout on this PC"


class Timeout:
    """It interrupts only a test's own body, and never the rig's work on the bench around it."""

    def __init__(self, seconds: float) -> None:
        self.has_expired = False
        self._is_in_body = False
        self._lock = threading.RLock()
        self._thread = threading.get_ident()
        # Only a signal wakes a call that sleeps. Without one, the test ends when that call does.
        self._signals = hasattr(signal, "SIGALRM") and self._thread == threading.main_thread().ident
        self._before = signal.signal(signal.SIGALRM, self._raise) if self._signals else None
        self._timer = threading.Timer(seconds, self._expire)
        self._timer.daemon = True
        self._timer.start()

    def cancel(self) -> None:
        self._timer.cancel()
        self._timer.join()
        if self._signals:
            signal.signal(signal.SIGALRM, self._before)

    @contextmanager
    def interrupting(self) -> Iterator[None]:
        try:
            self._is_in_body = True
            if self.has_expired:
                raise TimedOut
            yield
        finally:
            with self._lock:
                self._is_in_body = False
        if self.has_expired:  # the test has caught it
            raise TimedOut

    def _expire(self) -> None:
        with self._lock:
            self.has_expired = True
            if self._is_in_body and self._signals:
                signal.pthread_kill(self._thread, signal.SIGALRM)
            elif self._is_in_body:
                thread, error = ctypes.c_ulong(self._thread), ctypes.py_object(TimedOut)
                ctypes.pythonapi.PyThreadState_SetAsyncExc(thread, error)

    def _raise(self, *_: object) -> None:
        if self._is_in_body:
            raise TimedOut
