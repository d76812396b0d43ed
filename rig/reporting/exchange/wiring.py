"""A bench's wiring table, for a spreadsheet."""

import csv
from pathlib import Path

from rig.bench.table import TITLES, wiring_rows
from rig.bench.wiring import Wiring
from rig.model.errors import writing
from rig.reporting.exchange.cells import for_csv


def write_wiring_csv(wiring: Wiring, path: Path) -> None:
    """Where the comma is the decimal mark, Excel parts the cells only at semicolons."""
    rows = [map(for_csv, row) for row in (TITLES, *wiring_rows(wiring))]
    with writing(path), path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file, delimiter=";").writerows(rows)
