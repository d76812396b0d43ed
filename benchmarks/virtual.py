"""`fat` on `cat-b4` in lockstep, on one core: bench time over wall time."""

from collections.abc import Iterator

from benchmarks.shared.commands import VIRTUAL, one_core, rig
from benchmarks.shared.figures import Figure


def measure() -> Iterator[Figure]:
    with one_core():
        ran = rig("run", "fat", *VIRTUAL)
    name = "Virtual fat on cat-b4, one core: bench time over wall time"
    yield Figure(name, ran.bench_time / ran.wall, "x", 100, 1000, "at least")
    yield Figure("  bench time", ran.bench_time, "s")
    yield Figure("  wall time, from the start of the process to its end", ran.wall, "s")
    yield Figure("  CPU time", ran.cpu, "s")
