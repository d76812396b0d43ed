import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from rig.cli import options
from rig.cli.output import show
from rig.model.errors import writing


def import_list(
    file: Annotated[
        Path, Argument(metavar="LIST", help="This is the list, as a CSV or XLSX file.")
    ],
    document: Annotated[
        str, Option(metavar="NAME", help="Start each clause's id with this name, such as Lab-7.")
    ],
    edition: Annotated[
        str, Option(metavar="TEXT", help="Give the document's edition, for the reports.")
    ] = "1",
    out: Annotated[
        Path, Option(metavar="FILE", help="Write the catalogue into this new file.")
    ] = Path("clauses.yaml"),
    as_json: options.Json = False,
) -> None:
    """Make a catalogue of clauses from your own list of requirements.

    The list needs the columns clause and summary. It may also have the columns method, obligation,
    limit, min, max, pl, cs and note.
    """
    from rig.reporting.exchange.requirements import as_catalogue
    from rig.reporting.text import printable

    text, unused = as_catalogue(file, document, edition)
    with writing(out, "Name a new file with --out."), out.open("x", encoding="utf-8") as written:
        written.write(text)
    if unused:
        print(printable(f"These columns were left out: {', '.join(unused)}."), file=sys.stderr)
    show(
        as_json,
        {"file": str(out), "document": document, "left_out": [*unused]},
        f"Wrote {out}. Name it under a plan's catalogues, and {document} under covers.",
    )
