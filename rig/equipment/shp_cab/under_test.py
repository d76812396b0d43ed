"""What a test does to an SHP unit, and how the rig brings it back to rest."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from rig.bench import idle
from rig.bench.running import RunningBench
from rig.equipment.shp_cab.model import BRAKE, CAB_B, RELEASE, SWITCHED_OFF, ShpCab
from rig.judge.terms import Event, State, during, mark, stretched, wire
from rig.model.errors import BenchError, InputError
from rig.model.stimuli import LATER
from rig.model.units import amount
from rig.plugin.author.context import TestContext
from rig.plugin.author.unit import Time, UnitUnderTest, duration

PRESS_SECONDS = 0.2
STANDING_SECONDS = 12.0  # over a magnet, which is long enough to brake and to release
NOTICE_SECONDS = 1.0  # before a magnet, in which the test says what the driver does
LONGEST_PAUSE, SHORTEST_FLASH = 0.6, 0.1  # of a lamp that flashes, or of a buzzer that beeps


@dataclass(frozen=True)
class Pulse:
    starts: Event
    ends: Event
    time: float  # for which it was planned


@dataclass(frozen=True)
class Cab:
    name: str
    lamp: State
    buzzer: State

    @property
    def warning(self) -> State:
        return (self.lamp | self.buzzer).named(f"the warning in cab {self.name}")

    @property
    def warning_goes_on(self) -> State:
        """Both signals do, though each may pause."""
        flashes = (stretched(signal, -SHORTEST_FLASH) for signal in (self.lamp, self.buzzer))
        lamp, buzzer = (stretched(each, after=LONGEST_PAUSE + SHORTEST_FLASH) for each in flashes)
        return (lamp & buzzer).named(f"light and sound in cab {self.name}")


def _pulse(bench: RunningBench, name: str, time: float | None, seconds: float) -> float:
    bench.require([name])
    with bench.pump.lock:
        soonest = bench.soonest()
        if time is not None and time < soonest:
            raise BenchError(f'The PC was too late to work "{name}" at the time planned.')
        time = soonest + NOTICE_SECONDS if time is None else time
        bench.queue({name: np.array([time, time + seconds])})
    return time


class ShpBench(RunningBench):
    equipment: ShpCab

    def remedies(self) -> Iterator[idle.Remedy]:
        yield idle.waiting(self)
        yield "pressed the button and released the brake", self._acknowledge
        yield "switched it off and on", self._restart
        yield from (remedy for remedy in super().remedies() if remedy[0] == idle.POWER_CYCLED)

    def _acknowledge(self) -> None:
        cab = "b" if self.switches.get(CAB_B) else "a"
        self.pump.run_to(_pulse(self, f"{cab}.button", None, PRESS_SECONDS) + 1)
        if self.equipment.brake_release == "switch":
            self.press(RELEASE, 1)

    def _restart(self) -> None:
        self.press(SWITCHED_OFF, 2)
        self.pump.run_to(self.pump.now + self.equipment.start_up_time)
        self._acknowledge()  # a self-test may wait for the driver


class ShpUnderTest(UnitUnderTest):
    equipment: ShpCab

    def __init__(self, context: TestContext) -> None:
        super().__init__(context)
        self._driven_from = "a"
        self._ready: State | None = None  # after a change of cab, and any self-test

    @property
    def brake(self) -> State:
        return self._output(BRAKE)

    def _output(self, name: str) -> State:
        state: State = self.signal(name)
        return state if self._ready is None else (state & self._ready).named(name)

    def cab(self, name: str) -> Cab:
        self._require(name, self.equipment.cab_names)
        return Cab(name, self._output(f"{name}.lamp"), self._output(f"{name}.buzzer"))

    def other_cab(self, name: str) -> Cab:
        return self.cab("b" if name == "a" else "a")

    def recorded(self, event: str) -> State:
        """The recorder's input for "magnet", "button" or "brake"."""
        return self._output(f"recorder.{event}")

    @contextmanager
    def driving_from(self, name: str) -> Iterator[Cab]:
        """A unit may test itself at a change of cab, so the outputs count only after that.

        The selector stays where it is until the test has ended.
        """
        self._require(name, self.equipment.cab_names)
        if name != self._driven_from:
            self._context.step(f"Select cab {name}")
            with self._context.using_bench() as bench:
                bench.switch(CAB_B, name == "b")
            self._driven_from = name
            self.wait(self.start_up_time + self.declared("cab_reaction_time") + 1)
            self.recover()
            self._ready = during([(self.now().value, LATER)], f"cab {name} is ready")
        yield self.cab(name)

    def pass_magnet(
        self, speed: float | str = "80 km/h", *, cab: str = "", time: float | None = None
    ) -> Pulse:
        """It returns at once. At 0 km/h the vehicle stands over the magnet, and then moves off."""
        if (kmh := amount(speed, "km/h")) < 0:
            raise InputError(f"A speed cannot be negative: {speed}.")
        seconds = self.declared("magnet_length") * 3.6 / kmh if kmh else STANDING_SECONDS
        return self._play(cab, "magnet", time, seconds, f"a magnet at {kmh:g} km/h")

    def press_after(
        self,
        magnet: Pulse,
        time: float,
        control: str = "button",
        *,
        cab: str = "",
        lasting: Time = PRESS_SECONDS,
    ) -> Pulse:
        """Call it straight after `pass_magnet`. The time may be down to -0.7 s."""
        self._require(control, self.equipment.controls)
        return self._play(cab, control, magnet.time + time, duration(lasting), f"the {control}")

    def release_brake(self) -> Event:
        if self.equipment.brake_release == "switch":
            return self.press(RELEASE)
        pressed = self._play("", "button", None, PRESS_SECONDS, "the button")
        self.wait_for(pressed.ends)
        return pressed.starts

    def _play(self, cab: str, part: str, time: float | None, seconds: float, what: str) -> Pulse:
        name = f"{self.cab(cab or self._driven_from).name}.{part}"
        with self._context.using_bench() as bench:
            time = _pulse(bench, name, time, seconds)
        self._context.step(f"At {time:.2f} s, for {seconds:.3g} s: {what}, on {name}")
        starts = wire(name).starts.after(mark(time - 0.01)).named(what)
        return Pulse(starts, wire(name).ends.after(starts).named(f"end of: {what}"), time)
