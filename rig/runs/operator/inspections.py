"""The checklist: the steps that a plan's catalogues ask of the operator."""

from rig.evidence.entries import PlannedStep, QuestionRecord
from rig.model.clauses import Demand, is_within
from rig.model.errors import suggest
from rig.model.schema import Problem
from rig.runs.operator.answers import questions_of
from rig.runs.operator.questions import Question
from rig.runs.testbed import Testbed

WITH_THE_DOCUMENTS, AT_THE_UNIT = (
    "With the documents",
    "At the unit",
)  # if a catalogue names no place


def _questions(testbed: Testbed, clause_id: str) -> list[Question]:
    clause = testbed.catalogues.clauses[clause_id]
    by_rig = clause.ask is None and clause.method in ("test", "analysis", "none")
    if clause.method == "none" and clause.obligation == "permitted" and clause.demands:
        return questions_of(clause_id, clause, {})
    return [] if by_rig else questions_of(clause_id, clause, testbed.limits(clause_id))


def steps_of(testbed: Testbed) -> tuple[PlannedStep, ...]:
    """For each applicable, selected clause that the plan covers."""
    wanted, covered = testbed.request.clauses, testbed.catalogues.proving(testbed.covers)
    documents = {name.partition("/")[0] for name in testbed.covers}
    return tuple(
        _step(testbed, clause_id, questions)
        for clause_id, clause in testbed.catalogues.clauses.items()
        if clause_id in covered and clause_id.partition("/")[0] in documents
        if clause.applies_to(testbed.equipment)
        if clause.method == "none" or clause.uses_own_method_on(testbed.equipment)
        if not wanted or any(is_within(clause_id, above) for above in wanted)
        if (questions := _questions(testbed, clause_id))
    )


def _step(testbed: Testbed, clause_id: str, questions: list[Question]) -> PlannedStep:
    document, _, number = clause_id.partition("/")
    catalogue, clause = (
        testbed.catalogues.files[document].model,
        testbed.catalogues.clauses[clause_id],
    )
    is_a_document = clause.method == "document"
    titles = {
        "none": f"Permission, by the operator: {clause_id}",
        "document": f"Document, by the operator: {clause_id}",
        "analysis": f"Analysis, by the operator: {clause_id}",
    }
    return PlannedStep(
        clause=clause_id,
        title=titles.get(clause.method, f"Inspection, by the operator: {clause_id}"),
        place=catalogue.place_of(number) or (WITH_THE_DOCUMENTS if is_a_document else AT_THE_UNIT),
        questions=tuple(
            QuestionRecord(**{name: getattr(q, name) for name in QuestionRecord.model_fields})
            for q in questions
        ),
        condition_of=clause_id.rpartition(".")[0] * isinstance(clause, Demand),
        of_the_type=is_a_document and catalogue.is_of_the_type(number),
    )


def by_place(steps: tuple[PlannedStep, ...]) -> dict[str, list[PlannedStep]]:
    """The documents come last, as they need no walk round the hall."""
    places: dict[str, list[PlannedStep]] = {}
    for step in sorted(steps, key=lambda step: step.place == WITH_THE_DOCUMENTS):
        places.setdefault(step.place, []).append(step)
    return places


def check_answers(testbed: Testbed) -> None:
    """Before anything is energised. A key with no clause id in it is for a test's own question."""
    if (file := testbed.respondent.file) is None:
        return
    named = {key.partition("/")[0].casefold() for key in file.model.answers}
    clauses = (c for c in testbed.catalogues.clauses if c.partition("/")[0].casefold() in named)
    asked = {c: _questions(testbed, c) for c in clauses}
    keys = {q.key for questions in asked.values() for q in questions}
    known = {name.casefold() for name in testbed.catalogues.files}
    problems = []
    for key in file.model.answers:
        clause_id = key.split(" ")[0]
        document = clause_id.partition("/")[0]
        if key in asked and not testbed.catalogues.clauses[key].applies_to(testbed.equipment):
            continue  # whatever its method is, it asks nothing of this unit
        if document.casefold() in known and key not in keys:
            problems.append(
                Problem(("answers", key), f'nothing asks "{key}". {suggest(key, keys)}')
            )
        elif key in keys and testbed.catalogues.clauses[clause_id].applies_to(testbed.equipment):
            own = [*(q for q in asked[clause_id] if q.key == key), Question(key, "attach", "")]
            problems += dict.fromkeys(p for q in own for p in testbed.respondent.problems(q))
    file.refuse(problems)
