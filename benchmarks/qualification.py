"""Qualifies fat on each shipped crossing, and explores the reference and history-dependent defects.

Run it as: uv run python benchmarks/qualification.py [qualify | explore]
It prints the tables of docs/validation.md, and takes over an hour on two cores.
"""

import json
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor

CROSSINGS = ("cat-b4", "cat-a", "cat-b2", "cat-c", "vzpk", "vzpk-barriers")
CASES = [*(("fat", crossing) for crossing in CROSSINGS), ("jsk-e90", "cat-b4"), ("utk", "cat-c")]
HISTORY = (
    "first-train-opens-for-all",
    "following-train-is-lost",
    "hold-timer-runs-on",
    "slow-after-a-change-of-direction",
    "no-pre-warning-after-an-outage",
    "colac",
    "butterswood",
)


def rig(*arguments):
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "rig", *arguments, "--json"]
        done = subprocess.run(command, stdout=subprocess.PIPE, cwd=folder, check=False)
    return done.returncode, json.loads(done.stdout)


def row(*cells):
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def qualify():
    worst = 0
    for plan, crossing in CASES:
        code, found = rig("qualify", plan, "--crossing", crossing)
        mechanical = sum(defect["mechanical"] for defect in found["matrix"])
        counts = found["defects"] - mechanical, mechanical, found["caught"], len(found["apart"])
        alarms = len(found["conforming"]), len(found["false_alarms"])
        row(f"`{plan}` on `{crossing}`", *counts, *alarms, f"{found['wall_time_s'] / 60:.0f} min")
        if left := found["survivors"] + found["false_alarms"] + found["clauses_never_failed"]:
            print(*left, file=sys.stderr)
        worst = max(worst, code, bool(left))
    return worst


def hunt(defect):
    code, found = rig("explore", "--crossing", "cat-b4", "--defect", defect, "--time", "1 h")
    breach = found["violation"]
    result = (f"`{breach['rule']}`", len(breach["steps"])) if breach else ("None", "")
    row(f"`{defect}`", found["scenarios"], *result)
    return code != (defect != "reference")


def explore():
    with ThreadPoolExecutor(2) as pool:
        return any([*pool.map(hunt, ("reference", *HISTORY))])


if __name__ == "__main__":
    parts = {"qualify": qualify, "explore": explore}
    sys.exit(max(int(parts[name]()) for name in sys.argv[1:] or parts))
