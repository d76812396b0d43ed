import json
import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from rig.cli import options


def check(
    files: Annotated[
        list[str],
        Argument(metavar="FILE...", help="These are the files to check, or their shipped names."),
    ],
    as_json: options.Json = False,
    csv: Annotated[
        Path | None,
        Option(metavar="FILE", help="Save the wiring table of one bench in this file, for Excel."),
    ] = None,
) -> None:
    """Check the files that describe a crossing, a bench or a plan.

    It checks any of the rig's YAML files. A bench is also compared with its unit. You then get its
    wiring table, the number of clauses that it can test, and the missing wires that would add the
    most. You get a warning if a maker's figure is missing or beyond its bound, or if one of your
    own wires has no channel.

    With --json it prints each file as the rig understood it: one object for one file, and a list
    for several. It exits with 0 if all files are valid, and otherwise with 2.
    """
    from rig.bench.table import wiring_table
    from rig.bench.wiring import Wiring
    from rig.runs.checking import check_files, save_wiring

    outcomes = check_files(files)
    if as_json:
        shown = [
            {"file": name, "errors": found.splitlines()}
            if isinstance(found, str)
            else found.model_dump(mode="json", exclude_none=True)
            for name, found, *_ in outcomes
        ]
        print(json.dumps(shown[0] if len(shown) == 1 else shown, indent=1))
    else:
        for name, found, _, reach in outcomes:
            if isinstance(found, str):
                print(found, file=sys.stderr)
            else:
                print(f"{name}: a valid {found.kind} file")
            if isinstance(found, Wiring):
                print(wiring_table(found))
            if reach is not None:
                print(reach)
    for warning in (warning for outcome in outcomes for warning in outcome.warnings):
        print(warning, file=sys.stderr)
    if any(isinstance(outcome.found, str) for outcome in outcomes):
        if csv is not None:
            print(f"{csv} was not written. Correct the files first.", file=sys.stderr)
        raise Exit(2)
    if csv is not None:
        save_wiring(outcomes, csv)
        if not as_json:
            print(f"The wiring table is saved in {csv}")
