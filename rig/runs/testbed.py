"""What acceptance tests run against: a unit on a bench, with its clauses and standing rules."""

import os
from collections.abc import Iterable
from pathlib import Path

from rig.bench.running import RunningBench
from rig.evidence.entries import Attachment, PlannedTest, TestFinished
from rig.evidence.outcome import Outcome
from rig.files.loading import Loaded, load
from rig.files.shipped import locate
from rig.files.translations import own_phrases
from rig.judge.verdicts import Limit
from rig.model.answers import Answers
from rig.model.errors import InputError, NotTestable, suggest
from rig.model.schema import Reference
from rig.model.trains import Train
from rig.recordings.recording import Recording
from rig.rules.catalogues import Catalogues
from rig.rules.loading import rule_files
from rig.rules.specification import Specification
from rig.runs.assembly import assemble, with_variant
from rig.runs.operator.questions import Question
from rig.runs.operator.sheet import read_answers
from rig.runs.operator.sources import Respondent
from rig.runs.operator.terminal import AtTheTerminal
from rig.runs.owner import BenchOwner
from rig.runs.request import Request

_LATEST: dict[object, Specification] = {}  # one process may start many runs of one unit


class Testbed:
    """It keeps no evidence. A `Run` does."""

    def __init__(self, request: Request, guardian_log: Path | None = None) -> None:
        """Reads and checks every file; writes and energises nothing."""
        self.request = request
        self.assembly = assemble(request.bench)
        self.equipment = self.assembly.equipment.model
        self.kind = self.assembly.kind
        self.catalogues = Catalogues()
        self.catalogues.add(*request.catalogues)
        known = self.catalogues.parts
        if plan := request.plan:
            lists = (("crossings", [self.equipment.name]), ("covers", known))
            plan = plan.following(
                Reference((key, index), names)
                for key, names in lists
                for index in range(len(getattr(plan.model, key)))
            )
        if plan and plan.model.crossings and self.equipment.name not in plan.model.crossings:
            raise InputError(
                f"{plan.outline.where(('crossings',))}: this plan is not for "
                f"{self.equipment.name}. Add it to the list, or choose another plan."
            )
        named = plan.model.covers if plan else ()
        for name in set(named).difference(known):
            assert plan is not None
            where = plan.outline.where(("covers",))
            raise InputError(f'{where}: no catalogue or clause "{name}". {suggest(name, known)}')
        self.covers = tuple(name for name in named if self.catalogues.is_for(name, self.equipment))
        self.foreign = set(named) - set(self.covers)  # the plan has them for other units
        self.decision = plan.model.decision_rule if plan else "four_way"
        self._test_folders: list[Path] = []
        answers = self._answers(request.answers) if request.answers else None
        asks = os.isatty(0) and not self.assembly.virtual and not answers
        asks &= not (plan and plan.model.unattended)
        asks = asks if request.ask is None else request.ask
        self.respondent = Respondent(answers, AtTheTerminal() if asks else None)
        self.settled: frozenset[str] = frozenset()  # in a retest, the tests that are left out
        self._specification: Specification | None = None
        self.owner = BenchOwner(self.assembly, guardian_log)
        self._trains: dict[Path, Train] = {}

    def _answers(self, path: Path) -> Loaded[Answers]:
        clauses = self.catalogues.clauses
        choices = {name: [*clause.ask.choices] for name, clause in clauses.items() if clause.ask}
        file = read_answers(path, choices, own_phrases(self.folders))
        limits = (f"{name} {limit}" for name, clause in clauses.items() for limit in clause.limits)
        keys = {*clauses, *limits}
        return file.following(Reference(("answers", k), keys, True) for k in file.model.answers)

    @property
    def specification(self) -> Specification:
        """The rules beside each catalogue in use, and beside the tests."""
        if self._specification is None:
            beside = (file.path.parent for file in self.catalogues.files.values())
            files = rule_files([*beside, *self._test_folders])
            documents = (file.content for file in self.catalogues.files.values())
            key = self.assembly.equipment.content, self.decision, *documents, *map(id, files)
            if key not in _LATEST:
                situation, clauses = self.kind.situation(), self.catalogues.clauses
                situation.known_features |= self.catalogues.features
                _LATEST.clear()
                _LATEST[key] = Specification(situation, files, clauses, self.limits)
            self._specification = _LATEST[key]
        return self._specification

    @property
    def folders(self) -> list[Path]:
        """Those that may hold a laboratory's translations, the most general first."""
        files = [*self.catalogues.files.values(), *filter(None, [self.request.plan])]
        own = [file.path.parent for file in (self.assembly.equipment, *files)]
        return [*filter(None, [self.kind.folder]), *own, *self._test_folders]

    def take_rules_from(self, folders: Iterable[Path]) -> None:
        self._test_folders, self._specification = list(folders), None

    def swap_controller(self, name: str) -> None:
        """A new virtual bench, around the variant of that name."""
        self.assembly = with_variant(self.assembly, name)
        self.owner = BenchOwner(self.assembly)

    def limits(self, clause_id: str) -> dict[str, Limit]:
        return self.catalogues.limits(clause_id, self.assembly.equipment, self.decision)

    def summary_in_its_own_language(self, clause_id: str) -> str:
        """For the terminal, which has no setting for its language."""
        clause = self.catalogues.clauses[clause_id]
        language = self.catalogues.files[clause_id.partition("/")[0]].model.language
        return {"pl": clause.pl, "cs": clause.cs, "en": "", None: clause.pl or clause.cs}[language]

    def ask_at_the_port(self, prompt: str) -> str:
        """A bench file that names the operator as its port needs one, even without --ask."""
        person, plan = self.respondent.person, self.request.plan
        if person is None and not (plan and plan.model.unattended):
            person = AtTheTerminal()
        answer = person(Question("remote control unit", "text", prompt)) if person else None
        if answer is None:
            raise NotTestable(
                "Nobody answered at the remote control unit. Run it in a terminal; "
                "with plain pytest, add -s."
            )
        return answer.text

    def own_clauses(self, test: PlannedTest) -> tuple[str, ...]:
        """Those of the test's clauses that it counts for on this unit."""
        clauses = self.catalogues.clauses
        own = (c for c in test.clauses if clauses[c].uses_own_method_on(self.equipment))
        return tuple(own) if test.applies else ()

    def outcome(self, test: PlannedTest, end: TestFinished) -> Outcome:
        return Outcome(test, self.own_clauses(test), end.at, end)

    def open_bench(self) -> RunningBench:
        bench = self.owner.open_bench()
        bench.find_train = self.train
        return bench

    def train(self, name: str, near: Path) -> Train:
        path = locate(name, "train", near=near).resolve()
        if path not in self._trains:
            self._trains[path] = self._take_train(load(path, Train))
        return self._trains[path]

    def _take_train(self, loaded: Loaded[Train]) -> Train:
        return loaded.model

    def keep_attachment(self, path: Path) -> Attachment:
        return Attachment(name=path.name, path="")

    def keep(self, recording: Recording) -> str:
        """Where the recording is stored, if anywhere."""
        return ""
