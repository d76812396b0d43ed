"""Measures a wheelset with four wires: two carry the current, and two read the treads."""

import cmath
import math
from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass

import numpy as np

from rig.bench.shots import steady_waves
from rig.equipment.wheelset import model as wires
from rig.equipment.wheelset.model import Wheelset
from rig.judge.curves import Curve
from rig.judge.terms import Measured
from rig.plugin.author.context import TestContext
from rig.plugin.author.instruments import InstrumentControls
from rig.plugin.author.unit import UnitUnderTest
from rig.recordings.recording import Waveform

PERIODS = 10  # in one shot of the scope
PHASE_ERROR = math.radians(0.1)  # between the scope's channels, beside their skew
LEADS_SHARE = 0.2  # of the leads' reactance, by which it may be wrong
PER_KILOHERTZ = "mΩ/kHz"


@dataclass(frozen=True)
class Resistance:
    open_circuit: Measured
    reading: Measured | None  # None if no current flows


@dataclass(frozen=True)
class Reactance:
    hertz: float
    open_circuit: Measured
    current: Measured
    reading: Measured | None  # for each kilohertz. None if no current flows


def _is_seen(reading: Measured) -> bool:
    return abs(reading.value) > 3 * reading.bound


class WheelsetUnderTest(UnitUnderTest):
    equipment: Wheelset

    def __init__(self, context: TestContext) -> None:
        super().__init__(context)
        self._instruments = InstrumentControls(context)

    def resistance(self, volts: float, reverse: bool = False) -> Resistance:
        sign = -1 if reverse else 1
        polarity: AbstractContextManager[object]
        polarity = self.hold(wires.REVERSED) if reverse else nullcontext()
        with polarity, self._instruments.supply(wires.SUPPLY_CHANNEL, volts):
            source = self._read("low_dc_volts", wires.DC_OPEN, "open-circuit voltage")
            with self.hold(wires.DC):
                points = wires.TREAD_A, wires.TREAD_B, wires.DC_SHUNT
                a, b, shunt = (self._read("low_dc_volts", point) for point in points)
        across, bound = sign * (a.value - b.value), a.bound + b.bound
        if not _is_seen(shunt) and across > source.value / 2:
            return Resistance(source, None)
        # A lead that is on nothing reads zero, as a very good wheelset does. Here it shows.
        is_on_b = _is_seen(shunt) and sign * b.value > 0.9 * sign * shunt.value > 0
        if not is_on_b or across < -bound:
            self._context.blame_bench(
                "The treads' voltages do not fit the current. Check all four leads."
            )
        current = self._current(shunt, self.equipment.fixture.dc_shunt)
        ohms = across / current.value
        bound = (bound + abs(ohms) * current.bound) / current.value
        self._context.step(f"The current is {sign * current.value:.3g} A")
        label = "resistance between the treads"
        return Resistance(source, Measured(label=label, value=ohms, bound=bound, unit="ohm"))

    def reactance(self, volts: float, hertz: float) -> Reactance:
        """The meter gives the impedance, and the scope its angle."""
        fixture, at = self.equipment.fixture, f"at {hertz:g} Hz"
        with self._instruments.generator(volts * math.sqrt(8) / fixture.amplifier_gain, hertz):
            source = self._read("audio_volts", wires.AC_OPEN, f"open-circuit voltage {at}")
            with self.hold(wires.AC):
                shunt, own = (self._read("audio_volts", p) for p in (wires.AC_SHUNT, wires.TREADS))
                current = self._current(shunt, fixture.ac_shunt).named(f"current {at}")
                if not _is_seen(shunt) and own.value > source.value / 2:
                    return Reactance(hertz, source, current, None)
                if not (_is_seen(shunt) and _is_seen(own)):
                    self._context.blame_bench(
                        "The treads or the shunt show no voltage. Check all four leads."
                    )
                angle, doubt = self._angle(hertz, {wires.AC_SHUNT: shunt, wires.TREADS: own})
        impedance, leads = own.value / current.value, fixture.lead_reactance * hertz / 1000
        share = own.bound / own.value + current.bound / current.value
        ohms, scale = impedance * abs(math.sin(angle)), 1e6 / hertz
        bound = ohms * share + impedance * doubt + leads * LEADS_SHARE
        self._context.step(
            f"{1000 * (ohms - leads):.3g} mΩ of reactance {at}, with {current.value:.3g} A"
        )
        value = abs(ohms - leads) * scale
        reading = Measured(
            label=f"reactance {at}", value=value, bound=bound * scale, unit=PER_KILOHERTZ
        )
        return Reactance(hertz, source, current, reading)

    def plotted(self, sweep: Iterable[Reactance], limit: float) -> list[Measured]:
        """The readings of a sweep. The highest carries the plot, with the line of the limit."""
        found = {point.hertz: point.reading for point in sweep if point.reading is not None}
        if not found:
            return []
        curve = Curve(
            x="Frequency, Hz",
            y="Reactance, mΩ",
            points=tuple((f, round(each.value * f / 1000, 4)) for f, each in found.items()),
            limits=(tuple((f, limit * f / 1000) for f in (min(found), max(found))),),
            logarithmic=True,
        )
        highest = max(found, key=lambda hertz: found[hertz].value)
        found[highest] = found[highest].model_copy(update={"curve": curve})
        return [*found.values()]

    def _angle(self, hertz: float, levels: dict[str, Measured]) -> tuple[float, float]:
        """By which the second wave leads the first, and the bound of its error."""
        peaks = {name: level.value * math.sqrt(2) for name, level in levels.items()}
        with self._context.using_bench() as bench:
            fits = [_sine(w, hertz) for w in steady_waves(bench, peaks, PERIODS / hertz)]
        for (name, peak), (fitted, _) in zip(peaks.items(), fits, strict=True):
            if abs(abs(fitted) / peak - 1) > 0.15:
                self._context.blame_bench(
                    f'The scope and the meter disagree on "{name}". Check the probe.'
                )
        skew = math.tau * hertz * self.equipment.fixture.skew
        return cmath.phase(fits[1][0] / fits[0][0]), PHASE_ERROR + skew + fits[0][1] + fits[1][1]

    def _read(self, function: str, point: str, label: str = "") -> Measured:
        reading = self._instruments.meter(function, point)
        return reading.named(label or reading.label)

    def _current(self, shunt: Measured, ohms: float) -> Measured:
        amperes = abs(shunt.value) / ohms
        bound = shunt.bound / ohms + amperes * self.equipment.fixture.shunt_tolerance * 1e-6
        return Measured(label="current", value=amperes, bound=bound, unit="A")


def _sine(wave: Waveform, hertz: float) -> tuple[complex, float]:
    """Its peak and phase at that frequency, and the bound that noise puts on the phase."""
    turns = math.tau * hertz * wave.times
    terms = np.column_stack((np.sin(turns), np.cos(turns), np.ones_like(turns)))
    fitted = np.linalg.lstsq(terms, wave.volts, rcond=None)[0]
    peak, noise = complex(fitted[0], fitted[1]), float(np.std(wave.volts - terms @ fitted))
    return peak, 3 * noise * math.sqrt(2 / len(turns)) / max(abs(peak), 1e-9)
