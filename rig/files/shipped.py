"""Wherever a file is expected, the name of a shipped one works too."""

from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from rig.files.kinds import installed
from rig.files.loading import Loaded, load
from rig.model.equipment import Equipment
from rig.model.errors import InputError, suggest

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the data folders inside the package; a checkout has them beside it.
ROOT = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent
TEST_PLANS = ROOT / "test_plans"
UNITS = ROOT / "fixtures" / "units"  # a folder for each shipped kind that is no crossing
CATALOGUE_FILE = "clauses.yaml"

_FOLDERS = {
    "equipment": [ROOT / "fixtures" / "crossings"],
    "bench": [ROOT / "fixtures" / "benches"],
    "train": [ROOT / "fixtures" / "trains"],
    "plan": [TEST_PLANS / "plans"],
    "instrument": [ROOT / "instruments"],
}
_IN_A_PACKAGE = {"equipment": "equipment", "bench": "benches", "plan": "plans"}


def _in(folders: Iterable[Path]) -> dict[str, Path]:
    return {p.stem.casefold(): p for folder in folders for p in sorted(folder.glob("*.yaml"))}


def shipped(kind: str) -> dict[str, Path]:
    """The rig's own files, and then those that the installed kinds of equipment bring."""
    if kind == "catalogue":
        return {path.parent.name: path for path in sorted(TEST_PLANS.glob(f"*/{CATALOGUE_FILE}"))}
    own, packages = _in(_FOLDERS[kind]), installed().values() if kind in _IN_A_PACKAGE else ()
    return own | _in(p.folder / _IN_A_PACKAGE[kind] for p in packages if p.folder) | own


def locate(name: str, *kinds: str, near: Path = Path()) -> Path:
    """The file `name` in the folder `near`, or else the shipped file of that name."""
    with suppress(OSError):  # such as a name that is too long
        if (near / name).is_file():
            return near / name
    known = {stem: path for kind in kinds for stem, path in shipped(kind).items()}
    if name.casefold() in known:
        return known[name.casefold()]
    what = kinds[0].replace("equipment", "crossing or other unit") if len(kinds) == 1 else "one"
    raise InputError(f'"{name}" is neither a file nor a shipped {what}. {suggest(name, known)}')


def locate_plan(name: str, equipment: Equipment) -> Path:
    """As `locate`, but a kind's own plan takes the place of a shipped one of the same name."""
    path, folder = locate(name, "plan"), installed()[type(equipment)].folder
    own = _in([folder / _IN_A_PACKAGE["plan"]] if folder else [])
    return path if path == Path(name) else own.get(name.casefold(), path)


def load_equipment(name: str | Path) -> Loaded[Equipment]:
    """A file of any installed kind. A text may be a shipped name too."""
    return load(name if isinstance(name, Path) else locate(name, "equipment"), *installed())


def source_name(path: Path, root: Path) -> str:
    """A test file's name in ids and in the run folder, the same on every PC."""
    return _source_name(path.absolute(), root.absolute())


@lru_cache(maxsize=256)  # it is asked for each of a file's cases
def _source_name(path: Path, root: Path) -> str:
    packages = (kind.folder for kind in installed().values() if kind.folder)
    for base in (TEST_PLANS, *packages, root):
        if path.resolve().is_relative_to(base.resolve()):
            return path.resolve().relative_to(base.resolve()).as_posix()
    return f"{path.parent.name}/{path.name}".lstrip("/")
