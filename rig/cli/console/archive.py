"""The run folders, as the page shows them. Nothing outside the runs folder is read."""

import json
import threading
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from rig.cli.console.traces import Json, site_of, trace_of
from rig.evidence import journal
from rig.evidence.entries import (
    ClauseRecord,
    Entry,
    RunFinished,
    RunStarted,
    TestFinished,
    TestStarted,
)
from rig.evidence.folder import RunFolder
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.files.loading import load
from rig.files.shipped import load_equipment
from rig.judge.checks import STEADY, Judged
from rig.judge.verdicts import Verdict
from rig.model.equipment import Equipment
from rig.model.errors import InputError
from rig.model.plans import Plan
from rig.recordings import store
from rig.reporting import conformity, text
from rig.reporting.words import LANGUAGES, Words
from rig.runs.estimate import estimate

DOCUMENTS = {
    "report.html": "text/html",
    "dossier.pdf": "application/pdf",
    "protocol.pdf": "application/pdf",
}
MOST_RUNS = 200


class Missing(Exception):
    """No such run, test or file."""


class Archive:
    def __init__(self, runs: Path) -> None:
        self._runs = runs
        self._lock = threading.Lock()
        self._followed: dict[str, journal.Follower] = {}
        self._listed: dict[str, tuple[int, Json]] = {}

    def folder(self, name: str) -> RunFolder:
        with suppress(OSError, ValueError, InputError):
            path = (self._runs / name).resolve()
            if (
                path.parent == self._runs.resolve()
                and RunFolder(path).inside("journal.jsonl").exists()
            ):
                return RunFolder(path)
        raise Missing(name)

    def document(self, name: str, file: str) -> Path:
        with suppress(InputError):
            if file in DOCUMENTS and (path := self.folder(name).inside(file)).exists():
                return path
        raise Missing(file)

    def version(self, name: str) -> int:
        """It changes whenever the journal does."""
        with suppress(Missing, OSError):
            return self.folder(name).journal.stat().st_size
        return 0

    def listing(self) -> list[Json]:
        """From each results.json, which is far quicker to read than a journal."""
        rows = []
        for path in sorted(self._runs.glob("*/results.json"), key=_age)[:MOST_RUNS]:
            with suppress(Missing, InputError, OSError, ValueError, KeyError, TypeError):
                file = self.folder(name := path.parent.name).inside(path.name)
                if self._listed.get(name, (0,))[0] != (stamp := file.stat().st_mtime_ns):
                    run = json.loads(file.read_bytes())["run"]
                    keys = "started", "plan", "crossing", "unit", "virtual", "complete", "exit_code"
                    self._listed[name] = (
                        stamp,
                        {key: run[key] for key in keys}
                        | {"name": name, "missed": run.get("missed_recommendations", [])},
                    )
                rows.append(self._listed[name][1])
        return sorted(rows, key=lambda row: str(row["started"]), reverse=True)

    def _entries(self, name: str) -> list[Entry]:
        folder = self.folder(name)
        with self._lock:
            follower = self._followed.pop(name, None) or journal.Follower(folder.journal)
            self._followed = dict([*self._followed.items()][-2:]) | {name: follower}
            return follower.entries()

    def _results(self, name: str, is_running: bool) -> tuple[Results, dict[str, TestStarted]]:
        """A test that is under way has not been cut off, so it is given apart."""
        entries, under_way = self._entries(name), dict[str, TestStarted]()
        for entry in entries if is_running else ():
            if isinstance(entry, TestStarted):
                under_way[entry.id] = entry
            elif isinstance(entry, TestFinished):
                under_way.pop(entry.id, None)
            elif isinstance(entry, RunFinished):
                under_way.clear()
        kept = [e for e in entries if not (isinstance(e, TestStarted) and e.id in under_way)]
        return Results(kept), under_way

    def _equipment(self, name: str) -> Equipment:
        run = self._entries(name)[0]
        assert isinstance(run, RunStarted)
        return load_equipment(self.folder(name).inside(f"inputs/{run.equipment_file}")).model

    def overview(self, name: str, is_running: bool, is_paced: bool) -> Json:
        results, under_way = self._results(name, is_running)
        run, folder = results.run, self.folder(name)
        is_running &= results.end is None
        waiting = [
            t for t in run.tests if t.applies and is_running and t.id not in results.finished
        ]
        pending = {test.id for test in waiting}
        awaited = {clause for test in waiting for clause in test.clauses}
        cited = {clause for outcome in results.outcomes for clause in outcome.clauses}
        passed = {
            c for o in results.outcomes for c in o.clauses if o.verdict_for(c) is Verdict.PASS
        }

        cited |= {results.records[clause].demand_of for clause in cited}
        passed |= {results.records[clause].demand_of for clause in passed}

        def remarks(clause: ClauseRecord, words: Words) -> str:
            lacks = () if is_running else conformity.reasons(results, clause, words)
            return " ".join(filter(None, (words.note(clause), *lacks)))

        def shown(clause: str) -> str:
            if (verdict := results.clauses[clause]) is not Verdict.NOT_TESTED:
                return verdict
            return "waiting" if clause in awaited else "in_part" if clause in passed else verdict

        return {
            "name": name,
            **run.model_dump(include={"plan", "crossing", "bench", "unit"}),
            "virtual": results.virtual,
            "spread": run.is_spread,
            "complete": results.complete,
            "stopped": results.end.stopped if results.end else "",
            "unsafe": results.end.unsafe if results.end else "",
            "exitCode": None if is_running else results.exit_code,
            "missed": results.missed_recommendations,
            "conforms": results.conforms,
            "standing": conformity.standing(results),
            "sentence": {name: conformity.sentence(results, name) for name in LANGUAGES},
            "mandatory": len(results.mandatory),
            "lacking": len(results.lacking_a_pass),
            "canResume": bool(run.command) and not results.complete and not is_running,
            "documents": [file for file in DOCUMENTS if (folder.path / file).is_file()],
            "underWay": [t.title for t in run.tests if t.id in under_way],
            "progress": self._progress(name, results, under_way, is_paced) if is_running else None,
            "clauses": [
                c.model_dump(include={"id", "summary", "pl", "cs"})
                | {"verdict": shown(c.id), "remarks": {n: remarks(c, Words(n)) for n in LANGUAGES}}
                for c in results.records.values()
                if c.id in cited
            ],
            "tests": [
                _test(number, outcome)
                | ({"verdict": "waiting"} if outcome.test.id in pending else {})
                for number, outcome in enumerate(results.outcomes)
                if outcome.clauses
            ],
        }

    def _progress(
        self, name: str, results: Results, under_way: dict[str, TestStarted], is_paced: bool
    ) -> Json:
        tests = [test for test in results.run.tests if test.applies]
        done, total = sum(test.id in results.finished for test in tests), len(tests)
        seconds: dict[str, float] = {}
        with suppress(InputError):  # its inputs are stored just after the journal's first line
            stored = self.folder(name).inside("inputs/plan.yaml")
            plan = load(stored, Plan) if stored.exists() else None
            seconds = estimate((t for t in tests if t.uses_bench), self._equipment(name), plan)
        left = sum(s for test, s in seconds.items() if test not in results.finished)
        if (cycles := results.cycles) is not None and (judged := cycles.verdicts.total()):
            done, total = judged, cycles.asked.cycles
            left = results.bench_time / judged * (total - done)
        if not is_paced:  # a virtual bench in lockstep is as fast as it has been so far
            left = left * results.wall_time / results.bench_time if results.bench_time else 0.0
        for start in under_way.values() if is_paced else ():
            left -= min(seconds.get(start.id, 0.0), (datetime.now(UTC) - start.at).total_seconds())
        return {"done": done, "total": total, "secondsLeft": left if left > 0 else None}

    def clause(self, name: str, clause: str, is_running: bool) -> list[Json]:
        """Why it has its verdict: each of its tests that has ended, with the checks."""
        results, _ = self._results(name, is_running)
        return [
            _test(number, outcome)
            | {
                "verdict": outcome.verdict_for(clause),
                "checks": [_check(judged) for judged in outcome.checks(clause)],
                "findings": [finding.message for finding in outcome.findings(clause)],
            }
            for number, outcome in enumerate(results.outcomes)
            if clause in outcome.clauses
            if not is_running or outcome.end.checks or outcome.test.id in results.finished
        ]

    def replay(self, name: str, number: int) -> Json:
        outcomes = self._results(name, False)[0].outcomes
        if not 0 <= number < len(outcomes) or not (outcome := outcomes[number]).end.recording:
            raise Missing(str(number))
        recording = store.load(self.folder(name).inside(outcome.end.recording))
        checks = sorted(outcome.counted, key=lambda j: list(Verdict).index(j.reading.verdict))
        return _test(number, outcome) | {
            "site": site_of(self._equipment(name)),
            "trace": trace_of(recording, outcome.end.journeys),
            "checks": _once_each([_check(judged) for judged in checks]),
            "findings": [finding.message for finding in outcome.end.findings],
            "steps": [step.model_dump() for step in outcome.end.steps],
        }

    def resuming(self, name: str) -> Json:
        """What the command line would ask to have stated again."""
        run = self._results(name, False)[0].run
        units = [(b.unit, b.firmware) for b in run.benches] or [
            (run.unit, run.particulars.unit.firmware)
        ]
        serials, firmwares = ([*filter(None, column)] for column in zip(*units, strict=True))
        return {"unit": serials, "firmware": firmwares}


