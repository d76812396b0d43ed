"""`rig demo`, from its start to its report."""

import statistics
from collections.abc import Iterator

from benchmarks.shared.commands import rig
from benchmarks.shared.figures import Figure

RUNS = 3


def measure() -> Iterator[Figure]:
    runs = [rig("demo", "--json") for _ in range(RUNS)]
    whole = statistics.median(ran.wall for ran in runs)
    pace = statistics.median(ran.bench_time / ran.json["run"]["wall_time_s"] for ran in runs)
    yield Figure(f"rig demo, with its report, median of {RUNS}", whole, "s")
    yield Figure("  its tests' bench time over their wall time", pace, "x")
