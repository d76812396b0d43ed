"""A lab's own project: a unit, its bench, a plan and one test."""

import json
import os
import re
from contextlib import ExitStack, suppress
from pathlib import Path

from rig.cli.starter.bench import bench_text
from rig.cli.starter.schemas import editor_line, schema_files
from rig.files.kinds import kind_of
from rig.files.shipped import load_equipment, shipped
from rig.model.errors import InputError, suggest

BENCH, PLAN, TEST = "bench.yaml", "plan.yaml", "test_example.py"


def write_project(folder: Path, like: str) -> str:
    """All of its files, or none. Returns the name of the unit's file."""
    known = shipped("equipment")
    if like.casefold() not in known:
        raise InputError(f'--like: there is no shipped crossing "{like}". {suggest(like, known)}')
    if found := re.search(r"\[|::", os.path.realpath(folder)):
        raise InputError(
            f'pytest finds no tests in a path with "{found[0]}", such as {folder.absolute()}. '
            "Choose another folder."
        )
    source = load_equipment(known[like.casefold()])
    unit, quoted = (
        source.model,
        json.dumps(_name_of(folder), ensure_ascii=False),
    )  # which is YAML too
    text = re.sub(r"(?m)^name:.*", lambda _: f"name: {quoted}", source.path.read_text("utf-8"))
    if (starter := kind_of(unit).starter(text)) is None:
        raise InputError(f'--like: "{like}" has no project to start from. Copy {source.path}.')
    own = f"{unit.kind}.yaml"
    texts = {
        own: editor_line(unit.kind) + starter[0],
        BENCH: editor_line("bench") + bench_text(unit, own),
        PLAN: editor_line("plan") + starter[1],
        TEST: starter[2],
    }
    files = {name: text.encode() for name, text in texts.items()} | schema_files()
    _create({folder / name: content for name, content in files.items()})
    return own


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
