import os
import shlex
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from rig.cli import options
from rig.cli.output import show


def init(
    folder: Annotated[
        Path,
        Argument(
            metavar="DIR", help="This is the project's folder. It is made if it does not exist."
        ),
    ],
    like: Annotated[
        str, Option(metavar="NAME", help="Start from this shipped unit, or from this unit's file.")
    ] = "cat-b2",
    as_json: options.Json = False,
) -> None:
    """Start a project with a unit, its bench, a plan and an example test.

    It never overwrites a file.
    """
    from rig.cli.starter.project import BENCH, PLAN, TEST, write_project

    unit, *_ = files = write_project(folder, like)
    flag = "--crossing" if unit == "crossing.yaml" else "--equipment"
    commands = [] if folder.samefile(".") else [f"cd {_quoted(folder)}"]
    commands.append(f"rig run {PLAN} {flag} {unit} --bench {BENCH} --virtual")
    show(
        as_json,
        {"folder": str(folder), "files": files, "next": commands},
        f"Wrote {', '.join(files)} and schemas in {folder}",
        "Next:" if TEST in files else "Put a test and its clauses.yaml there. Then:",
        *(f"  {command}" for command in commands),
    )


def _quoted(folder: Path) -> str:
    path = str(folder.absolute() if str(folder).startswith("-") else folder)
    return f'"{path}"' if os.name == "nt" else shlex.quote(path)
