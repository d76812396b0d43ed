"""What a worker is told to do, in terms that hold on another PC with a copy of the project."""

from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path
from typing import Any

import pytest

from rig.evidence.resuming import fingerprint
from rig.files.loading import load
from rig.files.shipped import ROOT
from rig.model.plans import Plan
from rig.plugin import collection
from rig.plugin.executor import Planned
from rig.runs.assembly import Choices
from rig.runs.request import BenchAndUnit, Request
from rig.runs.run import Run

Job = dict[str, Any]

BEAT_SECONDS = 1.0
SILENCE_SECONDS = 15.0  # after which either side takes the other for lost
_SHIPPED = "shipped:"


def portable(path: Path) -> str:
    """From the shipped files, or from the working folder, if it lies below either."""
    path = path.resolve()
    bases = [(_SHIPPED, ROOT / name) for name in ("fixtures", "test_plans")]
    for prefix, base in (*bases, ("", Path.cwd().resolve())):
        if path.is_relative_to(base):
            return prefix + path.relative_to(ROOT if prefix else base).as_posix()
    return str(path)


def local(name: str) -> Path:
    return ROOT / name.removeprefix(_SHIPPED) if name.startswith(_SHIPPED) else Path(name)


def job_for(run: Run, index: int, arguments: list[str]) -> Job:
    """`arguments` are pytest's, for a run that has no plan."""
    request, assembly = run.request, run.benches.assemblies[index]
    return {
        "choices": asdict(request.bench),
        "equipment": portable(assembly.equipment.path),
        "bench": request.bench.bench and portable(assembly.bench.path),
        "plan": request.plan and portable(request.plan.path),
        "catalogues": [portable(path) for path in request.catalogues],
        "answers": request.answers and portable(request.answers),
        "arguments": [] if request.plan else arguments,
        "same": {
            key: getattr(request, key)
            for key in ("clauses", "keyword", "shuffle", "budget", "seed")
        },
        "exit_first": request.exit_first,
        "ask": run.respondent.person is not None,
    }


def request_of(job: Job, out: Path) -> Request:
    files = {key: job[key] and str(local(job[key])) for key in ("equipment", "bench")}
    return Request(
        Choices(**job["choices"] | files),
        job["plan"] and load(local(job["plan"]), Plan),
        tuple(map(local, job["catalogues"])),
        places=(BenchAndUnit(files["bench"]),),
        out=out,
        answers=job["answers"] and local(job["answers"]),
        ask=False,
        exit_first=job["exit_first"],
        **job["same"],
    )


def summary(
    run: Run, index: int, root: Path, items: list[pytest.Item], planned: Planned
) -> dict[str, str]:
    """Everything that must be the same on both sides before a worker's evidence can count."""
    inputs = run.shared_inputs(run.scope(planned.values()), collection.sources_of(planned, root))
    own = run.benches.inputs(index)
    answers = {"the answers": run.respondent.file.content} if run.respondent.file else {}
    tests = "\n".join(planned[item].id if item in planned else item.name for item in items)
    files = inputs | own | answers | {"the list of tests": tests.encode(errors="replace")}
    return {"the version of the rig": version("crossing-rig")} | {
        name: fingerprint(content) for name, content in files.items()
    }
