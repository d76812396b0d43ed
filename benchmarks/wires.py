"""Takes each wire and port in turn from the full bench of cat-c, and runs fat on the rest.

`wires=table` only renews the table from which `rig check` counts what a bench can test.
"""

import json
import multiprocessing
import sys
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

from benchmarks.plans import CROSSINGS
from benchmarks.shared.benches import wires_and_ports, without
from benchmarks.shared.commands import rig, scratch
from benchmarks.shared.figures import Figure
from rig.model.wires import REMOTE
from rig.plugin.asked import request_for
from rig.plugin.replay import Replay, replay
from rig.rules.needs import needs_of
from rig.runs.reach import NEEDED_WIRES, Measured, as_roles


def _needs(session: Replay) -> Measured:
    testbed, needs = session.testbed, defaultdict[str, set[str]](set)
    means_of = testbed.specification.situation.means_of
    with testbed.owner.held():
        for test in session.tests:
            context = session.attempt(test).context
            assert context is not None
            own = testbed.own_clauses(test)
            for clause in own:
                needs[clause] |= context.bench.asked_for
            for check in (check for check in context.checks if not check.rule):
                for clause in own if check.precondition else {check.clause}.intersection(own):
                    # A check of the remote unit's answer may name no wire.
                    read = [REMOTE] * check.name.startswith("the UZK")
                    for name in (*check.wires(), *check.relies_on, *read):
                        needs[clause].update(means_of(name) or [name])
    for need in needs_of(testbed.specification):
        needs[need.clause].update(need.outputs, need.stimuli)
    unit = testbed.equipment
    clauses = {clause: " ".join(as_roles(unit, needs[clause])) for clause in sorted(needs)}
    return {"features": " ".join(sorted(unit.features)), "clauses": clauses}


def _measured(crossing: str) -> Measured:
    found: list[Measured] = []
    asked = {"plan": "fat", "crossing": crossing, "virtual": True}
    replay(*request_for(asked), lambda session: found.append(_needs(session)))
    return found[0]


def _wrong_without(name: str) -> int:
    """The tests that neither passed nor were left untested."""
    with scratch() as folder:
        file = without(folder, name)
        options = "--crossing", "cat-c", "--bench", file, "--virtual", "--no-report", "--json"
        tests = rig("run", "fat", *options, codes=(0, 1, 3)).json["tests"]
    wrong = [t["id"] for t in tests if t["verdict"] in ("fail", "error", "inconclusive")]
    if wrong:
        print(f"Without {name}:", *wrong, file=sys.stderr)
    return len(wrong)


def measure(*asked: str) -> Iterator[Figure]:
    if asked == ("table",):
        with multiprocessing.get_context("spawn").Pool(2, maxtasksperchild=1) as processes:
            table = dict(zip(CROSSINGS, processes.map(_measured, CROSSINGS, 1), strict=True))
        NEEDED_WIRES.write_text(json.dumps(table, indent=0) + "\n", encoding="utf-8")
        yield Figure("Clauses in the table", sum(len(unit["clauses"]) for unit in table.values()))
        return
    names = asked or wires_and_ports()
    with ThreadPoolExecutor(2) as threads:
        wrong = sum(threads.map(_wrong_without, names))
    yield Figure(f"Tests that go wrong on {len(names)} benches with one wire less", wrong, must=0)
