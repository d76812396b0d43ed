"""A whole run, exported."""

import csv
from collections.abc import Collection
from pathlib import Path

from rig.evidence import journal, seal
from rig.evidence.folder import RunFolder
from rig.evidence.results import Results
from rig.recordings import store
from rig.reporting import text
from rig.reporting.exchange import recordings, tables
from rig.reporting.exchange.cells import for_csv

_WRITERS = {"vcd": recordings.write_vcd, "csv": recordings.write_csv, "tdms": recordings.write_tdms}


def export_run(folder: RunFolder, formats: Collection[str], out: Path) -> None:
    results = Results(journal.read(folder.journal))
    seal.refuse_if_damaged(folder)
    out.mkdir(parents=True, exist_ok=True)
    if "junit" in formats:
        tables.write_junit(results, out / "junit.xml")
    if "xlsx" in formats:
        tables.write_xlsx(results, out / "matrix.xlsx")
    if not (writers := [write for name, write in _WRITERS.items() if name in formats]):
        return
    (out / "recordings").mkdir()
    warning = ". ".join(text.warnings(results))
    index = [("recording", "test", "verdict", "warning")]
    for number, outcome in enumerate((o for o in results.outcomes if o.end.recording), start=1):
        recording, stem = store.load(folder.inside(outcome.end.recording)), f"{number:04}"
        for write in writers:
            write(
                recording, out / "recordings" / stem, text.printable(f"{outcome.test.id} {warning}")
            )
        index.append((stem, for_csv(outcome.test.id), outcome.verdict, warning))
    with (out / "recordings.csv").open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(index)
