"""What the terminal shows of a run: its progress, what does not pass, and the closing summary."""

import time
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from rich.console import Console
from rich.progress import BarColumn, Progress, ProgressColumn, Task, TextColumn
from rich.table import Column, Table
from rich.text import Text

from rig.evidence.entries import PlannedTest, RunStarted
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.judge.verdicts import Verdict
from rig.reporting import conformity, text
from rig.reporting.progress import Count
from rig.reporting.summary import closing_lines
from rig.reporting.words import Words

SECONDS_BETWEEN_LINES = 60.0  # of progress, in a log
_STYLES = {Verdict.PASS: "green", Verdict.FAIL: "bold red", Verdict.NOT_APPLICABLE: "dim"}


def _style(verdict: Verdict) -> str:
    return _STYLES.get(verdict, "yellow")


class _Clock(ProgressColumn):
    """Counts the tests. Each weighs what it took on the virtual bench."""

    def __init__(self) -> None:
        super().__init__()
        self.start("tests", 0)

    def start(self, what: str, total: int, done: int = 0, weight: float | None = None) -> None:
        self.count = Count(what, total, done=done, done_before=done, weight_to_do=weight)
        self._started = time.monotonic()

    @property
    def now(self) -> float:
        return time.monotonic() - self._started

    def render(self, task: Task) -> Text:
        return Text(self.count.line(self.now))


class Terminal:
    """Users' text is passed as Text, so rich finds no markup in it."""

    def __init__(self, console: Console, is_verbose: bool = False) -> None:
        self._console = console
        self._is_verbose = is_verbose
        self._clock = _Clock()
        self._progress = Progress(
            BarColumn(bar_width=12),
            self._clock,
            TextColumn("{task.description}", markup=False, table_column=Column(no_wrap=True)),
            console=console,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
            refresh_per_second=4,
            disable=not console.is_terminal,
        )
        self._broken: dict[str, None] = {}  # the standing rules whose breach has been shown
        self._explained: set[tuple[Verdict, str]] = set()  # with the clause
        self._seconds: Mapping[str, float] = {}
        self._logged_at = 0.0
        self._task = self._progress.add_task("")

    @property
    def is_quiet(self) -> bool:
        return self._console.quiet

    def say(self, words: str, style: str = "") -> None:
        with suppress(OSError):  # the terminal may have been closed
            self._console.print(Text(text.printable(words), style), soft_wrap=True)

    def run_started(
        self, run: RunStarted, done: Collection[str], seconds: Mapping[str, float]
    ) -> None:
        """`seconds` are the estimated bench times, by test."""
        tests = [test for test in run.tests if test.applies]
        self._seconds = {test.id: seconds[test.id] for test in tests if test.id not in done}
        total, before = len(tests), len(tests) - len(self._seconds)
        counted = text.count(total, "test") + f", {before} done" * bool(before)
        self.say(f"{run.plan} on {run.crossing}: {counted}", "bold")
        self._clock.start("tests", total, before, sum(self._seconds.values()))
        self._progress.update(self._task, total=total, completed=before)
        self._progress.start()

    def test_started(self, test: PlannedTest) -> None:
        self._progress.update(self._task, description=text.printable(test.title))

    def test_finished(self, outcome: Outcome) -> None:
        verdict, where = outcome.verdict, f"  ({outcome.bench.name})" if outcome.bench else ""
        is_folded = verdict is Verdict.PASS and not self._is_verbose and not text.waivers(outcome)
        if verdict is not Verdict.NOT_APPLICABLE and not is_folded:
            self.say(f"{text.heading(verdict):<5} {outcome.test.title}{where}", _style(verdict))
        for why, line in self._all_reasons(outcome) if self._is_verbose else self._news(outcome):
            self.say(f"      {line}", _style(why))
        for line in text.waivers(outcome):
            self.say(f"      {line}", "yellow")
        if outcome.test.applies:
            self._advance(self._seconds.get(outcome.test.id, 0.0))

    def _news(self, outcome: Outcome) -> Iterable[tuple[Verdict, str]]:
        """The first reason for each clause's verdict. An error of the bench is always told."""
        for (why, reason), clauses in text.complaints_by_reason(outcome).items():
            new = {(why, clause) for clause in clauses} - self._explained
            if new or why is Verdict.ERROR:
                self._explained |= new
                yield why, text.complaint_line(why, clauses, reason)

    def _all_reasons(self, outcome: Outcome) -> Iterable[tuple[Verdict, str]]:
        again = [name for name in self._broken if outcome.rules.get(name) is Verdict.FAIL]
        yield from text.complaint_lines(outcome, leaving_out=again)
        if again:
            names = ", ".join(f'"{name}"' for name in again)
            yield Verdict.FAIL, f"FAIL  as before, standing rule {names}"
        self._broken |= {n: None for n, why in outcome.rules.items() if why is Verdict.FAIL}

    def _advance(self, weight: float) -> None:
        now, count = self._clock.now, self._clock.count
        count.step(now, weight)
        self._progress.advance(self._task)
        if not self._console.is_terminal and now - self._logged_at > SECONDS_BETWEEN_LINES:
            self._logged_at = now
            self.say(count.line(now))

    def cycles_started(self, total: int, to_do: int) -> None:
        self.say(f"{total} cycles, {to_do} to do", "bold")
        self._clock.start("cycles", total, total - to_do)
        self._logged_at = 0.0
        self._progress.update(self._task, total=total, completed=total - to_do, description="")

    def cycle_finished(self, kept: Outcome | None) -> None:
        if kept is None:
            self._advance(0.0)
        else:
            self.test_finished(kept)

    def stop(self) -> None:
        if self._progress.live.is_started:
            with suppress(OSError):
                self._progress.stop()

    def summarise(self, results: Results, folder: Path, warnings: Iterable[str] = ()) -> None:
        if self._console.quiet:
            return
        self.say("")
        if self._is_verbose:
            self._list_clauses(results)
        for warning in warnings:
            self.say(warning, "yellow")
        for line in closing_lines(results, folder, self._is_verbose):
            self.say(line.text, _style(line.verdict) if line.verdict else "")

    def _list_clauses(self, results: Results) -> None:
        table = Table(box=None, pad_edge=False)
        for title in ("Clause", "Verdict"):
            table.add_column(title, no_wrap=True)
        table.add_column("Summary", ratio=1)
        tested = {clause for outcome in results.outcomes for clause in outcome.clauses}
        passed = {
            c for o in results.outcomes for c in o.clauses if o.verdict_for(c) is Verdict.PASS
        }
        tested |= {results.records[clause].demand_of for clause in tested}
        passed |= {results.records[clause].demand_of for clause in passed}
        for clause in (clause for clause in results.records.values() if clause.id in tested):
            verdict = results.clauses[clause.id]
            in_part = verdict is Verdict.NOT_TESTED and clause.id in passed
            shown = Text("TESTED IN PART" if in_part else text.heading(verdict), _style(verdict))
            summary = Text(text.printable(clause.summary))
            lacks = conformity.reasons(results, clause, Words(), naming_tests=False)
            remarks = Words().note(clause), " ".join(lacks)
            for remark in filter(None, remarks):
                summary.append(f"\n{text.printable(remark)}", "dim")
            table.add_row(Text(clause.id), shown, summary)
        if table.row_count:
            with suppress(OSError):
                self._console.print(table, "", sep="\n")
