"""Runs fat and type-approval on each shipped unit, and writes the times that --dry-run adds up.

`plans=UNIT,...` renews the times of those units only.
"""

import json
import statistics
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import product

from benchmarks.shared.commands import rig, scratch
from benchmarks.shared.figures import Figure
from rig.evidence import journal
from rig.evidence.entries import TestFinished
from rig.runs.estimate import DURATIONS, THOROUGH, function_of

CROSSINGS = ("cat-b4", "cat-c", "cat-a", "cat-b2", "vzpk", "vzpk-barriers")
OTHERS = ("interlocking", "shp-cab", "shp-magnet", "radiostop", "wheelset", "point-machine")
UNITS = (*CROSSINGS, *OTHERS, "point-machine-trailable")
METERED = ("jsk-e90", "utk")  # further plans, which are timed on cat-b4
LONGER = 1.05  # times its mean in fat, beyond which a function gets a second entry


def _time(case: tuple[str, str, str]) -> tuple[Figure, dict[str, int]]:
    plan, crossing, bench = case
    with scratch() as folder:
        options = ["--crossing", crossing, "--bench", bench, "--virtual", "--shuffle", "1"]
        ran = rig("run", plan, *options, "--no-report", "--json", "--out", folder, codes=(0, 1, 3))
        entries = journal.read(folder / "journal.jsonl")
    if ran.code:
        bad = [t["id"] for t in ran.json["tests"] if t["verdict"] not in ("pass", "not_applicable")]
        raise RuntimeError(f"{crossing} did not pass: {bad}")
    ends = [entry for entry in entries if isinstance(entry, TestFinished) and entry.checks]
    times = defaultdict(list)
    for end in ends:
        times[function_of(end.id)].append(end.bench_time)
    name = f"Bench time of {plan} on {crossing}: {len(ends)} tests, in {ran.wall:.0f} s"
    means = {function: round(statistics.mean(seconds)) for function, seconds in times.items()}
    return Figure(name, ran.bench_time / 3600, "h"), means


def measure(*crossings: str) -> Iterator[Figure]:
    plans = product(("fat", "type-approval"), crossings or UNITS)
    cases = [(plan, name, f"{name}-bench") for plan, name in plans]
    cases += [
        (plan, "cat-b4", "cat-b4-metered") for plan in METERED if "cat-b4" in (crossings or UNITS)
    ]
    durations = defaultdict(dict, json.loads(DURATIONS.read_bytes()) if crossings else {})
    in_fat: set[tuple[str, str]] = set()
    with ThreadPoolExecutor(2) as pool:
        for (plan, crossing, _), (figure, times) in zip(cases, pool.map(_time, cases), strict=True):
            yield figure
            for function, seconds in times.items():
                if plan == "type-approval" and (function, crossing) in in_fat:
                    if seconds > LONGER * durations[function][crossing]:
                        durations[function + THOROUGH][crossing] = seconds
                else:
                    durations[function][crossing] = seconds
            in_fat |= {(function, crossing) for function in times if plan == "fat"}
    lines = (f"{json.dumps(name)}: {json.dumps(durations[name])}" for name in sorted(durations))
    DURATIONS.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