def _age(path: Path) -> float:
    with suppress(OSError):
        return -path.stat().st_mtime
    return 0.0


def _test(number: int, outcome: Outcome) -> Json:
    return {
        "number": number,
        "title": outcome.test.title,
        "verdict": outcome.verdict,
        "recorded": bool(outcome.end.recording),
    }


def _once_each(checks: list[Json]) -> list[Json]:
    """A reading that counts for several clauses alike is listed once."""
    merged: dict[str, Json] = {}
    for check in checks:
        if (first := merged.setdefault(repr(check | {"clause": ""}), check)) is not check:
            first["clause"] += f", {check['clause']}"
    return [*merged.values()]


def _check(judged: Judged) -> Json:
    check, reading = judged.check, judged.reading
    wires = [
        name for event in (check.start, check.end) if event is not None for name in event.wires()
    ]
    wires += [name for state in check.states[:2] for name in state.wires()]
    return {
        "clause": check.clause,
        "name": check.name,
        "verdict": reading.verdict,
        "reading": " ".join(text.figures(judged)).strip(),
        "steady": check.kind in STEADY,
        "limit": check.limit.model_dump(include={"min", "max", "unit", "declared"}),
        "note": reading.note,
        "span": None if check.kind in ("scope_delay", "emission") else reading.span,
        "wires": [*dict.fromkeys(wires)],
    }
