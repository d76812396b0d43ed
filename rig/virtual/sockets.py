"""Two ways to reach a virtual instrument: a loopback TCP server, and a socket with no server."""

import io
import socket
import socketserver
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

HOST = "127.0.0.1"

Converse = Callable[[Any, socket.socket], None]  # with a caller's stream and socket


class DirectSocket(socket.socket):
    """Each `send` is a whole request, which is answered on the caller's thread.

    Handing it to a server's thread and back would take longer than all the rest.
    """

    def __init__(self, converse: Converse) -> None:
        near, self._far = socket.socketpair()
        super().__init__(near.family, near.type, near.proto, near.detach())
        self._converse = converse

    def send(self, data: Any, flags: int = 0, /) -> int:
        self._converse(io.BytesIO(data), self._far)
        return len(data)

    def close(self) -> None:
        self._far.close()
        super().close()


@contextmanager
def listening(converse: Converse) -> Iterator[int]:
    """Yields the port."""

    class Conversation(socketserver.StreamRequestHandler):
        disable_nagle_algorithm = True

        def handle(self) -> None:
            with suppress(OSError):
                converse(self.rfile, self.connection)

    with socketserver.ThreadingTCPServer((HOST, 0), Conversation) as server:
        server.daemon_threads = True
        server.block_on_close = False
        port = server.server_address[1]
        stopping = threading.Event()

        def accept() -> None:
            while not stopping.is_set():
                server.handle_request()

        thread = threading.Thread(target=accept, name="virtual instrument", daemon=True)
        thread.start()
        try:
            yield port
        finally:
            stopping.set()
            with suppress(OSError):  # one last caller wakes the thread
                socket.create_connection((HOST, port), timeout=1).close()
            thread.join()
