"""A lab's own project: a crossing, its bench, a plan and one test."""

import json
import os
import re
from contextlib import ExitStack, suppress
from pathlib import Path

from rig.cli.starter.bench import bench_text
from rig.cli.starter.schemas import editor_line, schema_files
from rig.equipment.crossing.site import Crossing
from rig.files.loading import Loaded, load
from rig.files.shipped import ROOT, shipped
from rig.model.errors import InputError, suggest

CROSSING, BENCH, PLAN, TEST = "crossing.yaml", "bench.yaml", "plan.yaml", "test_example.py"

_TEMPLATES = ROOT / "fixtures" / "starter"
_ABOUT_CROSSING = """\
# What is under test. The figures are those of the shipped crossing {like}: replace them with yours.
# Each needs its unit. After a change, run `rig check crossing.yaml bench.yaml`: a new sensor,
# signal or barrier needs its lines in the bench file too.
"""
_ABOUT_SPEED = """\
# With the speed, change braking_distance, and the strike-in sensors' positions under `tracks`: a
# faster train needs them further out. `rig layout crossing.yaml` gives the distances.
"""


def write_project(folder: Path, like: str) -> None:
    """All of its files, or none."""
    known = shipped("crossing")
    if like.casefold() not in known:
        raise InputError(f'--like: there is no shipped crossing "{like}". {suggest(like, known)}')
    if found := re.search(r"\[|::", os.path.realpath(folder)):
        raise InputError(
            f'pytest finds no tests in a path with "{found[0]}", such as {folder.absolute()}. '
            "Choose another folder."
        )
    source = load(known[like.casefold()], Crossing)
    site = source.model
    example = "foot" if site.family == "foot" else "automatic" if site.automatic else "worked"
    texts = {
        CROSSING: editor_line("crossing") + _crossing_text(source, _name_of(folder)),
        BENCH: editor_line("bench") + bench_text(site, CROSSING),
        PLAN: editor_line("plan") + _template(f"plan-{site.family}.yaml"),
        TEST: _template(f"example_{example}.py"),
    }
    files = {name: text.encode() for name, text in texts.items()} | schema_files()
    _create({folder / name: content for name, content in files.items()})


def _template(name: str) -> str:
    return (_TEMPLATES / name).read_text(encoding="utf-8")


def _name_of(folder: Path) -> str:
    name = Path(os.path.realpath(folder)).name
    return "".join(c if c.isprintable() else " " for c in name).strip() or "crossing"


def _crossing_text(source: Loaded[Crossing], name: str) -> str:
    text = source.path.read_text(encoding="utf-8")
    text = re.sub(r"(?m)^(?=line_speed:)", _ABOUT_SPEED, text)
    quoted = json.dumps(name, ensure_ascii=False)  # which is YAML too
    text = re.sub(r"(?m)^name:.*", lambda _: f"name: {quoted}", text)
    return _ABOUT_CROSSING.format(like=source.model.name) + text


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
