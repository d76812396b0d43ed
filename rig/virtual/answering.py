"""The program's end of the controller protocol, around a controller in Python."""

import math
from collections.abc import Callable
from typing import NamedTuple, TextIO

from rig.model.errors import InputError
from rig.virtual.plc import Controller
from rig.virtual.program import HELLO, VERSIONS


class Greeting(NamedTuple):
    equipment: str  # the path of its file
    inputs: list[str]
    outputs: list[str]


def answer(
    heard: TextIO, told: TextIO, build: Callable[[Greeting], Controller], version: int
) -> None:
    if hasattr(heard, "reconfigure"):
        heard.reconfigure(encoding="utf-8")
    if heard.readline().strip() != HELLO:
        raise InputError(f'This program speaks "{HELLO}". Give it to rig run --controller.')
    path = heard.readline().rstrip("\r\n").removeprefix("crossing ")
    controller = build(Greeting(path, heard.readline().split()[1:], heard.readline().split()[1:]))
    print(next(line for line, n in VERSIONS.items() if n == version), file=told, flush=True)
    levels: dict[str, float] = {}
    for line in heard:
        step, when, *pairs = line.split()
        now = float(when)
        until = float(pairs.pop(0)) if version > 1 else now
        for pair in pairs:
            wire, _, value = pair.partition("=")
            controller.sense(wire, float(value), now)
        changed = ""
        while True:
            if now >= controller.wake and (outputs := controller.update(now)):
                changed = "".join(
                    [f" {w}={v:.17g}" for w, v in outputs.items() if levels.get(w, 0) != v]
                )
                levels |= outputs
            if changed or not now < controller.wake < until:
                break
            now = controller.wake
        wake = "never" if math.isinf(controller.wake) else repr(controller.wake)
        times = f"{now!r} {wake}" if version > 1 else wake
        told.write(f"{step} {times}{changed}\n")
        told.flush()
