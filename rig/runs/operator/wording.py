"""A row of the checklist in the operator's language, for the console and for the spreadsheet."""

from collections.abc import Mapping
from typing import NamedTuple

from rig.evidence.entries import ClauseRecord, PlannedStep
from rig.reporting.words import Words
from rig.runs.operator.answers import ANY_DOCUMENT
from rig.runs.operator.questions import Question
from rig.runs.operator.recording import rows_of


class Row(NamedTuple):
    key: str
    text: str
    context: str  # the clause above it, without which "They do not dazzle" would not be clear
    how: str  # to answer it
    options: dict[str, str]  # each answer as the journal spells it, and as it is shown
    is_a_reading: bool
    takes_files: bool


def worded_rows(step: PlannedStep, words: Words, clauses: Mapping[str, ClauseRecord]) -> list[Row]:
    above = step.clause.rpartition(".")[0]
    while above and above not in clauses:
        above = above.rpartition(".")[0]
    summary, context = (
        words.summary(clauses[c]) if c in clauses else "" for c in (step.clause, above)
    )
    rows = []
    for key, questions in rows_of(step).items():
        asked = next((question for question in questions if question.kind != "attach"), None)
        hows = (how for question in questions for how in _how(question, words))
        rows.append(
            Row(
                key,
                words.say(asked.text) if asked else summary,
                context,
                " ".join(hows),
                _options(asked, words) if asked else {},
                asked is not None and asked.kind == "reading",
                any(question.kind == "attach" for question in questions),
            )
        )
    return rows


def _options(question: Question, words: Words) -> dict[str, str]:
    if question.kind == "confirm":
        return {answer: words(answer) for answer in ("yes", "no")}
    options = {choice: words.say(choice) for choice in question.choices}
    return options | ({"no": words("no")} if question.permits and options else {})


def _how(question: Question, words: Words) -> list[str]:
    if question.kind == "attach":
        return [words("how_attach"), *[words.say(question.text)] * (question.text != ANY_DOCUMENT)]
    if question.kind == "confirm" and question.permits:
        return [words("how_used")]
    how = words(
        f"how_{question.kind}",
        limit=words.say(str(question.limit)),
        options=", ".join(_options(question, words).values()),
    )
    return [how, *[words("how_permits")] * question.permits]
