import json
import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from rig.cli import options


def check(
    files: Annotated[list[str], Argument(metavar="FILE...", help="Files, or shipped names.")],
    as_json: options.Json = False,
    csv: Annotated[
        Path | None, Option(metavar="FILE", help="Save the bench's wiring table for Excel.")
    ] = None,
) -> None:
    """Check any of the rig's YAML files, such as a crossing, a bench, a plan or a catalogue.

    A bench is also held against its unit. It gets a wiring table, the number of clauses that it
    can test, and the missing wires that would add the most. With --json, prints
    each file as understood: one object for one file, a list for several. Exits 0 if all are
    valid, and otherwise 2. A maker's figure that is missing or beyond its bound gets a warning.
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
