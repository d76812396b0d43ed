"""What lies between the virtual instruments and any unit: their outputs, and the relays."""

import cmath
import math
from random import Random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rig.model.wires import BATTERY_CURRENT
from rig.virtual.world import World

# No wire of a unit has a colon in its name.
SUPPLY_VOLTS = "supply:volts"
SUPPLY_LIMIT = "supply:limit"
LOAD = BATTERY_CURRENT
AC_VOLTS = "ac:volts"
GENERATOR_VOLTS, GENERATOR_HERTZ = "generator:volts", "generator:hertz"  # the volts are RMS


class Sine(NamedTuple):
    peak: complex  # its angle is the phase at time 0
    hertz: float

    def at(self, times: NDArray[np.float64]) -> NDArray[np.float64]:
        return abs(self.peak) * np.sin(math.tau * self.hertz * times + cmath.phase(self.peak))

    def passes(self, level: float, rising: bool, after: float) -> float | None:
        """The first time that it does, if it ever does."""
        if abs(level) >= abs(self.peak):
            return None
        angle = math.asin(level / abs(self.peak))
        turns = ((angle if rising else math.pi - angle) - cmath.phase(self.peak)) / math.tau
        return (turns + math.ceil(after * self.hertz - turns)) / self.hertz


NO_SINE = Sine(0, 0.0)


def coil(relay: str) -> str:
    return f"{relay}:coil"


def add_relay(world: World, name: str, random: Random) -> None:
    settled = 0.0

    def follow(level: float) -> None:
        """One movement ends before the next begins, however short the pulse on the coil."""
        nonlocal settled
        touch = max(world.now + random.uniform(0.006, 0.010), settled)
        opens, closes = sorted(random.uniform(0.0002, 0.002) for _ in range(2))
        settled = touch + closes
        for lag, contact in ((0.0, level), (opens, not level), (closes, level)):
            world.at(touch + lag, world.set, name, contact)

    world.listen(coil(name), follow)
