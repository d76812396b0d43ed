"""The meter, which a relay puts on one point at a time."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rig.bench.running import RunningBench
from rig.drivers.meter import Meter
from rig.model.errors import NotTestable
from rig.model.wires import selector

SETTLE_SECONDS = 2.0


def meter_of(bench: RunningBench) -> Meter:
    if bench.instruments.meter is None:
        raise NotTestable('This bench has no meter. Add "meter" to the bench file.')
    return bench.instruments.meter


@contextmanager
def leads_on(
    bench: RunningBench, function: str, point: str
) -> Iterator[Callable[[], tuple[float, float]]]:
    """Yields what takes a reading. The meter has its function before the relay closes."""
    meter = meter_of(bench)
    bench.is_operated(relay := selector(point))
    take = meter.prepared(function)
    bench.switch(relay, True)
    bench.pump.run_to(bench.now().value + SETTLE_SECONDS)
    yield take
    bench.switch(relay, False)


def read(bench: RunningBench, function: str, point: str | None) -> tuple[float, float]:
    """The figure, and the bound of its error."""
    if point is None:
        return meter_of(bench).read(function)
    with leads_on(bench, function, point) as take:
        return take()
