"""allure-results/, made from the journal: one result for each test and clause."""

import json
import shutil
from base64 import b64encode
from collections.abc import Iterator, Sequence
from contextlib import suppress
from hashlib import sha256
from html import escape
from pathlib import Path
from uuid import NAMESPACE_OID, uuid5

from rig.evidence.entries import ClauseRecord
from rig.evidence.folder import RunFolder
from rig.evidence.history.records import result_name
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.judge.checks import STEADY, Judged
from rig.judge.verdicts import Verdict, worst
from rig.model.errors import InputError
from rig.recordings import store
from rig.recordings.recording import Recording
from rig.reporting import conformity, diagram, text
from rig.reporting.allure_steps import OUTSIDE_TESTS, Json, read_globals, read_written
from rig.reporting.pictures import picture_format
from rig.reporting.words import Words

# Allure leaves "skipped" and "unknown" out of its pass rate, so whatever should have been tested
# and did not pass is "broken". The categories tell those apart by the message's first words.
STATUSES = {
    Verdict.PASS: "passed",
    Verdict.FAIL: "failed",
    Verdict.ERROR: "broken",
    Verdict.INCONCLUSIVE: "broken",
    Verdict.NOT_TESTED: "broken",
    Verdict.NOT_APPLICABLE: "skipped",
}
_OPEN = (Verdict.NOT_TESTED, Verdict.INCONCLUSIVE)
_USERS_LABELS = {"epic", "feature", "story", "severity", "owner", "tag"}


def write_allure_results(results: Results, folder: RunFolder) -> None:
    target = folder.allure_results
    shutil.rmtree(target, ignore_errors=True)
    target.mkdir()
    for attachment in folder.steps.glob("*-attachment.*"):
        if not attachment.is_symlink():
            shutil.copyfile(attachment, target / attachment.name)
    written = read_written(folder)
    for outcome in results.outcomes:
        recording = _recording(outcome, folder)
        own = written.get(outcome.test.id, {})
        own = own | {"attachments": [*own.get("attachments", []), *_given(outcome, folder)]}
        for clause in outcome.cited:
            result = _result(results, outcome, results.records[clause], own, recording, target)
            _write(target / f"{result['uuid']}-result.json", result)
    for result in _summary_results(results):
        _write(target / f"{result['uuid']}-result.json", result)
    end = results.end
    errors = [end.stopped, end.unsafe] if end else ["The run was cut off."]
    errors += [text for text in results.bench_warnings if text not in errors]
    attachments = read_globals(folder) + written.get(OUTSIDE_TESTS, {}).get("attachments", [])
    _write(
        target / "run-globals.json",
        {"attachments": attachments, "errors": [{"message": m} for m in errors if m]},
    )


def _write(path: Path, content: Json) -> None:
    path.write_text(json.dumps(content), encoding="ascii")


def _given(outcome: Outcome, folder: RunFolder) -> Iterator[Json]:
    """The operator's files. Only a photo is shown; any other is offered for download."""
    for attachment in outcome.end.attachments:
        with suppress(OSError, InputError):
            content = folder.inside(attachment.path).read_bytes()
            kind = {"png": "image/png", "jpg": "image/jpeg"}.get(picture_format(content))
            source = f"{sha256(content).hexdigest()}-attachment.{picture_format(content) or 'bin'}"
            (folder.allure_results / source).write_bytes(content)
            yield {
                "name": attachment.name,
                "source": source,
                "type": kind or "application/octet-stream",
            }


def _recording(outcome: Outcome, folder: RunFolder) -> Recording | str:
    """The recording, or why there is none to draw."""
    try:
        return store.load(folder.inside(outcome.end.recording)) if outcome.end.recording else ""
    except InputError:
        return f"No diagram: {outcome.end.recording} is missing or damaged."


