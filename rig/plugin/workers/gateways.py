"""Reaching a bench's PC. Whatever runs there gets a new process, so it never meets an old test."""

import atexit
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import closing, suppress
from functools import partial
from typing import TypeVar

import execnet

from rig.bench.safety.securing import State, secure
from rig.bench.wiring import Pc, Wiring
from rig.files.loading import Loaded, load
from rig.model.errors import BenchError
from rig.plugin.workers import job

T = TypeVar("T")

PATIENCE_SECONDS = 60.0
CLOSING_SECONDS = 15.0
_SECURE = """
from rig.plugin.workers.gateways import secure_here
channel.send(secure_here(*channel.receive()))
"""


class Gateways:
    def __init__(self, group: execnet.Group) -> None:
        self._group = group
        self._proxies: dict[str, execnet.Gateway] = {}

    def spec_for(self, pc: Pc | None) -> execnet.XSpec:
        """It may have to connect, so call it within `reach`."""
        if pc is None:
            return execnet.XSpec("popen")
        proxy = self._proxies.get(pc.gateway)
        if proxy is None or not proxy.hasreceiver():
            python = f"//python={pc.python}" * pc.gateway.startswith("ssh")
            way = f"{pc.gateway}{python}//execmodel=thread"
            self._proxies[pc.gateway] = proxy = self._group.makegateway(way)
        return execnet.XSpec(f"popen//via={proxy.id}//python={pc.python}//chdir={pc.folder}")

    def secure(self, pc: Pc | None, bench: Loaded[Wiring], change: bool = True) -> dict[str, State]:
        """`rig safe`, on the bench's own PC. It gets this very file: its copy may be another."""

        def there() -> dict[str, State]:
            channel = self._group.makegateway(self.spec_for(pc)).remote_exec(_SECURE)
            channel.send((job.portable(bench.path), bench.content, change))
            return {name: State(*state) for name, state in channel.receive().items()}

        try:
            return reach(pc, there if pc else partial(secure, bench, change))
        except BenchError as error:
            return {pc.name if pc else "bench": State("unknown", str(error))}

    def close(self) -> None:
        """A PC that has gone must spoil neither the run's ending nor the process's."""
        atexit.unregister(self._group._cleanup_atexit)
        with suppress(BenchError):
            reach(None, partial(self._group.terminate, 5), CLOSING_SECONDS)


def reach(pc: Pc | None, work: Callable[[], T], seconds: float | None = None) -> T:
    """execnet waits for ever for a PC that is frozen or cut off, so it does so in a thread."""
    result: Future[T] = Future()

    def attempt() -> None:
        try:
            result.set_result(work())
        except Exception as error:  # execnet passes on whatever ssh or the far side raised
            result.set_exception(error)

    (thread := threading.Thread(target=attempt, daemon=True)).start()
    deadline = time.monotonic() + (seconds or PATIENCE_SECONDS)
    while thread.is_alive() and time.monotonic() < deadline:
        thread.join(0.1)
    if result.done() and result.exception() is None:
        return result.result()
    said = str(result.exception()).strip().rpartition("\n")[2] if result.done() else ""
    where = f"{pc.name} (by {pc.gateway})" if pc else "A process on this PC"
    raise BenchError(f"{where} cannot be used: {said or 'it does not answer'}")


def secure_here(name: str, content: bytes, change: bool) -> dict[str, tuple[str, str]]:
    found = secure(load(job.local(name), Wiring, content=content), change)
    return {part: (state.state, state.detail) for part, state in found.items()}


def secure_there(pc: Pc, bench: Loaded[Wiring], change: bool) -> dict[str, State]:
    with closing(Gateways(execnet.Group(execmodel="main_thread_only"))) as gateways:
        return gateways.secure(pc, bench, change)
