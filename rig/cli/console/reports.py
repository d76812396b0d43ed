"""Makes a run's dossier or report for the page."""

import subprocess
import sys

from rig.bench.safety.host import APART
from rig.cli.console import orders
from rig.evidence import seal
from rig.evidence.folder import RunFolder
from rig.model.errors import InputError

MOST_SECONDS = 900.0


def make_report(folder: RunFolder, order: orders.Report) -> list[str]:
    """Returns its remarks. It has a process of its own, so that the stop button stays quick."""
    if seal.is_signed(folder):
        raise InputError("This run is signed, so its reports cannot be made again.")
    options = ["--pdf", "--lang", order.language] * (order.file == folder.dossier.name)
    command = [sys.executable, "-P", "-m", "rig", "report", "--json", *options, str(folder.path)]
    try:
        done = subprocess.run(
            command, capture_output=True, timeout=MOST_SECONDS, check=False, **APART
        )
    except subprocess.TimeoutExpired:
        raise InputError("The report took too long. Make it with rig report.") from None
    remarks: str = done.stderr.decode(errors="replace").strip()
    if done.returncode:
        raise InputError(remarks[-2000:] or "The report was not made.")
    return remarks.splitlines()
