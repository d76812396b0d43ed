"""The meter on a crossing's lamps and mains, and the generator on its wheel sensors."""

import math
from collections.abc import Callable

from rig.bench import metering
from rig.bench.running import RunningBench
from rig.equipment.crossing import signals
from rig.model.errors import BenchError, NotTestable
from rig.model.wires import MAINS, selector

LONGEST_FLASH = 3.0
TRIES = 5
COUPLING_ERROR = 0.1  # by which the current may differ from what the declared coupling gives

Volts = tuple[float, float]  # and the bound of their error


def read(bench: RunningBench, point: str) -> Volts:
    """A lamp is read while the recording shows it steady, which is lit if it ever lights."""
    special = {MAINS: "ac_volts", signals.INTERFERENCE: "signal_volts"}
    with metering.leads_on(bench, special.get(point, "dc_volts"), point) as take:
        found = take() if point in special else _during_a_flash(bench, point, take)
    if found is None:
        raise NotTestable(f"The meter is too slow to read {point} within one flash.")
    return found


def _during_a_flash(bench: RunningBench, lamp: str, take: Callable[[], Volts]) -> Volts | None:
    pump = bench.pump
    bench.require([lamp])

    def changes() -> int:
        pump.catch_up()
        return len(pump.snapshot().wires[lamp].changes)

    for _ in range(TRIES):
        deadline = pump.now + LONGEST_FLASH
        pump.run_until(lambda _: not pump.levels[lamp], deadline)
        flashes = pump.run_until(lambda _: pump.levels[lamp], deadline)
        before, volts = changes(), take()
        if changes() == before and (pump.levels[lamp] or not flashes):
            return volts
    return None


def interfere(bench: RunningBench, hertz: float, amperes: float) -> None:
    """Switch the generator on, for that RMS current at the wheel sensors."""
    generator, section = bench.instruments.generator, bench.wiring.generator
    if generator is None or section is None or None in (section.coupling, section.sense):
        raise NotTestable('This needs a "generator" with a coupling and a sense in the bench file.')
    if bench.instruments.meter is None:
        raise NotTestable('The generator is read back by a meter. Add "meter" to the bench file.')
    bench.is_operated(selector(signals.INTERFERENCE))
    peak_to_peak = round(amperes * (section.coupling or 0) * 2 * math.sqrt(2), 4)
    if peak_to_peak >= section.max_voltage:
        raise NotTestable(
            f"{amperes:g} A takes {peak_to_peak:.3g} V peak to peak through this coupling, and the "
            f"bench file allows the generator {section.max_voltage:g} V."
        )
    generator.switch_on(peak_to_peak, hertz)


def confirm_interference(bench: RunningBench, amperes: float) -> float:
    """Returns the current that the meter sees."""
    generator, section = bench.instruments.generator, bench.wiring.generator
    assert generator is not None and section is not None and section.sense is not None
    generator.confirm_on()
    seen, bound = (volts / section.sense for volts in read(bench, signals.INTERFERENCE))
    if abs(seen - amperes) > bound + COUPLING_ERROR * amperes:
        raise BenchError(
            f"The generator is set for {amperes:g} A at the sensors, and the meter reads "
            f"{seen:.3g} A. Check the coupling, its leads and its figures in the bench file."
        )
    return seen
