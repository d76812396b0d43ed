from pathlib import Path
from typing import Annotated

from typer import Argument

from rig.cli import options
from rig.cli.output import show


def schemas(
    folder: Annotated[Path, Argument(metavar="DIR", help="This is the folder of your YAML files.")],
    as_json: options.Json = False,
) -> None:
    """Write the schemas that let an editor complete your YAML files.

    It writes one JSON Schema for each kind of file, into DIR/schemas.
    """
    from rig.cli.starter.schemas import FOLDER, editor_line, write_schemas

    write_schemas(folder)
    show(
        as_json,
        {"folder": str(folder / FOLDER)},
        f"Wrote {folder / FOLDER}",
        "Start each file beside it with a line like this, for its kind:",
        f"  {editor_line('crossing').strip()}",
    )
