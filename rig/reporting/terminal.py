"""Live progress and the closing summary."""

from contextlib import suppress

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn
from rich.table import Column, Table
from rich.text import Text

from rig.evidence.entries import PlannedTest, RunStarted
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.judge.verdicts import Verdict
from rig.reporting import conformity, text
from rig.reporting.words import Words

_STYLES = {Verdict.PASS: "green", Verdict.FAIL: "bold red", Verdict.NOT_APPLICABLE: "dim"}


def _style(verdict: Verdict) -> str:
    return _STYLES.get(verdict, "yellow")


class Terminal:
    """Users' text is passed as Text, so rich finds no markup in it."""

    def __init__(self, console: Console) -> None:
        self._console = console
        self._progress = Progress(
            BarColumn(bar_width=20),
            MofNCompleteColumn(),
            TimeElapsedColumn(),
            TextColumn("{task.description}", markup=False, table_column=Column(no_wrap=True)),
            console=console,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
            refresh_per_second=4,
            disable=not console.is_terminal,
        )
        self._broken: dict[str, None] = {}  # the standing rules whose breach has been shown
        self._task = self._progress.add_task("")

    @property
    def is_quiet(self) -> bool:
        return self._console.quiet

    def say(self, words: str, style: str = "") -> None:
        with suppress(OSError):  # the terminal may have been closed
            self._console.print(Text(text.printable(words), style), soft_wrap=True)

    def run_started(self, run: RunStarted, done: int) -> None:
        self.say(
            f"{run.plan} on {run.crossing}: {len(run.tests)} tests" + f", {done} done" * bool(done),
            "bold",
        )
        self._progress.update(self._task, total=len(run.tests), completed=done)
        self._progress.start()

    def test_started(self, test: PlannedTest) -> None:
        self._progress.update(self._task, description=text.printable(test.title))

    def test_finished(self, outcome: Outcome) -> None:
        self._progress.advance(self._task)
        verdict, where = outcome.verdict, f"  ({outcome.bench.name})" if outcome.bench else ""
        if verdict is not Verdict.NOT_APPLICABLE:
            self.say(f"{text.heading(verdict):<5} {outcome.test.title}{where}", _style(verdict))
        again = [name for name in self._broken if outcome.rules.get(name) is Verdict.FAIL]
        for why, line in text.complaint_lines(outcome, leaving_out=again):
            self.say(f"      {line}", _style(why))
        if again:
            names = ", ".join(f'"{name}"' for name in again)
            self.say(f"      FAIL  as before, standing rule {names}", _style(Verdict.FAIL))
        self._broken |= {n: None for n, why in outcome.rules.items() if why is Verdict.FAIL}
        for line in text.waivers(outcome):
            self.say(f"      {line}", "yellow")

    def cycles_started(self, total: int, to_do: int) -> None:
        self.say(f"{total} cycles, {to_do} to do", "bold")
        self._progress.update(self._task, total=total, completed=total - to_do, description="")

    def cycle_finished(self, kept: Outcome | None) -> None:
        if kept is None:
            self._progress.advance(self._task)
        else:
            self.test_finished(kept)

    def stop(self) -> None:
        if self._progress.live.is_started:
            with suppress(OSError):
                self._progress.stop()

    def summarise(self, results: Results) -> None:
        if self._console.quiet:
            return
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
        first, *others = summary_lines(results)
        style = f"bold {_style(conformity.standing(results))}"
        self.say(f"\n{first}", style)
        with suppress(OSError):
            self._console.print("", table, "", sep="\n")
        self.say(first, style)  # again, as the table may have filled the screen
        for line in others:
            self.say(line)


def summary_lines(results: Results) -> list[str]:
    end = results.end
    lines = [
        conformity.sentence(results),
        f"Tests: {text.tally([outcome.verdict for outcome in results.outcomes])}.",
        f"Clauses in the catalogues: {text.clause_tally(results)}.",
        f"{results.bench_time:.0f} s of bench time in {results.wall_time:.1f} s.",
        *conformity.missing_tests(results),
        *text.standing_rules(results),
        *text.seed(results),
        *text.benches(results),
        *text.endurance(results),
        *map(text.deviation, results.deviations),
        *text.recommendations(results),
        *(line for line in results.bench_warnings if not end or line != end.unsafe),
        *text.warnings(results),
        *filter(None, (end.stopped, end.unsafe) if end else ()),
    ]
    return [text.printable(line) for line in lines]
