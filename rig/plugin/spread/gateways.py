"""Reaching a bench's PC. Whatever runs there gets a new process, so it never meets an old test."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import execnet

from rig.bench.securing import State, secure
from rig.bench.wiring import Pc
from rig.errors import BenchError, InputError
from rig.plugin.spread import job

PATIENCE_SECONDS = 120.0
_SECURE = """
from rig.plugin.spread.gateways import secure_here
channel.send(secure_here(*channel.receive()))
"""


class Gateways:
    def __init__(self, group: execnet.Group) -> None:
        self._group = group
        self._proxies: dict[str, execnet.Gateway] = {}

    def spec_for(self, pc: Pc | None) -> execnet.XSpec:
        if pc is None:
            return execnet.XSpec("popen")
        proxy = self._proxies.get(pc.gateway)
        if proxy is None or not proxy.hasreceiver():
            with reaching(pc):
                python = f"//python={pc.python}" * pc.gateway.startswith("ssh")
                way = f"{pc.gateway}{python}//execmodel=thread"
                self._proxies[pc.gateway] = proxy = self._group.makegateway(way)
        return execnet.XSpec(f"popen//via={proxy.id}//python={pc.python}//chdir={pc.folder}")

    def secure(self, pc: Pc | None, bench: Path, change: bool = True) -> dict[str, State]:
        """`rig safe`, on the bench's own PC."""
        if pc is None:
            return secure(bench, change)
        spec = self.spec_for(pc)
        with reaching(pc):
            channel = self._group.makegateway(spec).remote_exec(_SECURE)
            channel.send((job.portable(bench), change))
            found: dict[str, Any] = channel.receive(PATIENCE_SECONDS)
        return {name: State(*state) for name, state in found.items()}

    def close(self) -> None:
        self._group.terminate(5)


@contextmanager
def reaching(pc: Pc | None) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # execnet passes on whatever ssh, a socket or the far side raised
        reason = str(error).strip().rpartition("\n")[2] or type(error).__name__
        where = f"{pc.name} (by {pc.gateway})" if pc else "A worker on this PC"
        raise BenchError(f"{where} cannot be used: {reason}") from None


def secure_here(bench: str, change: bool) -> dict[str, tuple[str, str]]:
    try:
        return {name: (*state,) for name, state in secure(job.local(bench), change).items()}
    except InputError as error:
        return {"bench": ("unknown", str(error))}


def secure_there(pc: Pc, bench: Path, change: bool) -> dict[str, State]:
    with closing(Gateways(execnet.Group(execmodel="main_thread_only"))) as gateways:
        try:
            return gateways.secure(pc, bench, change)
        except BenchError as error:
            return {pc.name: State("unknown", str(error))}
