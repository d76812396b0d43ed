"""The dossier of type-approval on cat-b4 in each language, and verifying and exporting that run.

`dossier=RUN` takes a run folder that exists.
"""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.shared.commands import VIRTUAL, rig, scratch
from benchmarks.shared.figures import Figure


def measure(existing: str = "") -> Iterator[Figure]:
    with scratch() as folder:
        run = Path(existing).resolve() if existing else folder / "run"
        if not existing:
            ran = rig("run", "type-approval", *VIRTUAL, "--out", run)
            yield Figure("type-approval on cat-b4", ran.wall, "s")
        for language in ("en", "pl", "cs"):
            ran = rig("report", run, "--pdf", "--lang", language, "--out", folder / "dossier.pdf")
            yield Figure(f"The dossier, {language}", ran.wall, "s")
        yield Figure("rig verify", rig("verify", run).wall, "s")
        yield Figure("rig export", rig("export", run, "--out", folder / "export").wall, "s")
