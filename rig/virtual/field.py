"""What lies between the virtual instruments and any unit: their outputs, and the relays."""

from random import Random

from rig.model.wires import BATTERY_CURRENT
from rig.virtual.world import World

# No wire of a unit has a colon in its name.
SUPPLY_VOLTS = "supply:volts"
SUPPLY_LIMIT = "supply:limit"
LOAD = BATTERY_CURRENT
AC_VOLTS = "ac:volts"
GENERATOR_VOLTS, GENERATOR_HERTZ = "generator:volts", "generator:hertz"  # the volts are RMS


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
