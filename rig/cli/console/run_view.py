"""One run, as the page shows it: its overview, a clause's tests, and a test's replay."""

from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from urllib.parse import quote

from rig.cli.console.archive import DOCUMENTS, Archive, Missing
from rig.cli.console.traces import Json, site_of, trace_of
from rig.evidence import seal
from rig.evidence.entries import ClauseRecord, RunFinished, TestFinished, TestStarted
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.evidence.retests import read_run
from rig.files.loading import load
from rig.files.shipped import load_equipment
from rig.judge.checks import STEADY, Judged
from rig.judge.verdicts import Verdict
from rig.model.equipment import Equipment
from rig.model.errors import InputError
from rig.model.plans import Plan
from rig.recordings import store
from rig.reporting import conformity, reading_words, text
from rig.reporting.failures import Breach, Cause, breaches_in, causes
from rig.reporting.words import LANGUAGES, Words
from rig.runs.estimate import estimate

PLACES = 5  # of a time, as in a trace


def place_of(name: str, results: Results, breach: Breach | None) -> str:
    """The end of the page's address that opens a run, or a breach in it."""
    run = f"#past/{quote(name, safe='')}"
    if breach is None:
        return run
    at = "" if breach.time is None else f"/{_time(breach)}"
    return f"{run}/{_number(results, breach.outcome)}{at}"


def _number(results: Results, outcome: Outcome) -> int:
    return next(number for number, each in enumerate(results.outcomes) if each is outcome)


def _time(breach: Breach) -> float | None:
    return None if (time := breach.time) is None else round(time, PLACES)


