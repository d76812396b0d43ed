"""A virtual flasher, so that the tests can be tried with no hardware."""

import math
from collections.abc import Iterable

from rig.equipment.api import Variant, VirtualEquipment
from rig_flasher.model import FEED_CURRENT, RUN, Flasher

FIGURES = {"reaction": 0.02, "period": 1.0, "run_on": 0.02, "lamp_current": 0.8}


class Controller:
    inputs: Iterable[str] = (RUN,)

    def __init__(self, flasher: Flasher, figures: dict[str, float]) -> None:
        self.wake = math.inf
        self._lamps, self._figures = flasher.lamps, figures
        self._stops_at = 0.0
        self._turn = -1  # of the half periods since it started

    def sense(self, wire: str, value: float, now: float) -> None:
        if value:
            self._stops_at = math.inf
            if self._turn < 0:
                self.wake = now + self._figures["reaction"]
        elif self._stops_at == math.inf:
            self._stops_at = now + self._figures["run_on"]
            self.wake = min(self.wake, self._stops_at)

    def update(self, now: float) -> dict[str, float]:
        runs = now < self._stops_at
        self._turn = self._turn + 1 if runs else -1
        self.wake = min(now + self._figures["period"] / 2, self._stops_at) if runs else math.inf
        lit = {
            f"lamp.{name}": runs and (self._turn + place) % 2 == 0
            for place, name in enumerate(self._lamps)
        }
        return {**lit, FEED_CURRENT: sum(lit.values()) * self._figures["lamp_current"]}


class VirtualFlasher(VirtualEquipment):
    equipment: Flasher
    settable = {"period": (0.2, 5, "s"), "lamp_current": (0, 10, "A")}

    def controller(self, variant: Variant) -> Controller:
        return Controller(self.equipment, {**FIGURES, **variant.figures})

    def variants(self) -> list[Variant]:
        return [
            Variant("brisk", "It flashes 66 times a minute.", figures={"period": 0.91}),
            Variant("late", "It starts after a second.", ("FL-1/1",), {"reaction": 1}),
            Variant("slow", "It flashes 45 times a minute.", ("FL-1/2",), {"period": 1.33}),
            Variant("runs-on", "It goes on for 2 s after its input.", ("FL-1/3",), {"run_on": 2}),
            Variant("overloaded", "Each lamp draws 3 A.", ("FL-1/4",), {"lamp_current": 3}),
        ]
