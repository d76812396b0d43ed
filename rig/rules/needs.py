"""What a bench must have for the standing rules to be judged in full.

A defect that only a rule would catch must not pass for want of a wire. So a rule needs each output
that it reads, and each stimulus that brings its situation about. It must also hold through what
ordinary service brings: a loss of the mains, a flat battery, the staff's switches, and the first
kind of fault of each part that it watches. It needs no other stimulus that only excuses the unit.
"""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from rig.judge.terms import State
from rig.model.needs import Need
from rig.model.wires import BATTERY, MAINS
from rig.rules.specification import Specification


class _Makeup(NamedTuple):
    level: bool | None = None  # if it is the same in every recording
    names: frozenset[str] = frozenset()  # all that it depends on
    causes: frozenset[str] = frozenset()  # those that make it true, with no "not" in between


def _makeup(state: State, parts: list[_Makeup], settled: Mapping[str, bool]) -> _Makeup:
    levels = [part.level for part in parts]
    if state.op in ("wire", "below"):
        name = frozenset([state.wire])
        return _Makeup(settled[state.wire]) if state.wire in settled else _Makeup(None, name, name)
    if state.op == "during":
        return _Makeup(None if state.spans else False)
    if state.op == "not":
        fails = parts[0].names if state.of[0].wire == MAINS else frozenset()
        return _Makeup(None if levels[0] is None else not levels[0], parts[0].names, fails)
    if (decisive := state.op == "any") in levels:
        return _Makeup(decisive)
    if None not in levels:
        return _Makeup(not decisive)
    names, causes = (frozenset().union(*sets) for sets in [*zip(*parts, strict=True)][1:])
    return _Makeup(None, names, causes)


def needs_of(specification: Specification) -> Iterator[Need]:
    situation, found = specification.situation, list[_Makeup]()
    outputs, settled = set(situation.outputs), situation.settled
    for state, parts in specification.graph.nodes:
        found.append(_makeup(state, [found[part] for part in parts], settled))

    def means(names: Collection[str]) -> frozenset[str]:
        return frozenset(wire for name in names for wire in situation.means_of(name))

    wires = situation.equipment.wire_list()
    in_service, mains = {*wires.switches, BATTERY}, {MAINS}.intersection(wires.power)
    causes: dict[tuple[str, frozenset[str]], set[str]] = {}
    for group in specification.groups:
        for output, when in ((found[pair.course], found[pair.when]) for pair in group.pairs):
            if when.level is not False:
                key = group.clause, (output.names | when.names) & outputs
                faults = (situation.faults_that_move(name)[:1] for name in output.names & outputs)
                causes.setdefault(key, set()).update(
                    when.causes - outputs, when.names & in_service, mains, *faults
                )
    for (clause, read), stimuli in causes.items():
        yield Need(clause=clause, outputs=sorted(means(read)), stimuli=sorted(means(stimuli)))
