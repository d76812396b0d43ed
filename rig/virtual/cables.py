"""Faults in the wires at a controller's terminals."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Literal

from rig.virtual.world import Listener, World

Fault = Literal["stuck-low", "stuck-high", "inverted", "late", "glitching", "swapped"]


@dataclass(frozen=True)
class Cable:
    wire: str
    fault: Fault
    seconds: float = 0.0  # how late, or how long a glitch
    other: str = ""  # with which it is swapped
    every: float = 0.0  # seconds from one glitch to the next


def lay(
    world: World, inputs: list[str], cables: Iterable[Cable], highs: Mapping[str, float]
) -> dict[str, str]:
    """Returns the name of the controller's end of each faulty wire.

    `highs` gives the value of each analogue wire when it is stuck high.
    """
    ends: dict[str, str] = {}
    for cable in cables:
        wires = [cable.wire, *filter(None, [cable.other])]
        ends |= {wire: f"{wire}:terminal" for wire in wires}
        high = highs.get(cable.wire, 1.0)
        for wire, other in zip(wires, reversed(wires), strict=True):
            is_input = wire in inputs
            source, target = (other, ends[wire]) if is_input else (ends[wire], other)
            _carry(world, cable, source, target, high)
    return ends


def _carry(world: World, cable: Cable, source: str, target: str, high: float) -> None:
    upside_down = cable.fault == "inverted"

    def deliver(value: float) -> None:
        world.set(target, (high if value < high / 2 else 0.0) if upside_down else value)

    def glitch(begins: bool) -> None:
        nonlocal upside_down
        upside_down = begins
        deliver(world[source])
        world.at(
            world.now + (cable.seconds if begins else cable.every - cable.seconds),
            glitch,
            not begins,
        )

    if cable.fault.startswith("stuck"):
        deliver(high * (cable.fault == "stuck-high"))
        return
    deliver(world[source])
    world.listen(
        source, partial(_delay, world, cable.seconds, deliver) if cable.fault == "late" else deliver
    )
    if cable.fault == "glitching":
        world.at(cable.every, glitch, True)


def _delay(world: World, seconds: float, deliver: Listener, value: float) -> None:
    world.at(world.now + seconds, deliver, value)
