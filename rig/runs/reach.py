"""How many clauses a bench can test, and which wires would add the most.

A table says what each clause of `fat` needed on each shipped unit. It names wires by the roles of
their parts, so that it can be read for a unit with other names and another number of parts.
"""

import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import TypedDict

from rig.bench.lacking import SCOPE, lacking_wires, of_a_whole_bench
from rig.bench.wiring import Wiring
from rig.files.shipped import TEST_PLANS
from rig.model.equipment import Equipment
from rig.rules.catalogues import Catalogues

NEEDED_WIRES = TEST_PLANS / "wires.json"
MOST_HINTS = 3
MOST_NAMES = 8  # in one hint


class Measured(TypedDict):
    features: str
    clauses: dict[str, str]  # each with its needs; all of these are lists with spaces


def _by_role(equipment: Equipment) -> dict[str, list[list[str]]]:
    """For each role, the wires of each part that has it. A track's detection is one part."""
    wires, roles = equipment.wire_list(), equipment.part_roles()
    found: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for name in (*of_a_whole_bench(wires), SCOPE):
        words = name.split(".")
        if name in wires.pulses:
            found["pulses"][words[0]].append(name)
        else:
            found[".".join(roles.get(word, word) for word in words)][name].append(name)
    return {role: [*parts.values()] for role, parts in found.items()}


def as_roles(equipment: Equipment, names: Collection[str]) -> Iterator[str]:
    """`barrier.up` is that of every barrier, and `barrier.up@-1` that of the last."""
    for role, parts in _by_role(equipment).items():
        used = [index for index, part in enumerate(parts) if any(name in names for name in part)]
        if len(used) == len(parts):
            yield role
        else:
            yield from (f"{role}@{i - len(parts) * (2 * i >= len(parts))}" for i in used)


def _as_wires(by_role: Mapping[str, list[list[str]]], needs: Iterable[str]) -> Iterator[str]:
    for role, _, index in (need.partition("@") for need in needs):
        parts = by_role.get(role, [])
        for part in parts[int(index) :][:1] if index else parts:
            yield from part


@dataclass(frozen=True)
class Reach:
    unit: str
    lacks: dict[str, frozenset[str]]  # for each clause that needs a bench
    is_estimate: bool  # the table has not measured this unit

    @property
    def testable(self) -> list[str]:
        return [clause for clause, wires in self.lacks.items() if not wires]

    def hints(self) -> Iterator[tuple[frozenset[str], int]]:
        """Wires, and the clauses that they add to those before. The most for each wire is first."""
        left = [wires for wires in self.lacks.values() if wires]
        while left:
            gains = {wires: sum(other <= wires for other in left) for wires in left}
            best = max(gains, key=lambda wires: (gains[wires] / len(wires), -len(wires)))
            yield best, gains[best]
            left = [wires - best for wires in left if not wires <= best]

    def __str__(self) -> str:
        count = f"{'about ' * self.is_estimate}{len(self.testable)} of the {len(self.lacks)}"
        lines = [f"This bench can test {count} clauses for which fat needs a bench on {self.unit}."]
        for wires, gain in islice(self.hints(), MOST_HINTS):
            names = ", ".join(sorted(wires)[:MOST_NAMES])
            names += f" and {len(wires) - MOST_NAMES} more" * (len(wires) > MOST_NAMES)
            verb = "Add" if len(lines) == 1 else "Then add"
            lines.append(f"{verb} {names}: {gain} more clause{'s' * (gain > 1)}.")
        if wanted := sorted(frozenset[str]().union(*self.lacks.values())):
            lines.append(f"For all of them it lacks: {', '.join(wanted)}.")
        return "\n".join(lines)


def reach_of(wiring: Wiring, equipment: Equipment, catalogues: Catalogues) -> Reach | None:
    """Each clause's needs are those on the most similar unit that has that clause."""
    table: dict[str, Measured] = json.loads(NEEDED_WIRES.read_bytes())
    own: dict[str, str] = {}
    for unit in sorted(
        table.values(), key=lambda unit: -len(equipment.features ^ {*unit["features"].split()})
    ):
        own |= unit["clauses"]
    own = {
        name: needs
        for name, needs in own.items()
        if catalogues.is_for(name, equipment)
        and catalogues.clauses[name].uses_own_method_on(equipment)
    }
    by_role, lacking = _by_role(equipment), lacking_wires(wiring, equipment.wire_list())
    lacking |= {SCOPE} if wiring.scope is None else set()
    lacks = {}
    for clause in own:
        needs = (n for below in catalogues.proving([clause]) for n in own.get(below, "").split())
        lacks[clause] = lacking.intersection(_as_wires(by_role, needs))
    return Reach(equipment.name, lacks, equipment.name not in table) if lacks else None
