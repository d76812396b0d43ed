"""SHA256SUMS: the hash of every file in a run folder, as `sha256sum -c` reads it."""

import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal, NamedTuple

from rig.evidence.folder import BROWSERS_FILES, RunFolder, replace_bytes
from rig.model.errors import InputError

LINE_ENDS = (
    "Line ends were converted, as git does with core.autocrlf. Copy the folder again unchanged. "
    'In git, put "* -text" in a .gitattributes above it, and add it anew from the original.'
)
_IRREGULAR = "not a plain file"
_LINE = re.compile(rb"([0-9a-f]{64})  ([^\n]+)\n")


class Difference(NamedTuple):
    kind: Literal["changed", "missing", "added"]
    name: str

    def __str__(self) -> str:
        return f"{self.kind}: {self.name}"


def digest(path: Path) -> str:
    """A link or a device is not followed: a run folder may come from anyone."""
    if path.is_symlink() or not path.is_file():
        return _IRREGULAR
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _names(folder: RunFolder) -> Iterator[str]:
    for parent, folders, files in os.walk(folder.path):
        links = [name for name in folders if Path(parent, name).is_symlink()]
        below = "".join(f"{part}/" for part in Path(parent).relative_to(folder.path).parts)
        for name in (*files, *links):
            if below or name not in (folder.sums.name, folder.signature.name):
                yield below + name


def _browser(name: str) -> str:
    return BROWSERS_FILES.get(name.rpartition("/")[2].casefold(), "")


def _hashes(folder: RunFolder) -> dict[str, str]:
    return {name: digest(folder.path / name) for name in _names(folder) if not _browser(name)}


def passed_over(folder: RunFolder) -> dict[str, str]:
    """The files that are no part of the run, and whose they are."""
    return {name: _browser(name) for name in sorted(_names(folder)) if _browser(name)}


def _listing(hashes: dict[str, str]) -> bytes:
    return b"".join(os.fsencode(f"{hashes[name]}  {name}\n") for name in sorted(hashes))


def write(folder: RunFolder) -> None:
    replace_bytes(folder.sums, _listing(_hashes(folder)))


def _listed(folder: RunFolder) -> dict[str, str]:
    lines = _LINE.findall(folder.sums.read_bytes().replace(b"\r\n", b"\n"))
    return {os.fsdecode(name): code.decode() for code, name in lines}


def with_other_line_ends(folder: RunFolder, found: list[Difference]) -> list[str]:
    """Those of the changed files that differ from the seal in nothing else."""
    changed = [name for kind, name in found if kind == "changed"]
    listed = _listed(folder) if changed else {}
    listed[folder.sums.name] = hashlib.sha256(_listing(listed)).hexdigest()

    def was_converted(name: str) -> bool:
        if digest(folder.path / name) == _IRREGULAR:
            return False
        plain = (folder.path / name).read_bytes().replace(b"\r\n", b"\n")
        forms = plain, plain.replace(b"\n", b"\r\n")
        return listed[name] in (hashlib.sha256(form).hexdigest() for form in forms)

    return list(filter(was_converted, changed))


def differences(folder: RunFolder) -> list[Difference]:
    if digest(folder.sums) == _IRREGULAR:
        return [Difference("missing", folder.sums.name)]
    found, whole = _hashes(folder), _listed(folder)
    listed = {name: code for name, code in whole.items() if not _browser(name)}
    return [
        *[Difference("changed", folder.sums.name)] * (folder.sums.read_bytes() != _listing(whole)),
        *(Difference("changed", n) for n in listed if found.get(n, listed[n]) != listed[n]),
        *(Difference("missing", name) for name in listed if name not in found),
        *(Difference("added", name) for name in sorted(found) if name not in listed),
    ]


def damage(folder: RunFolder, *remade: Path) -> list[Difference]:
    """How a folder differs from its seal, if it has one, apart from views that are to be remade.

    A view that is merely missing is no damage.
    """
    found = differences(folder) if folder.sums.exists() else []
    return [
        difference
        for difference in found
        if folder.path / difference.name.partition("/")[0] not in remade
        if difference.kind != "missing" or not folder.is_view(difference.name)
        if difference != ("changed", folder.journal.name) or not _only_cut_off(folder)
    ]


def _only_cut_off(folder: RunFolder) -> bool:
    """Whether the journal has gained nothing but an unfinished line, which is never read."""
    if digest(folder.journal) == _IRREGULAR:
        return False
    content = folder.journal.read_bytes()
    whole = hashlib.sha256(content[: content.rfind(b"\n") + 1]).hexdigest()
    return _listing({folder.journal.name: whole}) in folder.sums.read_bytes()


def is_signed(folder: RunFolder) -> bool:
    return folder.signature.exists() or folder.signer.exists()


def refuse_if_signed(folder: RunFolder, remedy: str) -> None:
    if is_signed(folder):
        raise InputError(f"{folder.path} is signed, and a change would void that. {remedy}")


def refuse_if_damaged(folder: RunFolder) -> None:
    if found := damage(folder):
        listed = "; ".join(map(str, found[:5]))
        remedy = LINE_ENDS if with_other_line_ends(folder, found) else "Restore it."
        raise InputError(f"{folder.path} has changed since it was sealed ({listed}). {remedy}")


@contextmanager
def resealing(folder: RunFolder, finished: bool, *remade: Path) -> Iterator[list[Difference]]:
    """Yields the damage. A broken seal is left broken, so that no change is sealed in."""
    found = damage(folder, *remade)
    try:
        yield found
    finally:
        if finished and not found:
            write(folder)
