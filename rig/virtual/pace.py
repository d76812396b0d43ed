"""The two paces of the virtual bench."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from rig.virtual.daq_device import Cards

TICK_SECONDS = 0.02


class Lockstep:
    """Time moves only while the rig waits for the DAQ."""

    def __init__(self, cards: Cards) -> None:
        self._cards = cards

    def wait_until(self, true_time: float) -> None:
        with self._cards.world.lock:
            self._cards.run_to(true_time)

    @contextmanager
    def running(self) -> Iterator[None]:
        yield


class RealTime(Lockstep):
    """Time follows the wall clock, so buffers overflow and watchdogs expire as on hardware."""

    _zero = 0.0

    def wait_until(self, true_time: float) -> None:
        time.sleep(max(0.0, self._zero + true_time - time.monotonic()) + 2e-4)

    @contextmanager
    def running(self) -> Iterator[None]:
        world, stopping = self._cards.world, threading.Event()
        self._zero = time.monotonic() - world.now
        world.catch_up = lambda: self._cards.run_to(time.monotonic() - self._zero)

        def tick() -> None:
            while not stopping.wait(TICK_SECONDS):
                with world:
                    pass

        thread = threading.Thread(target=tick, name="virtual clock", daemon=True)
        thread.start()
        try:
            yield
        finally:
            stopping.set()
            thread.join()
