"""The files that the page has sent, until an answer takes them into a run folder."""

import re
import secrets
from pathlib import Path
from tempfile import TemporaryDirectory

from rig.model.errors import InputError


class Uploads:
    def __init__(self) -> None:
        self._folder = TemporaryDirectory(ignore_cleanup_errors=True)
        self._paths: dict[str, Path] = {}

    def place(self, name: str) -> tuple[str, Path]:
        """Its handle, and where to write it."""
        folder = Path(self._folder.name, handle := secrets.token_hex(8))
        folder.mkdir()
        plain = re.sub(r"[^\w. -]", "_", name)[-60:].strip(". ")
        self._paths[handle] = folder / (plain or "file")
        return handle, self._paths[handle]

    def path(self, handle: str) -> Path:
        if handle not in self._paths or not self._paths[handle].exists():
            raise InputError("A file has not arrived. Choose it again.")
        return self._paths[handle]

    def close(self) -> None:
        self._folder.cleanup()
