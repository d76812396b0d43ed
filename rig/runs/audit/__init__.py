"""Checks a run folder that may come from anyone. It opens no bench, and runs nothing from it."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rig.evidence import journal, seal
from rig.evidence.folder import RunFolder
from rig.evidence.results import Results
from rig.evidence.results_json import results_json
from rig.evidence.retests import read_run
from rig.files.kinds import installed
from rig.files.loading import kind_named_by
from rig.files.text import read_bytes
from rig.model.errors import InputError
from rig.reporting.progress import counting
from rig.runs.audit import rejudging, signatures
from rig.runs.operator.recording import judged


@dataclass
class Audit:
    files: list[seal.Difference]
    signing: signatures.Signing
    problems: list[str]  # all else that does not hold
    results: Results | None = None
    checks: int = 0  # that were evaluated again
    passed_over: dict[str, str] = field(default_factory=dict)  # Explorer's and Finder's files
    line_ends: list[str] = field(default_factory=list)  # files in which only those have changed

    @property
    def holds(self) -> bool:
        return not (self.files or self.signing.problems or self.problems)


def audit(folder: RunFolder, trusted: Path | None = None) -> Audit:
    if not any(path.exists() for path in (folder.journal, folder.sums, folder.results)):
        raise InputError(f"{folder.path} is not a run folder: it has no {folder.journal.name}.")
    found = Audit(seal.differences(folder), signatures.examine(folder, trusted), [])
    found.passed_over = seal.passed_over(folder)
    found.line_ends = seal.with_other_line_ends(folder, found.files)
    unknown = None  # a kind of equipment
    try:
        entries = journal.read(folder.inside(folder.journal.name))
        found.results = results = read_run(folder, entries)
        for part in results.parts:
            found.problems += [*_inputs(folder, part), *_answers(part)]
        found.problems += _views(folder, results)
        outcomes = [outcome for part in results.parts for outcome in part.outcomes]
        if results.run.kind in map(kind_named_by, installed()):
            with counting("tests judged again", len(outcomes)) as advance:
                for part in results.parts:
                    found.problems += rejudging.disagreements(folder, part, advance)
        else:
            unknown = results.run.kind
        found.checks = sum(len(outcome.end.checks) for outcome in outcomes)
    except InputError as error:
        found.problems.append(str(error))
    except Exception as error:  # whatever a forged journal provokes, it is a finding
        found.problems.append(f"The journal contradicts itself ({type(error).__name__}: {error}).")
    if unknown is not None and found.holds:
        raise InputError(
            f'This run is of a "{unknown}", and no installed package brings that kind. '
            "Its checks cannot be judged again without it. Install the package."
        )
    return found


def _inputs(folder: RunFolder, results: Results) -> Iterator[str]:
    inputs = f"{results.home}inputs"
    for name, code in results.run.inputs.items():
        if seal.digest(folder.inside(f"{inputs}/{name}")) != code:
            yield f"{inputs}/{name} is not the file that the journal says was used."
    ends = (each.end for some in (results.outcomes, results.answered.entries) for each in some)
    for attachment in dict.fromkeys(file for end in ends for file in end.attachments):
        if seal.digest(folder.inside(attachment.path)) != attachment.sha256:
            yield f"{attachment.path} is not the file that the operator attached."
    if results.run.command.get("virtual") and not results.run.virtual:
        yield "The run was started with --virtual, and the journal calls it real."
    kept = {seal.digest(path) for path in (folder.path / inputs).rglob("*")}
    for code in (code for code in results.files_used if code not in kept):
        yield f"{inputs}/ lacks the file with the hash {code}, which was used."


def _answers(results: Results) -> Iterator[str]:
    """Each entry must be what its answers come to. Before format 9 only the checks were kept."""
    steps = {step.id: step for step in results.run.checklist}
    for entry in results.answered.entries if results.run.format >= 9 else ():
        if entry.test.id not in steps:
            yield f"{entry.test.id} is answered, and is not on the run's checklist."
        elif (
            judged(steps[entry.test.id], entry.given).model_copy(update={"at": entry.end.at})
            != entry.end
        ):
            yield f"{entry.test.id}: its verdict is not what the operator's answers come to."


def _views(folder: RunFolder, results: Results) -> Iterator[str]:
    """Only verdicts and readings are compared, as a later release may add keys."""

    def essence(data: Any) -> dict[str, object]:
        tests = {
            t["id"]: [t["verdict"], *((c["verdict"], c["value"]) for c in t["checks"])]
            for t in data["tests"]
        }
        run = {key: data["run"][key] for key in ("virtual", "complete", "conforms", "unit")}
        clauses = (c for clause in data["clauses"] for c in (clause, *clause.get("demands", ())))
        return run | tests | {clause["id"]: clause["verdict"] for clause in clauses}

    due = essence(json.loads(json.dumps(results_json(results))))
    try:
        stated = essence(json.loads(read_bytes(folder.inside(folder.results.name))))
    except (InputError, ValueError, KeyError, TypeError):
        yield "results.json cannot be read."
        return
    if differing := [key for key in due | stated if due.get(key) != stated.get(key)]:
        yield f"results.json differs from the journal, first in {differing[0]}."
