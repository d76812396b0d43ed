import os
import shlex
from pathlib import Path
from typing import Annotated

from typer import Argument, Option


def init(
    folder: Annotated[
        Path, Argument(metavar="DIR", help="The project's folder. It is made if need be.")
    ],
    like: Annotated[
        str, Option(metavar="NAME", help="The shipped crossing to start from.")
    ] = "cat-b2",
) -> None:
    """Start a project: a crossing, its bench, a plan and an example test. Overwrites nothing."""
    from rig.reporting.text import printable
    from rig.starter.project import BENCH, CROSSING, PLAN, TEST, write_project

    write_project(folder, like)
    print(printable(f"Wrote {CROSSING}, {BENCH}, {PLAN}, {TEST} and schemas in {folder}"))
    print("Next:")
    if not folder.samefile("."):
        print(printable(f"  cd {_quoted(folder)}"))
    print(f"  rig run {PLAN} --crossing {CROSSING} --bench {BENCH} --virtual")


def _quoted(folder: Path) -> str:
    path = str(folder.absolute() if str(folder).startswith("-") else folder)
    return f'"{path}"' if os.name == "nt" else shlex.quote(path)
