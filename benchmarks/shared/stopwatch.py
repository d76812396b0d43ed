"""The `rig` command, which also writes where its tests' bench time went to spent.json."""

import json
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from rig import cli
from rig.bench import idle, pump, running
from rig.bench.pulses import PulseQueue
from rig.bench.pump import Pump
from rig.bench.running import RunningBench


class Stopwatch:
    """It runs from the start of the first test to the last sample of the last."""

    def __init__(self) -> None:
        self.spent: dict[str, float] = defaultdict(float)
        self._pump: Pump | None = None
        self._first = 0
        self._waits = 0  # how many are nested
        self._free_since = 0.0
        self._stimulus_ends = 0

    @contextmanager
    def restore(self, bench: RunningBench, *_: object) -> Iterator[None]:
        if self._pump is None:
            self._pump, self._first = bench.pump, bench.pump.samples
            self._free_since = time.perf_counter()
        if bench.pump is not self._pump:
            raise RuntimeError("The bench was opened again, so its clock started anew.")
        yield

    @contextmanager
    def waiting(self, *_: object) -> Iterator[None]:
        if self._pump and not self._waits:
            self.spent["host"] += time.perf_counter() - self._free_since
        self._waits += 1
        try:
            yield
        finally:
            self._waits -= 1
            self._free_since = time.perf_counter()

    @contextmanager
    def polling(
        self, own: Pump, _: object, __: float, every: float = pump.POLL, *___: object
    ) -> Iterator[None]:
        before = own.samples
        with self.waiting():
            yield
        if self._pump and own.samples > before:
            self.spent["looks"] += max(every, pump.POLL) / 2  # on average

    @contextmanager
    def idling(self, bench: RunningBench, deadline: float, *_: object) -> Iterator[None]:
        before = bench.pump.now
        yield
        if not deadline:
            self.spent["idle proof"] += bench.pump.now - before
        elif before < bench.pump.now < deadline:
            wires = bench.pump.snapshot().wires
            last = max(max(wires[name].changes[-1:], default=0) for name in bench.idle_levels)
            proved = last / bench.pump.rate + bench.equipment.quiet_seconds
            self.spent["looks"] += max(bench.pump.now - max(proved, before, bench.clear_at), 0.0)

    @contextmanager
    def queueing(self, queue: PulseQueue, _: str, samples: list[int]) -> Iterator[None]:
        """The lead is not lost while earlier pulses are still being played."""
        if self._pump:
            lost = queue.written - max(self._pump.samples, self._stimulus_ends)
            self.spent["lead"] += max(lost, 0) / self._pump.rate
            self._stimulus_ends = max(self._stimulus_ends, queue.written, *samples)
        yield

    @contextmanager
    def finishing(self, bench: RunningBench) -> Iterator[None]:
        yield
        self.spent["tail"] += running.TAIL_SECONDS
        self.spent["bench"] = (bench.pump.samples - self._first) / bench.pump.rate


def _surround(owner: object, name: str, manager: Callable[..., Any]) -> None:
    inner = getattr(owner, name)

    def outer(*arguments: object, **named: object) -> Any:
        with manager(*arguments, **named):
            return inner(*arguments, **named)

    setattr(owner, name, outer)


if __name__ == "__main__":
    watch = Stopwatch()
    _surround(idle, "restore", watch.restore)
    _surround(idle, "wait", watch.idling)
    _surround(Pump, "run_to", watch.waiting)
    _surround(Pump, "run_until", watch.polling)
    _surround(PulseQueue, "add", watch.queueing)
    _surround(RunningBench, "finish", watch.finishing)
    try:
        cli.main()
    finally:
        Path("spent.json").write_text(json.dumps(watch.spent))
