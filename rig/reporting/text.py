"""The words in which every view gives a reading."""

import math
import re
from collections.abc import Collection, Sequence

from rig.evidence.cycles import CONFIDENCE
from rig.evidence.entries import BenchRecord
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.judge.checks import Judged
from rig.judge.verdicts import NO_BREACH, YES_NO, Verdict
from rig.model.particulars import Deviation
from rig.model.units import Figure

VIRTUAL = "VIRTUAL BENCH: not acceptance evidence"
INCOMPLETE = "INCOMPLETE RUN"
SPREAD = "SEVERAL UNITS: none has had every test"


def heading(verdict: Verdict) -> str:
    return verdict.value.replace("_", " ").upper()


def printable(text: str) -> str:
    """Control characters would steer a terminal, and are not allowed in XML."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", "\ufffd", text)


def figures(judged: Judged) -> tuple[str, str]:
    """The value and its uncertainty, which is rounded up to one digit, or two below a 3."""
    value, uncertainty = judged.reading.value, judged.reading.uncertainty
    if value is None or uncertainty is None or not math.isfinite(value + uncertainty):
        return "no reading", ""
    if judged.check.limit.unit == YES_NO:
        return "yes" if value else "no", ""
    if not uncertainty:
        return str(Figure(round(value, 3), judged.check.limit.unit)), ""
    most = 6 if judged.check.limit.unit == "s" else 15
    places = min(max(0, -math.floor(math.log10(uncertainty / 3))), most)
    shown = math.ceil(uncertainty * 10**places - 1e-9) / 10**places
    unit = judged.check.limit.unit.removeprefix("1")
    return f"{value:.{places}f} {unit}", f"± {shown:.{places}f} {unit}"


def needs(judged: Judged) -> str:
    return "no breach" if judged.check.limit == NO_BREACH else str(judged.check.limit)


def describe(judged: Judged) -> str:
    note = f" ({judged.reading.note})" if judged.reading.note else ""
    reading = " ".join(filter(None, figures(judged)))
    return f"{judged.check.name}: {reading}, needs {needs(judged)}{note}"


def _one_for_each_rule(checks: list[Judged]) -> list[Judged]:
    """Of a standing rule, its first breach. The later ones most likely have the same cause."""

    def rank(judged: Judged) -> tuple[int, float]:
        return list(Verdict).index(judged.reading.verdict), (judged.reading.span or (0.0,))[0]

    first = {j.check.rule: j for j in sorted(checks, key=rank, reverse=True)}
    return [j for j in checks if not j.check.rule or first[j.check.rule] is j]


def complaints(
    outcome: Outcome, clause: str, leaving_out: Collection[str] = ()
) -> list[tuple[Verdict, str]]:
    """Why a test did not pass a clause, worst first; without the standing rules named."""
    found = [(finding.verdict, finding.message) for finding in outcome.findings(clause)]
    explained = {Verdict.PASS} | ({Verdict.ERROR} & {verdict for verdict, _ in found})
    found += [
        (judged.reading.verdict, describe(judged))
        for judged in _one_for_each_rule(outcome.checks(clause))
        if judged.reading.verdict not in explained and judged.check.rule not in leaving_out
    ]
    return sorted(found, key=lambda complaint: list(Verdict).index(complaint[0]))


def complaints_by_reason(
    outcome: Outcome, leaving_out: Collection[str] = ()
) -> dict[tuple[Verdict, str], list[str]]:
    """The same for a whole test, each with the clauses that share it."""
    clauses: dict[tuple[Verdict, str], list[str]] = {}
    for clause in outcome.clauses:
        for complaint in complaints(outcome, clause, leaving_out):
            clauses.setdefault(complaint, []).append(clause)
    return clauses


def complaint_line(verdict: Verdict, clauses: list[str], reason: str) -> str:
    return f"{heading(verdict)}  {', '.join(clauses)}  {reason}"


def complaint_lines(
    outcome: Outcome, leaving_out: Collection[str] = ()
) -> list[tuple[Verdict, str]]:
    return [
        (verdict, complaint_line(verdict, clauses, reason))
        for (verdict, reason), clauses in complaints_by_reason(outcome, leaving_out).items()
    ]


def waivers(outcome: Outcome) -> list[str]:
    """One line for each reason."""
    rules: dict[str, list[str]] = {}
    for name, reason in outcome.test.waivers.items() if outcome.end.recording else ():
        rules.setdefault(reason, []).append(f'"{name}"')
    return [
        f"WAIVED  standing rule{'s' * (len(names) > 1)} {', '.join(names)}: {reason}"
        for reason, names in rules.items()
    ]


def deviation(accepted: Deviation) -> str:
    return (
        f"DEVIATION  {accepted.clause}: {accepted.reason} (accepted by {accepted.accepted_by} on "
        f"{accepted.accepted_on}; the verdict stands)"
    )


def standing_rules(results: Results) -> list[str]:
    verdicts = [verdict for outcome in results.outcomes for verdict in outcome.rules.values()]
    waived = sum(len(o.test.waivers) for o in results.outcomes if o.end.recording)
    counts = filter(None, (tally(verdicts), f"{waived} waived" * bool(waived)))
    total = [f"Judgements, one for each standing rule and recording: {', '.join(counts)}."]
    return [*total * bool(verdicts or waived), *broken_rules(results)]


def seed(results: Results) -> list[str]:
    drawn = results.run.seed
    return [f"The scenes were drawn from seed {drawn}. To play them again: --seed {drawn}"] * (
        drawn is not None
    )


def broken_rules(results: Results) -> list[str]:
    """Each once, with the number of tests that broke it."""
    tests: dict[str, list[str]] = {}
    for outcome in results.outcomes:
        for name in (name for name, verdict in outcome.rules.items() if verdict is Verdict.FAIL):
            tests.setdefault(name, []).append(outcome.test.title)
    return [
        f'BROKEN  standing rule "{name}", in {count(len(titles), "test")}. The first: {titles[0]}'
        for name, titles in tests.items()
    ]


def bench_and_unit(bench: BenchRecord) -> str:
    facts = {"on": bench.pc, "unit": bench.unit, "firmware": bench.firmware}
    return ", ".join([bench.name, *(f"{name} {fact}" for name, fact in facts.items() if fact)])


def benches(results: Results) -> list[str]:
    return [
        f"Tests on bench {bench_and_unit(bench)}: "
        f"{tally([o.verdict for o in results.outcomes if o.bench == bench]) or 'none'}."
        for bench in results.run.benches
    ]


def percent(confidence: float) -> str:
    """Rounded down, so that it claims no more than was earned."""
    return f"{min(math.floor(confidence * 1000), 999) / 10:.1f}"


def endurance(results: Results) -> list[str]:
    if (cycles := results.cycles) is None:
        return []
    verdicts = tally([*cycles.verdicts.elements()]) or "none was judged"
    lines = [f"Cycles, of {cycles.asked.cycles} asked for: {verdicts}."]
    if cycles.confidence is not None:
        lines.append(
            f"{cycles.asked.clause}: {cycles.judged} judged cycles, of which {cycles.failures} did "
            f"not pass, support at most one failure in {cycles.asked.cycles_per_failure:.0f} "
            f"cycles with {percent(cycles.confidence)}% confidence. {CONFIDENCE:.0%} takes "
            f"{cycles.cycles_needed} cycles in all, with no further failure. "
            "This gives the clause no verdict."
        )
    return lines


def tally(verdicts: Sequence[Verdict]) -> str:
    counts = {verdict: verdicts.count(verdict) for verdict in Verdict}
    return ", ".join(f"{n} {heading(verdict).lower()}" for verdict, n in counts.items() if n)


def count(number: int, what: str) -> str:
    return f"{number} {what}{'s' * (number != 1)}"


def test_counts(results: Results) -> list[str]:
    """The operator's steps are counted apart, as they are no tests."""
    tests = [outcome.verdict for outcome in results.outcomes if not outcome.is_a_step]
    steps = [outcome.verdict for outcome in results.outcomes if outcome.is_a_step]
    steps += [Verdict.NOT_APPLICABLE] * len(results.needless_steps)
    unanswered = len(results.open_steps)
    said = ", ".join(filter(None, (tally(steps), f"{unanswered} unanswered" * bool(unanswered))))
    return [f"Tests: {tally(tests) or 'none'}.", *[f"The operator's steps: {said}."] * bool(said)]


def recommendations(results: Results) -> list[str]:
    missed = ", ".join(results.missed_recommendations)
    return [f"RECOMMENDATION MISSED  {missed}: this does not fail acceptance."] * bool(missed)


def warnings(results: Results) -> list[str]:
    """What every page must say about this run."""
    raised = {
        VIRTUAL: results.virtual,
        INCOMPLETE: not results.complete,
        SPREAD: results.run.is_spread,
    }
    return [warning for warning, holds in raised.items() if holds]
