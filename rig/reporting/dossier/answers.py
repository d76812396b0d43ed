"""What the dossier says of the operator's answers: corrections, and documents of other units."""

from collections.abc import Iterator
from datetime import UTC

from rig.evidence.checklist import Correction
from rig.evidence.combined import Combined
from rig.evidence.entries import Given, StepAnswered
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.reporting import reading_words
from rig.reporting.words import Words


def corrections(results: Combined) -> list[Correction]:
    """An answer in a separate run is another attempt. A retest goes on with the same checklist."""
    runs = {id(entry): part.run for part in results.parts for entry in part.answered.entries}

    def is_on_one_checklist(correction: Correction) -> bool:
        before, after = (runs[id(entry)] for entry in correction)
        return before is after or any(earlier.id == before.id for earlier in after.retest_of)

    answered = results.answered
    every = (each for step_id in answered.corrected for each in answered.corrections(step_id))
    return list(filter(is_on_one_checklist, every))


def correction_row(correction: Correction, results: Results, words: Words) -> list[str]:
    """The clause, and then each of the two answers with its time."""
    row = [", ".join(correction.before.test.clauses)]
    for entry in correction:
        row.append("\n".join(_answers(entry, results, words)) or words("taken_back"))
        row.append(f"{entry.at.astimezone(UTC):%Y-%m-%d %H:%M:%S} UTC")
    return row


def _answers(entry: StepAnswered, results: Results, words: Words) -> Iterator[str]:
    """An entry from before format 9 has only its checks."""
    if not entry.given:
        yield from (reading_words.formula(judged.check, words) for judged in entry.end.checks)
    steps = (step for part in results.parts for step in part.run.checklist)
    readings = {q.key for step in steps for q in step.questions if q.kind == "reading"}
    for given in entry.given:
        is_a_reading = given.key in readings and given.answer != "no"
        said = reading_words.answer(given.answer, is_a_reading, words)
        facts = "; ".join(filter(None, (said, given.note, *_files(given))))
        limit = given.key.partition(" ")[2]
        yield f"{words.say(limit.replace('_', ' '))}: {facts}" if limit else facts


def _files(given: Given) -> Iterator[str]:
    """A file may be replaced by another of the same name."""
    return (f"{file.name} (SHA-256 {file.sha256[:8]}…)" for file in given.attachments)


def origins(outcome: Outcome, results: Results, words: Words) -> list[str]:
    """Where a step's documents came from, if from another unit. `results` are of its own run."""
    found = (given.origin for given in results.answered.given(outcome.test.id).values())
    return [
        words("origin_text", run=origin.run, unit=origin.unit or words("no_serial"), on=origin.on)
        for origin in dict.fromkeys(filter(None, found))
    ]
