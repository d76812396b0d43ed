"""Qualifies fat on each shipped unit, and explores the reference and history-dependent defects.

It prints the tables of docs/reference/figures.md, and takes about an hour on two cores.
`qualification=qualify` and `qualification=explore` do one half each.
"""

import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

from benchmarks.plans import UNITS
from benchmarks.shared.commands import rig
from benchmarks.shared.figures import Figure

CASES = [*(("fat", name) for name in UNITS), ("jsk-e90", "cat-b4"), ("utk", "cat-c")]
HISTORY = (
    "first-train-opens-for-all",
    "following-train-is-lost",
    "hold-timer-runs-on",
    "slow-after-a-change-of-direction",
    "no-pre-warning-after-an-outage",
    "colac",
    "butterswood",
)


def _row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def _qualify() -> Figure:
    unsound = 0
    for plan, crossing in CASES:
        ran = rig("qualify", plan, "--crossing", crossing, "--json", codes=(0, 1, 3))
        found = ran.json
        mechanical = sum(defect["mechanical"] for defect in found["matrix"])
        counts = found["defects"] - mechanical, mechanical, found["caught"], len(found["apart"])
        alarms = len(found["conforming"]), len(found["false_alarms"])
        _row(f"`{plan}` on `{crossing}`", *counts, *alarms, f"{found['wall_time_s'] / 60:.0f} min")
        left = found["survivors"] + found["false_alarms"] + found["clauses_never_failed"]
        if plan == "fat":
            cells = found["map"]
            _row(f"The map of `{crossing}`", cells["watched"], cells["free"], cells["blind"])
            left += found["rules_never_broken"]
            left += [cell for cell in cells["cells"] if cell["state"] == "blind"]
        if left:
            print(*left, file=sys.stderr)
        unsound += bool(ran.code or left)
    return Figure("Plans with a survivor, a false alarm or a gap", unsound, must=0)


def _hunt(defect: str) -> bool:
    options = "--crossing", "cat-b4", "--defect", defect, "--time", "1 h", "--json"
    ran = rig("explore", *options, codes=(0, 1, 3))
    breach = ran.json["violation"]
    result = (f"`{breach['rule']}`", len(breach["steps"])) if breach else ("None", "")
    _row(f"`{defect}`", ran.json["scenarios"], *result)
    return ran.code != (defect != "reference")


def _explore() -> Figure:
    with ThreadPoolExecutor(2) as pool:
        wrong = sum(pool.map(_hunt, ("reference", *HISTORY)))
    return Figure("Explorations that missed a defect or faulted the reference", wrong, must=0)


def measure(*halves: str) -> Iterator[Figure]:
    known = {"qualify": _qualify, "explore": _explore}
    for half in halves or known:
        yield known[half]()
