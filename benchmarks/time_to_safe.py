"""Seconds from each way of ending a run until a separate client reads the bench as safe.

Run it as: uv run python benchmarks/time_to_safe.py
"""

import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from served import ENDINGS, QUICK, end_a_run, serving

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name, serving(Path(name), *QUICK) as bench:
        for ending in ENDINGS:
            print(f"{ending}: {end_a_run(Path(name), bench, ending):.2f} s", flush=True)
