"""A virtual wheelset in its fixture, with its defects and its conforming variants."""

import math
from collections.abc import Iterable
from functools import partial

from rig.bench.wiring import Wiring
from rig.equipment.wheelset import model as wires
from rig.equipment.wheelset.model import Wheelset
from rig.virtual.equipment import MeterPoints, Parts, VirtualEquipment
from rig.virtual.field import GENERATOR_HERTZ, GENERATOR_VOLTS, Sine
from rig.virtual.variant import Variant
from rig.virtual.world import World

FIGURES = {
    "resistance": 0.012,
    "reactance": 0.0075,  # at 1 kHz
    "steel": 0.0,  # further reactance at 1 kHz, which grows only with the root of the frequency
    "diode": 0.0,  # further resistance to a reversed current
}
CONTACT_OHMS = 0.008  # of each lead that carries the current
THERMAL_VOLTS = 20e-6


class VirtualWheelset(VirtualEquipment):
    equipment: Wheelset
    settable = {"resistance": (0, 1000, "ohm"), "reactance": (0, 1, "ohm")}  # noqa: RUF012
    outside_the_controller = tuple(FIGURES)

    def add_parts(self, world: World, wiring: Wiring, variant: Variant) -> Parts:
        fixture, figures = self.equipment.fixture, {**FIGURES, **variant.figures}

        def direct(point: str) -> float:
            source, is_reversed = world[wires.SUPPLY_CHANNEL], world[wires.REVERSED]
            own = figures["resistance"] + figures["diode"] * is_reversed
            loop = own + 2 * CONTACT_OHMS + fixture.dc_shunt
            amperes = source * world[wires.DC] * (1 - 2 * is_reversed) / loop
            return (
                THERMAL_VOLTS
                + {
                    wires.DC_OPEN: source,
                    wires.DC_SHUNT: amperes * fixture.dc_shunt,
                    wires.TREAD_B: amperes * (fixture.dc_shunt + CONTACT_OHMS),
                    wires.TREAD_A: amperes * (loop - CONTACT_OHMS),
                }[point]
            )

        def alternating(point: str) -> complex:
            source, kilohertz = world[GENERATOR_VOLTS], world[GENERATOR_HERTZ] / 1000
            reactance = (figures["reactance"] + fixture.lead_reactance) * kilohertz
            own = complex(figures["resistance"], reactance + figures["steel"] * kilohertz**0.5)
            source *= fixture.amplifier_gain
            amperes = source * world[wires.AC] / (own + 2 * CONTACT_OHMS + fixture.ac_shunt)
            ohms = own if point == wires.TREADS else fixture.ac_shunt
            return source if point == wires.AC_OPEN else amperes * ohms

        def level(point: str) -> float:
            return abs(alternating(point))

        def wave(point: str) -> Sine:
            return Sine(alternating(point) * math.sqrt(2), world[GENERATOR_HERTZ])

        of_ac = wires.AC_OPEN, wires.AC_SHUNT, wires.TREADS
        points: MeterPoints = {
            p: ("VOLT:AC", partial(level, p)) if p in of_ac else ("VOLT", partial(direct, p))
            for p in self.equipment.wire_list().meter_points
        }
        return Parts(meter_points=points, waves={point: partial(wave, point) for point in of_ac})

    def variants(self) -> Iterable[Variant]:
        first, second = ("UTK-S-05/wheelset.1",), ("UTK-S-05/wheelset.2",)
        for name, summary, breaks, figures in (
            ("solid", "It is one piece of steel, with 50 µΩ.", (), {"resistance": 50e-6}),
            ("tyred", "It has 0.048 Ω.", (), {"resistance": 0.048}),
            ("near-the-line", "Its reactance is 95% of the limit.", (), {"reactance": 0.0095}),
            ("rusty-tyre", "It has 0.055 Ω.", first, {"resistance": 0.055}),
            ("one-way", "An oxide layer adds 0.045 Ω in one direction.", first, {"diode": 0.045}),
            ("inductive", "Its reactance is 106% of the limit.", second, {"reactance": 0.0106}),
            ("inductive-when-slow", "It passes the line below 1 kHz.", second, {"steel": 0.0023}),
        ):
            yield Variant(name, summary, breaks, figures)
        yield Variant(
            "insulated", "Its wheels are not joined.", (), {"resistance": 1e9}, inert=True
        )
