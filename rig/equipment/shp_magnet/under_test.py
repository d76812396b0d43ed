"""Measures a magnet with the generator and the meter."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from rig.equipment.shp_magnet.model import MAGNET, PICK_UP, RESISTOR, ShpMagnet
from rig.equipment.shp_magnet.resonance import Point, find_peak
from rig.judge.curves import Curve
from rig.judge.terms import Measured
from rig.plugin.author.context import TestContext
from rig.plugin.author.instruments import InstrumentControls
from rig.plugin.author.unit import UnitUnderTest

FUNCTION = "audio_volts"
SEARCHED = np.linspace(0.85, 1.15, 13)  # times the nominal frequency
AROUND_THE_PEAK = np.linspace(-0.6, 0.6, 12)  # times its width
GENERATOR_ERROR = 100e-6
MOST_COUPLING = 60  # per cent. Two coils with an air gap stay far below that
METER_OHMS = 1e6  # its input loads what it measures


@dataclass(frozen=True)
class Resonance:
    frequency: Measured
    dynamic_resistance: Measured


class MagnetUnderTest(UnitUnderTest):
    equipment: ShpMagnet

    def __init__(self, context: TestContext) -> None:
        super().__init__(context)
        self._instruments = InstrumentControls(context)

    def sweep(self, low: float, high: float) -> Resonance | None:
        """None if it has no resonance near those hertz, which its plot shows as the limits."""
        points = self._impedances(SEARCHED * (low + high) / 2)
        if (rough := find_peak(points)) is None:
            return None
        width = min(rough.width, rough.hertz / 4)
        points = sorted([*points, *self._impedances(rough.hertz + AROUND_THE_PEAK * width)])
        if (peak := find_peak([p for p in points if abs(p.hertz - rough.hertz) < width])) is None:
            return None
        fixture, heights = self.equipment.fixture, [point.ohms for point in points]
        curve = Curve(
            x="Frequency, Hz",
            y="Impedance, Ω",
            points=tuple((point.hertz, round(point.ohms, 1)) for point in points),
            limits=tuple(((end, min(heights)), (end, max(heights))) for end in (low, high)),
        )
        of_hertz = peak.hertz_bound + peak.hertz * GENERATOR_ERROR
        loading = max(peak.ohms, fixture.resistor) / METER_OHMS
        of_ohms = peak.ohms * (peak.ohms_share + fixture.resistor_tolerance * 1e-6 + loading)
        return Resonance(
            Measured(label="resonance", value=peak.hertz, bound=of_hertz, unit="Hz", curve=curve),
            Measured(label="dynamic resistance", value=peak.ohms, bound=of_ohms, unit="ohm"),
        )

    def coupling(self, hertz: float) -> Measured | None:
        """To the reference coil. None if the magnet's coil carries no current, or is shorted."""
        fixture = self.equipment.fixture
        own, resistor, induced = self._read(hertz, PICK_UP)
        if not _is_seen(own) or not _is_seen(resistor):
            return None
        scale = 100 / own.value / fixture.pick_up_ratio
        if not _is_seen(induced) or scale * induced.value > MOST_COUPLING:
            self._context.blame_bench(
                f"The reference coil has {induced.value:.3g} V, which no magnet would give it. "
                "Check its leads, and pick_up_ratio."
            )
        share = own.bound / own.value + fixture.pick_up_tolerance * 1e-6
        bound = scale * (induced.bound + induced.value * share)
        return Measured(label="coupling factor", value=scale * induced.value, bound=bound, unit="%")

    def _impedances(self, frequencies: Iterable[float]) -> list[Point]:
        points = []
        for hertz in (round(float(each), 1) for each in frequencies):
            own, resistor = self._read(hertz)
            if _is_seen(own) and _is_seen(resistor):
                ohms = self.equipment.fixture.resistor * own.value / resistor.value
                share = own.bound / own.value + resistor.bound / resistor.value
                points.append(Point(hertz, ohms, share))
        return points

    def _read(self, hertz: float, *further: str) -> list[Measured]:
        """The volts on the magnet, on the resistor, and at any further points."""
        level, meter = self.equipment.fixture.level, self._instruments.meter
        with self._instruments.generator(level, hertz):
            readings = [meter(FUNCTION, point) for point in (MAGNET, RESISTOR, *further)]
        # The two add up to the generator's voltage, less what its own 50 Ω takes.
        if (total := readings[0].value + readings[1].value) < 0.6 * level / math.sqrt(8):
            self._context.blame_bench(
                f"The magnet and the resistor have {total:.3g} V together, which is too little "
                "for the generator's level. Check the generator's cable and the meter's leads."
            )
        return readings


def _is_seen(reading: Measured) -> bool:
    return reading.value > 10 * reading.bound
