"""3,500 cycles on cat-b4, with a controller that opens too soon once in 1,000."""

from collections.abc import Iterator

from benchmarks.shared.commands import VIRTUAL, rig
from benchmarks.shared.figures import Figure


def measure() -> Iterator[Figure]:
    options = "--cycles", "3500", "--defect", "thousandth-train"
    ran = rig("run", "endurance", *VIRTUAL, *options, codes=(1,))
    verdicts = ran.json["endurance"]["verdicts"]
    yield Figure(f"{ran.bench_time / 3600:.0f} h of bench time", ran.wall, "s")
    yield Figure("Peak memory", ran.peak_mb, "MB", must=300, sense="under")
    yield Figure("Cycles that failed", verdicts.get("fail", 0), must=3, sense="at least")
    yield Figure("Cycles that passed", verdicts.get("pass", 0), must=3497, sense="at least")
