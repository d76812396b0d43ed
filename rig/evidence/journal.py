"""The journal: one JSON entry a line, only ever appended to, and on disk before the run goes on."""

import json
import os
from itertools import takewhile
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from rig.evidence.entries import READABLE, Entry, RunStarted
from rig.model.errors import InputError

_CUT_OFF = b" <cut off>"  # closes a line that a crash or a full disk left unfinished
_ENTRY: TypeAdapter[Entry] = TypeAdapter(Entry)


def line_of(entry: Entry) -> str:
    data = {"entry": entry.entry} | entry.model_dump(mode="json", exclude_defaults=True)
    return json.dumps(data | {"at": entry.at.isoformat()})


def append(path: Path, entry: Entry) -> None:
    with path.open("xb" if isinstance(entry, RunStarted) else "a+b") as file:
        if file.tell() and file.seek(-1, os.SEEK_END) and file.read(1) != b"\n":
            file.write(_CUT_OFF + b"\n")
        file.write(line_of(entry).encode() + b"\n")
        file.flush()
        os.fsync(file.fileno())


def parse(line: str) -> Entry:
    return _ENTRY.validate_python(json.loads(line))


def read(path: Path) -> list[Entry]:
    return Follower(path).entries()


class Follower:
    """Reads a journal that may be growing, each line once. One that was cut off is left out."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._entries: list[Entry] = []
        self._lines = self._bytes = 0

    def entries(self) -> list[Entry]:
        path = self._path
        try:
            with path.open("rb") as file:
                file.seek(self._bytes)
                for line in takewhile(lambda line: line.endswith(b"\n"), file):
                    if not self._lines or not line.endswith(_CUT_OFF + b"\n"):
                        self._entries.append(self._parsed(line))
                    self._lines, self._bytes = self._lines + 1, self._bytes + len(line)
        except OSError:
            raise InputError(f"{path.parent} is not a run folder: it has no {path.name}.") from None
        if not self._entries or not isinstance(self._entries[0], RunStarted):
            raise InputError(f"{path}: the journal is empty; the run never started.")
        return [*self._entries]

    def _parsed(self, line: bytes) -> Entry:
        path, number = self._path, self._lines + 1
        try:
            data = json.loads(line)
            if number == 1 and data["format"] not in READABLE:
                raise InputError(f"{path}: format {data['format']} needs a newer crossing-rig.")
            return _ENTRY.validate_python(data)
        except (json.JSONDecodeError, UnicodeError, KeyError, TypeError, ValidationError):
            raise InputError(f"{path}:{number}: this line is damaged. Restore the file.") from None
