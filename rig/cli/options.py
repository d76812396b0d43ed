"""Options that several commands share, so that they are spelt alike."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Option


class Language(StrEnum):
    en = "en"
    pl = "pl"
    cs = "cs"


Run = Annotated[Path, Argument(metavar="RUN", help="This is the folder of a run.")]
Capture = Annotated[
    Path, Argument(metavar="CAPTURE", help="This is a file that a scope or a logger saved.")
]
Plot = Annotated[
    Path | None,
    Option("--plot", "--svg", metavar="FILE", help="Also save a drawing in this SVG file."),
]
Json = Annotated[bool, Option("--json", help="Print the result as JSON, and print nothing else.")]
Verbose = Annotated[
    bool, Option("--verbose", "-v", help="Also print each test that passed, and every clause.")
]
Out = Annotated[
    Path | None,
    Option(
        metavar="DIR",
        help="Keep the run in this folder, which must be new or empty. The default is a new "
        "folder under runs/.",
    ),
]
NoReport = Annotated[bool, Option("--no-report", help="Do not make report.html.")]
Clauses = Annotated[
    list[str] | None,
    Option(
        "--clause",
        metavar="ID",
        help="Take only this clause and the clauses below it. You can repeat this option.",
    ),
]
Unit = Annotated[
    str, Option(metavar="SERIAL", help="Record this serial number for the unit under test.")
]
Keyword = Annotated[
    str, Option("-k", metavar="EXPR", help="Run only the tests whose names match this expression.")
]
Defect = Annotated[
    str | None, Option(metavar="NAME", help="Give the virtual controller this defect.")
]
Controller = Annotated[
    str | None,
    Option(metavar="CMD", help="Run this program in place of the virtual controller."),
]
Seed = Annotated[
    int,
    Option(
        metavar="SEED", help="Make the random choices from this seed. The same seed repeats them."
    ),
]
Settings = Annotated[
    list[str] | None,
    Option(
        "--set",
        metavar="NAME=VALUE",
        help='Change a figure of the virtual unit, such as pre_warning="12.9 s". '
        "You can repeat this option.",
    ),
]
_EQUIPMENT = "Name the crossing or other unit under test, by its file or its shipped name."
_BENCH = "Name the bench, by its file or its shipped name."
Equipment = Annotated[str, Option("--equipment", "--crossing", metavar="FILE", help=_EQUIPMENT)]
OptionalEquipment = Annotated[
    str | None, Option("--equipment", "--crossing", metavar="FILE", help=_EQUIPMENT)
]
Bench = Annotated[str, Option("--bench", metavar="B", help=_BENCH)]
OptionalBench = Annotated[str | None, Option("--bench", metavar="B", help=_BENCH)]
Virtual = Annotated[
    bool,
    Option(
        "--virtual",
        help="Use the virtual bench. With no --bench, its wiring is derived from the unit.",
    ),
]
Miswire = Annotated[
    list[str] | None,
    Option(
        "--miswire",
        metavar="FAULT",
        help="Give the virtual bench a wiring fault, such as swap=A.up,B.up or open=bell or "
        "invert=A.down. You can repeat this option.",
    ),
]
