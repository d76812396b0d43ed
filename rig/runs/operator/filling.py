"""How a run fills in its own checklist: from the answers file, and in the terminal."""

from collections.abc import Callable
from dataclasses import replace

from rig.evidence import journal
from rig.evidence.checklist import Answered
from rig.evidence.entries import Given, PlannedStep
from rig.evidence.folder import RunFolder
from rig.evidence.retests import read_run
from rig.evidence.writing import as_only_writer
from rig.files.loading import Loaded
from rig.judge.verdicts import Verdict
from rig.model.answers import Answers
from rig.model.schema import Problem
from rig.runs.operator.inspections import by_place
from rig.runs.operator.questions import Question
from rig.runs.operator.recording import (
    NewFile,
    Reply,
    checked,
    questions_in,
    record,
    rows_of,
)
from rig.runs.operator.sources import Person
from rig.runs.operator.terminal import GoBack

Replies = dict[str, dict[str, Reply]]  # by the step's id, and then by key

_SETTLED = (Verdict.FAIL, Verdict.NOT_APPLICABLE)


def written_replies(
    file: Loaded[Answers], steps: tuple[PlannedStep, ...], answered: Answered
) -> Replies:
    """What the file says anew. It may correct itself, but not what a person has said since."""
    replies: Replies = {}
    problems = []
    for step in steps:
        past = [given for entry in answered.history.get(step.id, ()) for given in entry.given]
        for key, row in rows_of(step).items():
            entry = file.model.answers.get(key)
            asks = [question.kind == "attach" for question in row]
            if entry is None or not (
                (entry.answer and not all(asks)) or (entry.attach and any(asks))
            ):
                continue
            files = tuple(NewFile.at(file.path.parent / name) for name in entry.attach)
            answer = entry.answer * (not all(asks))
            reply = checked(step, key, Reply(answer, entry.note, files, from_file=True))
            own = [given for given in past if given.key == key and given.from_file]
            standing = answered.given(step.id).get(key)
            if own and reply.is_like(own[-1]):
                continue
            if standing is not None and not standing.from_file:
                if reply.answer and standing.answer and reply.answer != standing.answer:
                    message = (
                        f'{key} has been answered "{standing.answer}" in this run, and not by a '
                        "file. Write the same here, or correct it in the console."
                    )
                    problems.append(Problem(("answers", key), message))
                reply = _added_to(standing, reply)
            replies.setdefault(step.id, {})[key] = reply
    file.refuse(problems)
    return replies


def _added_to(standing: Given, reply: Reply) -> Reply:
    new = Reply(files=standing.attachments).hashes
    files = (file for file in reply.files if not Reply(files=(file,)).hashes <= new)
    return Reply(
        standing.answer or reply.answer,
        standing.note or reply.note,
        (*standing.attachments, *files),
        origin=standing.origin,
    )


def record_all(
    folder: RunFolder, steps: tuple[PlannedStep, ...], answered: Answered, replies: Replies
) -> None:
    for step in steps:
        if step.id in replies and answered.is_needed(step, steps):
            record(folder, step, answered, replies[step.id])


class Interview:
    """Asks a person what is still open, place by place. The console may be answering too."""

    def __init__(self, folder: RunFolder, person: Person, translate: Callable[[str], str]) -> None:
        """`translate` gives a clause's summary in its document's language."""
        self._folder = folder
        self._person = person
        self._translate = translate
        self._journal = journal.Follower(folder.journal)

    def _answered(self) -> Answered:
        return read_run(self._folder, self._journal.entries()).answered

    def hold(self, steps: tuple[PlannedStep, ...], again: set[str]) -> None:
        """The steps in `again` are asked whatever their answers."""
        every = [(s, q) for some in by_place(steps).values() for s in some for q in questions_in(s)]
        asked: list[int] = []
        index, answered, repeated = 0, self._answered(), -1
        while index < len(every):
            step, question = every[index]
            is_forced = index == repeated or (step.id in again and question.kind != "attach")
            if not is_forced and not self._is_open(step, question, answered, steps):
                index += 1
                continue
            try:
                answer = self._person(replace(question, translation=self._translate(step.clause)))
            except GoBack:
                index = repeated = asked.pop() if asked else index
                continue
            asked.append(index)
            index, repeated = index + 1, -1
            if answer is None:  # the rest of a step that is skipped is not asked
                while index < len(every) and every[index][0] is step:
                    index += 1
                continue
            with as_only_writer(self._folder):
                answered = self._answered()
                old = answered.given(step.id).get(question.key) or Given(key=question.key)
                reply = (
                    Reply(old.answer, old.note, tuple(map(NewFile.at, answer.files)))
                    if question.kind == "attach"
                    else Reply(answer.text, answer.note, old.attachments)
                )
                record(self._folder, step, answered, {question.key: reply})

    @staticmethod
    def _is_open(
        step: PlannedStep, question: Question, answered: Answered, steps: tuple[PlannedStep, ...]
    ) -> bool:
        given, outcome = answered.given(step.id).get(question.key), answered.outcome(step.id)
        has = given and (given.attachments if question.kind == "attach" else given.answer)
        checks = outcome.end.checks if outcome else ()
        is_settled = any(judged.reading.verdict in _SETTLED for judged in checks)
        # An entry from before format 9 does not say what was given.
        is_settled |= outcome is not None and outcome.verdict is not Verdict.NOT_TESTED
        return not has and not is_settled and answered.is_needed(step, steps)
