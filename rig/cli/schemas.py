from pathlib import Path
from typing import Annotated

from typer import Argument


def schemas(
    folder: Annotated[Path, Argument(metavar="DIR", help="The folder of your YAML files.")],
) -> None:
    """Write DIR/schemas: a JSON Schema for each kind of file, so that an editor completes it."""
    from rig.reporting.text import printable
    from rig.starter.schemas import FOLDER, editor_line, write_schemas

    write_schemas(folder)
    print(printable(f"Wrote {folder / FOLDER}"))
    print("Start each file beside it with a line like this, for its kind:")
    print(f"  {editor_line('crossing')}", end="")
