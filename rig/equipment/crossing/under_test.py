"""The `crossing` fixture: the crossing under test, in railway terms."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import cached_property, partial
from typing import Literal, TypeVar

from rig.bench import idle
from rig.bench.battery import BATTERY
from rig.bench.shots import has_probe
from rig.equipment.crossing import cycle, injections, metering, parts, signals
from rig.equipment.crossing.injections import Position
from rig.equipment.crossing.parts import Approach, Barrier, Injection, Lamp, Part
from rig.equipment.crossing.passage import Passage
from rig.equipment.crossing.remote import Remote
from rig.equipment.crossing.vocabulary import Vocabulary, pick
from rig.judge.scope import probed_wire
from rig.judge.terms import Event, Measured, State, Voltage, any_of, as_event, wire
from rig.judge.timeline import when
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError, NotTestable
from rig.model.masks import Band
from rig.model.trains import Train
from rig.model.units import amount, parse_figure
from rig.plugin.author.context import TestContext

LONGEST_WAIT = 180.0  # seconds after the last train has left
CLEARING_TRAIN = "express"

Probed = TypeVar("Probed", Lamp, Approach)
Block = AbstractContextManager[Injection]
Time = float | str


class CrossingUnderTest(Vocabulary):
    def __init__(
        self,
        context: TestContext,
        find_train: Callable[[str], Train],
        ask: Callable[[str], str] | None = None,
    ) -> None:
        """`ask` reaches the person at a remote control unit that has no port."""
        self._context = context
        self._find_train = find_train
        self._ask = ask
        super().__init__(context.bench.crossing)
        self.openings = [b.starts_rising for b in self.barriers] or [self.warning.ends]
        self.battery = BATTERY
        self.battery_current = Voltage(name=signals.BATTERY_CURRENT, label="battery current")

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
        """Any of the fault contacts and the desk's alarm, as far as this bench records them."""
        names = signals.CRITICAL, signals.CATEGORY_1, signals.CATEGORY_2, signals.DESK_ALARM
        if not (wires := [wire(n) for n in names if n in self._context.bench.idle_levels]):
            raise NotTestable(f'This bench has no input "{names[-1]}". Add it to the bench file.')
        return any_of(wires, "a fault report")

    def declared(self, name: str) -> float:
        value = super().declared(name)
        self._context.rest_on(name)
        return value

    @cached_property
    def remote(self) -> Remote:
        return Remote(self._context, self._context.port(self._ask), self.declared("remote_delay"))

    def probed(self, candidates: Iterable[Probed]) -> Probed:
        """The first of some lamps or approaches that has a scope probe on it."""
        for part in candidates:
            name = probed_wire(part.strike_in) if isinstance(part, Approach) else str(part)
            if has_probe(self._context.bench, name):
                return part
        raise NotTestable("The bench file has no scope probe where this test needs one.")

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
        site, model, route = self._site, self._find_train(train), self._route(track, direction)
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
            _duration(after),
            stop,
            _duration(stop_for),
            reverse,
            enters_at,
            miscount,
        )
        with self._context.using_bench() as bench:
            passage = bench.send(passage, routed)
        self._context.step(f"Send {model.name} on {', '.join(route)}, at {kmh:g} km/h")
        sent = parts.train(passage)
        self._context.strike_ins.append(sent.strikes_in)
        return sent

    def closing(
        self, track: str | None = None, direction: str | None = None, *, routed: bool = True
    ) -> AbstractContextManager[parts.Waiting]:
        """Two axles strike in and wait until the block ends. The rig works any desk or route."""
        return self._context.block("closing", self._closing(self._route(track, direction), routed))

    @contextmanager
    def _closing(self, route: tuple[str, str], routed: bool) -> Iterator[parts.Waiting]:
        context = self._context
        with context.using_bench() as bench:
            waiting = parts.waiting(self._site, *route, bench.now())
        leave = partial(cycle.end, bench, route, routed)
        with injections.undoing(context, "the two axles wait", leave):
            context.step(f"Two axles strike in on {', '.join(route)}, and wait")
            cycle.begin(bench, route, routed)
            yield waiting

    def _route(self, track: str | None, direction: str | None) -> tuple[str, str]:
        track = track or self._site.routes[0][0]
        direction = direction or next((way for on, way in self._site.routes if on == track), "")
        self._site.require_route(track, direction)
        return track, direction

    # Injections

    def inject(self, what: Part | str, fault: str = "") -> Block:
        name = signals.fault_relay(str(what), fault) if fault else str(what)
        return self._operate("inject", name, name.replace("_", " "))

    def hold(self, button: str) -> Block:
        return self._operate("hold", button, f"{button} is held")

    def press(self, button: str) -> Event:
        with self.hold(button) as held:
            self.wait(0.3)
        return held.starts.named(f"{button} is pressed")

    def _operate(self, call: str, relay: str, what: str) -> Block:
        known = [*self._wire_list.relays, *signals.sensor_faults(signals.axle_outputs(self._site))]
        pick(relay, [Part(name) for name in known if name != signals.MAINS])
        return self._context.block(call, injections.by_relay(self._context, relay, True, what))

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
        fault = injections.by_relay(self._context, signals.MAINS, False, "mains fails")
        return self._context.block("mains_off", fault)

    def battery_at(self, volts: float | str, over: Time | None = None) -> Block:
        ramp = None if over is None else _duration(over)
        fault = injections.battery_at(self._context, amount(volts, "V"), ramp)
        return self._context.block("battery_at", fault)

    def battery_dip(self, volts: float | str, lasting: Time) -> Injection:
        """Returns once the dip is over. A dip to 0 V is an interruption."""
        return injections.battery_dip(self._context, amount(volts, "V"), _duration(lasting))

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
        with self._context.using_bench() as bench:
            volts, bound = metering.read(bench, name)
        self._context.step(f"The meter reads {volts:.5g} V on {name}")
        return Measured(label=f"voltage of {name}", volts=volts, bound=bound)

    def reset(self) -> Event:
        """Press the reset in the container, and wait for the controller to start."""
        self._context.step("Reset the controller")
        with self._context.using_bench() as bench:
            idle.reset(bench)
            return bench.now().named("the controller has started again")

    # Waiting

    def now(self) -> Event:
        with self._context.using_bench() as bench:
            return bench.now()

    def happened(self, event: Event) -> bool:
        """Whether the recording shows `event` so far. It steers a test and proves nothing."""
        with self._context.using_bench() as bench:
            bench.pump.catch_up()
            return when(as_event(event), bench.pump.snapshot()) is not None

    def wait(self, time: Time) -> None:
        seconds = _duration(time)
        self._context.step(f"Wait {seconds:g} s")
        with self._context.using_bench() as bench:
            bench.pump.run_to(bench.now().value + seconds)

    def wait_for(self, event: Event, timeout: Time | None = None) -> bool:
        """If the event does not come, the test fails and carries on."""
        self._context.step(f"Wait for: {as_event(event)}")
        self._context.require_wires(event.wires())
        with self._context.using_bench() as bench:
            pump, began = bench.pump, bench.now().value
            deadline = self._deadline(began, timeout, event.not_before)
            pump.run_to(event.not_before)
            if event.shift > 0:  # its edge gives that much notice, so it needs fewer looks
                edge, every = event.plus(-event.shift), min(event.shift, 1.0)
                if bench.wait_for(edge, deadline, every):
                    found = when(edge, pump.snapshot())
                    pump.run_to(min(found.time + event.shift, deadline) if found else 0.0)
            came = bench.wait_for(event, deadline)
        if not came:
            self._context.find(Verdict.FAIL, f'"{event}" did not come in {pump.now - began:.0f} s.')
        return came

    def wait_until_clear(self) -> None:
        """Wait until every train has left the last sensor."""
        self._context.step("Wait until the trains have left")
        with self._context.using_bench() as bench:
            bench.pump.run_to(bench.clear_at)

    def wait_until_idle(self, timeout: Time | None = None) -> bool:
        """Wait until the trains have left, the booms are up and nothing is lit or reported."""
        self._context.step("Wait until the crossing is idle")
        with self._context.using_bench() as bench:
            began = bench.now().value
            deadline = self._deadline(began, timeout, bench.clear_at)
            bench.pump.run_to(bench.clear_at)
            restless = idle.wait(bench, deadline)
        if restless:
            waited = bench.pump.now - began
            self._context.find(Verdict.FAIL, f"Not idle after {waited:.0f} s: {restless}.")
        return not restless

    def recover(self) -> None:
        """Bring the crossing back to idle as the rig does between tests; fail if nothing will."""
        with self._context.using_bench() as bench:
            bench.pump.run_to(bench.clear_at)
            train = self._find_train(CLEARING_TRAIN)
            used, restless = idle.recover(bench, train, lambda: idle.wait(bench, 0.0))
        self._context.step(f"Recovery: {', '.join(used) or 'none was needed'}")
        if restless:
            self._context.find(Verdict.FAIL, f"It did not recover: {restless}.")

    def _deadline(self, now: float, timeout: Time | None, soonest: float) -> float:
        if soonest >= parts.NEVER:
            raise InputError("This train never gets there, so do not wait for that.")
        if timeout is None:
            return max(now, soonest, self._context.bench.clear_at) + LONGEST_WAIT
        if now + _duration(timeout) < soonest:
            raise InputError(
                f"The rig's own train or mark is {soonest - now:.0f} s away, so a timeout of "
                f"{_duration(timeout):g} s would blame the controller. Lengthen it."
            )
        return now + _duration(timeout)


def _duration(time: Time) -> float:
    if (seconds := amount(time, "s")) < 0:
        raise InputError(f"A time cannot be negative: {time}.")
    return seconds
