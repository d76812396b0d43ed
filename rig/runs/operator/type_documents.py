"""Documents that belong to a type, taken from the run of another unit of that type."""

from collections.abc import Iterator
from pathlib import Path

from rig.evidence import seal
from rig.evidence.checklist import Answered
from rig.evidence.entries import Origin, RunStarted
from rig.evidence.folder import RunFolder
from rig.evidence.results import Results
from rig.evidence.retests import read_run
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError
from rig.runs.operator.filling import Replies
from rig.runs.operator.recording import NewFile, Reply


def reused_replies(path: Path, run: RunStarted, answered: Answered) -> Replies:
    """For each of the run's open steps that passed there, with the very same questions."""
    folder = RunFolder(path.absolute())
    source = read_run(folder)
    if not folder.sums.exists():
        raise InputError(f"--documents-from: {path} has no seal. Name a run that has ended.")
    seal.refuse_if_damaged(folder)
    if reason := next(_differences(source, run), ""):
        raise InputError(f"--documents-from: the documents of {path} cannot be used, as {reason}.")
    there = {step.id: step for part in source.parts for step in part.run.checklist}
    editions = [{c.document: c.edition for c in each.clauses} for each in (source.run, run)]
    replies: Replies = {}
    for step in (step for step in run.checklist if step.of_the_type and step.id in there):
        outcome, document = source.answered.outcome(step.id), step.clause.partition("/")[0]
        is_alike = there[step.id].questions == step.questions
        is_alike &= editions[0].get(document) == editions[1].get(document)
        if is_alike and outcome is not None and outcome.verdict is Verdict.PASS:
            origin = Origin(run=source.run.id, unit=source.run.unit, on=outcome.end.at.date())
            replies[step.id] = {
                key: Reply(
                    given.answer,
                    given.note,
                    tuple(NewFile(folder.inside(a.path), a.name) for a in given.attachments),
                    from_file=True,
                    origin=given.origin or origin,
                )
                for key, given in source.answered.given(step.id).items()
            }
    if not replies:
        raise InputError(
            f"--documents-from: {path} has no passed document of the type that this run asks for. "
            'A catalogue lists such documents under "type_documents".'
        )
    return {step: each for step, each in replies.items() if step not in answered.history}


def _differences(source: Results, run: RunStarted) -> Iterator[str]:
    if source.virtual and not run.virtual:
        yield "that run is virtual"
    if source.run.kind != run.kind:
        yield "that run is of another kind of equipment"
    for key in ("maker", "type", "firmware"):
        there, here = (getattr(each.particulars.unit, key) for each in (source.run, run))
        if there != here:
            yield f'the unit\'s {key} is "{there}" there and "{here}" here'
        elif not here and not run.virtual:
            yield f"the runs do not record the unit's {key}"
