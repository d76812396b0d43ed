"""How each recorded wire is got from a DAQ input."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from rig.bench.wiring import Interface, Wiring
from rig.drivers.channels import Line
from rig.model.wires import short_circuit, wire_break

HYSTERESIS = 0.1  # of a threshold, on either side of it


@dataclass(frozen=True)
class Tap:
    """An analogue tap is high above `threshold` volts, give or take the hysteresis."""

    line: Line
    via: Interface
    inverted: bool
    threshold: float = 0.0
    hysteresis: float = 0.0

    def level(self, sample: float) -> bool:
        return (sample > self.threshold) != self.inverted


def taps(wiring: Wiring, low_for_true: Collection[str] = ()) -> dict[str, Tap]:
    """A current loop gives three wires: a wheel, a wire break and a short circuit."""
    found, loops = {}, wiring.loops
    for name, entry in wiring.recorded.items():
        via = wiring.interfaces[entry.interface]
        if name in wiring.axles and wiring.axles[name].drive.analogue:
            for wire, inactive, active in (
                (name, loops.clear, loops.occupied),
                (wire_break(name), loops.occupied, loops.wire_break),
                (short_circuit(name), loops.clear, loops.short_circuit),
            ):
                middle, swing = ((inactive + active) / 2, abs(active - inactive))
                ohms = via.sense or 0.0
                found[wire] = Tap(
                    entry.line, via, active < inactive, middle * ohms, swing * ohms / 10
                )
        elif entry.line.analogue:
            volts = via.logic_threshold or (via.threshold or 0.0) * (via.sense or 0.0)
            found[name] = Tap(entry.line, via, entry.inverted, volts, volts * HYSTERESIS)
        else:
            found[name] = Tap(entry.line, via, entry.inverted)
    for name in found.keys() & {*low_for_true}:
        found[name] = replace(found[name], inverted=not found[name].inverted)
    return found
