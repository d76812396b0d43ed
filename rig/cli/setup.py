import sys
from pathlib import Path
from typing import Annotated

from typer import Exit, Option

from rig.cli import options
from rig.cli.output import show


def setup(
    source: Annotated[
        Path | None,
        Option("--from", metavar="ARCHIVE", help="Install from this archive, with no network."),
    ] = None,
    save: Annotated[
        Path | None, Option(metavar="ARCHIVE", help="Also pack a ZIP archive for an offline PC.")
    ] = None,
    as_json: options.Json = False,
) -> None:
    """Install what report.html needs, and prove it by making a page and a dossier.

    Exits 0 if both were made, 2 if the archive is refused, and 3 otherwise.
    """
    from rig.cli.starter.reports import prepare_reports
    from rig.reporting.allure_install import PageError
    from rig.reporting.text import printable

    notes, trouble = [], ""

    def say(words: str) -> None:
        notes.append(words)
        if not as_json:
            print(printable(words), flush=True)

    try:
        prepare_reports(source, save, say)
    except PageError as error:
        trouble = str(error)
        print(printable(trouble), file=sys.stderr)
    if as_json:
        show(as_json, {"ok": not trouble, "notes": notes, "trouble": trouble})
    raise Exit(3 if trouble else 0)
