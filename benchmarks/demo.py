"""Times `rig demo` from start to report. Run it as: uv run python benchmarks/demo.py"""

import json
import statistics
import subprocess
import sys
import tempfile
import time

RUNS = 3


def once():
    with tempfile.TemporaryDirectory() as folder:
        began = time.perf_counter()
        command = [sys.executable, "-m", "rig", "demo", "--json", "--out", folder]
        run = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)["run"]
        return time.perf_counter() - began, run["bench_time_s"], run["wall_time_s"]


if __name__ == "__main__":
    whole, bench, wall = map(statistics.median, zip(*(once() for _ in range(RUNS)), strict=True))
    print(f"rig demo, with its report: {whole:.1f} s (median of {RUNS})")
    print(f"{bench:.0f} s of bench time in {wall:.1f} s: {bench / wall:.0f} times real time")
