"""A program's output of any length, of which the start and the end are kept."""

import threading

KEPT_BYTES = 2_000_000  # at each end


class BoundedLog:
    """One thread adds to it. Another takes it in pieces, which it appends to a file."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._start = bytearray()  # that has not been taken
        self._room = KEPT_BYTES  # for more of the start
        self._end = bytearray()
        self._left_out = 0

    def add(self, content: bytes) -> None:
        with self._lock:
            self._start += content[: self._room]
            self._end += content[self._room :]
            self._room = max(self._room - len(content), 0)
            if (excess := len(self._end) - KEPT_BYTES) > 0:
                del self._end[:excess]
                self._left_out += excess

    def take(self, is_last: bool = False) -> bytes:
        """What is new. The end comes with the last piece, as only then is it known."""
        with self._lock:
            piece, self._start = self._start, bytearray()
            if is_last:
                if self._left_out:
                    piece += b"\n[crossing-rig left out %d bytes here]\n" % self._left_out
                piece += self._end
                self._end, self._left_out = bytearray(), 0
            return bytes(piece)
