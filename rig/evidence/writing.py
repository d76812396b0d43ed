"""One writer at a time: the console adds answers to a folder that a run may be writing too."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from rig.bench.safety.locks import holding
from rig.evidence.folder import RunFolder
from rig.model.errors import InputError

PATIENCE = 120.0  # seconds; the longest writer is the one that makes a report


class FolderBusy(InputError, OSError):
    """A command refuses, and a run ends as it does when its disk cannot be written."""


class _Held(threading.local):
    def __init__(self) -> None:
        self.paths: set[str] = set()


_HELD = _Held()


@contextmanager
def as_only_writer(folder: RunFolder) -> Iterator[None]:
    """A thread that is in such a block may enter another."""
    path = str(folder.path.resolve())
    with ExitStack() as stack:
        if path not in _HELD.paths:
            try:
                stack.enter_context(holding([path], "writer", PATIENCE))
            except InputError as error:
                raise FolderBusy(str(error)) from None
            _HELD.paths.add(path)
            stack.callback(_HELD.paths.discard, path)
        yield
