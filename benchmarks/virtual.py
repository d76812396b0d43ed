"""`fat` on `cat-b4` in lockstep, on one core, beside an earlier commit: bench time over wall time.

The arguments choose the rows: `reference` and `program`. With `whole`, the earlier commit runs all
of the plan with the program too, which takes about two minutes longer.
"""

import shlex
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.shared.commands import ROOT, VIRTUAL, Ran, one_core, rig
from benchmarks.shared.earlier import bytecode_cache, checkout
from benchmarks.shared.figures import Figure

EARLIER = "5533efb"
SAMPLE = ("--shuffle", "1", "--budget", "1.5 h")  # of the 3.7 h that the earlier plan takes
_SOUND = {"pass", "not_applicable", "not_tested"}


def measure(*asked: str) -> Iterator[Figure]:
    if unknown := set(asked) - {"reference", "program", "whole"}:
        raise ValueError(f"{', '.join(unknown)}: choose from reference, program and whole")
    rows = set(asked) - {"whole"} or {"reference", "program"}
    with checkout(EARLIER) as earlier, bytecode_cache(), one_core():
        for root in (earlier, ROOT):  # so that neither is timed while it fills the cache
            rig("run", "demo", *VIRTUAL, root=root)
        if "reference" in rows:
            before = rig("run", "fat", *VIRTUAL, root=earlier)
            now = rig("run", "fat", *VIRTUAL)
            yield from _compared("Virtual fat on cat-b4", before, now, 1.4, 1000)
        if "program" in rows:
            sample = () if "whole" in asked else SAMPLE
            before = rig("run", "fat", *VIRTUAL, *_program(1), *sample, root=earlier, codes=(0, 3))
            if unsound := {test["verdict"] for test in before.json["tests"]} - _SOUND:
                raise RuntimeError(f"at {EARLIER} the program gets the verdicts {unsound}")
            now = rig("run", "fat", *VIRTUAL, *_program(2))
            yield from _compared("With a program that has a 10 ms scan", before, now, 3, 500)


def _program(version: int) -> tuple[str, str]:
    """This commit's program, whichever commit's rig starts it."""
    script = Path(ROOT, "benchmarks", "shared", "fixed_scan.py")
    words = ["env", f"PYTHONPATH={ROOT}", sys.executable, "-P", str(script), str(version)]
    return "--controller", shlex.join(words)


def _compared(name: str, before: Ran, now: Ran, must: float, aim: float) -> Iterator[Figure]:
    speed, earlier_speed = now.bench_time / now.wall, before.bench_time / before.wall
    yield Figure(f"{name}: times {EARLIER}", speed / earlier_speed, "x", must, None, "at least")
    yield Figure("  bench time over wall time", speed, "x", None, aim, "at least")
    yield Figure(f"  the same at {EARLIER}", earlier_speed, "x")
    for label, ran in (("", now), (f" at {EARLIER}", before)):
        yield Figure(f"  bench time{label}", ran.bench_time, "s")
        yield Figure(f"  wall time{label}, from the start of the process to its end", ran.wall, "s")
        yield Figure(f"  CPU time{label}", ran.cpu, "s")
