"""One run: its folder, its journal and its bench."""

import shutil
from collections.abc import Iterable
from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path

from rig.assembly import assemble
from rig.bench.station import Station
from rig.catalogues import Catalogues
from rig.crossing.trains import Train
from rig.errors import InputError, suggest
from rig.evidence import journal
from rig.evidence.entries import (
    FORMAT,
    BenchOpened,
    Entry,
    PlannedTest,
    RunResumed,
    RunStarted,
    TrainUsed,
)
from rig.evidence.folder import RunFolder, new_run_id
from rig.evidence.results import Results
from rig.evidence.resuming import fingerprint, refuse_changes
from rig.files.loading import load
from rig.files.shipped import locate
from rig.judge.verdicts import DECISION_RULE, Limit
from rig.lease import Lease
from rig.plugin.request import Request
from rig.reporting.views import write_results

LEAST_FREE_BYTES = 50_000_000  # enough to end the run in order, and to report it


class Run:
    def __init__(self, request: Request) -> None:
        """Reads and checks every file; writes and energises nothing."""
        self.request = request
        self.assembly = assemble(request.bench)
        self.crossing = self.assembly.crossing.model
        plan = request.plan
        if plan and plan.model.crossings and self.crossing.name not in plan.model.crossings:
            raise InputError(
                f"{plan.outline.where(('crossings',))}: this plan is not for {self.crossing.name}. "
                "Add the crossing to the list, or choose another plan."
            )
        self.catalogues = Catalogues()
        self.catalogues.add(*request.catalogues)
        self.covers = plan.model.covers if plan else ()
        for name in set(self.covers) - set(self.catalogues.files):
            assert plan is not None
            remedy = suggest(name, self.catalogues.files)
            raise InputError(f'{plan.outline.where(("covers",))}: no catalogue "{name}". {remedy}')
        self.id = new_run_id()
        self.folder = RunFolder((request.out or Path("runs", self.id)).absolute())
        self.lease = Lease(self.assembly, self.folder.guardian_log)
        self.done: set[str] = set()  # tests that were finished before the run was resumed
        self._trains: dict[Path, Train] = {}

    def write(self, entry: Entry) -> None:
        journal.append(self.folder.journal, entry)

    def limits(self, clause_id: str) -> dict[str, Limit]:
        return self.catalogues.limits(clause_id, self.assembly.crossing)

    def station(self) -> Station:
        if not self.lease.is_open:
            self.write(BenchOpened(instruments=self.lease.station().identities))
        return self.lease.station()

    def require_room(self) -> None:
        if (free := shutil.disk_usage(self.folder.path).free) < LEAST_FREE_BYTES:
            raise OSError(f"only {free / 1e6:.0f} MB are free on the run folder's disk")

    def start(
        self,
        tests: Iterable[PlannedTest],
        sources: dict[Path, str],
        narrowed: list[str],
        left_out: Iterable[str],
    ) -> RunStarted:
        request, assembly, tests = self.request, self.assembly, tuple(tests)
        cited = {clause.partition("/")[0] for test in tests for clause in test.clauses}
        documents = self.catalogues.documents_for([*cited, *self.covers])
        inputs = self._inputs(documents, sources)
        started = RunStarted(
            format=FORMAT,
            id=self.id,
            rig_version=version("crossing-rig"),
            virtual=assembly.virtual,
            plan=request.plan.model.name if request.plan else "pytest",
            crossing=self.crossing.name,
            bench=assembly.bench.model.name,
            unit=request.unit,
            covers=self.covers,
            decision_rule=DECISION_RULE,
            options=(
                *narrowed,
                *(f"--clause {clause}" for clause in request.clauses),
                *([] if request.shuffle is None else [f"--shuffle {request.shuffle}"]),
                *([f"--defect {request.bench.defect}"] if request.bench.defect else []),
                *(f"--set {setting}" for setting in request.bench.settings),
            ),
            command=self._command(),
            inputs={name: fingerprint(content) for name, content in inputs.items()},
            clauses=tuple(
                c
                for document in documents
                for c in self.catalogues.records(document, self.crossing)
            ),
            tests=tests,
            left_out=tuple(sorted(set(left_out))),
        )
        if request.resume:
            entries = journal.read(self.folder.journal)
            refuse_changes(entries, started)
            earlier = Results(entries)
            self.done, started = earlier.finished, earlier.run
            self.write(RunResumed())
        else:
            self.write(started)
        for name, content in inputs.items():
            self.folder.keep_input(name, content)
        self.folder.page.unlink(missing_ok=True)
        write_results(self.folder)  # so that even a killed run has one that claims nothing new
        return started

    def _inputs(self, documents: list[str], sources: dict[Path, str]) -> dict[str, bytes]:
        assembly, plan = self.assembly, self.request.plan
        inputs = {"crossing.yaml": assembly.crossing.content, "bench.yaml": assembly.bench.content}
        inputs |= {"plan.yaml": plan.content} if plan else {}
        inputs |= {f"instruments/{file.path.name}": file.content for file in assembly.setup.files}
        inputs |= {f"catalogues/{d}.yaml": self.catalogues.files[d].content for d in documents}
        # Not as .py, or pytest would collect the copies along with the originals.
        return inputs | {f"tests/{name}.txt": path.read_bytes() for path, name in sources.items()}

    def _command(self) -> dict[str, object]:
        """What `rig run --resume` needs to ask for the same run."""
        request, assembly = self.request, self.assembly
        if request.plan is None:
            return {}
        return asdict(request.bench) | {
            "plan": str(request.plan.path.resolve()),
            "crossing": str(assembly.crossing.path.resolve()),
            "bench": request.bench.bench and str(assembly.bench.path.resolve()),
            "clauses": request.clauses,
            "keyword": request.keyword,
            "shuffle": request.shuffle,
        }

    def train(self, name: str, near: Path) -> Train:
        path = locate(name, "train", near=near).resolve()
        if path not in self._trains:
            loaded = load(path, Train)
            self.folder.keep_input(f"trains/{path.name}", loaded.content)
            self.write(TrainUsed(path=str(path), sha256=fingerprint(loaded.content)))
            self._trains[path] = loaded.model
        return self._trains[path]
