"""Throws a point machine, and pushes on its bar."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from rig.equipment.point_machine.model import FORCE, POSITIONS, RAM, TRAVEL, PointMachine
from rig.judge.curves import Curve
from rig.judge.terms import Event, Measured, State, wire
from rig.judge.timeline import when
from rig.model.errors import BenchError
from rig.plugin.author.injections import undoing
from rig.plugin.author.unit import UnitUnderTest

STEPS = 30  # of the ram, up to the test force
STEP_SECONDS = 1.0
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
        with self.hold(f"throw.{position}"):
            self.wait(self.declared("throw_time"))
        self.wait(STEP_SECONDS)
        return self.now()

    def push(self, position: str, limit: float) -> Push:
        """Away from there, until it gives way or has the test force. The plot shows `limit`."""
        self._require(position, POSITIONS)
        context, sign, most = (
            self._context,
            -1 if position == "minus" else 1,
            self.equipment.test_force,
        )
        with context.using_bench() as bench:
            bench.require([RAM, FORCE, TRAVEL, *POSITIONS])
        starts, gave_at = self.now(), None
        with undoing(context, "the ram pushes", partial(bench.set_output, RAM, 0.0)):
            context.step(f"Push from {position}, up to {most / 1000:g} kN")
            for step in range(1, STEPS + 1):
                bench.set_output(RAM, sign * most * step / STEPS)
                bench.pump.run_to(bench.pump.now + STEP_SECONDS)
                if (gave_at := self._gave_way(position, starts)) is not None:
                    break
            ends = bench.now().value if gave_at is None else gave_at
            held = self._held(sign, starts.value, ends, limit)
        self.wait(most / 4000)  # until the ram has let go
        return Push(starts, gave_at is not None, held.named(f"force held in {position}"))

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

    def _held(self, sign: int, starts: float, ends: float, limit: float) -> Measured:
        """Each interval counts with its least force, so a spike of noise earns nothing."""
        cell = self._context.bench.recording().voltages[FORCE]
        part = slice(math.floor(starts / cell.interval), math.ceil(ends / cell.interval))
        least, most = np.sort([sign * cell.low[part], sign * cell.high[part]], axis=0)
        if abs(least[0]) > 3 * cell.accuracy + limit / 100 or cell.is_clipped(part):
            raise BenchError("The load cell is not at zero before the push, or is out of range.")
        if least.max() < self.equipment.test_force / STEPS / 2 and len(least) * cell.interval > 4:
            raise BenchError("The load cell does not follow the ram. Check both, and their signs.")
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
