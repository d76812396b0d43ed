"""Times the dossier of type-approval on cat-b4 in each language, and verifying and exporting it.

Run it as: uv run python benchmarks/dossier.py [RUN]. Without a run folder it makes one first.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path


def timed(label, *arguments):
    began = time.monotonic()
    subprocess.run([sys.executable, "-m", "rig", *arguments], stdout=subprocess.DEVNULL, check=True)
    print(f"{label}: {time.monotonic() - began:.1f} s", flush=True)


with tempfile.TemporaryDirectory() as name:
    scratch = Path(name)
    run = sys.argv[1] if sys.argv[1:] else scratch / "run"
    if not sys.argv[1:]:
        plan = ("type-approval", "--crossing", "cat-b4", "--virtual", "--no-report")
        timed("run", "run", *plan, "--out", run)
    for language in ("en", "pl", "cs"):
        timed(
            language, "report", run, "--pdf", "--lang", language, "--out", scratch / "dossier.pdf"
        )
    timed("verify", "verify", run)
    timed("export", "export", run, "--out", scratch / "export")
