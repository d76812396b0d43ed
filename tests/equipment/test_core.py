"""The core knows no standard. import-linter holds that it imports no kind of equipment."""

import re
from pathlib import Path

import rig
from rig.cli.demo import DEFECTS_HELP
from rig.rules.catalogues import Catalogues

PACKAGE = Path(rig.__file__).parent


def is_help(path, line):
    return path.parent.name == "cli" and ("help=" in line or line in DEFECTS_HELP)


def citations(folders):
    names = [*Catalogues().files, "Ie-119", "Dz.U.", "JSK", "UTK S-", "TS 1/2018"]
    pattern = re.compile("|".join(map(re.escape, names)), re.IGNORECASE)
    return [
        f"{path.relative_to(PACKAGE)}: {line.strip()}"
        for folder in folders
        for path in folder.rglob("*.py")
        for line in path.read_text(encoding="utf-8").splitlines()
        if pattern.search(line) and not is_help(path, line)
    ]


def test_the_core_cites_no_clause():
    kinds = PACKAGE / "equipment"
    assert citations(folder for folder in PACKAGE.iterdir() if folder != kinds) == []
    assert citations([kinds])


def test_the_package_has_few_entries():
    assert len([path for path in PACKAGE.iterdir() if path.name != "__pycache__"]) <= 17
