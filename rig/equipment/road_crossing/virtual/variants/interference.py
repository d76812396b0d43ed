"""Wheel sensors that interference upsets below the limits of UTK S-02, table 10."""

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual import field
from rig.equipment.crossing.virtual.figures import Figures
from rig.equipment.crossing.virtual.listing import Listing
from rig.equipment.road_crossing.virtual.automatic import AutomaticController
from rig.virtual.field import GENERATOR_HERTZ

LISTED = Listing("UTK")
defect = LISTED.add


class _Susceptible(AutomaticController):
    """From `amperes` on, between `hertz`, the fifth wheel of each train is upset on one sensor."""

    hertz, amperes, sensor = (0.0, 0.0), 0.0, 0

    def __init__(self, crossing: Crossing, figures: Figures) -> None:
        super().__init__(crossing, figures)
        self.inputs = [field.INTERFERENCE, GENERATOR_HERTZ, *self.inputs]
        self._wires = signals.axle_outputs(crossing)[2 * self.sensor :][:2]
        self._edges, self._last_edge = 0, 0.0
        self._wheel: list[tuple[str, float]] = []

    def sense(self, wire: str, value: float, now: float) -> None:
        if wire in self._wires:
            self._edges *= now - self._last_edge < 2
            self._last_edge = now
        levels, (low, high) = self.levels, self.hertz
        if wire in self._wires and levels[field.INTERFERENCE] >= self.amperes:
            self._edges += low <= levels[GENERATOR_HERTZ] <= high
            if 16 < self._edges <= 20:
                self.upset(wire, value, now)
                return
        super().sense(wire, value, now)

    def upset(self, wire: str, value: float, now: float) -> None:
        """It is not seen."""


@defect("T10", hints="27.26")
class LosesAnAxleAtItsOwnFrequency(_Susceptible):
    """The first sensor misses a wheel from 88 mA at 27.6 kHz, where 92 mA are allowed."""

    hertz, amperes = (27_400, 27_800), 0.088


@defect("T10", hints="315.5")
class LastSensorLosesAnAxle(_Susceptible):
    """The last sensor misses a wheel from 1.15 A in the highest band."""

    hertz, amperes, sensor = (315_500, 320_000), 1.15, -1


@defect("T10", hints="249.77")
class GainsAnAxle(_Susceptible):
    """The second sensor counts a wheel twice from 88 mA at 250 kHz."""

    hertz, amperes, sensor = (249_900, 250_100), 0.088, 1

    def upset(self, wire: str, value: float, now: float) -> None:
        self._wheel = [*self._wheel[-3:], (wire, value)]
        for edge in self._wheel * 2 if self._edges == 20 else ():
            AutomaticController.sense(self, *edge, now)


@defect("T10", excuse="It stands what the table asks.")
class UpsetOnlyAboveTheLimit(_Susceptible):
    """It misses a wheel from 97 mA at 27.6 kHz, which is 5% above the limit."""

    hertz, amperes = (27_400, 27_800), 0.097
