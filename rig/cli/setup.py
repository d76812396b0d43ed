import sys
from pathlib import Path
from typing import Annotated

from typer import Exit, Option


def setup(
    source: Annotated[
        Path | None,
        Option("--from", metavar="ARCHIVE", help="Install from this archive, with no network."),
    ] = None,
    save: Annotated[
        Path | None, Option(metavar="ARCHIVE", help="Also pack a ZIP archive for an offline PC.")
    ] = None,
) -> None:
    """Install what report.html needs, and prove it by making a page and a dossier.

    Exits 0 if both were made, 2 if the archive is refused, and 3 otherwise.
    """
    from rig.reporting.allure_install import PageError
    from rig.reporting.text import printable
    from rig.starter.reports import prepare_reports

    try:
        prepare_reports(source, save, lambda words: print(printable(words), flush=True))
    except PageError as error:
        print(printable(str(error)), file=sys.stderr)
        raise Exit(3) from None
