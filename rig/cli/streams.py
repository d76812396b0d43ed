"""Standard output and error that never stop a command."""

import errno
import io
import sys
from contextlib import suppress
from typing import Any, TextIO


class _Pipe(io.FileIO):
    """Its reader may leave early, as `head` does. A run must still end in order."""

    def write(self, content: Any) -> int:
        try:
            return super().write(content)
        except OSError as error:
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
                raise
            return len(content)


def lenient(stream: TextIO) -> TextIO:
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="replace")  # a Windows code page lacks some characters
        with suppress(OSError, ValueError):
            if stream in (sys.__stdout__, sys.__stderr__) and not stream.isatty():
                stream.flush()
                pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
                by_line = stream.line_buffering or stream.write_through
                return io.TextIOWrapper(pipe, stream.encoding, "replace", line_buffering=by_line)
    return stream
