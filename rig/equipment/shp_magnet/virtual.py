"""A virtual magnet in its fixture, with its defects and its conforming variants."""

from collections.abc import Iterable
from functools import partial

from rig.bench.wiring import Wiring
from rig.equipment.shp_magnet.model import MAGNET, PICK_UP, RESISTOR, ShpMagnet
from rig.virtual.equipment import Parts, VirtualEquipment
from rig.virtual.field import GENERATOR_HERTZ, GENERATOR_VOLTS
from rig.virtual.variant import Variant
from rig.virtual.world import World

FIGURES = {"resonance": 1003.0, "dynamic_resistance": 4600.0, "quality": 22.0, "coupling": 16.5}
GENERATOR_OHMS = 50


def _of(number: int) -> tuple[str, ...]:
    return (f"UTK-S-04/magnet.{number}",)


class VirtualShpMagnet(VirtualEquipment):
    equipment: ShpMagnet
    settable = {  # noqa: RUF012
        "resonance": (100, 10_000, "Hz"),
        "dynamic_resistance": (1, 100_000, "ohm"),
        "coupling": (0, 100, "%"),
    }
    outside_the_controller = (*settable, "quality")

    def add_parts(self, world: World, wiring: Wiring, variant: Variant) -> Parts:
        fixture, figures = self.equipment.fixture, {**FIGURES, **variant.figures}

        def volts(point: str) -> float:
            ratio = (world[GENERATOR_HERTZ] or 1) / figures["resonance"]
            own = figures["dynamic_resistance"] / (
                1 + 1j * figures["quality"] * (ratio - 1 / ratio)
            )
            amperes = world[GENERATOR_VOLTS] / abs(GENERATOR_OHMS + fixture.resistor + own)
            induced = abs(own) * figures["coupling"] / 100 * fixture.pick_up_ratio
            return amperes * {MAGNET: abs(own), RESISTOR: fixture.resistor, PICK_UP: induced}[point]

        points = self.equipment.wire_list().meter_points
        return Parts(meter_points={point: ("VOLT:AC", partial(volts, point)) for point in points})

    def variants(self) -> Iterable[Variant]:
        is_old = self.equipment.type == "ELM 2003"
        for name, summary, breaks, figures in (
            ("tuned-to-1001-hz", "It is tuned to 1001 Hz.", (), {"resonance": 1001}),
            ("tuned-to-1006-hz", "It is tuned to 1006 Hz.", (), {"resonance": 1006}),
            ("broad", "Its peak is 125 Hz wide.", (), {"quality": 8}),
            ("sharp", "Its peak is 12 Hz wide.", (), {"quality": 80}),
            ("just-4.25-kohm", "It has 4.25 kΩ.", (), {"dynamic_resistance": 4250}),
            ("tuned-low", "It is tuned to 999 Hz.", _of(4), {"resonance": 999}),
            ("tuned-high", "It is tuned to 1008 Hz.", _of(4), {"resonance": 1008}),
            ("wrong-capacitor", "It is tuned to 1400 Hz.", _of(4), {"resonance": 1400}),
            ("lossy", "A shorted turn leaves it 3.9 kΩ.", _of(5), {"dynamic_resistance": 3900}),
            ("weak", "It couples too weakly.", _of(6), {"coupling": 14 if is_old else 11}),
        ):
            yield Variant(name, summary, breaks, figures)
        for name, ohms in (("open", 1e15), ("shorted", 0.0)):
            yield Variant(
                name, f"Its coil is {name}.", (), {"dynamic_resistance": ohms}, inert=True
            )
