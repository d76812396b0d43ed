"""The lines with which a run ends in the terminal. What matters most comes last."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rig.evidence.results import Results
from rig.judge.verdicts import Verdict
from rig.reporting import conformity, text
from rig.reporting.failures import Breach, Cause, causes

MOST_NAMED = 12  # clauses in one line


class Line(NamedTuple):
    text: str
    verdict: Verdict | None = None  # gives it a colour


def closing_lines(results: Results, folder: Path | None, is_verbose: bool = False) -> list[Line]:
    """Results that are of several folders have no `folder`, and get no advice on commands."""
    end = results.end
    lines = [
        *map(Line, _details(results, is_verbose)),
        *_failures(results, folder),
        *map(Line, _retest(results, folder)),
        Line(conformity.sentence(results), conformity.standing(results)),
        *map(Line, text.warnings(results)),
        *map(Line, filter(None, (end.stopped, end.unsafe) if end else ())),
    ]
    return [line._replace(text=text.printable(line.text)) for line in lines]


def _details(results: Results, is_verbose: bool) -> Iterator[str]:
    yield from conformity.missing_tests(results)
    if is_verbose:
        yield from text.standing_rules(results)
    yield from text.test_counts(results)
    yield f"{results.bench_time:.0f} s of bench time in {results.wall_time:.1f} s."
    yield from text.seed(results)
    yield from text.benches(results)
    yield from text.endurance(results)
    yield from map(text.deviation, results.deviations)
    yield from text.recommendations(results)
    unsafe = results.end.unsafe if results.end else ""
    yield from (line for line in results.bench_warnings if line != unsafe)
    lacking = {c: v for c, v in results.counted.items() if v not in (Verdict.PASS, Verdict.FAIL)}
    named = f" ({', '.join(lacking)})" * (len(lacking) <= MOST_NAMED)
    if lacking:
        yield f"Mandatory clauses that are not shown: {text.tally([*lacking.values()])}{named}."


def _failures(results: Results, folder: Path | None) -> Iterator[Line]:
    found = causes(results)
    if found:
        failed, likely = text.count(results.counts.failed, "clause"), "likely cause"
        yield Line("")
        yield Line(f"{failed} failed, with {text.count(len(found), likely)}.", Verdict.FAIL)
    for number, cause in enumerate(found, start=1):
        after = f', after "{cause.fault}"' * bool(cause.fault)
        yield Line(
            f"Cause {number} shows in {text.count(cause.tests, 'test')}. "
            f'The simplest is "{cause.simplest.outcome.test.title}"{after}.'
        )
        yield from _clauses(cause)
        recorded = [c for c, breach in cause.worst.items() if breach.outcome.end.recording]
        if recorded and folder:
            seen = min(recorded, key=lambda clause: cause.worst[clause].time is None)
            yield Line(f'  To see it in the replay: rig console "{folder}" --clause {seen}')
    yield from [Line("")] * bool(found)


def _clauses(cause: Cause) -> Iterator[Line]:
    """Clauses that have the same worst reading share its lines."""
    sharing: dict[tuple[str, str], list[str]] = {}
    for clause, breach in cause.worst.items():
        sharing.setdefault((reading_of(breach), _moment(breach)), []).append(clause)
    for (reading, moment), clauses in sharing.items():
        yield Line(f"  FAIL  {', '.join(clauses)}  {reading}", Verdict.FAIL)
        yield Line(f"        {moment}")
    if cause.following:
        named = conformity.some(cause.following, MOST_NAMED)
        yield Line(f"  FAIL  {named}  as they follow from these", Verdict.FAIL)


def reading_of(breach: Breach) -> str:
    return text.describe(breach.judged) if breach.judged else breach.message


def _moment(breach: Breach) -> str:
    at = "" if breach.time is None else f"at {breach.time:.3f} s "
    return f'{at}in "{breach.outcome.test.title}"'


def _retest(results: Results, folder: Path | None) -> Iterator[str]:
    if results.can_be_retested and folder:
        unit = " --unit SERIAL" * bool(
            results.run.unit and not results.run.command.get("particulars")
        )
        more = unit * (not results.virtual) + " --firmware VERSION" * results.has_firmware
        yield f'To run again what did not pass: rig run --retest "{folder}"{more}'
