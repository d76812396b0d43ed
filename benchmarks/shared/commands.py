"""Running `rig` in a process of its own, and what that cost."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Container, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[2]
VIRTUAL = ("--crossing", "cat-b4", "--virtual", "--no-report", "--json")


@dataclass(frozen=True)
class Ran:
    code: int
    output: bytes
    wall: float  # seconds, from the start of the process to its end
    cpu: float
    peak_mb: float

    @property
    def json(self) -> Any:
        return json.loads(self.output)

    @property
    def bench_time(self) -> float:
        return float(self.json["run"]["bench_time_s"])


@contextmanager
def scratch() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as name:
        yield Path(name)


def rig(
    *arguments: str | Path,
    folder: Path | None = None,
    codes: Container[int] = (0,),
    module: str = "rig",
    root: Path = ROOT,
) -> Ran:
    """In `folder`, or in one that is thrown away. An exit code not among `codes` raises.

    `root` is the checkout whose code is run.
    """
    command = [sys.executable, "-m", module, *map(str, arguments)]
    paths = os.pathsep.join(filter(None, (str(root), os.environ.get("PYTHONPATH"))))
    environment = os.environ | {"PYTHONPATH": paths}
    with scratch() as empty, tempfile.TemporaryFile() as output:
        began = time.perf_counter()
        child = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=output, cwd=folder or empty, env=environment
        )
        _, status, usage = os.wait4(child.pid, 0)
        wall = time.perf_counter() - began
        child.returncode = code = os.waitstatus_to_exitcode(status)
        if code not in codes:
            raise RuntimeError(f"{' '.join(command[2:])} exited with {code}")
        output.seek(0)
        cpu = usage.ru_utime + usage.ru_stime
        return Ran(code, output.read(), wall, cpu, usage.ru_maxrss * 1024 / 1e6)


@contextmanager
def one_core() -> Iterator[None]:
    """For this process, and those that it starts."""
    allowed = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {max(allowed)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, allowed)
