"""The controllers that a plan is to be tried on."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
from random import Random
from typing import Any

from rig.model.clauses import is_within
from rig.model.errors import InputError, suggest
from rig.plugin.asked import request_for
from rig.plugin.qualify.trial import Subject, cites
from rig.plugin.replay import Replay, replay


@dataclass(frozen=True)
class Subjects:
    plan: str
    equipment: str
    every: list[Subject]  # the reference controller first
    provers: dict[str, set[str]]  # for each clause to be tested, those that bear on it
    rules: list[str]  # the standing rules that are judged
    can_be_mapped: bool  # the unit's file has the figures that the situations need


def subjects_of(asked: dict[str, Any]) -> Subjects:
    found: list[Subjects] = []
    replay(*request_for(asked), lambda session: found.append(_survey(session)))
    return found[0]


def _survey(session: Replay) -> Subjects:
    testbed = session.testbed
    catalogues, equipment, plan = testbed.catalogues, testbed.equipment, testbed.request.plan
    assert plan is not None
    if not session.tests:
        raise InputError(f"No test of this plan uses the bench on {equipment.name}.")
    applying = [
        c for c, clause in catalogues.clauses.items() if clause.uses_own_method_on(equipment)
    ]
    cited = {clause for test in session.tests for clause in test.clauses}
    documents = {name.partition("/")[0] for name in (*cited, *testbed.covers)}
    every = []
    for variant in (
        variant for variant in testbed.kind.virtual().suitable_variants() if not variant.rare
    ):
        breaks = tuple(clause for clause in variant.breaks if clause in applying)
        if testbed.covers or variant.otherwise_sound:  # such a plan has said what it is about
            breaks = tuple(clause for clause in breaks if clause.partition("/")[0] in documents)
        if breaks or not variant.breaks or variant.otherwise_sound:
            apart = variant.excuse or (_left_out(session, breaks) if breaks else "")
            every.append(
                Subject(
                    variant.name,
                    variant.summary,
                    breaks,
                    variant.hints,
                    variant.mechanical,
                    apart,
                    bool(variant.excuse),
                    variant.inert,
                )
            )

    def is_tested(clause_id: str) -> bool:
        clause = catalogues.clauses[clause_id]
        sources = [catalogues.clauses[source] for source in clause.follows]
        replaced = bool(sources) and all(source.stand_in_on(equipment) for source in sources)
        return clause.method == "test" and not replaced

    provers = {
        c: catalogues.proving([c])
        for c in filter(is_tested, applying)
        if c in cited or _is_covered(session, c)
    }
    specification = testbed.specification
    rules = [name for name in specification.rules if name not in specification.unjudged]
    mappable = not specification.situation.obstacle
    return Subjects(plan.model.name, equipment.name, every, provers, rules, mappable)


def _is_covered(session: Replay, clause: str) -> bool:
    return any(is_within(clause, part) for part in session.testbed.covers)


def _left_out(session: Replay, breaks: tuple[str, ...]) -> str:
    """A plan that claims to cover a document is excused only its thorough tests."""
    if any(cites(test, breaks) for test in session.tests):
        return ""
    listed = ", ".join(breaks)
    if any(is_within(c, broken) for c in session.selection.thorough for broken in breaks):
        return f"Only a thorough plan tests {listed}."
    covered = any(_is_covered(session, clause) for clause in breaks)
    return "" if covered else f"The plan leaves out {listed}."


def matching(subjects: list[Subject], patterns: list[str]) -> list[Subject]:
    for pattern in patterns:
        if not any(fnmatchcase(subject.name, pattern) for subject in subjects):
            remedy = suggest(pattern, (subject.name for subject in subjects))
            raise InputError(f'--defect: nothing is named "{pattern}". {remedy}')
    return [s for s in subjects if any(fnmatchcase(s.name, pattern) for pattern in patterns)]


def sampled(subjects: list[Subject], count: int, seed: int) -> list[Subject]:
    """From the defects that the plan should catch."""
    defects = [subject for subject in subjects if subject.breaks and not subject.apart]
    if not 1 <= count <= len(defects):
        raise InputError(
            f"--sample: the plan answers for {len(defects)} defects. Ask for 1 or more, up to that."
        )
    return Random(seed).sample(defects, count)
