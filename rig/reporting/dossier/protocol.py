"""A document's own forms, filled in, each in its own language."""

from collections.abc import Iterator

from rig.evidence.results import Results
from rig.judge.verdicts import YES_NO, Verdict
from rig.model.clauses import Form, Row
from rig.reporting import conformity, text
from rig.reporting.dossier.readings import Json, limit_in_symbols
from rig.reporting.words import Words

_MARKS = {Verdict.PASS: "OK", Verdict.FAIL: "NOK"}


def filled(form: Form, results: Results, words: Words | None = None) -> Json:
    """`words` are those of a dossier around it, and serve if they are in the form's language."""
    if words is None or words.language != form.language:
        words = Words.of(results, form.language)
    given = results.run.all_particulars
    days = sorted({outcome.end.at.date().isoformat() for outcome in results.outcomes})
    groups = [row.group for part in results.run.forms for row in part.rows if row.group]
    unit = given.unit
    facts = {
        "inspection": groups[-1] if groups else "",
        "dates": " – ".join(dict.fromkeys(days[:1] + days[-1:])),
        results.run.heading: results.run.crossing,
        "place": given.place,
        "unit": " ".join(filter(None, (unit.maker, unit.type, unit.serial))),
        "run": results.run.id,
        "verdict": conformity.sentence(results, form.language),  # not every clause has a row
    }
    flags = {"virtual": results.virtual, "incomplete": not results.complete}
    flags["spread"] = results.run.is_spread
    return {
        "title": form.title,
        "language": form.language,
        "words": words.all,
        "maintainer": given.laboratory.name,
        "warnings": [words(flag) for flag, raised in flags.items() if raised],
        "facts": [[words(key), value] for key, value in facts.items()],
        "rows": [_row(row, number, results, words) for number, row in enumerate(form.rows, 1)],
        "signers": [given.operator, *(given.witnesses or [""])],
    }


def _row(row: Row, number: int, results: Results, words: Words) -> list[str]:
    """Only a pass is OK, and only a failure NOK. Anything else is said in the remarks."""
    verdict = results.clauses[row.clause]
    remarks = [words(verdict)] * (verdict not in _MARKS)
    remarks += dict.fromkeys(_remarks(row.clause, results, words))
    remarks += filter(None, [words.note(results.records[row.clause])])
    for demand in (d for d in results.demands_of(row.clause) if d.applies):
        remarks.append(f"{words.summary(demand)} {words(results.clauses[demand.id])}.")
        remarks += filter(None, [words.note(demand)])
        remarks += dict.fromkeys(_remarks(demand.id, results, words))
    remarks += (
        words("deviation_text", reason=d.reason, by=d.accepted_by, on=d.accepted_on)
        for d in results.deviations_of(row.clause)
    )
    return [
        row.group,
        f"{number}.",
        row.text,
        verdict,
        _MARKS.get(verdict, "—"),
        "\n".join(remarks),
    ]


def _remarks(clause: str, results: Results, words: Words) -> Iterator[str]:
    """The readings under each limit, the operator's notes, and what did not pass."""
    outcomes = [outcome for outcome in results.outcomes if clause in outcome.clauses]
    checks = [judged for outcome in outcomes for judged in outcome.checks(clause)]
    read: dict[str, list[str]] = {}
    for judged in checks:
        check, reading = judged.check, judged.reading
        if check.limit.name and check.limit.unit != YES_NO and reading.value is not None:
            part, named, _ = check.name.partition(": ")
            value = words.number(text.figures(judged)[0])
            limit = words.number(limit_in_symbols(check.limit))
            read.setdefault(limit, []).append(
                f"{words.say(part)}: {value}" if named and not check.asked else value
            )
    for limit, values in read.items():
        yield f"{'; '.join(values)} ({words('allowed_value')}: {limit})"
    for judged in (j for j in checks if j.check.asked):
        yield from filter(None, [judged.check.formula.partition("; ")[2]])
    if any(not judged.check.asked for judged in checks) and not read:
        yield words("tried_by_rig")
    for outcome in outcomes:
        if outcome.verdict_for(clause) is not Verdict.PASS and outcome.test.uses_bench:
            yield f"{words(outcome.verdict_for(clause))}: {words.title(outcome.test)}"
