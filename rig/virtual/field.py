"""Field equipment: relays that lag and bounce, lamps, drives, and the power supply."""

from functools import partial
from random import Random

from rig.crossing import signals
from rig.crossing.site import Crossing
from rig.virtual.figures import Figures
from rig.virtual.world import World

SUPPLY_VOLTS = "supply.volts"
SUPPLY_LIMIT = "supply.limit"
LOAD = "supply.amperes"
BUS = "bus.volts"
AC_VOLTS = "ac.volts"
CHARGING = "charger.on"

WALL_VOLTS = 230.0
CHARGER_NEEDS_VOLTS = 90.0
CHARGER_FACTOR = 1.12  # float voltage over nominal
LEAD_OHMS = 0.1
# A bench crossing with small loads, so that a 1 A supply can stand in for its battery.
STANDING_AMPERES = 0.3
LAMP_AMPERES = 0.02
MOTOR_AMPERES = 0.1


def coil(relay: str) -> str:
    return f"{relay}:coil"


def feed(lamp: str) -> str:
    return f"{lamp}:feed"


def continuity(lamp: str) -> str:
    return f"{lamp}:continuity"


def add_relay(world: World, name: str, random: Random) -> None:
    def follow(level: float) -> None:
        touch = world.now + random.uniform(0.006, 0.010)
        opens, closes = sorted(random.uniform(0.0002, 0.002) for _ in range(2))
        for lag, contact in ((0.0, level), (opens, not level), (closes, level)):
            world.at(touch + lag, world.set, name, contact)

    world.listen(coil(name), follow)


def add_lamp(world: World, name: str) -> None:
    """A standing current, too small to light it, shows the controller that a lamp is whole."""
    broken = signals.filament_relay(name)

    def update(_: float) -> None:
        world.set(continuity(name), not world[broken])
        world.set(name, bool(world[feed(name)]) and not world[broken])

    world.listen(feed(name), update)
    world.listen(broken, update)
    update(0)


class Drive:
    """A boom, from 0 (vertical) to 1 (horizontal)."""

    NEAR_UP = 15 / 90
    SWITCH_TRAVEL = 0.01  # an end switch closes at the end and opens this far from it
    MARKS = (0.0, SWITCH_TRAVEL, NEAR_UP, 1 - SWITCH_TRAVEL, 1.0)

    def __init__(self, world: World, name: str, figures: Figures) -> None:
        self._world = world
        self._wire = partial(signals.barrier_wire, name)
        self._jam = signals.jam_relay(name)
        self._figures = figures
        self._position = self._speed = self._since = 0.0
        self._move = 0
        world.set(self._wire("up"), True)
        world.set(self._wire("near_up"), True)
        for wire in (self._wire("lowering"), self._wire("raising"), self._jam):
            world.listen(wire, self._steer)

    def _steer(self, _: float = 0) -> None:
        world = self._world
        self._position += self._speed * (world.now - self._since)
        self._since = world.now
        way = (world[self._wire("lowering")] - world[self._wire("raising")]) * (
            not world[self._jam]
        )
        ahead = [mark for mark in self.MARKS if (mark - self._position) * way > 0]
        self._move += 1
        self._speed = 0.0
        if ahead:
            figures = self._figures
            self._speed = way / (figures.lowering_time if way > 0 else figures.raising_time)
            mark = ahead[0] if way > 0 else ahead[-1]
            due = world.now + (mark - self._position) / self._speed
            world.at(due, self._reach, mark, self._move)

    def _reach(self, mark: float, move: int) -> None:
        if move != self._move:
            return
        lowering = self._speed > 0
        self._position, self._since = mark, self._world.now
        self._world.set(self._wire("up"), mark == 0)
        self._world.set(
            self._wire("near_up"), mark < self.NEAR_UP or (mark == self.NEAR_UP and not lowering)
        )
        self._world.set(self._wire("down"), mark == 1)
        self._steer()


def add_power(world: World, crossing: Crossing) -> None:
    """The charger carries the load while the mains is on; otherwise the battery does, and sags."""
    motors = [
        signals.barrier_wire(b, way) for b in crossing.barriers for way in signals.MOTOR_WIRES
    ]
    loads = dict.fromkeys(signals.lamps(crossing), LAMP_AMPERES) | dict.fromkeys(
        motors, MOTOR_AMPERES
    )
    drawing: set[str] = set()

    def update(_: float) -> None:
        volts, limit = world[SUPPLY_VOLTS], world[SUPPLY_LIMIT]
        mains = world[signals.MAINS] and world[AC_VOLTS] >= CHARGER_NEEDS_VOLTS
        world.set(CHARGING, mains)
        wanted = (
            0.0 if mains or not volts else STANDING_AMPERES + sum(map(loads.__getitem__, drawing))
        )
        if wanted > limit:
            volts *= limit / wanted
        amperes = min(wanted, limit)
        battery = max(0.0, volts - amperes * LEAD_OHMS)
        world.set(LOAD, amperes)
        world.set(signals.BATTERY, battery)
        world.set(BUS, crossing.battery * CHARGER_FACTOR if mains else battery)

    def switched(load: str, level: float) -> None:
        (drawing.add if level else drawing.discard)(load)
        if not world[CHARGING]:
            update(0)

    for wire in (SUPPLY_VOLTS, SUPPLY_LIMIT, AC_VOLTS, signals.MAINS):
        world.listen(wire, update)
    for load in loads:
        world.listen(load, partial(switched, load))
