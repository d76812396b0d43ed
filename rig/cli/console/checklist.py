"""The operator's checklist of a run, as the page shows it and fills it in."""

from contextlib import nullcontext

from rig.cli.console import orders
from rig.cli.console.archive import Archive, Missing
from rig.cli.console.traces import Json
from rig.cli.console.uploads import Uploads
from rig.evidence import seal
from rig.evidence.entries import Given, PlannedStep
from rig.evidence.results import Results
from rig.evidence.writing import as_only_writer
from rig.model.errors import InputError
from rig.reporting import text
from rig.reporting.views import amending
from rig.reporting.words import Words
from rig.runs.operator.inspections import by_place
from rig.runs.operator.recording import NewFile, Reply, record, rows_of
from rig.runs.operator.wording import Row, worded_rows


class Checklist:
    def __init__(self, archive: Archive, name: str) -> None:
        self._archive = archive
        self._name = name
        self._folder = archive.folder(name)

    def view(self, language: str) -> Json:
        results = self._archive.results(self._name)
        words, steps = self._archive.words(results, language), results.run.checklist
        return {
            "name": self._name,
            **results.run.model_dump(include={"plan", "crossing", "unit"}),
            "virtual": results.virtual,
            "closed": words.say(self._why_closed(results)),
            "places": [
                {"name": words.say(place), "steps": [_step(step, results, words) for step in some]}
                for place, some in by_place(steps).items()
            ],
        }

    def _why_closed(self, results: Results) -> str:
        if seal.is_signed(self._folder):
            return "This run is signed, so its answers cannot be changed."
        # Its retest has a copy of its answers, which a correction here would not reach.
        if later := self._archive.retest_of(results.run.id):
            return f"This run has been retested. Go on with the checklist of run {later}."
        return ""

    def enter(self, entry: orders.Entry, uploads: Uploads) -> None:
        folder = self._folder
        with as_only_writer(folder):
            results = self._archive.results(self._name)
            if why := self._why_closed(results):
                raise InputError(why)
            step = next((step for step in results.run.checklist if step.id == entry.step), None)
            if step is None or entry.key not in rows_of(step):
                raise Missing(entry.key)
            standing = results.answered.given(step.id).get(entry.key) or Given(key=entry.key)
            reply = Reply() if entry.take_back else _changed(standing, entry, uploads)
            # A run that is going on, or was cut off, has no seal yet.
            with amending(folder, "") if folder.sums.exists() else nullcontext():
                record(folder, step, results.answered, {entry.key: reply})


def _changed(standing: Given, entry: orders.Entry, uploads: Uploads) -> Reply:
    kept = tuple(file for file in standing.attachments if file.sha256 not in entry.remove)
    return Reply(
        standing.answer if entry.answer is None else text.printable(entry.answer),
        standing.note if entry.note is None else text.printable(entry.note),
        (*kept, *(NewFile.at(uploads.path(handle)) for handle in entry.files)),
        origin=standing.origin if kept else None,
    )


def _step(step: PlannedStep, results: Results, words: Words) -> Json:
    answered = results.answered
    outcome, given = answered.outcome(step.id), answered.given(step.id)
    is_needed = answered.is_needed(step, results.run.checklist)
    rows = worded_rows(step, words, results.records)
    return {
        "id": step.id,
        "clause": step.clause,
        "verdict": outcome.verdict if outcome else "waiting" if is_needed else "not_applicable",
        "rows": [
            row._asdict() | _given(given.get(row.key)) | {"earlier": _earlier(step, row, results)}
            for row in rows
        ],
    }


def _given(given: Given | None) -> Json:
    given = given or Given(key="")
    return {
        "answer": given.answer,
        "note": given.note,
        "files": [file.model_dump(include={"name", "sha256"}) for file in given.attachments],
        "origin": given.origin and given.origin.model_dump(mode="json"),
    }


def _earlier(step: PlannedStep, row: Row, results: Results) -> list[Json]:
    """What stood in this row before each correction."""
    found = []
    for before, after in results.answered.corrections(step.id):
        was, is_now = ({g.key: g for g in entry.given}.get(row.key) for entry in (before, after))
        if was is not None and _given(was) != _given(is_now):
            found.append(_given(was) | {"until": after.at.isoformat()})
    return found
