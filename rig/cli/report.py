import json
import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit

from rig.cli import options


def report(
    run: Annotated[Path, Argument(metavar="RUN", help="A run folder.")],
    as_json: options.Json = False,
) -> None:
    """Make results.json, allure-results and report.html again from a run's journal.

    Exits 0 if the page was made, whatever the verdicts, and 3 if it was not.
    """
    from rig.evidence.folder import RunFolder
    from rig.reporting.terminal import summary_lines
    from rig.reporting.views import NO_PAGE, publish

    folder = RunFolder(run.absolute())
    try:
        results, line = publish(folder, True, lambda words: print(words, file=sys.stderr))
    except OSError as error:
        print(f"{folder.path} cannot be written: {error}", file=sys.stderr)
        raise Exit(3) from None
    made = not line.startswith(NO_PAGE)
    if as_json:
        print(json.dumps(results.as_json() | {"folder": str(folder.path)}, indent=1))
    else:
        print(*summary_lines(results), sep="\n")
    if not made or not as_json:
        print(line, file=sys.stdout if made else sys.stderr)
    raise Exit(0 if made else 3)
