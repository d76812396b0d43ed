"""The bench over a whole run: opened when first needed, and again after it has been in doubt."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from types import FrameType

from rig.assembly import Assembly
from rig.bench.opening import open_station
from rig.bench.station import Station
from rig.errors import UnsafeBench

_ENDINGS = [
    getattr(signal, name)
    for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
    if hasattr(signal, name)
]


@contextmanager
def _handling(handler: Callable[[int, FrameType | None], None]) -> Iterator[None]:
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            for number in _ENDINGS:
                if signal.getsignal(number) is not signal.SIG_IGN:  # as under nohup
                    stack.callback(signal.signal, number, signal.signal(number, handler))
        yield


def _interrupt(number: int, _: FrameType | None) -> None:
    """Python runs no clean-up on SIGTERM, so every way of asking it to end becomes Ctrl-C."""
    raise KeyboardInterrupt(signal.Signals(number).name)


class Lease:
    def __init__(self, assembly: Assembly, opened: Callable[[dict[str, str]], None]) -> None:
        self.unsafe = ""
        self._assembly = assembly
        self._opened = opened
        self._station: Station | None = None
        self._open = ExitStack()
        self._earlier_time = 0.0

    @property
    def bench_time(self) -> float:
        pump = self._station.pump if self._station else None
        return self._earlier_time + (pump.samples / pump.rate if pump else 0.0)

    def station(self) -> Station:
        if self._station is None:
            assembly = self._assembly
            try:
                transport = self._open.enter_context(assembly.connect())
                self._station, identities = self._open.enter_context(
                    open_station(assembly.setup, assembly.crossing.model, transport)
                )
            except BaseException as error:
                self.unsafe = str(error) if isinstance(error, UnsafeBench) else self.unsafe
                self.shut_down()
                raise
            self.unsafe = ""
            self._opened(identities)
        return self._station

    def shut_down(self) -> None:
        """A second Ctrl-C does not cut this short."""
        signals: list[int] = []
        with _handling(lambda number, _: signals.append(number)):
            self._earlier_time, self._station = self.bench_time, None
            try:
                self._open.close()
            except UnsafeBench as error:
                self.unsafe = str(error)
        if signals:
            _interrupt(signals[0], None)

    @contextmanager
    def held(self) -> Iterator[None]:
        with _handling(_interrupt):
            try:
                yield
            finally:
                self.shut_down()
