"""Puts answers to the checklist on record, during a run or after it, until the run is signed."""

import shutil
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from rig.evidence import journal, seal
from rig.evidence.checklist import Answered
from rig.evidence.entries import (
    Attachment,
    Finding,
    Given,
    Origin,
    PlannedStep,
    PlannedTest,
    StepAnswered,
    TestFinished,
)
from rig.evidence.folder import RunFolder
from rig.judge.checks import Judged
from rig.judge.figures import judge_figure
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError
from rig.runs.operator.questions import Answer, Question, refuse_unusable


class NewFile(NamedTuple):
    path: Path
    name: str  # as the operator had it

    @classmethod
    def at(cls, path: Path) -> "NewFile":
        return cls(path, path.name)


@dataclass(frozen=True)
class Reply:
    """All that is to stand for one key. An empty one takes the answer back."""

    answer: str = ""
    note: str = ""
    files: tuple[NewFile | Attachment, ...] = ()  # the second kind is in the run folder already
    from_file: bool = False
    origin: Origin | None = None

    @cached_property
    def hashes(self) -> set[str]:
        return {
            seal.digest(f.path.resolve()) if isinstance(f, NewFile) else f.sha256
            for f in self.files
        }

    def is_like(self, given: Given | None) -> bool:
        given = given or Given(key="")
        kept = {attachment.sha256 for attachment in given.attachments}
        return (self.answer, self.note, self.hashes) == (given.answer, given.note, kept)


def questions_in(step: PlannedStep) -> list[Question]:
    return [Question(**dict(record)) for record in step.questions]


def rows_of(step: PlannedStep) -> dict[str, list[Question]]:
    """The checklist has a row for each key: a question, a file to attach, or both."""
    rows: dict[str, list[Question]] = {}
    for question in questions_in(step):
        rows.setdefault(question.key, []).append(question)
    return rows


def checked(step: PlannedStep, key: str, reply: Reply) -> Reply:
    """With its answer as the journal spells it. Raises InputError if it does not fit."""
    refuse_unusable(file.path for file in reply.files if isinstance(file, NewFile))
    asked = [question for question in rows_of(step)[key] if question.kind != "attach"]
    if reply.answer and not asked:
        raise InputError("This step asks for a file, and takes no answer.")
    if not reply.answer and (reply.note or reply.files) and asked == rows_of(step)[key]:
        raise InputError("Give the answer too. A note or a file alone shows nothing.")
    return replace(reply, answer=asked[0].spelling(reply.answer)) if reply.answer else reply


def record(
    folder: RunFolder, step: PlannedStep, answered: Answered, replies: Mapping[str, Reply]
) -> StepAnswered | None:
    """The caller is the folder's only writer. Returns the new entry, or None if nothing changes."""
    given = answered.given(step.id)
    fitting = {key: checked(step, key, reply) for key, reply in replies.items()}
    changes = {key: reply for key, reply in fitting.items() if not reply.is_like(given.get(key))}
    if not changes:
        return None
    for key, reply in changes.items():
        kept = (keep(folder, f) if isinstance(f, NewFile) else f for f in reply.files)
        details = {name: getattr(reply, name) for name in ("answer", "note", "from_file", "origin")}
        given[key] = Given(key=key, attachments=tuple(kept), **details)
    standing = tuple(
        g for key in rows_of(step) if (g := given.get(key)) and (g.answer or g.attachments)
    )
    entry = StepAnswered(test=_as_a_test(step), end=judged(step, standing), given=standing)
    journal.append(folder.journal, entry)
    answered.history.setdefault(step.id, []).append(entry)
    return entry


def keep(folder: RunFolder, file: NewFile) -> Attachment:
    kept = shutil.copyfile(file.path, folder.new_attachment(file.name))
    return Attachment(name=file.name, path=folder.name_of(kept), sha256=seal.digest(kept))


def _as_a_test(step: PlannedStep) -> PlannedTest:
    return PlannedTest(
        id=step.id,
        title=step.title,
        description="",
        parameters={},
        clauses=(step.clause,),
        uses_bench=False,
    )


def _answers(step: PlannedStep, given: Iterable[Given]) -> Iterator[tuple[Question, Answer | None]]:
    by_key = {each.key: each for each in given}
    for question in questions_in(step):
        each = by_key.get(question.key) or Given(key=question.key)
        if question.kind == "attach":
            names = tuple(Path(attachment.name) for attachment in each.attachments)
            yield (
                question,
                Answer(note=each.note * (not each.answer), files=names) if names else None,
            )
        else:
            yield question, Answer(each.answer, each.note) if each.answer else None


def judged(step: PlannedStep, given: tuple[Given, ...]) -> TestFinished:
    """What the answers come to. A step with no answer has no check."""
    answers = list(_answers(step, given))
    made = [(q, q.judging(answer, step.clause)) for q, answer in answers if answer is not None]
    checks = [check for _, check in made]
    lacks = [f"Unanswered: {question.text}" for question, answer in answers if answer is None]
    # An attached file does not say whether a permission is used.
    declined = [check.unused for question, check in made if question.permits]
    if declined and all(declined):
        lacks, checks = [], [check for check in checks if check.unused]
    elif any(declined):
        lacks.append("One answer says that it is used, and another that it is not.")
    return TestFinished(
        id=step.id,
        findings=tuple(Finding(verdict=Verdict.NOT_TESTED, message=lack) for lack in lacks),
        checks=tuple(Judged(check=check, reading=judge_figure(check)) for check in checks),
        attachments=tuple(attachment for each in given for attachment in each.attachments),
    )
