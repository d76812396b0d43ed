"""One run: its folder, its journal and its bench."""

from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path

from rig.assembly import assemble
from rig.crossing.trains import Train
from rig.errors import InputError
from rig.evidence import journal
from rig.evidence.entries import FORMAT, BenchOpened, Entry, PlannedTest, RunStarted
from rig.evidence.folder import RunFolder, new_run_id
from rig.files.loading import load
from rig.files.shipped import locate
from rig.judge.verdicts import DECISION_RULE
from rig.plugin.catalogues import Catalogues
from rig.plugin.lease import Lease
from rig.plugin.request import Request
from rig.reporting.views import write_results


class Run:
    def __init__(self, request: Request) -> None:
        """Reads and checks every file; writes and energises nothing."""
        self.request = request
        self.assembly = assemble(
            request.crossing, request.bench, request.virtual, request.defect, request.settings
        )
        self.crossing = self.assembly.crossing.model
        plan = request.plan
        if plan and plan.model.crossings and self.crossing.name not in plan.model.crossings:
            raise InputError(
                f"{plan.outline.where(('crossings',))}: this plan is not for {self.crossing.name}. "
                "Add the crossing to the list, or choose another plan."
            )
        self.catalogues = Catalogues(self.assembly.crossing)
        for path in request.catalogues:
            self.catalogues.add(path)
        self.id = new_run_id()
        self.folder = RunFolder((request.out or Path("runs", self.id)).absolute())
        self.lease = Lease(self.assembly, lambda ids: self.write(BenchOpened(instruments=ids)))
        self._trains: dict[Path, Train] = {}

    def write(self, entry: Entry) -> None:
        journal.append(self.folder.journal, entry)

    def start(
        self, tests: Iterable[PlannedTest], sources: dict[Path, str], narrowed: list[str]
    ) -> RunStarted:
        request, assembly, tests = self.request, self.assembly, tuple(tests)
        cited = {clause.partition("/")[0] for test in tests for clause in test.clauses}
        documents = [document for document in self.catalogues.files if document in cited]
        started = RunStarted(
            format=FORMAT,
            id=self.id,
            rig_version=version("crossing-rig"),
            virtual=assembly.virtual,
            plan=request.plan.model.name if request.plan else "pytest",
            crossing=self.crossing.name,
            bench=assembly.bench.model.name,
            decision_rule=DECISION_RULE,
            options=(
                *narrowed,
                *(f"--clause {clause}" for clause in request.clauses),
                *([f"--defect {request.defect}"] if request.defect else []),
                *(f"--set {setting}" for setting in request.settings),
            ),
            clauses=tuple(c for document in documents for c in self.catalogues.records(document)),
            tests=tests,
        )
        self.write(started)
        keep = self.folder.keep_input
        keep("crossing.yaml", assembly.crossing.content)
        keep("bench.yaml", assembly.bench.content)
        if request.plan:
            keep("plan.yaml", request.plan.content)
        for profile in assembly.setup.profiles:
            keep(f"instruments/{profile.path.name}", profile.content)
        for document in documents:
            keep(f"catalogues/{document}.yaml", self.catalogues.files[document].content)
        for path, name in sources.items():
            # Not as .py, or pytest would collect the copy along with the original.
            keep(f"tests/{name}.txt", path.read_bytes())
        write_results(self.folder)  # so that even a killed run has one, in which nothing passes
        return started

    def train(self, name: str, near: Path) -> Train:
        path = locate(name, "train", near=near)
        if path not in self._trains:
            loaded = load(path, Train)
            self.folder.keep_input(f"trains/{path.name}", loaded.content)
            self._trains[path] = loaded.model
        return self._trains[path]
