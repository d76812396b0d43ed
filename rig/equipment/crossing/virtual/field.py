"""Field equipment: lamps, drives, and the power supply."""

from functools import partial
from itertools import count

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual.figures import Figures
from rig.model.wires import BATTERY, MAINS
from rig.virtual.field import AC_VOLTS, LOAD, SUPPLY_LIMIT, SUPPLY_VOLTS
from rig.virtual.world import World

BUS = "bus.volts"
INTERFERENCE = "interference.amperes"  # RMS, at the wheel sensors
CHARGING = "charger.on"

CHARGER_NEEDS_VOLTS = 90.0
CHARGER_FACTOR = 1.12  # float voltage over nominal
DEAD_BUS = 15 / 24  # of nominal: below it nothing works, and entry booms fall
LAMP_SHARES = {
    "broken": 0,
    "missing": 0,
    "shorted": 5,
    "over_third_dark": 0.6,
    "under_third_dark": 0.7,
}
LEAD_OHMS = 0.1
LAMP_AMPERES = 0.02
MOTOR_AMPERES = 0.1


def feed(lamp: str) -> str:
    return f"{lamp}:feed"


def share(lamp: str) -> str:
    """What a lamp draws, as a share of a sound one's. A standing current shows it while dark."""
    return f"{lamp}:share"


def add_share(world: World, name: str) -> None:
    faults = {signals.fault_relay(name, fault): share for fault, share in LAMP_SHARES.items()}

    def update(_: float) -> None:
        world.set(share(name), next((left for relay, left in faults.items() if world[relay]), 1.0))

    for relay in faults:
        world.listen(relay, update)
    update(0)


def add_lamp(world: World, name: str) -> None:
    fed, drawn = feed(name), share(name)

    def light(_: float) -> None:
        world.set(name, bool(world[fed]) and 0 < world[drawn] <= 1)

    add_share(world, name)
    world.listen(fed, light)
    world.listen(drawn, light)


def add_bell(world: World, name: str, figures: Figures, is_a_horn: bool = False) -> None:
    ringing, stroke, broken = count(), signals.stroke(name), signals.filament_relay(name)
    current = 0

    def strike(ring: int, level: bool) -> None:
        if ring == current:
            world.set(stroke, level)
            world.at(world.now + 30 / figures.stroke_rate, strike, ring, not level)

    def update(_: float) -> None:
        nonlocal current
        world.set(name, bool(world[feed(name)]) and not world[broken])
        current = next(ringing)
        if world[name] and not is_a_horn:
            strike(current, True)
        else:
            world.set(stroke, False)

    world.unfelt.add(strike)
    world.listen(feed(name), update)
    world.listen(broken, update)


class Drive:
    """A boom, from 0 (vertical) to 1 (horizontal)."""

    NEAR_UP = 15 / 90
    SWITCH_TRAVEL = 0.01  # an end switch closes at the end and opens this far from it
    MARKS = (0.0, SWITCH_TRAVEL, NEAR_UP, 1 - SWITCH_TRAVEL, 1.0)

    def __init__(self, world: World, crossing: Crossing, name: str, figures: Figures) -> None:
        self._world = world
        self._wire = partial(signals.barrier_wire, name)
        self._jam = signals.jam_relay(name)
        self._figures = figures
        self._falls_below = DEAD_BUS * crossing.battery * self.falls(crossing.barriers[name])
        self._by_weight = crossing.falls_by_weight(name)
        self._falling = self._lifted = False
        self._position = self._speed = self._since = 0.0
        self._move = 0
        world.set(self._wire("up"), True)
        world.set(self._wire("near_up"), True)
        for wire in (self._wire("lowering"), self._wire("raising"), self._jam):
            world.listen(wire, self._steer)
        world.listen(self._wire("lifted"), self._lift)
        world.listen(BUS, self._feel_power)

    def falls(self, role: str) -> bool:
        """By itself, without power."""
        return role != "exit"

    def travel_time(self, lowering: bool) -> float:
        return self._figures.lowering_time if lowering else self._figures.raising_time

    def _feel_power(self, volts: float) -> None:
        if (volts < self._falls_below) != self._falling:
            self._falling = not self._falling
            self._steer()

    def _lift(self, level: float) -> None:
        """Somebody holds a lowered boom up by 20 degrees, and lets it drop."""
        if self._world[self._wire("down")] if level else self._lifted:
            self._lifted = bool(level)
            self._position, self._speed = 1 - 20 / 90 * level, 0.0
            self._world.set(self._wire("down"), not level)
            self._steer()

    def _steer(self, _: float = 0) -> None:
        world = self._world
        self._position += self._speed * (world.now - self._since)
        self._since = world.now
        lowering, raising = (world[self._wire(wire)] for wire in signals.MOTOR_WIRES)
        way = self._falling or (not raising if self._by_weight else lowering) - raising
        way *= not world[self._jam] and not self._lifted
        ahead = [mark for mark in self.MARKS if (mark - self._position) * way > 0]
        self._move += 1
        self._speed = 0.0
        if ahead:
            self._speed = way / self.travel_time(way > 0)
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


def add_power(world: World, crossing: Crossing, figures: Figures) -> None:
    """The charger carries the load while the mains is on; otherwise the battery does, and sags."""
    motors = [
        signals.barrier_wire(b, way) for b in crossing.barriers for way in signals.MOTOR_WIRES
    ]
    loads = dict.fromkeys(crossing.wire_list().lamps, LAMP_AMPERES) | dict.fromkeys(
        motors, MOTOR_AMPERES
    )
    drawing: set[str] = set()

    def update(_: float) -> None:
        volts, limit = world[SUPPLY_VOLTS], world[SUPPLY_LIMIT]
        mains = (
            world[MAINS] and world[AC_VOLTS] >= CHARGER_NEEDS_VOLTS and not world["charger.failed"]
        )
        world.set(CHARGING, mains)
        wanted = (
            0.0
            if mains or not volts
            else figures.standing_amperes + sum(map(loads.__getitem__, drawing))
        )
        if wanted > limit:
            volts *= limit / wanted
        amperes = min(wanted, limit)
        battery = max(0.0, volts - amperes * LEAD_OHMS)
        world.set(LOAD, amperes)
        world.set(BATTERY, battery)
        world.set(BUS, crossing.battery * CHARGER_FACTOR if mains else battery)

    def switched(load: str, level: float) -> None:
        (drawing.add if level else drawing.discard)(load)
        if not world[CHARGING]:
            update(0)

    for wire in (SUPPLY_VOLTS, SUPPLY_LIMIT, AC_VOLTS, MAINS, "charger.failed"):
        world.listen(wire, update)
    for load in loads:
        world.listen(load, partial(switched, load))
