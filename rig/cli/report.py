import json
import sys
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from rig.cli import options
from rig.cli.options import Language
from rig.model.errors import InputError


def report(
    runs: Annotated[
        list[Path],
        Argument(
            metavar="RUN...",
            help="This is the folder of a run. With --pdf you can name several runs of one unit.",
        ),
    ],
    as_json: options.Json = False,
    pdf: Annotated[bool, Option("--pdf", help="Make dossier.pdf, and not report.html.")] = False,
    lang: Annotated[
        Language | None, Option(help="Write the dossier in this language. The default is en.")
    ] = None,
    out: Annotated[
        Path | None,
        Option(
            metavar="FILE",
            help="Save the dossier here. The default is the folder of the latest run.",
        ),
    ] = None,
) -> None:
    """Make the dossier of a run, or make its report again.

    Without --pdf it makes results.json, allure-results and report.html from the journal. It exits
    with 0 if they were made, whatever the verdicts, and with 3 if they were not.
    """
    from rig.evidence import seal
    from rig.evidence.folder import RunFolder
    from rig.evidence.results_json import results_json
    from rig.reporting.progress import counting
    from rig.reporting.summary import closing_lines
    from rig.reporting.views import NO_PAGE, publish, publish_dossier

    def notify(words: str) -> None:
        print(words, file=sys.stderr)

    if not pdf and (len(runs) > 1 or lang or out):
        raise InputError("Several runs, --lang and --out are for the dossier. Add --pdf.")
    folders = [RunFolder(run.absolute()) for run in runs]
    try:
        if pdf:
            with nullcontext() if as_json else counting("Making the dossier", None):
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
        print(
            *(line.text for line in closing_lines(results, runs[0] if len(runs) == 1 else None)),
            sep="\n",
        )
    if not made or not as_json:
        print(line, file=sys.stdout if made else sys.stderr)
    raise Exit(0 if made else 3)
