"""Runs type-approval on each shipped crossing, and writes the times that --dry-run adds up.

Run it as: uv run python benchmarks/plans.py [CROSSING...]
"""

import json
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from rig.evidence import journal
from rig.plugin.estimate import DURATIONS, function_of

CROSSINGS = ("cat-b4", "cat-c", "cat-a", "cat-b2", "vzpk", "vzpk-barriers")
METERED = ("jsk-e90", "utk")  # further plans, which are timed on cat-b4


def measure(case):
    plan, crossing, bench = case
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "rig", "run", plan, "--crossing", crossing]
        command += ["--bench", bench, "--virtual", "--shuffle", "1"]
        command += ["--no-report", "--json", "--out", folder]
        done = subprocess.run(command, stdout=subprocess.PIPE, check=False)
        entries = journal.read(Path(folder) / "journal.jsonl")
    results = json.loads(done.stdout)
    if done.returncode:
        bad = [t["id"] for t in results["tests"] if t["verdict"] not in ("pass", "not_applicable")]
        sys.exit(f"{crossing} did not pass: {bad}")
    ends = [entry for entry in entries if entry.entry == "test_finished" and entry.checks]
    hours, wall = results["run"]["bench_time_s"] / 3600, results["run"]["wall_time_s"]
    print(
        f"{plan} on {crossing}: {len(ends)} tests, {hours:.1f} h of bench time in {wall:.0f} s",
        flush=True,
    )
    times = defaultdict(list)
    for end in ends:
        times[function_of(end.id)].append(end.bench_time)
    return {function: round(statistics.mean(seconds)) for function, seconds in times.items()}


if __name__ == "__main__":
    cases = [("type-approval", name, f"{name}-bench") for name in sys.argv[1:] or CROSSINGS]
    cases += [(plan, "cat-b4", "cat-b4-metered") for plan in METERED]
    durations = defaultdict(dict, json.loads(DURATIONS.read_bytes()) if sys.argv[1:] else {})
    with ThreadPoolExecutor(2) as pool:
        for (_, crossing, _), times in zip(cases, pool.map(measure, cases), strict=True):
            for function, seconds in times.items():
                durations[function][crossing] = seconds
    lines = (f"{json.dumps(name)}: {json.dumps(durations[name])}" for name in sorted(durations))
    DURATIONS.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
