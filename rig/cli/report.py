import json
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from rig.cli import options
from rig.model.errors import InputError


class Language(StrEnum):
    en = "en"
    pl = "pl"
    cs = "cs"


def report(
    runs: Annotated[
        list[Path],
        Argument(metavar="RUN...", help="A run folder; with --pdf, several on one unit."),
    ],
    as_json: options.Json = False,
    pdf: Annotated[bool, Option("--pdf", help="Make dossier.pdf, and not the page.")] = False,
    lang: Annotated[Language | None, Option(help="The dossier's language. Default: en.")] = None,
    out: Annotated[
        Path | None, Option(metavar="FILE", help="For the dossier. Default: in the latest run.")
    ] = None,
) -> None:
    """Make results.json, allure-results and report.html again from a run's journal, or its dossier.

    Exits 0 if it was made, whatever the verdicts, and 3 if it was not.
    """
    from rig.evidence import seal
    from rig.evidence.folder import RunFolder
    from rig.evidence.results_json import results_json
    from rig.reporting.terminal import summary_lines
    from rig.reporting.views import NO_PAGE, publish, publish_dossier

    def notify(words: str) -> None:
        print(words, file=sys.stderr)

    if not pdf and (len(runs) > 1 or lang or out):
        raise InputError("Several runs, --lang and --out are for the dossier. Add --pdf.")
    folders = [RunFolder(run.absolute()) for run in runs]
    try:
        if pdf:
            results, line = publish_dossier(folders, lang or Language.en, out, notify)
        else:
            seal.refuse_if_signed(folders[0], "Use its reports, or --pdf with --out.")
            results, line = publish(folders[0], True, notify)
    except OSError as error:
        print(f"{out or folders[-1].path} cannot be written: {error}", file=sys.stderr)
        raise Exit(3) from None
    made = not line.startswith(NO_PAGE)
    if as_json:
        print(json.dumps(results_json(results) | {"folder": str(folders[-1].path)}, indent=1))
    else:
        print(*summary_lines(results), sep="\n")
    if not made or not as_json:
        print(line, file=sys.stdout if made else sys.stderr)
    raise Exit(0 if made else 3)
