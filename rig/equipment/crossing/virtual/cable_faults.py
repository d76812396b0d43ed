"""Mechanical defects: each controller wire stuck, inverted, late, glitching or swapped."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, get_args

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual.listing import clauses
from rig.virtual.cables import Cable, Fault
from rig.virtual.variant import Variant

LATE = 3.0  # seconds; beyond every declared time for a wire
INPUT_GLITCH = 0.3  # longer than the reference controller's filter
OUTPUT_GLITCH = 0.03
GLITCH_EVERY = 7.013  # out of step with every flasher and timer
AT_A_WHEEL_SENSOR = 1.013  # often enough to meet each train
_BLINDING = ("channel_a.blind", "channel_b.blind")  # these too matter only under a wheel


class Meaning(NamedTuple):
    missing: str  # the clauses that break if the wire stays at rest when it should not
    spurious: str  # and if it leaves its rest with no cause
    hint: str
    rests_high: bool = False
    parts: tuple[str, ...] = ()  # the names of its part, as tests have them


@dataclass(frozen=True)
class Terminals:
    """A controller's wires, and what a document asks of each."""

    inputs: list[str]
    outputs: list[str]
    meanings: Mapping[str, Meaning]  # the first pattern that fits; its groups name the part
    excuse: Callable[[Cable, Crossing], str]  # why a fault breaks no clause, if that is so
    document: str = ""

    def meaning(self, wire: str) -> Meaning:
        fitting = ((re.fullmatch(pattern, wire), m) for pattern, m in self.meanings.items())
        return next(found._replace(parts=match.groups()) for match, found in fitting if match)


class _Terminal(NamedTuple):
    wire: str
    is_input: bool

    @property
    def label(self) -> str:
        return self.wire.replace(":", ".")


def _terminals(crossing: Crossing, terminals: Terminals) -> list[_Terminal]:
    """Those that the reference controller uses, and that a cable of the derived bench reaches."""
    wire_list = crossing.wire_list()
    reached = {*wire_list.relays, *wire_list.idle_levels}
    optional = r".*\.(open|shorted)|desk\..*"
    return [
        _Terminal(wire, is_input)
        for is_input, wires in ((True, terminals.inputs), (False, terminals.outputs))
        for wire in wires
        if not re.fullmatch(r"(report|order):.*|.*\.near_up", wire)
        if wire in reached or not re.fullmatch(optional, wire)
    ]


def made_for(crossing: Crossing, terminals: Terminals) -> Iterator[Variant]:
    every, channels = _terminals(crossing, terminals), [*signals.axle_outputs(crossing), *_BLINDING]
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
                crossing,
                terminals,
                f"{terminal.label}-{fault}",
                f"{terminal.label} is {how}.",
                cable,
            )
    for one, other in pairwise(every):
        if one.is_input == other.is_input:
            name = f"{one.label}-swapped-with-{other.label}"
            cable = Cable(one.wire, "swapped", other=other.wire)
            yield _variant(
                crossing, terminals, name, f"{one.label} and {other.label} are swapped.", cable
            )


def _variant(
    crossing: Crossing, terminals: Terminals, name: str, summary: str, cable: Cable
) -> Variant:
    breaks: list[str] = []
    hints: list[str] = []
    for wire in filter(None, (cable.wire, cable.other)):
        means = terminals.meaning(wire)
        stuck_at_rest = cable.fault == ("stuck-high" if means.rests_high else "stuck-low")
        stuck_active = cable.fault.startswith("stuck") and not stuck_at_rest
        breaks += clauses(means.missing * (not stuck_active), terminals.document)
        breaks += clauses(means.spurious * (not stuck_at_rest), terminals.document)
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
        excuse=terminals.excuse(cable, crossing),
    )
