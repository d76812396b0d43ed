"""The journal: one JSON entry a line, only ever appended to, and on disk before the run goes on."""

import json
import os
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from rig.errors import InputError
from rig.evidence.entries import READABLE, Entry, RunStarted

_CUT_OFF = b" <cut off>"  # closes a line that a crash or a full disk left unfinished
_ENTRY: TypeAdapter[Entry] = TypeAdapter(Entry)


def append(path: Path, entry: Entry) -> None:
    line = {"entry": entry.entry} | entry.model_dump(mode="json", exclude_defaults=True)
    with path.open("xb" if isinstance(entry, RunStarted) else "a+b") as file:
        if file.tell() and file.seek(-1, os.SEEK_END) and file.read(1) != b"\n":
            file.write(_CUT_OFF + b"\n")
        file.write(json.dumps(line | {"at": entry.at.isoformat()}).encode() + b"\n")
        file.flush()
        os.fsync(file.fileno())


def parse(line: str) -> Entry:
    return _ENTRY.validate_python(json.loads(line))


def read(path: Path) -> list[Entry]:
    """A line that was cut off is left out."""
    try:
        *lines, _ = path.read_bytes().split(b"\n")
    except OSError:
        raise InputError(f"{path.parent} is not a run folder: it has no {path.name}.") from None
    entries = []
    for number, line in enumerate(lines, start=1):
        if number > 1 and line.endswith(_CUT_OFF):
            continue
        try:
            data = json.loads(line)
            if number == 1 and data["format"] not in READABLE:
                raise InputError(f"{path}: format {data['format']} needs a newer crossing-rig.")
            entries.append(_ENTRY.validate_python(data))
        except (json.JSONDecodeError, UnicodeError, KeyError, TypeError, ValidationError):
            raise InputError(f"{path}:{number}: this line is damaged. Restore the file.") from None
    if not entries or not isinstance(entries[0], RunStarted):
        raise InputError(f"{path}: the journal is empty; the run never started.")
    return entries
