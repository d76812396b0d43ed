"""A TCP server on a free loopback port."""

import socket
import socketserver
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

HOST = "127.0.0.1"


@contextmanager
def listening(converse: Callable[[Any, socket.socket], None]) -> Iterator[int]:
    """`converse` gets each caller's stream and socket. Yields the port."""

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
