"""What a test does at a station: it gives commands, runs vehicles and damages points."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import replace
from functools import cached_property
from typing import cast

from rig.equipment.interlocking.bench import THROW_SECONDS, StationBench
from rig.equipment.interlocking.desk import Attempt, Command, Desk
from rig.equipment.interlocking.model import Position, Station
from rig.equipment.interlocking.parts import Parts, Point, Route, opposite
from rig.equipment.interlocking.wires import RESERVE
from rig.judge.terms import Event, Measured, mark
from rig.judge.timeline import when
from rig.judge.verdicts import Verdict
from rig.model.wires import MAINS
from rig.plugin.author import injections
from rig.plugin.author.context import TestContext
from rig.plugin.author.unit import Block, UnitUnderTest
from rig.rules.words import either

SPARE_SECONDS = 0.4
# Seconds from a limit at which a locked point is tried. Whichever two tries the release falls
# between, the reading is then clear of the limit, unless the limit lies between them too.
TRIES = (-64, -16, -4, -1.5, 0.5, 2, 8, 32, 128, 512)


class StationUnderTest(Parts, UnitUnderTest):
    equipment: Station

    def __init__(self, context: TestContext) -> None:
        super().__init__(context)
        self._bench = cast(StationBench, context.bench)

    @cached_property
    def desk(self) -> Desk:
        return Desk(self._context, self._bench, self.declared("command_time"))

    def ordered(self, command: str, undo: str) -> AbstractContextManager[Command]:
        """A command that stays in force. `undo` is given when the block ends."""
        return self._context.block("ordered", self._ordered(self.desk.give, command, undo))

    @contextmanager
    def _ordered(
        self, give: Callable[[str], Command], command: str, undo: str
    ) -> Iterator[Command]:
        bench, given = self._bench, give(command)
        earlier = len(bench.commands)

        def take_back() -> None:
            if undo.startswith("emergency"):
                self._release(undo, any(name == undo for _, name in bench.commands[earlier:]))
            else:
                self.desk.give(undo)
            bench.to_undo.remove(undo)
            bench.needs_reset = bool(bench.to_undo)

        bench.to_undo, bench.needs_reset = [*bench.to_undo, undo], True
        with injections.undoing(self._context, command, take_back):
            yield given

    def _release(self, command: str, was_given: bool) -> None:
        """If it was given before with a vehicle there, its delay may have to run out."""
        is_delayed = was_given and bool(self._occupied)
        self.vacate_all()
        self.desk.give(command)
        self.wait(self.declared("longest_release_time" if is_delayed else "clear_release_time"))

    # Vehicles

    def occupy(self, section: str) -> Event:
        """It returns once the interlocking has had time to respond."""
        return self._count(section, True)

    def vacate(self, section: str) -> Event:
        return self._count(section, False)

    def vacate_all(self) -> None:
        for section in self._occupied:
            self.vacate(section)

    @property
    def _occupied(self) -> list[str]:
        return [n for n in self.equipment.sections if self._bench.switches.get(f"{n}.occupied")]

    def _count(self, section: str, is_occupied: bool) -> Event:
        self._require(section, self.equipment.sections)
        relay, what = f"{section}.occupied", f"{section} is {'occupied' if is_occupied else 'left'}"
        self._context.step(what)
        with self._context.using_bench() as bench:
            events = injections.relay_events(self._context, relay, is_occupied, what)
            bench.switch(relay, is_occupied)
        self._settle()
        return events.starts

    def _settle(self) -> None:
        seconds = max(self.declared("replacement_time"), self.declared("command_time"))
        with self._context.using_bench() as bench:
            bench.pump.run_to(bench.now().value + seconds + SPARE_SECONDS)

    # Points

    def position_of(self, point: Point) -> Position:
        return self._bench.machines[point.name].nearest

    def throw(self, point: Point, to: Position | None = None, *, force: bool = False) -> Attempt:
        """By default to its other position. It returns once the machines stand still."""
        self._need([point])
        to = to or opposite(self.position_of(point))
        command = self.desk.give(f"{'force_' * force}{to}.{point}")
        self._wait_for_motors()
        pair = point.coupled  # either of them may start first
        motor = f"the motor of {' or '.join(map(str, pair))}"
        starts = either(each.moves_to(to) for each in pair).named(f"a throw to {to}")
        refused = command.brings(either(each.motor for each in pair).named(motor)).is_refused
        return replace(command.brings(starts, lasts=False), is_refused=refused)

    def lay(self, positions: Mapping[Point, Position]) -> None:
        """It sets the scene, so the test is inconclusive if a point will not go there."""
        self._need(positions)
        for point, at in positions.items():
            if not (machine := self._bench.machines[point.name]).lies(at):
                self.throw(point, at)
            if not machine.lies(at):
                self._context.find(Verdict.INCONCLUSIVE, f"Point {point} would not go to {at}.")

    def lay_against(self, route: Route) -> None:
        self.lay({point: opposite(at) for point, at in route.positions.items()})

    def jam(self, point: Point) -> AbstractContextManager[Event]:
        """It can leave its position and come back, and cannot reach the other."""
        reach = (0.0, 0.4) if self.position_of(point) == "plus" else (0.6, 1.0)
        return self._context.block("jam", self._damaged(point, "is jammed", reach, True))

    def lose_detection(self, point: Point) -> AbstractContextManager[Event]:
        """Its block gives the event at which the contact opens."""
        damage = self._damaged(point, "loses detection", (0.0, 1.0), False)
        return self._context.block("lose_detection", damage)

    @contextmanager
    def _damaged(
        self, point: Point, how: str, reach: tuple[float, float], is_detected: bool
    ) -> Iterator[Event]:
        machine, what = self._bench.machines[point.name], f"point {point} {how}"

        def mend() -> None:
            machine.reach, machine.is_detected = (0.0, 1.0), True
            self._settle()
            if not is_detected and point.section in self._occupied:
                self.desk.give(f"untrail.{point}")

        self._need([point])
        opens = point.wire(machine.nearest).ends.after(self.now()).named(what)
        with injections.undoing(self._context, what, mend):
            self._context.step(f"Inject: {what}")
            machine.reach, machine.is_detected = reach, is_detected
            self._settle()
            yield opens

    def time_until_free(self, point: Point, since: Event, near: float) -> Measured | None:
        """A lock shows on no wire, so the point is tried, most often `near` that many seconds.

        The release lies between the last try that was refused and the start of the motor.
        """
        start = when(since, self._bench.recording())
        origin, refused = start.time if start else self.now().value, 0.0
        motors = either(each.motor for each in point.coupled)
        # A later command to release may have started the delay again.
        again = (time for time, name in self._bench.commands if name.startswith("emergency"))
        last = (
            max([origin, *again]) - origin + self.declared("longest_release_time") + SPARE_SECONDS
        )
        passed = self.now().value - origin
        for time in (*(near + offset for offset in TRIES if passed < near + offset < last), last):
            self.wait(max(origin + time - self.now().value, 0))
            tried = self.throw(point).command
            if runs := when(motors.starts.after(mark(tried.began)), self._bench.recording()):
                free = runs.time - origin
                label = f"{since} to the release of point {point}"
                return Measured(
                    label=label, value=(free + refused) / 2, bound=(free - refused) / 2, unit="s"
                )
            refused = tried.began - origin
        return None

    def _wait_for_motors(self) -> None:
        feeds = [name for point in self.points for name in point.motor.wires()]
        longest = 2 * self.declared("longest_throw_time") + THROW_SECONDS
        with self._context.using_bench() as bench:
            pump, deadline = bench.pump, bench.pump.now + longest
            while any(map(pump.levels.get, feeds)) and pump.now < deadline:
                pump.run_to(pump.now + 0.1)
                if not any(map(pump.levels.get, feeds)):  # a partner may start only now
                    pump.run_to(pump.now + self.declared("command_time"))

    def _need(self, points: Iterable[Point]) -> None:
        ends = "plus", "minus", "to_plus", "to_minus"
        self._bench.require(f"{p}.{end}" for point in points for p in point.coupled for end in ends)

    # Routes and signals

    def route_set(
        self, route: Route, *, without: str = "", wait: bool = True
    ) -> AbstractContextManager[Command]:
        """It waits until the route is locked. At its end the vehicles go, and it is released."""
        return self._context.block("route_set", self._route_set(route, without, wait))

    @contextmanager
    def _route_set(self, route: Route, without: str, wait: bool) -> Iterator[Command]:
        self._need(route.positions)
        order = self._ordered(self.desk.start, f"set.{route}", f"emergency.{route}")
        with self.offered(route, without), order as command:
            if wait:
                self.wait_for_routes()
            yield command.by(mark(command.done + self.declared("route_setting_time")))

    def wait_for_routes(self) -> None:
        self.wait(max(self.declared("route_setting_time"), self.declared("command_time")) + 0.1)
        self._wait_for_motors()

    @contextmanager
    def offered(self, route: Route, without: str = "") -> Iterator[None]:
        """The next station gives "permission", and a crossing is "ready", but for `without`."""
        parts = {"permission": route.entry.line, "ready": route.entry.crossing}
        offers = [f"{part}.{name}" for name, part in parts.items() if part and name != without]
        with ExitStack() as stack:
            for relay in (name for name in offers if not self._bench.is_operated(name)):
                stack.enter_context(self.hold(relay))
                self._settle()
            yield

    def clear(self, route: Route) -> Attempt:
        """The command for the route's signal."""
        return self.desk.give(f"clear.{route.signal}").brings(route.aspect)

    def feed_off(self, feed: str) -> Block:
        """That is "mains" or "reserve"."""
        self._require(feed, (MAINS, RESERVE))
        cut = injections.by_relay(self._context, feed, False, f"the {feed} feed is off")
        return self._context.block("feed_off", cut)
