"""The `crossing` fixture: the crossing under test, in railway terms."""

from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import cached_property, partial
from typing import Literal, TypeVar

from rig.bench import idle
from rig.bench.lacking import SCOPE
from rig.bench.shots import has_probe
from rig.equipment.crossing import cycle, injections, metering, parts, signals
from rig.equipment.crossing.bench import CrossingBench
from rig.equipment.crossing.injections import Position
from rig.equipment.crossing.parts import Approach, Barrier, Lamp, Part
from rig.equipment.crossing.passage import Passage
from rig.equipment.crossing.remote import Remote
from rig.equipment.crossing.site import NO_AXLES
from rig.equipment.crossing.vocabulary import CrossingVocabulary, pick
from rig.judge.scope import probed_wire
from rig.judge.terms import Event, Measured, State, any_of, wire
from rig.model.errors import InputError, NotTestable
from rig.model.masks import Band
from rig.model.units import parse_figure
from rig.model.wires import MAINS
from rig.plugin.author.context import TestContext
from rig.plugin.author.injections import by_relay, undoing
from rig.plugin.author.unit import Block, Time, UnitUnderTest, duration

Probed = TypeVar("Probed", Lamp, Approach)


class CrossingUnderTest(UnitUnderTest, CrossingVocabulary):
    def __init__(self, context: TestContext) -> None:
        assert isinstance(context.bench, CrossingBench)
        super().__init__(context)
        self._bench = context.bench
        if obstacle := self._site.obstacle:
            raise NotTestable(obstacle)
        self.openings = [b.starts_rising for b in self.barriers] or [self.warning.ends]

    # What it has

    @property
    def line_speed(self) -> str:
        return f"{self._site.line_speed:.12g} km/h"

    @property
    def kilometre(self) -> float:
        """In metres."""
        if self._site.kilometre is None:
            raise NotTestable('This test needs the "kilometre" in the crossing file. Add it.')
        return self._site.kilometre

    @property
    def any_fault_report(self) -> State:
        """Any of the fault contacts and the desk's alarm, as far as the crossing has them."""
        names = signals.CRITICAL, signals.CATEGORY_1, signals.CATEGORY_2, signals.DESK_ALARM
        known = (*self._bench.idle_levels, *self._bench.lacking)
        return any_of((wire(name) for name in names if name in known), "a fault report")

    @cached_property
    def remote(self) -> Remote:
        has_one = self._bench.wiring.remote is not None
        return Remote(self._context, self.declared("remote_delay") if has_one else 0.0)

    def probed(self, candidates: Iterable[Probed]) -> Probed:
        """The first of some lamps or approaches that has a scope probe on it."""
        self._context.bench.require([SCOPE])
        for part in candidates:
            name = probed_wire(part.strike_in) if isinstance(part, Approach) else str(part)
            if has_probe(self._context.bench, name):
                return part
        raise NotTestable("No scope probe is on a recorded wire that this test could time.")

    def need_real_drives(self) -> None:
        if self._context.bench.wiring.emulated_drives:
            raise NotTestable("This tests the drives themselves, and the rig emulates them.")

    # Trains

    def send_train(
        self,
        train: str,
        track: str | None = None,
        direction: str | None = None,
        speed: str | None = None,
        after: Time = 0,
        *,
        stop: str | None = None,
        stop_for: Time = 0,
        reverse: bool = False,
        enters_at: str | None = None,
        loses_axle_at: str | None = None,
        gains_axle_at: str | None = None,
        routed: bool = True,
    ) -> parts.Train:
        """Start a train and return at once. By default it runs as fast as it and the line allow."""
        site, model, route = (
            self._site,
            self._bench.find_train(train, self._context.near),
            self._route(track, direction),
        )
        fastest = min(site.line_speed, model.max_speed)
        kmh = fastest if speed is None else parse_figure(speed, "km/h").value
        if loses_axle_at and gains_axle_at:
            raise InputError("A train may lose an axle or gain one, and not both.")
        miscount = (
            (loses_axle_at, -1) if loses_axle_at else (gains_axle_at, 1) if gains_axle_at else None
        )
        passage = Passage(
            site,
            model,
            *route,
            kmh,
            duration(after),
            stop,
            duration(stop_for),
            reverse,
            enters_at,
            miscount,
        )
        with self._context.using_bench():
            passage = self._bench.send(passage, routed)
        self._context.step(f"Send {model.name} on {', '.join(route)}, at {kmh:g} km/h")
        sent = parts.train(passage)
        self._context.awaited.append(sent.strikes_in)
        return sent

    def closing(
        self,
        track: str | None = None,
        direction: str | None = None,
        *,
        routed: bool = True,
        backs_out: bool = False,
    ) -> AbstractContextManager[parts.Waiting]:
        """Two axles strike in and wait until the block ends. The rig works any desk or route.

        They then pass the road, no sooner than the line speed allows. With `backs_out` they leave
        at once, the way that they came, and the crossing need not open after that.
        """
        closing = self._closing(self._route(track, direction), routed, backs_out)
        return self._context.block("closing", closing)

    @contextmanager
    def _closing(
        self, route: tuple[str, str], routed: bool, backs_out: bool
    ) -> Iterator[parts.Waiting]:
        context, bench = self._context, self._bench
        with context.using_bench():
            cycle.wait_for_the_track(bench, route)
            waiting = parts.waiting(self._site, route, bench.now(), backs_out)
            context.step(f"Two axles strike in on {', '.join(route)}, and wait")
            axles = cycle.begin(bench, route, routed, backs_out)
        with undoing(context, "the two axles wait", partial(cycle.end, bench, axles)):
            yield waiting

    def _route(self, track: str | None, direction: str | None) -> tuple[str, str]:
        track = track or self._site.routes[0][0]
        direction = direction or next((way for on, way in self._site.routes if on == track), "")
        self._site.require_route(track, direction)
        return track, direction

    # Injections

    def inject(self, what: object, fault: str = "") -> Block:
        if isinstance(what, parts.Sensor) and self._site.by_sections:
            raise NotTestable(NO_AXLES)
        return super().inject(what, fault)

    def break_filament(self, lamp: Lamp | str) -> Block:
        relay = signals.filament_relay(self.lamp(str(lamp)).name)
        return self._operate("break_filament", relay, f"filament of {lamp} breaks")

    def jam(self, barrier: Barrier | str, at: Position) -> Block:
        return self._context.block(
            "jam", injections.jam(self._context, self.barrier(str(barrier)), at)
        )

    def slow(self, barrier: Barrier | str) -> Block:
        return self._context.block(
            "slow", injections.slow(self._context, self.barrier(str(barrier)))
        )

    def mains_off(self) -> Block:
        fault = by_relay(self._context, MAINS, False, "mains fails")
        return self._context.block("mains_off", fault)

    def interference(
        self, band: Band, at: Literal["low", "middle", "high"] = "middle"
    ) -> AbstractContextManager[None]:
        """The generator puts the band's limit into the wheel sensors."""
        places = {"low": band.low, "middle": (band.low + band.high) / 2, "high": band.high}
        if at not in places or band.max is None or band.max.unit != "A":
            raise InputError(
                f"Give a band whose limit is a current, and one of {', '.join(places)}."
            )
        fault = injections.interference(self._context, places[at], band.max.value)
        return self._context.block("interference", fault)

    def meter(self, point: Lamp | str) -> Measured:
        """The voltage of "mains", or of a road lamp while it is lit."""
        name = pick(str(point), list(map(Part, self._wire_list.meter_points))).name
        with self._context.using_bench():
            volts, bound = metering.read(self._bench, name)
        self._context.step(f"The meter reads {volts:.5g} V on {name}")
        return Measured(label=f"voltage of {name}", value=volts, bound=bound)

    def reset(self) -> Event:
        """Press the reset in the container, and wait for the controller to start."""
        self._context.step("Reset the controller")
        with self._context.using_bench() as bench:
            idle.reset(bench)
            return bench.now().named("the controller has started again")

    def wait_until_clear(self) -> None:
        """Wait until every train has left the last sensor."""
        self._context.step("Wait until the trains have left")
        with self._context.using_bench() as bench:
            bench.pump.run_to(bench.clear_at)
