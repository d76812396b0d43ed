"""Throws a point machine, and pushes on its bar."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from rig.bench.pump import POLL
from rig.equipment.point_machine.model import FORCE, POSITIONS, RAM, TRAVEL, PointMachine
from rig.judge.curves import Curve
from rig.judge.terms import Event, Measured, State, wire
from rig.judge.timeline import timeline, when
from rig.judge.verdicts import Verdict
from rig.model.errors import BenchError, InputError
from rig.plugin.author.injections import undoing
from rig.plugin.author.unit import UnitUnderTest

STEPS = 30  # of the ram, up to the test force
STEP_SECONDS = 1.0
SLOWEST_STEP, SLOWEST_RELEASE = 10.0, 120.0  # seconds that the ram may take
FRICTION = 0.15  # the share of its demand that a ram may lose
AGREEMENT = 0.03  # and the share by which the load cell may read more than that demand
ZERO = 0.02  # of the test force. The load cell may show that much with no load
LEAST_STROKE = 5  # times the bar's play
MOST_POINTS = 150  # in a plot


@dataclass(frozen=True)
class Push:
    starts: Event
    gave_way: bool  # the detection opened, or the bar moved
    held: Measured  # the most, up to then


class MachineUnderTest(UnitUnderTest):
    equipment: PointMachine

    def detected(self, position: str) -> State:
        """That contact is closed, and the other is open."""
        self._require(position, POSITIONS)
        own, other = map(wire, POSITIONS if position == POSITIONS[0] else POSITIONS[::-1])
        return (own & ~other).named(f"detected in {position}")

    def throw(self, position: str) -> Event:
        """The motor is fed for the declared throw_time. Returns the moment after that."""
        self._wait_for_no_load()
        with self.hold(f"throw.{position}"):
            self.wait(self.declared("throw_time"))
        self.wait(STEP_SECONDS)
        return self.now()

    def push(self, position: str, limit: float) -> Push | None:
        """Away from there, until it gives way or has the test force. The plot shows `limit`.

        The test must have thrown the machine there. If that has not worked, nothing pushes.
        """
        self._require(position, POSITIONS)
        context, most = self._context, self.equipment.test_force
        sign, zero, bench = (
            -1 if position == "minus" else 1,
            self._wait_for_no_load(),
            context.bench,
        )
        if most > min(map(abs, bench.wiring.analogue_outputs[RAM].span)):
            raise InputError(f'The bench file lets "{RAM}" give less than test_force. Correct one.')
        if obstacle := self._obstacle(position):
            context.find(Verdict.INCONCLUSIVE, f"The ram did not push, because {obstacle}.")
            return None
        starts, gave_at = self.now(), None
        with undoing(context, "the ram pushes", partial(bench.set_output, RAM, 0.0)):
            context.step(f"Push from {position}, up to {most / 1000:g} kN")
            for step in range(1, STEPS + 1):
                bench.set_output(RAM, sign * (demand := most * step / STEPS))
                due = bench.pump.now + STEP_SECONDS
                while (gave_at := self._gave_way(position, starts)) is None:
                    if self._has_come(sign * (self._force() - zero), demand, due):
                        break
                    bench.pump.run_to(bench.pump.now + POLL)
                if gave_at is not None:
                    break
            ends = bench.now().value if gave_at is None else gave_at
        self._wait_for_no_load()
        held = self._held(sign, zero, starts.value, ends, limit)
        return Push(starts, gave_at is not None, held.named(f"force held in {position}"))

    def _force(self) -> float:
        cell = self._context.bench.recording().voltages[FORCE]
        return float(cell.low[-1:][0] + cell.high[-1:][0]) / 2

    def _wait_for_no_load(self) -> float:
        """Returns what the load cell then shows."""
        with self._context.using_bench() as bench:
            bench.require([RAM, FORCE, TRAVEL, *POSITIONS])
            deadline = bench.now().value + SLOWEST_RELEASE
            while abs(self._force()) > ZERO * self.equipment.test_force:
                if bench.pump.now > deadline:
                    raise BenchError("The load cell does not come to zero. Check it, and the ram.")
                bench.pump.run_to(bench.pump.now + POLL)
            bench.pump.run_to(bench.pump.now + STEP_SECONDS)
        return self._force()

    def _obstacle(self, position: str) -> str:
        recording = self._context.bench.recording()
        low, high = recording.voltages[TRAVEL].extremes() or (0.0, 0.0)
        if not timeline(self.detected(position), recording).final:
            return f"the machine is not detected in {position}"
        if high - low < LEAST_STROKE * self.declared("bar_play"):
            return f'"{TRAVEL}" has not shown a throw in this test'
        return ""

    def _has_come(self, force: float, demand: float, due: float) -> bool:
        """Whether the step is complete. The ram's demand is the only check on the load cell."""
        bench = self._context.bench
        slack = bench.wiring.series[FORCE].tolerance
        is_there = force >= demand * (1 - FRICTION) - slack
        is_late = not is_there and bench.pump.now > due + SLOWEST_STEP
        if is_late or force > demand * (1 + AGREEMENT) + slack:
            raise BenchError(
                f"The ram is asked for {demand:.0f} N, and the load cell shows {force:.0f} N. "
                "Check both, with their scales and their signs."
            )
        return is_there and bench.pump.now >= due

    def _gave_way(self, position: str, since: Event) -> float | None:
        recording = self._context.bench.recording()
        travel = recording.voltages[TRAVEL]
        first = math.floor(since.value / travel.interval)
        low, high = travel.low[first - 1 :], travel.high[first - 1 :]
        away = np.maximum(high - low[0], high[0] - low)
        moved = np.flatnonzero(away > self.declared("bar_play"))[:1]
        opened = when(self.detected(position).ends.after(since), recording)
        times = [*((first - 1 + moved) * travel.interval), *([opened.time] if opened else [])]
        return float(min(times)) if times else None

    def _held(self, sign: int, zero: float, starts: float, ends: float, limit: float) -> Measured:
        """Each interval counts with its least force, so a spike of noise earns nothing."""
        cell = self._context.bench.recording().voltages[FORCE]
        part = slice(math.floor(starts / cell.interval), math.ceil(ends / cell.interval))
        least, most = np.sort(
            [sign * (side[part] - zero) for side in (cell.low, cell.high)], axis=0
        )
        top, stride = int(least.argmax()), math.ceil(len(least) / MOST_POINTS)
        shown = sorted({*range(0, len(least), stride), top})
        curve = Curve(
            x="Seconds into the push",
            y="Force, kN",
            points=tuple((round(n * cell.interval, 2), round(least[n] / 1000, 2)) for n in shown),
            limits=(((0, limit / 1000), (ends - starts, limit / 1000)),),
        )
        bound = cell.accuracy + float(most[top] - least[top])
        return Measured(label=FORCE, value=float(least[top]), bound=bound, unit="N", curve=curve)
