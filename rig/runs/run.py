"""One run: its folder, its journal and its bench."""

import shutil
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path

from rig.bench.lacking import lacking_wires
from rig.bench.running import RunningBench
from rig.evidence import journal, seal
from rig.evidence.checklist import Answered
from rig.evidence.entries import (
    AnswersUsed,
    Attachment,
    BenchOpened,
    BenchWarned,
    EnduranceRecord,
    Entry,
    PlannedStep,
    PlannedTest,
    RunFinished,
    RunResumed,
    RunStarted,
    TrainUsed,
    bench_input,
    equipment_input,
)
from rig.evidence.folder import RunFolder, new_run_id
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.evidence.resuming import fingerprint, refuse_changes
from rig.evidence.retests import keep_earlier, read_run, together
from rig.evidence.writing import as_only_writer
from rig.files.loading import Loaded
from rig.files.shipped import source_name
from rig.files.translations import own_phrases
from rig.judge.verdicts import Verdict
from rig.model.clauses import ADVISORY
from rig.model.errors import InputError
from rig.model.plans import MOST_CYCLES
from rig.model.trains import Train
from rig.recordings import store
from rig.recordings.recording import Recording
from rig.reporting.views import write_results
from rig.rules.needs import needs_of
from rig.runs import retest
from rig.runs.journal_head import journal_head
from rig.runs.operator.filling import Replies, record_all, written_replies
from rig.runs.operator.inspections import steps_of
from rig.runs.operator.recording import NewFile, keep
from rig.runs.operator.sheet import SUFFIXES, refuse_another_unit
from rig.runs.operator.type_documents import reused_replies
from rig.runs.particulars import RunParticulars
from rig.runs.request import Request
from rig.runs.testbed import Testbed

CYCLES_PER_FAILURE = "cycles_per_failure"
LEAST_FREE_BYTES = 50_000_000  # enough to end the run in order, and to report it


