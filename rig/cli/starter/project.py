"""A lab's own project: a unit, its bench, a plan and one test."""

import json
import os
import re
from contextlib import ExitStack, suppress
from pathlib import Path

from rig.cli.starter.bench import bench_text
from rig.cli.starter.schemas import editor_line, schema_files
from rig.files.kinds import kind_of
from rig.files.shipped import load_equipment, locate, shipped
from rig.files.text import decode
from rig.model.errors import InputError

BENCH, PLAN, TEST = "bench.yaml", "plan.yaml", "test_example.py"


def write_project(folder: Path, like: str) -> list[str]:
    """All of its files, or none. Returns their names, with the unit's first."""
    try:
        path = locate(like, "equipment")
    except InputError as error:
        raise InputError(f"--like: {error}") from None
    source = load_equipment(path)
    unit, text = source.model, decode(source.content, path)
    about, plan, test = kind_of(unit).starter(text)
    if path in shipped("equipment").values():
        quoted = json.dumps(_name_of(folder), ensure_ascii=False)  # which is YAML too
        text = editor_line(unit.kind) + re.sub(r"(?m)^name:.*", lambda _: f"name: {quoted}", about)
    own = f"{unit.kind}.yaml"
    texts = {
        own: text,
        BENCH: editor_line("bench") + bench_text(unit, own),
        PLAN: editor_line("plan") + plan,
        **({TEST: test} if test else {}),
    }
    files = {name: text.encode() for name, text in texts.items()} | schema_files()
    _create({folder / name: content for name, content in files.items()})
    return [*texts]


def _name_of(folder: Path) -> str:
    name = Path(os.path.realpath(folder)).name
    return "".join(c if c.isprintable() else " " for c in name).strip() or "crossing"


def _create(files: dict[Path, bytes]) -> None:
    for path in files:
        if os.path.lexists(path):
            raise InputError(
                f"{path} exists, and rig init overwrites nothing. "
                "Choose another folder, or move the file away."
            )
    with ExitStack() as undo:
        for path, content in files.items():
            try:
                for folder in reversed(path.parents):
                    if not folder.is_dir():
                        folder.mkdir()
                        undo.callback(_remove, folder)
                with path.open("xb") as file:
                    undo.callback(_remove, path)
                    file.write(content)
            except OSError as error:
                raise InputError(
                    f"{error.filename or path} cannot be made ({error.strerror}), so nothing was "
                    "written. Choose another folder."
                ) from None
        undo.pop_all()


def _remove(path: Path) -> None:
    with suppress(OSError):
        if path.is_dir():
            path.rmdir()
        else:
            path.unlink()
