"""`rig --help`, from the start of the process to its end."""

import statistics
from collections.abc import Iterator

from benchmarks.shared.commands import rig
from benchmarks.shared.figures import Figure

RUNS = 11


def measure() -> Iterator[Figure]:
    seconds = statistics.median(rig("--help").wall for _ in range(RUNS))
    yield Figure(f"rig --help, median of {RUNS}", seconds, "s", 0.4, 0.15)
