"""The steps that a plan's catalogues ask of the operator. They come after the bench is safe."""

from collections.abc import Iterator

from rig.evidence.entries import Finding, PlannedTest, StepAnswered, TestFinished
from rig.evidence.outcome import STEP
from rig.evidence.results import Results
from rig.judge.verdicts import Verdict
from rig.model.clauses import Demand, is_within
from rig.model.errors import InputError, suggest
from rig.model.schema import Problem
from rig.runs.operator.answers import AnsweredQuestions, questions_of
from rig.runs.operator.questions import Question
from rig.runs.testbed import Testbed

_SETTLED = (Verdict.FAIL, Verdict.NOT_APPLICABLE)


def _questions(testbed: Testbed, clause_id: str) -> list[Question]:
    clause = testbed.catalogues.clauses[clause_id]
    by_rig = clause.ask is None and clause.method in ("test", "analysis", "none")
    if clause.method == "none" and clause.obligation == "permitted" and clause.demands:
        return questions_of(clause_id, clause, {})
    return [] if by_rig else questions_of(clause_id, clause, testbed.limits(clause_id))


def steps_of(testbed: Testbed) -> dict[str, list[Question]]:
    """For each applicable, selected clause that the plan covers."""
    wanted, covered = testbed.request.clauses, testbed.catalogues.proving(testbed.covers)
    documents = {name.partition("/")[0] for name in testbed.covers}
    return {
        clause_id: questions
        for clause_id, clause in testbed.catalogues.clauses.items()
        if clause_id in covered and clause_id.partition("/")[0] in documents
        if clause.applies_to(testbed.equipment)
        if clause.method == "none" or clause.uses_own_method_on(testbed.equipment)
        if not wanted or any(is_within(clause_id, above) for above in wanted)
        if (questions := _questions(testbed, clause_id))
    }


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


def refuse_new_answers(testbed: Testbed, earlier: Results) -> None:
    """A resumed run keeps the answers that it has, so a different one must not seem to count."""
    given = {
        (judged.check.clause, judged.check.name): judged.check.figure
        for outcome in earlier.outcomes
        for judged in outcome.end.checks
        if judged.check.asked
    }
    for clause_id, questions in steps_of(testbed).items():
        for question in questions:
            if (answer := testbed.respondent.written(question)) is not None:
                figure = question.check(answer, clause_id).figure
                if given.get((clause_id, question.text), figure) != figure:
                    raise InputError(
                        f"{question.key} already has another answer in this run. "
                        f"Put that back, and retest it in a new run with --clause {clause_id}."
                    )


def answered_steps(testbed: Testbed, earlier: Results | None) -> Iterator[StepAnswered]:
    """A step with no answer at all leaves no entry, and its clause stays not tested."""
    done = earlier.finished if earlier else set()
    unused = (
        {clause for outcome in earlier.outcomes for clause in outcome.unused} if earlier else set()
    )
    for clause_id, questions in steps_of(testbed).items():
        is_a_demand = isinstance(clause := testbed.catalogues.clauses[clause_id], Demand)
        is_off = is_a_demand and clause_id.rpartition(".")[0] in unused
        if (step_id := STEP + clause_id) in done or is_off:
            continue
        answered, unanswered = (
            AnsweredQuestions(testbed.respondent, testbed.keep_attachment),
            list[Finding](),
        )
        for question in questions:
            # A terminal need not ask for the rest of a step that was skipped or is settled.
            moot = unanswered or any(j.reading.verdict in _SETTLED for j in answered.checks)
            skipped = moot and testbed.respondent.written(question) is None
            if skipped or answered.ask(question, {clause_id: question.limit}) is None:
                unanswered.append(_lacking(f"Unanswered: {question.text}"))
        # An attached file does not say whether a permission is used.
        telling = {question.text for question in questions if question.permits}
        declined = [
            judged.check.unused for judged in answered.checks if judged.check.name in telling
        ]
        if declined and all(declined):
            unused.add(clause_id)
            unanswered, answered.checks = [], [j for j in answered.checks if j.check.unused]
        elif any(declined):
            unanswered.append(
                _lacking("One answer says that it is used, and another that it is not.")
            )
        if answered.checks:
            for key in {q.key for q in questions} - {
                q.key for q in questions if q.kind == "attach"
            }:
                answered.take_extras(key)
            what = "permission" if clause.method == "none" else clause.method
            title = f"{what.capitalize()}, by the operator: {clause_id}"
            yield StepAnswered(
                test=PlannedTest(
                    id=step_id,
                    title=title,
                    description="",
                    parameters={},
                    clauses=(clause_id,),
                    uses_bench=False,
                ),
                end=TestFinished(
                    id=step_id,
                    findings=tuple(unanswered),
                    checks=tuple(answered.checks),
                    attachments=tuple(answered.attachments),
                ),
            )


def _lacking(message: str) -> Finding:
    return Finding(verdict=Verdict.NOT_TESTED, message=message)