def _result(
    results: Results,
    outcome: Outcome,
    clause: ClauseRecord,
    own: Json,
    recording: Recording | str,
    target: Path,
) -> Json:
    test, verdict = outcome.test, outcome.verdict_for(clause.id)
    identity = _identity(results, _place(clause), result_name(test.id, clause.id))
    uuid = identity["uuid"]
    checks = outcome.checks(clause.id) if clause.id in outcome.clauses else []
    warning = ". ".join(text.warnings(results))
    drawings = [
        diagram.draw(judged, recording, warning)
        if isinstance(recording, Recording) and (judged.check.figure is None or judged.check.curve)
        else ""
        for judged in checks
    ]
    steps = own.get("steps") or [{"name": str(s), "status": "passed"} for s in outcome.end.steps]
    for number, (judged, svg) in enumerate(zip(checks, drawings, strict=True)):
        steps = [*steps, _check_step(judged, svg, target / f"{uuid}-{number}-attachment.svg")]
    shown = min(
        range(len(checks)), key=lambda n: (not drawings[n], _severity(checks[n])), default=None
    )
    figure = _figure(drawings[shown]) if shown is not None and drawings[shown] else ""
    if isinstance(recording, Recording):
        figure = "".join(map(_figure, diagram.draw_masks(checks, recording, warning))) or figure
    lost = recording if isinstance(recording, str) else ""
    return identity | {
        "name": test.title,
        "status": STATUSES[verdict],
        "statusDetails": _details(outcome, clause),
        "descriptionHtml": _description(clause, f"{test.description} {lost}".strip(), checks)
        + figure
        + _rules(results, outcome)
        + _bench_and_cycles(results, outcome, clause.id)
        + "".join(f"<p>{escape(text.deviation(d))}</p>" for d in results.deviations_of(clause.id)),
        "start": round(outcome.started.timestamp() * 1000),
        "stop": round(outcome.end.at.timestamp() * 1000),
        "parameters": [
            {"name": name, "value": value, "excluded": True}
            for name, value in {**test.parameters, "clause": clause.id}.items()
        ],
        "labels": [
            *identity["labels"],
            *(label for label in own.get("labels", []) if label["name"] in _USERS_LABELS),
        ],
        "links": own.get("links", []),
        "steps": steps,
        "attachments": own.get("attachments", []),
    }


def _summary_results(results: Results) -> Iterator[Json]:
    """Allure counts results, not clauses. So what is not shown needs a result of its own."""
    for clause in results.without_tests:
        yield _summary_result(results, clause, is_cited=False)
    tested: dict[str, list[Verdict]] = {}
    for outcome in results.outcomes:
        for clause_id in outcome.clauses:
            tested.setdefault(clause_id, []).append(outcome.verdict_for(clause_id))
    for clause_id, verdicts in tested.items():
        if worst(verdicts) is Verdict.PASS and results.clauses[clause_id] in _OPEN:
            yield _summary_result(results, results.records[clause_id], is_cited=True)
    if results.lacking_a_pass and not results.breached:
        moment, first = round(results.run.at.timestamp() * 1000), conformity.sentence(results)
        yield _identity(
            results, ("Conformity", "The whole run", "Mandatory clauses"), "conformity"
        ) | {
            "name": "Every mandatory clause has a pass",
            "status": STATUSES[Verdict.NOT_TESTED],
            "statusDetails": {"message": f"{text.heading(Verdict.NOT_TESTED)}: {first}"},
            "descriptionHtml": f"<p>{escape(first)}</p>",
            "start": moment,
            "stop": moment,
        }


def _summary_result(results: Results, clause: ClauseRecord, is_cited: bool) -> Json:
    """For a clause that no test of this run cites, or that its passed tests show only in part."""
    verdict, moment = results.clauses[clause.id], round(results.run.at.timestamp() * 1000)
    sources = ", ".join(
        f"{c} ({text.heading(results.clauses[c])})" for c in results.sources[clause.id]
    )
    name, key = "Follows from other clauses", clause.id
    why = f"it follows from {sources}."
    if is_cited:
        name, key = "Shown only in part", f"{clause.id} as a whole"
        why = " ".join(conformity.reasons(results, clause, Words()))
    elif not sources:
        name = f"No result ({clause.method})"
        why = f"its method is {clause.method}, and this run has no result for it."
    said = f"{text.heading(verdict)}: {why}"
    return _identity(results, _place(clause), key) | {
        "name": name,
        "status": STATUSES[verdict],
        "statusDetails": {} if verdict is Verdict.PASS else {"message": said},
        "descriptionHtml": _description(clause, f"The verdict is {said}", []),
        "start": moment,
        "stop": moment,
        "parameters": [{"name": "clause", "value": clause.id, "excluded": True}],
    }


def case_id(name: str) -> str:
    return sha256(name.encode(errors="replace")).hexdigest()


def _place(clause: ClauseRecord) -> tuple[str, str, str]:
    return clause.document, clause.section, f"{clause.id.partition('/')[2]} {clause.summary}"


