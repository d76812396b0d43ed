"""SHA256SUMS: the hash of every file in a run folder, as `sha256sum -c` reads it."""

import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal, NamedTuple

from rig.evidence.folder import RunFolder, replace_bytes
from rig.model.errors import InputError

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


def _hashes(folder: RunFolder) -> dict[str, str]:
    found = {}
    for parent, folders, files in os.walk(folder.path):
        links = [name for name in folders if Path(parent, name).is_symlink()]
        below = "".join(f"{part}/" for part in Path(parent).relative_to(folder.path).parts)
        for name in (*files, *links):
            if below or name not in (folder.sums.name, folder.signature.name):
                found[below + name] = digest(Path(parent, name))
    return found


def _listing(hashes: dict[str, str]) -> bytes:
    return b"".join(os.fsencode(f"{hashes[name]}  {name}\n") for name in sorted(hashes))


def write(folder: RunFolder) -> None:
    replace_bytes(folder.sums, _listing(_hashes(folder)))


def differences(folder: RunFolder) -> list[Difference]:
    if digest(folder.sums) == _IRREGULAR:
        return [Difference("missing", folder.sums.name)]
    listing, found = folder.sums.read_bytes(), _hashes(folder)
    listed = {os.fsdecode(name): code.decode() for code, name in _LINE.findall(listing)}
    return [
        *[Difference("changed", folder.sums.name)] * (listing != _listing(listed)),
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


def refuse_if_signed(folder: RunFolder, remedy: str) -> None:
    if folder.signature.exists() or folder.signer.exists():
        raise InputError(f"{folder.path} is signed, and a change would void that. {remedy}")


def refuse_if_damaged(folder: RunFolder) -> None:
    if found := damage(folder):
        listed = "; ".join(map(str, found[:5]))
        raise InputError(f"{folder.path} has changed since it was sealed ({listed}). Restore it.")


@contextmanager
def resealing(folder: RunFolder, finished: bool, *remade: Path) -> Iterator[list[Difference]]:
    """Yields the damage. A broken seal is left broken, so that no change is sealed in."""
    found = damage(folder, *remade)
    try:
        yield found
    finally:
        if finished and not found:
            write(folder)
