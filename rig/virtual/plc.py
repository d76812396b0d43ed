"""What every virtual controller has in common: it sees wires and time, and drives wires."""

import math
from collections.abc import Iterable, Mapping, Set
from functools import partial
from typing import Protocol

from rig.model.errors import BenchError, suggest
from rig.virtual.world import World


class Controller(Protocol):
    inputs: Iterable[str]
    wake: float  # when `update` is next due

    def sense(self, wire: str, value: float, now: float) -> None: ...
    def update(self, now: float) -> Mapping[str, float]: ...


class Timers:
    """On-delay timers, read once a scan. `due` lets scans that would change nothing be left out."""

    def __init__(self, scan: float) -> None:
        self._scan = scan
        self.now = 0.0
        self.due = math.inf
        self._since: dict[object, float] = {}

    def begin_scan(self, now: float) -> None:
        self.now, self.due = now, math.inf

    def held(self, name: object, condition: object, seconds: float) -> bool:
        """Whether `condition` has been true for `seconds`, to the nearest scan."""
        if not condition:
            self._since.pop(name, None)
            return False
        end = self._since.setdefault(name, self.now) + seconds - self._scan / 2
        if self.now < end:
            self.due = min(self.due, end)
        return self.now >= end

    def before(self, time: float) -> bool:
        """Whether that time is yet to come. If so, a scan is due then."""
        if self.now < time:
            self.due = min(self.due, time)
        return self.now < time


def next_scan(time: float, scan: float) -> float:
    return (math.floor(time / scan + 1e-6) + 1) * scan if math.isfinite(time) else time


def plug_in(
    world: World, controller: Controller, ends: Mapping[str, str], outputs: Set[str]
) -> None:
    """`ends` names the controller's own end of each wire that has a fault in it."""
    booked = math.inf
    listed: set[float] = set()  # the times that the world has on its agenda, wanted still or not

    def book() -> None:
        nonlocal booked
        if controller.wake < booked:
            booked = controller.wake
            if booked not in listed:
                listed.add(booked)
                world.at(booked, update, booked)

    def update(time: float) -> None:
        nonlocal booked
        listed.remove(time)
        if time == booked:
            booked = math.inf
            if controller.wake <= time:  # an input may have put it off
                levels = controller.update(time)
                if not levels.keys() <= outputs:
                    name = min(levels.keys() - outputs)
                    remedy = suggest(name, outputs)
                    raise BenchError(f'The virtual controller has no output "{name}". {remedy}')
                world.set_each({ends.get(w, w): levels[w] for w in levels} if ends else levels)
            book()

    def sense(wire: str, value: float) -> None:
        controller.sense(wire, value, world.now)
        book()

    world.unfelt.add(update)  # the controller knows of its own wake times
    for wire in controller.inputs:
        world.listen(ends.get(wire, wire), partial(sense, wire))
        sense(wire, world[ends.get(wire, wire)])
    book()  # it may have no inputs