def _identity(results: Results, path: tuple[str, str, str], key: str) -> Json:
    """Allure takes results of one case for retries, and shows the last. So each is a case."""
    digest = case_id(key)
    return {
        "uuid": str(uuid5(NAMESPACE_OID, f"{results.run.id} {digest}")),
        "fullName": key,
        "testCaseId": digest,
        "historyId": digest,
        "labels": [
            {"name": n, "value": v}
            for n, v in zip(("document", "section", "clause"), path, strict=True)
        ],
    }


def _severity(judged: Judged) -> tuple[int, bool, float]:
    """Worst first; among passes, a measured figure before a mere absence of breaches."""
    check, reading = judged.check, judged.reading
    margin = check.limit.margin(reading.value or 0.0) * (check.kind != "scope_delay")
    return (
        list(Verdict).index(reading.verdict),
        check.kind in (*STEADY, "alternation", "phase"),
        margin,
    )


def _details(outcome: Outcome, clause: ClauseRecord) -> Json:
    if clause.id not in outcome.clauses:
        return {"message": f"{text.heading(Verdict.NOT_APPLICABLE)}: not on this unit."}
    lines = [f"{text.heading(v)}: {message}" for v, message in text.complaints(outcome, clause.id)]
    traces = [finding.trace for finding in outcome.end.findings if finding.trace]
    return {"message": "\n".join(lines), "trace": "\n".join(traces)} if lines else {}


def _check_step(judged: Judged, svg: str, path: Path) -> Json:
    verdict = judged.reading.verdict
    step: Json = {
        "name": f"{text.heading(verdict)}: {text.describe(judged)}",
        "status": STATUSES[verdict],
    }
    if svg:
        path.write_text(svg, encoding="utf-8")
        step["attachments"] = [
            {"name": "Timing diagram", "source": path.name, "type": "image/svg+xml"}
        ]
    return step


def _rules(results: Results, outcome: Outcome) -> str:
    """Each waiver, each rule that was not kept with its exceptions, and the rest by name."""
    lines = text.waivers(outcome) + [
        f'Standing rule "{rule.name}" ({rule.clause.id}): {text.heading(verdict)}. '
        f"{rule.statement} Exceptions: {rule.exceptions}"
        for rule in results.run.rules
        if (verdict := outcome.rules.get(rule.name, Verdict.PASS)) is not Verdict.PASS
    ]
    if kept := [name for name, verdict in outcome.rules.items() if verdict is Verdict.PASS]:
        lines.append(f"Standing rules kept: {', '.join(kept)}.")
    return "".join(f"<p>{escape(line)}</p>" for line in lines)


def _bench_and_cycles(results: Results, outcome: Outcome, clause: str) -> str:
    lines = [f"Bench {text.bench_and_unit(outcome.bench)}."] if outcome.bench else []
    statistics = results.cycles.statistics.get(outcome.test.id, {}) if results.cycles else {}
    rows = [
        (f"{key.name} ({s.unit})", str(s.count), *(f"{v:.4f}" for v in figures))
        for key, s in statistics.items()
        if key.clause == clause
        for figures in [(s.mean, s.deviation, s.least, s.most)]
    ]
    if statistics:
        lines += ["This is the first cycle. Any other that was kept is a result of its own."]
        lines += text.endurance(results)
    titles = "Over all cycles", "Count", "Mean", "Deviation", "Least", "Most"
    return "".join(f"<p>{escape(line)}</p>" for line in lines) + _table(titles, rows)


def _table(titles: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    def row(tag: str, cells: Sequence[str]) -> str:
        return f"<tr>{''.join(f'<{tag}>{escape(cell)}</{tag}>' for cell in cells)}</tr>"

    body = "".join(row("td", cells) for cells in rows)
    return f"<table><thead>{row('th', titles)}</thead><tbody>{body}</tbody></table>" * bool(rows)


def _figure(svg: str) -> str:
    source = f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"
    return f'<p><img alt="Timing diagram" src="{source}" style="max-width:100%"></p>'


def _description(clause: ClauseRecord, remark: str, checks: list[Judged]) -> str:
    paragraphs = [clause.pl, Words().note(clause), remark]
    html = (
        f"<p><b>{escape(clause.id)}</b> ({escape(clause.obligation)}, "
        f"{escape(clause.method)}): {escape(clause.summary)}</p>"
    )
    html += "".join(f"<p>{escape(paragraph)}</p>" for paragraph in paragraphs if paragraph)
    rows = [
        (j.check.name, *text.figures(j), text.needs(j), text.heading(j.reading.verdict))
        for j in checks
    ]
    return html + _table(("Check", "Reading", "Uncertainty", "Limit", "Verdict"), rows)
