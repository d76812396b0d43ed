"""Plays the scenes that nightly draws on each reference controller, which must pass them all.

`nightly=FIRST,COUNT` tries other seeds. Only seeds that nobody has tried give a measurement.
"""

import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from benchmarks.plans import CROSSINGS
from benchmarks.shared.commands import rig, scratch
from benchmarks.shared.figures import Figure


def _verdicts(crossing: str, seed: int) -> list[bool]:
    with scratch() as folder:
        options = ["--crossing", crossing, "--virtual", "-k", "scene", "--seed", str(seed)]
        options += ["--no-report", "--json", "--out", str(folder)]
        tests = rig("run", "nightly", *options, codes=(0, 1, 3)).json["tests"]
    played = [test for test in tests if test["verdict"] != "not_applicable"]
    for test in (test for test in played if test["verdict"] != "pass"):
        print(f"{crossing}, seed {seed}: {test['verdict']} {test['id']}", file=sys.stderr)
    return [test["verdict"] == "pass" for test in played]


def measure(first: str = "1001", count: str = "12") -> Iterator[Figure]:
    seeds = range(int(first), int(first) + int(count))
    with ThreadPoolExecutor(2) as pool:
        for crossing in CROSSINGS:
            passed = [ok for run in pool.map(partial(_verdicts, crossing), seeds) for ok in run]
            name = f"Drawn scenes that {crossing} did not pass, of {len(passed)}"
            yield Figure(name, passed.count(False), "", must=0)
