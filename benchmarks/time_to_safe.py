"""Seconds from each way of ending a run until a separate client reads the bench as safe."""

from collections.abc import Iterator

from benchmarks.shared.commands import scratch
from benchmarks.shared.figures import Figure
from benchmarks.shared.serving import served


def measure() -> Iterator[Figure]:
    with scratch() as folder, served.serving(folder, *served.QUICK) as bench:
        for ending in served.ENDINGS:
            yield Figure(f"Time to safe: {ending}", served.end_a_run(folder, bench, ending), "s")
