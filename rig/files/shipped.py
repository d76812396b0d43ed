"""Wherever a file is expected, the name of a shipped one works too."""

from contextlib import suppress
from pathlib import Path

from rig.model.errors import InputError, suggest

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the data folders inside the package; a checkout has them beside it.
ROOT = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent
TEST_PLANS = ROOT / "test_plans"
CATALOGUE_FILE = "clauses.yaml"

_FOLDERS = {
    "crossing": ROOT / "fixtures" / "crossings",
    "bench": ROOT / "fixtures" / "benches",
    "train": ROOT / "fixtures" / "trains",
    "plan": TEST_PLANS / "plans",
    "instrument": ROOT / "instruments",
}


def shipped(kind: str) -> dict[str, Path]:
    if kind == "catalogue":
        return {path.parent.name: path for path in sorted(TEST_PLANS.glob(f"*/{CATALOGUE_FILE}"))}
    return {path.stem: path for path in sorted(_FOLDERS[kind].glob("*.yaml"))}


def locate(name: str, *kinds: str, near: Path = Path()) -> Path:
    """The file `name` in the folder `near`, or else the shipped file of that name."""
    with suppress(OSError):  # such as a name that is too long
        if (near / name).is_file():
            return near / name
    known = {stem: path for kind in kinds for stem, path in shipped(kind).items()}
    if name.casefold() in known:
        return known[name.casefold()]
    what = kinds[0] if len(kinds) == 1 else "one"
    raise InputError(f'"{name}" is neither a file nor a shipped {what}. {suggest(name, known)}')
