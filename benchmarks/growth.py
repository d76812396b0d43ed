"""How memory and time grow with the cycles of a run, and with the length of one recording."""

from collections.abc import Iterator

from benchmarks.shared.commands import VIRTUAL, Ran, rig, scratch
from benchmarks.shared.figures import Figure
from benchmarks.shared.trains import write_plan

CYCLES = 66  # of the endurance plan, for 2.4 h of bench time
RECORDING = 1440.0  # seconds


def _endure(cycles: int) -> Ran:
    return rig("run", "endurance", *VIRTUAL, "--cycles", str(cycles))


def _record(seconds: float) -> Ran:
    with scratch() as folder:
        return rig("run", write_plan(folder, seconds), *VIRTUAL)


def _tenfold(what: str, least: Ran, short: Ran, long: Ran) -> Iterator[Figure]:
    yield Figure(f"Ten times {what}: CPU time", long.cpu / short.cpu, "x", 11)
    for ran in (short, long):
        yield Figure(f"  for {ran.bench_time / 3600:.1f} h of bench time", ran.cpu, "s")
    # Start-up flatters the ratio above. This one is 1 if the time is linear.
    costs = [(r.cpu - least.cpu) / (r.bench_time - least.bench_time) for r in (short, long)]
    name = "  cost of a bench second without start-up, long run over short"
    yield Figure(name, costs[1] / costs[0], "x")


def measure() -> Iterator[Figure]:
    least, short, long = (_endure(cycles) for cycles in (1, CYCLES, 10 * CYCLES))
    if long.bench_time < 24 * 3600:
        raise RuntimeError(f"{10 * CYCLES} cycles take under 24 h of bench time. Raise CYCLES.")
    name = f"Peak memory in {long.bench_time / 3600:.1f} h of bench time"
    yield Figure(name, long.peak_mb, "MB", 300, sense="under")
    name = f"  more than in {short.bench_time / 3600:.1f} h"
    yield Figure(name, 100 * (long.peak_mb / short.peak_mb - 1), "%", 20)
    yield from _tenfold("the cycles", least, short, long)
    least, short, long = (_record(seconds) for seconds in (60, RECORDING, 10 * RECORDING))
    yield from _tenfold("the length of one recording", least, short, long)
    yield Figure("  peak memory with the longer recording", long.peak_mb, "MB")
