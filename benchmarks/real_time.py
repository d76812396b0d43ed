"""Ten minutes of trains at 10 kS/s against `rig serve`, while another process takes a core.

Run it as: uv run python benchmarks/real_time.py [SECONDS]
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from served import RIG, process, serving

TEST = """
import pytest

@pytest.mark.clause("Ie-119/17.8")
def test_trains(crossing, expect):
    while crossing.now().value < {seconds}:
        since, train = crossing.now(), crossing.send_train("express")
        crossing.wait_until_idle()
        expect.delay(train.strikes_in, crossing.warning.starts.after(since), within="reaction")
"""

if __name__ == "__main__":
    seconds = float(sys.argv[1]) if sys.argv[1:] else 600
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with serving(folder) as bench, process([sys.executable, "-c", "while True: pass"], folder):
            (folder / "test_endings.py").write_text(TEST.format(seconds=seconds))
            options = ["--crossing", "cat-b4", "--bench", bench, "--no-report", "--json"]
            done = subprocess.run(
                [*RIG, "run", "plan.yaml", *options], cwd=folder, capture_output=True
            )
    results = json.loads(done.stdout)
    (test,), run = results["tests"], results["run"]
    print(f"{run['bench_time_s']:.0f} s of bench time, {len(test['checks'])} trains")
    # A lost sample is an overflow or an underflow, and either makes the test an error.
    print(
        "no sample lost" if test["verdict"] == "pass" else f"{test['verdict']}: {test['messages']}"
    )
    sys.exit(done.returncode)
