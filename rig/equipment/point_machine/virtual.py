"""A virtual point machine in its load frame, with its defects and its conforming variants."""

import math
from collections.abc import Iterable, Mapping

from rig.equipment.point_machine.model import FORCE, RAM, TRAVEL, PointMachine
from rig.virtual.equipment import VirtualEquipment
from rig.virtual.variant import Variant

FIGURES = {
    "throw_time": 3.0,
    "weaker_in_minus": 0.0,  # newtons
    "detection_gap": 0.004,  # from an end, within which its contact is closed
    "give": 0.001,  # metres at 25 kN, before anything slips
    "motor": 1.0,
    "load_cell": 1.0,  # its gain
    "offset": 0.0,  # and its zero, in newtons
    "travel_sensor": 1.0,
    "ram_rate": 4000.0,  # newtons a second
}
STROKE, TICK = 0.22, 0.01
SLIP_RATE = 0.1  # metres a second


class Machine:
    inputs: Iterable[str] = ("throw.plus", "throw.minus", RAM)

    def __init__(self, figures: Mapping[str, float]) -> None:
        self.wake = 0.0
        self._figures = figures
        self._level = dict.fromkeys(self.inputs, 0.0)
        self._place = self._force = 0.0  # from plus, and towards minus

    def sense(self, wire: str, value: float, now: float) -> None:
        self._level[wire], self.wake = value, min(self.wake, now + TICK)

    def update(self, now: float) -> dict[str, float]:
        figures, level, before = self._figures, self._level, (self._place, self._force)
        motor = (level["throw.minus"] - level["throw.plus"]) * figures["motor"]
        self._place += motor * STROKE / figures["throw_time"] * TICK
        most = figures["ram_rate"] * TICK
        self._force += min(max(level[RAM] - self._force, -most), most)
        holds = figures["holding_force"] - figures["weaker_in_minus"] * (self._force < 0)
        home = 0.0 if self._force > 0 else STROKE
        is_at_the_far_end = self._place == STROKE - home  # where the ram meets a stop
        if abs(self._force) > holds * (self._place == home) and not is_at_the_far_end:
            self._place += math.copysign(SLIP_RATE * TICK, self._force)
            self._force = math.copysign(min(abs(self._force), 500), self._force)
        self._place = min(max(self._place, 0.0), STROKE)
        self.wake = math.inf if before == (self._place, self._force) else now + TICK
        travel = self._place + self._force / 25_000 * figures["give"]
        return {
            "plus": self._place < figures["detection_gap"],
            "minus": STROKE - self._place < min(figures["detection_gap"], STROKE / 2),
            FORCE: self._force * figures["load_cell"] + figures["offset"],
            TRAVEL: travel * figures["travel_sensor"],
        }


class VirtualPointMachine(VirtualEquipment):
    equipment: PointMachine
    settable = {"holding_force": (100, 200_000, "N"), "throw_time": (0.5, 30, "s")}  # noqa: RUF012

    def controller(self, variant: Variant) -> Machine:
        usual = {"holding_force": 10_000 if self.equipment.trailable else 60_000}
        return Machine({**FIGURES, **usual, **variant.figures})

    def variants(self) -> Iterable[Variant]:
        trailable = self.equipment.trailable
        due, clause = (9000, ("UTK-S-03/2",)) if trailable else (25_000, ("UTK-S-03/1",))
        enough, short = ({"holding_force": due + margin} for margin in (300, -300))
        for name, summary, breaks, figures in (
            ("just-enough", "It holds 0.3 kN more than it must.", (), enough),
            ("slow-ram", "The ram gains only 700 N a second.", (), {"ram_rate": 700}),
            (
                "offset",
                "The load cell's zero is out, and hides a weak machine.",
                clause,
                short | {"offset": 290, "holding_force": due - 150},
            ),
            ("stiff", "Its bar does not give at all.", (), {"give": 0}),
            ("weak", "It holds 0.3 kN less than it must.", clause, short),
            (
                "weak-in-minus",
                "It is weak in one position.",
                clause,
                enough | {"weaker_in_minus": 600},
            ),
            (
                "slips-unseen",
                "Its bar slips, and its contact opens late.",
                clause,
                short | {"detection_gap": 0.1},
            ),
            ("soft", "Its bar creeps by 12 mm under half the force.", clause, {"give": 600 / due}),
        ):
            yield Variant(name, summary, breaks, figures)
        for name, summary, dead in (
            ("dead", "Its motor does not run.", {"motor": 0.0}),
            ("welded", "Its contact of plus never opens.", {"detection_gap": math.inf}),
            ("no-detection", "Its contacts never close.", {"detection_gap": 0.0}),
            ("load-cell-reads-high", "The load cell reads 8% too much.", {"load_cell": 1.08}),
            ("dead-travel-sensor", "The travel sensor reads nothing.", {"travel_sensor": 0.0}),
            ("dead-load-cell", "The load cell reads nothing.", {"load_cell": 0.0}),
        ):
            yield Variant(name, summary, (), dead, inert=True)