class Run(Testbed):
    def __init__(self, request: Request) -> None:
        self.id = new_run_id()
        self.folder = RunFolder((request.out or Path("runs", self.id)).absolute())
        self.done: set[str] = set()  # tests that were finished before the run was resumed
        self.before: Results | None = None  # the runs that it retests, if their passes count
        self.notices: list[str] = []  # for the user, once it has started
        self.has_started = False  # until then it may be refused, and must leave its folder as it is
        super().__init__(request, self.folder.guardian_log)
        self.run_particulars = RunParticulars(self)
        self.benches = self.run_particulars.benches
        self.endurance = self._endurance()
        self._take_earlier_runs()
        self.budget = request.budget or (request.plan.model.budget if request.plan else None)

    def _take_earlier_runs(self) -> None:
        request, unit = self.request, self.run_particulars.particulars.unit
        if request.resume:
            earlier = read_run(self.folder).parts[:-1]
            self.before = together(earlier) if earlier else None
        elif request.retest is not None:
            first = retest.run_to_retest(request.retest)
            if self.folder.path.resolve().is_relative_to(request.retest.resolve()):
                raise InputError("--out lies in the run that is retested. Choose another folder.")
            retest.refuse_another_unit(first, unit.serial)
            lapse = retest.why_passes_lapse(first, unit.firmware)
            self.before = None if lapse else first
            self.notices.append(lapse or f"The passes of run {first.run.id} still count.")
        self.settled = retest.settled_tests(self.before) if self.before else frozenset()

    def write(self, entry: Entry) -> None:
        with as_only_writer(self.folder):
            journal.append(self.folder.journal, entry)
        if self.has_started:
            log = self.assembly.controller_log
            self.folder.add_to_controller_log(log.take(is_last=isinstance(entry, RunFinished)))

    def open_bench(self) -> RunningBench:
        if self.owner.opened is None:
            self.write(BenchOpened(instruments=self.owner.open_bench().identities))
        return super().open_bench()

    def record_warnings(self) -> list[str]:
        """Returns the new ones, for the terminal."""
        for text in (new := self.owner.take_warnings()):
            self.write(BenchWarned(text=text))
        return new

    def require_room(self) -> None:
        if (free := shutil.disk_usage(self.folder.path).free) < LEAST_FREE_BYTES:
            raise OSError(f"only {free / 1e6:.0f} MB are free on the run folder's disk")

    def reason_to_stop(self, outcome: Outcome) -> str:
        """Empty unless -x ends the run here. A missed recommendation fails no run."""
        for name in outcome.cited if self.request.exit_first else ():
            verdict = outcome.verdict_for(name)
            is_advice = self.catalogues.clauses[name].obligation in ADVISORY
            if verdict is Verdict.ERROR or (verdict is Verdict.FAIL and not is_advice):
                return f"-x was given, and {outcome.test.id} did not pass"
        return ""

    def start(
        self,
        tests: Iterable[PlannedTest],
        sources: dict[Path, str],
        narrowed: list[str],
        missing: dict[str, tuple[str, ...]],
    ) -> RunStarted:
        request, assembly, tests = self.request, self.assembly, tuple(tests)
        run_particulars = self.run_particulars
        if request.plan and request.plan.model.formal and not assembly.virtual:
            run_particulars.require(request.plan.model.name)
        repeated = sum(test.applies and test.uses_bench for test in tests)
        if self.endurance and not 0 < repeated <= self.endurance.cycles:
            raise InputError(
                f"{repeated} of this plan's tests use the bench on {self.equipment.name}. An "
                "endurance run needs at least one, and at least a cycle for each."
            )
        scope = self.scope(tests)
        inputs = self.shared_inputs(scope, sources) | run_particulars.inputs
        for index in range(len(self.benches.names)):
            inputs |= {bench_input(index, n): c for n, c in self.benches.inputs(index).items()}
        wires = self.equipment.wire_list()
        each = (lacking_wires(a.setup.wiring, wires) for a in self.benches.assemblies)
        unwired = frozenset().union(*each)
        needs = needs_of(self.specification) if unwired else ()
        started = journal_head(
            self.specification,
            self.catalogues,
            scope,
            inputs,
            self.decision,
            id=self.id,
            virtual=assembly.virtual,
            plan=request.plan.model.name if request.plan else "pytest",
            bench=", ".join(self.benches.names),
            benches=self.benches.records,
            endurance=self.endurance,
            seed=request.seed,
            unit=run_particulars.particulars.unit.serial,
            particulars=run_particulars.particulars,
            calibration=run_particulars.calibration,
            covers=self.covers,
            options=(
                *narrowed,
                *([f"--retest {self.before.run.id}"] if self.before else []),
                *(f"--clause {clause}" for clause in request.clauses),
                *([] if request.shuffle is None else [f"--shuffle {request.shuffle}"]),
                *([f"--controller {request.bench.controller}"] if request.bench.controller else []),
                *([f"--defect {request.bench.defect}"] if request.bench.defect else []),
                *["--awkward"] * request.bench.awkward,
                *(f"--set {setting}" for setting in request.bench.settings),
            ),
            command=self._command(),
            checklist=self._checklist(),
            translations=own_phrases(self.folders),
            forms=tuple(self.catalogues.forms(scope)),
            tests=tests,
            left_out=tuple(sorted(missing)),
            missing=missing,
            unwired=tuple(sorted(unwired)),
            needs=tuple(n for n in needs if n.clause in scope and n.unmet([unwired])),
        )
        with as_only_writer(self.folder):
            return self._open_journal(started, inputs)

    def _checklist(self) -> tuple[PlannedStep, ...]:
        """A retest of one clause goes on with the whole checklist."""
        earlier = self.before.run.checklist if self.before else ()
        return tuple({step.id: step for step in (*earlier, *steps_of(self))}.values())

    def _open_journal(self, started: RunStarted, inputs: dict[str, bytes]) -> RunStarted:
        """Whatever can refuse the run comes before the first change of its folder."""
        request, folder, steps = self.request, self.folder, started.checklist
        if request.resume:
            refuse_changes(entries := journal.read(folder.journal), started)
            seal.refuse_if_signed(folder, "Start a new run.")
            seal.refuse_if_damaged(folder)
            folder.require_closed_views()
            so_far = read_run(folder, entries)
            replies = self._replies(started, so_far.answered)
            folder.sums.unlink(missing_ok=True)
            self.done, started = so_far.parts[-1].finished, so_far.parts[-1].run
            self.write(RunResumed())
        else:
            replies = self._replies(started, self.before.answered if self.before else Answered(()))
            if self.before is not None and request.retest is not None:
                retest.refuse_what_cannot_be_combined(self.before, started)
                source = RunFolder(request.retest.absolute())
                with as_only_writer(source):
                    earlier = keep_earlier(source, self.before.parts[-1].run, folder)
                started = started.model_copy(update={"retest_of": earlier})
            self.write(started)
        self.has_started = True
        for name, content in inputs.items():
            folder.keep_input(name, content)
        if (answers := self.respondent.file) is not None:  # it may grow before a run is resumed
            suffix = answers.path.suffix.casefold()
            folder.keep_input(
                f"answers{suffix if suffix in SUFFIXES else '.yaml'}", answers.content
            )
            self.write(AnswersUsed(sha256=fingerprint(answers.content)))
        if replies:
            record_all(folder, steps, read_run(folder).answered, replies)
        for view in (folder.page, folder.dossier, folder.protocol):
            view.unlink(missing_ok=True)
        write_results(folder)  # so that even a killed run has one that claims nothing new
        return started

    def _replies(self, started: RunStarted, answered: Answered) -> Replies:
        """The answers file counts before the documents of another run."""
        file, source = self.respondent.file, self.request.documents_from
        if file is not None:
            refuse_another_unit(file, started.unit)
        written = written_replies(file, started.checklist, answered) if file else {}
        reused = reused_replies(source, started, answered) if source else {}
        if source:
            count = len(reused.keys() - written.keys())
            self.notices.append(f"Documents of the type that are taken from {source}: {count}.")
        return reused | written

    def shared_inputs(self, scope: set[str], sources: dict[Path, str]) -> dict[str, bytes]:
        """Those that are the same on every bench, by name in the run folder."""
        plan = self.request.plan
        inputs = {equipment_input(self.equipment.kind): self.assembly.equipment.content}
        inputs |= {"plan.yaml": plan.content} if plan else {}
        inputs |= self.catalogues.contents(scope, self.equipment)
        root = plan.path.parent if plan else Path()
        sources = sources | {f.path: source_name(f.path, root) for f in self.specification.files}
        # Not as .py, or pytest would collect the copies along with the originals.
        return inputs | {f"tests/{name}.txt": path.read_bytes() for path, name in sources.items()}

    def scope(self, tests: Iterable[PlannedTest]) -> set[str]:
        return self.catalogues.scope(self.covers, (c for test in tests for c in test.clauses))

    def _endurance(self) -> EnduranceRecord | None:
        plan, cycles = self.request.plan, self.request.cycles
        if plan is None or (asked := plan.model.endurance) is None:
            if cycles is not None:
                raise InputError('--cycles is for a plan with "endurance", such as endurance.')
            return None
        if self.benches.records:
            raise InputError(
                "An endurance run counts the cycles of one unit. Start it on its bench's own PC."
            )
        if cycles is not None and not 1 <= cycles <= MOST_CYCLES:
            raise InputError(f"--cycles: choose from 1 to {MOST_CYCLES}.")
        record = EnduranceRecord(cycles=cycles or asked.cycles)
        if not asked.clause:
            return record
        clause = self.catalogues.clauses.get(asked.clause)
        figure = clause.figures.get(CYCLES_PER_FAILURE) if clause else None
        if figure is None or figure.unit != "cycles" or figure.value <= 1:
            raise InputError(
                f"{plan.outline.where(('endurance', 'clause'))}: no clause "
                f'"{asked.clause}" has a figure "{CYCLES_PER_FAILURE}" in cycles. Name another.'
            )
        if not self.catalogues.is_for(asked.clause, self.equipment):
            return record
        return record.model_copy(update={"clause": asked.clause, CYCLES_PER_FAILURE: figure.value})

    def _command(self) -> dict[str, object]:
        """What `rig run --resume` needs to ask for the same run."""
        request, assembly = self.request, self.assembly
        if request.plan is None:
            return {}
        files = [str(each.bench.path.resolve()) for each in self.benches.assemblies]
        choices = asdict(request.bench)
        del choices["equipment"]  # it is stored by its older name
        return choices | {
            "plan": str(request.plan.path.resolve()),
            "crossing": str(assembly.equipment.path.resolve()),
            "bench": request.bench.bench and files,
            "copies": len(files),
            "cycles": request.cycles,
            "clauses": request.clauses,
            "keyword": request.keyword,
            "shuffle": request.shuffle,
            **({} if request.seed is None else {"seed": request.seed}),
            "particulars": request.particulars and str(request.particulars.resolve()),
            "answers": request.answers and str(request.answers.resolve()),
            **({} if request.retest is None else {"retest": str(request.retest.resolve())}),
        }

    def _take_train(self, loaded: Loaded[Train]) -> Train:
        self.folder.keep_input(f"trains/{loaded.path.name}", loaded.content)
        self.write(TrainUsed(path=str(loaded.path), sha256=fingerprint(loaded.content)))
        return loaded.model

    def keep_attachment(self, path: Path) -> Attachment:
        with as_only_writer(self.folder):
            return keep(self.folder, NewFile.at(path))

    def keep(self, recording: Recording) -> str:
        path = self.folder.new_recording()
        store.save(recording, path)
        return self.folder.name_of(path)
