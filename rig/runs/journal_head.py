"""The first entry of a journal, which says what is tested, against what, and with what."""

import platform
import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from functools import cache
from importlib.metadata import PackageNotFoundError, requires, version
from typing import Any

from rig.evidence.entries import FORMAT, RunStarted
from rig.evidence.resuming import fingerprint
from rig.files.kinds import kind_of
from rig.judge.verdicts import DECISION_RULES
from rig.model.equipment import Equipment
from rig.model.plans import Decision
from rig.rules.catalogues import Catalogues
from rig.rules.records import rule_records
from rig.rules.specification import Specification


def journal_head(
    specification: Specification,
    catalogues: Catalogues,
    scope: Collection[str],
    inputs: Mapping[str, bytes],
    decision: Decision = "four_way",
    **details: Any,
) -> RunStarted:
    """`details` are the entry's other fields."""
    equipment = specification.situation.equipment
    rules = tuple(rule_records(specification, catalogues))
    cited = (clause for rule in specification.rules.values() for clause in rule.clauses)
    documents = {clause.partition("/")[0] for clause in (*scope, *cited)}
    return RunStarted(
        format=FORMAT,
        rig_version=version("crossing-rig"),
        software=_software(),
        crossing=equipment.name,
        kind=equipment.kind,
        title=dict(kind_of(equipment).title),
        wires=_wires(equipment),
        documents={name: catalogues.files[name].model.title for name in sorted(documents)},
        decision=decision,
        decision_rule=DECISION_RULES[decision],
        inputs={name: fingerprint(content) for name, content in inputs.items()},
        clauses=tuple(catalogues.records(scope, equipment)),
        declared=tuple(catalogues.declared_records(scope, equipment)),
        rules=rules,
        **details,
    )


def _wires(equipment: Equipment) -> tuple[str, ...]:
    wires = equipment.wire_list()
    contacts = map(wires.remote_contact, wires.indications)
    names = *wires.outputs, *wires.operable, *wires.pulses, *wires.analogue, *wires.plain, *contacts
    return tuple(dict.fromkeys((*names, *wires.parts, *wires.commands, *wires.meter_points)))


@cache  # it reads every package's metadata
def _software() -> dict[str, str]:
    """The versions of Python and of the libraries that the rig asks for."""
    found = {"Python": platform.python_version(), platform.system(): platform.release()}
    for requirement in requires("crossing-rig") or ():
        with suppress(PackageNotFoundError):
            name = re.split(r"[^\w.-]", requirement)[0]
            found[name] = version(name)
    return found
