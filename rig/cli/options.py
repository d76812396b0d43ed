"""Options that several commands share, so that they are spelt alike."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

Run = Annotated[Path, Argument(metavar="RUN", help="A run folder.")]
Capture = Annotated[Path, Argument(metavar="CAPTURE", help="A file that an instrument saved.")]
Plot = Annotated[
    Path | None, Option("--plot", "--svg", metavar="FILE", help="Also draw it, as SVG.")
]
Json = Annotated[bool, Option("--json", help="Print only JSON.")]
Out = Annotated[
    Path | None, Option(metavar="DIR", help="The run folder. Default: a new one under runs/.")
]
NoReport = Annotated[bool, Option("--no-report", help="Do not make report.html.")]
Clauses = Annotated[
    list[str] | None,
    Option("--clause", metavar="ID", help="Only this clause and those below it. Repeatable."),
]
Unit = Annotated[
    str, Option(metavar="SERIAL", help="The serial number of the controller under test.")
]
Keyword = Annotated[str, Option("-k", metavar="EXPR", help="Only tests whose names match.")]
Defect = Annotated[str | None, Option(metavar="NAME", help="Give the virtual controller a defect.")]
Controller = Annotated[
    str | None,
    Option(metavar="CMD", help="A program that takes the virtual controller's place."),
]
Seed = Annotated[int, Option(metavar="SEED", help="The same seed makes the same choices.")]
Settings = Annotated[
    list[str] | None,
    Option(
        "--set",
        metavar="NAME=VALUE",
        help='Change a figure of the virtual unit, such as pre_warning="12.9 s". The page '
        "of each kind of equipment lists its figures. Repeatable.",
    ),
]
EQUIPMENT_HELP = "The file of the crossing or other unit, or a shipped name."
_BENCH = "The bench file, or a shipped name."
Equipment = Annotated[str, Option("--equipment", "--crossing", metavar="FILE", help=EQUIPMENT_HELP)]
OptionalEquipment = Annotated[
    str | None, Option("--equipment", "--crossing", metavar="FILE", help=EQUIPMENT_HELP)
]
Bench = Annotated[str, Option("--bench", metavar="B", help=_BENCH)]
OptionalBench = Annotated[str | None, Option("--bench", metavar="B", help=_BENCH)]
Virtual = Annotated[bool, Option("--virtual", help="Use the virtual bench.")]
Miswire = Annotated[
    list[str] | None,
    Option(
        "--miswire",
        metavar="FAULT",
        help="Miswire the virtual bench: swap=A.up,B.up or open=bell or invert=A.down. Repeatable.",
    ),
]
