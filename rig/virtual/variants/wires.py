"""Mechanical defects: each controller wire stuck, inverted, late, glitching or swapped."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple, get_args

from rig.crossing import signals
from rig.crossing.site import Crossing
from rig.virtual import terminals
from rig.virtual.cables import Cable, Fault
from rig.virtual.variant import Variant, clauses
from rig.virtual.variants.meanings import excuse, meaning

LATE = 3.0  # seconds; beyond every declared time for a wire
INPUT_GLITCH = 0.3  # longer than the reference controller's filter
OUTPUT_GLITCH = 0.03
GLITCH_EVERY = 7.013  # out of step with every flasher and timer
AT_A_WHEEL_SENSOR = 1.013  # often enough to meet each train
_BLINDING = ("channel_a.blind", "channel_b.blind")  # these too matter only under a wheel


class _Terminal(NamedTuple):
    wire: str
    is_input: bool

    @property
    def label(self) -> str:
        return self.wire.replace(":", ".")


def _terminals(crossing: Crossing) -> list[_Terminal]:
    """Those that the reference controller uses, and that a cable of the derived bench reaches."""
    reached = {*signals.relays(crossing), *signals.idle_levels(crossing)}
    optional = r".*\.(open|shorted)|desk\..*"
    return [
        _Terminal(wire, is_input)
        for is_input, wires in (
            (True, terminals.inputs(crossing)),
            (False, terminals.outputs(crossing)),
        )
        for wire in wires
        if not re.fullmatch(r"(report|order):.*|.*\.near_up", wire)
        if wire in reached or not re.fullmatch(optional, wire)
    ]


def made_for(crossing: Crossing) -> Iterator[Variant]:
    every, channels = _terminals(crossing), [*signals.axle_outputs(crossing), *_BLINDING]
    for terminal in every:
        glitch = INPUT_GLITCH if terminal.is_input else OUTPUT_GLITCH
        period = AT_A_WHEEL_SENSOR if terminal.wire in channels else GLITCH_EVERY
        for fault in get_args(Fault)[:-1]:
            seconds = {"late": LATE, "glitching": glitch}.get(fault, 0.0)
            how = {
                "late": f"{LATE:g} s late",
                "glitching": f"inverted for {glitch:g} s in every {period:.0f} s",
            }.get(fault, fault.replace("-", " "))
            cable = Cable(terminal.wire, fault, seconds, every=period)
            yield _variant(
                crossing, f"{terminal.label}-{fault}", f"{terminal.label} is {how}.", cable
            )
    for one, other in pairwise(every):
        if one.is_input == other.is_input:
            name = f"{one.label}-swapped-with-{other.label}"
            cable = Cable(one.wire, "swapped", other=other.wire)
            yield _variant(crossing, name, f"{one.label} and {other.label} are swapped.", cable)


def _variant(crossing: Crossing, name: str, summary: str, cable: Cable) -> Variant:
    breaks: list[str] = []
    hints: list[str] = []
    for wire in filter(None, (cable.wire, cable.other)):
        means = meaning(wire)
        stuck_at_rest = cable.fault == ("stuck-high" if means.rests_high else "stuck-low")
        stuck_active = cable.fault.startswith("stuck") and not stuck_at_rest
        breaks += clauses(means.missing * (not stuck_active))
        breaks += clauses(means.spurious * (not stuck_at_rest))
        if stuck_active or cable.fault in ("inverted", "glitching"):
            hints += ["rest"] * 4
        hints += [*means.hint.split(), *means.parts]
    return Variant(
        name,
        summary,
        tuple(dict.fromkeys(breaks)),
        cables=(cable,),
        hints=tuple(hints),
        mechanical=True,
        excuse=excuse(cable, crossing),
    )
