import sys
from pathlib import Path
from typing import Annotated

from typer import Exit, Option

from rig.cli import options
from rig.cli.output import show


def setup(
    source: Annotated[
        Path | None,
        Option(
            "--from",
            metavar="ARCHIVE",
            help="Install from an archive that --save made. This needs no network.",
        ),
    ] = None,
    save: Annotated[
        Path | None,
        Option(metavar="ARCHIVE", help="Also save a ZIP archive, for a PC with no network."),
    ] = None,
    as_json: options.Json = False,
) -> None:
    """Install what the reports need on this PC, with or without a network.

    It installs Allure, which makes report.html, and then makes a trial page and a trial dossier.
    Allure goes into the user's cache, or into the folder that CROSSING_RIG_CACHE names. If you skip
    this command, the first report installs Allure. If that fails, the run keeps its evidence and
    its exit code, and rig report can make the page later on any PC.

    It gives up a download after 5 minutes, or when no package has arrived for 45 seconds. It exits
    with 0 if both trials were made, with 2 if the archive is refused, and otherwise with 3.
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