class RunView:
    def __init__(self, archive: Archive, name: str, is_running: bool, language: str) -> None:
        """A test that is under way has not been cut off, so it is kept apart."""
        entries, under_way = archive.entries(name), dict[str, TestStarted]()
        for entry in entries if is_running else ():
            if isinstance(entry, TestStarted):
                under_way[entry.id] = entry
            elif isinstance(entry, TestFinished):
                under_way.pop(entry.id, None)
            elif isinstance(entry, RunFinished):
                under_way.clear()
        kept = [e for e in entries if not (isinstance(e, TestStarted) and e.id in under_way)]
        self._name, self._folder, self._under_way = name, archive.folder(name), under_way
        self._results = results = read_run(self._folder, kept)
        self._own = results.parts[-1]  # without the runs that it retests
        self._is_running = is_running and self._own.end is None
        self._archive, self._words = archive, archive.words(results, language)
        tests = self._own.run.tests if self._is_running else ()
        self._waiting = {t.id: t for t in tests if t.applies and t.id not in self._own.finished}

    def _equipment(self) -> Equipment:
        return load_equipment(self._folder.inside(f"inputs/{self._own.run.equipment_file}")).model

    def overview(self, is_paced: bool) -> Json:
        results, words, is_running = self._results, self._words, self._is_running
        run, later = results.run, self._archive.retest_of(results.run.id)
        is_signed = seal.is_signed(self._folder)
        return {
            "name": self._name,
            **run.model_dump(include={"plan", "crossing", "bench", "unit"}),
            "virtual": results.virtual,
            "spread": run.is_spread,
            "complete": results.complete,
            "stopped": words.say(results.end.stopped) if results.end else "",
            "unsafe": words.say(results.end.unsafe) if results.end else "",
            "exitCode": None if is_running else results.exit_code,
            "missed": results.missed_recommendations,
            "conforms": results.conforms,
            "standing": conformity.standing(results),
            "sentence": {name: conformity.sentence(results, name) for name in LANGUAGES},
            "mandatory": len(results.mandatory),
            "lacking": len(results.lacking_a_pass),
            "counts": results.counts._asdict(),
            "steps": {"total": len(run.checklist), "open": len(results.open_steps)},
            "signed": is_signed,
            "retestOf": [earlier.id for earlier in run.retest_of],
            "retestedIn": later,
            "canResume": bool(run.command) and not (self._own.complete or is_running or is_signed),
            "canRetest": results.can_be_retested and not later,
            "documents": [file for file in DOCUMENTS if (self._folder.path / file).is_file()],
            "underWay": [words.title(t) for t in run.tests if t.id in self._under_way],
            "progress": self._progress(is_paced) if is_running else None,
            "causes": [self._cause(cause) for cause in causes(results)],
            "clauses": self._clauses(),
            "tests": [
                self._test(outcome, number)
                | ({"verdict": "waiting"} if outcome.test.id in self._waiting else {})
                for number, outcome in enumerate(results.outcomes)
                if outcome.clauses
            ],
        }

    def _clauses(self) -> list[Json]:
        results = self._results
        awaited = {clause for test in self._waiting.values() for clause in test.clauses}
        cited = {clause for outcome in results.outcomes for clause in outcome.clauses}
        passed = {
            c for o in results.outcomes for c in o.clauses if o.verdict_for(c) is Verdict.PASS
        }
        cited |= {results.records[clause].demand_of for clause in cited}
        cited |= {clause.id for clause in results.breached}
        passed |= {results.records[clause].demand_of for clause in passed}
        languages = {name: self._archive.words(results, name) for name in LANGUAGES}

        def remarks(clause: ClauseRecord, words: Words) -> str:
            lacks = () if self._is_running else conformity.reasons(results, clause, words)
            return " ".join(filter(None, (words.note(clause), *lacks)))

        def shown(clause: str) -> str:
            if (verdict := results.clauses[clause]) is not Verdict.NOT_TESTED:
                return verdict
            return "waiting" if clause in awaited else "in_part" if clause in passed else verdict

        return [
            c.model_dump(include={"id", "summary", "pl", "cs"})
            | {"verdict": shown(c.id), "shown": self._words.summary(c)}
            | {"remarks": {name: remarks(c, words) for name, words in languages.items()}}
            for c in results.records.values()
            if c.id in cited
        ]

    def _cause(self, cause: Cause) -> Json:
        say = self._words.say
        worst = [
            {
                "clause": clause,
                "check": breach.judged
                and self._check(breach.judged, breach.outcome) | {"clause": ""},
                "message": say(breach.message),
                "test": self._test(breach.outcome, breaches=[breach]),
            }
            for clause, breach in cause.worst.items()
        ]
        return {
            "tests": cause.tests,
            "fault": say(cause.fault),
            "worst": _once_each(worst),
            "following": cause.following,
        }

    def _progress(self, is_paced: bool) -> Json:
        results = self._own
        tests = [test for test in results.run.tests if test.applies]
        done, total = sum(test.id in results.finished for test in tests), len(tests)
        seconds: dict[str, float] = {}
        with suppress(InputError):  # its inputs are stored just after the journal's first line
            stored = self._folder.inside("inputs/plan.yaml")
            plan = load(stored, Plan) if stored.exists() else None
            seconds = estimate((t for t in tests if t.uses_bench), self._equipment(), plan)
        left = sum(s for test, s in seconds.items() if test not in results.finished)
        if (cycles := results.cycles) is not None and (judged := cycles.verdicts.total()):
            done, total = judged, cycles.asked.cycles
            left = results.bench_time / judged * (total - done)
        if not is_paced:  # a virtual bench in lockstep is as fast as it has been so far
            left = left * results.wall_time / results.bench_time if results.bench_time else 0.0
        for start in self._under_way.values() if is_paced else ():
            left -= min(seconds.get(start.id, 0.0), (datetime.now(UTC) - start.at).total_seconds())
        return {"done": done, "total": total, "secondsLeft": left if left > 0 else None}

    def clause(self, clause: str) -> list[Json]:
        """Why it has its verdict: each of its tests that has ended, with the checks."""
        return [
            self._test(outcome, number, (b for b in breaches_in(outcome) if b.clause == clause))
            | {
                "verdict": outcome.verdict_for(clause),
                "checks": [self._check(judged, outcome) for judged in outcome.checks(clause)],
                "findings": [self._words.say(f.message) for f in outcome.findings(clause)],
            }
            for number, outcome in enumerate(self._results.outcomes)
            if clause in outcome.clauses
            if outcome.end.checks or outcome.test.id not in self._waiting
        ]

    def replay(self, number: int) -> Json:
        outcomes, say = self._results.outcomes, self._words.say
        if not 0 <= number < len(outcomes) or not (outcome := outcomes[number]).end.recording:
            raise Missing(str(number))
        recording = store.load(self._folder.inside(outcome.end.recording))
        checks = sorted(outcome.counted, key=lambda j: list(Verdict).index(j.reading.verdict))
        return self._test(outcome, number) | {
            "site": site_of(self._equipment()),
            "trace": trace_of(recording, outcome.end.journeys),
            "checks": _once_each([self._check(judged, outcome) for judged in checks]),
            "findings": [say(finding.message) for finding in outcome.end.findings],
            "steps": [{"time": step.time, "text": say(step.text)} for step in outcome.end.steps],
        }

    def _test(
        self, outcome: Outcome, number: int | None = None, breaches: Iterable[Breach] | None = None
    ) -> Json:
        """Its replay opens at the first of `breaches`, which are by default all of its own."""
        times = map(_time, breaches_in(outcome) if breaches is None else breaches)
        return {
            "number": _number(self._results, outcome) if number is None else number,
            "title": self._words.title(outcome.test),
            "verdict": outcome.verdict,
            "recorded": bool(outcome.end.recording),
            "breach": min((time for time in times if time is not None), default=None),
        }

    def _check(self, judged: Judged, outcome: Outcome) -> Json:
        check, reading = judged.check, judged.reading
        events = (event for event in (check.start, check.end) if event is not None)
        wires = [name for event in events for name in event.wires()]
        wires += [name for state in check.states[2 * reading.pair :][:2] for name in state.wires()]
        has_failed = reading.verdict is Verdict.FAIL
        return {
            "clause": check.clause,
            "name": self._words.say(check.name),
            "verdict": reading.verdict,
            "reading": " ".join(text.figures(judged)).strip(),
            "steady": check.kind in STEADY,
            "limit": check.limit.model_dump(include={"min", "max", "unit", "declared"}),
            "note": reading_words.note(judged, self._words),
            "span": None if check.kind in ("scope_delay", "emission") else reading.span,
            "breach": _time(Breach(check.clause, outcome, judged)) if has_failed else None,
            "wires": [*dict.fromkeys(wires)],
        }


def _once_each(rows: list[Json]) -> list[Json]:
    """A reading that counts for several clauses alike is listed once."""
    merged: dict[str, Json] = {}
    for row in rows:
        if (first := merged.setdefault(repr(row | {"clause": ""}), row)) is not row:
            first["clause"] += f", {row['clause']}"
    return [*merged.values()]
