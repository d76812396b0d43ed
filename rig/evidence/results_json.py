"""results.json"""

from rig.evidence.entries import ClauseRecord, RunStarted
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.judge.verdicts import Verdict

FORMAT = 1


def results_json(results: Results) -> dict[str, object]:
    run = results.run
    return {
        "format": FORMAT,
        "run": {
            "id": run.id,
            "started": run.at.isoformat(),
            "virtual": results.virtual,
            "complete": results.complete,
            "exit_code": results.exit_code,
            "conforms": results.conforms,
            "plan": run.plan,
            "crossing": run.crossing,
            "bench": run.bench,
            "unit": run.unit,
            "benches": [bench.model_dump() for bench in run.benches],
            "resumptions": results.resumptions,
            "retest_of": [earlier.id for earlier in run.retest_of],
            "corrected": results.answered.corrected,
            "options": run.options,
            "seed": run.seed,
            "instruments": results.instruments,
            "bench_warnings": results.bench_warnings,
            "missed_recommendations": results.missed_recommendations,
            "decision_rule": run.decision,
            "particulars": run.all_particulars.model_dump(
                mode="json", exclude={"format", "kind", "deviations"}
            ),
            "calibration": {n: c.model_dump(mode="json") for n, c in run.calibration.items()},
            "software": {"crossing-rig": run.rig_version} | run.software,
            "inputs": run.inputs,
            "bench_time_s": round(results.bench_time, 3),
            "wall_time_s": round(results.wall_time, 3),
        },
        "counts": {"unit": "mandatory clauses"} | results.counts._asdict(),
        "endurance": results.cycles and results.cycles.as_json(),
        "tests": [_test_json(outcome, results.run) for outcome in results.outcomes],
        "clauses": [_clause_json(c, results) for c in results.whole_clauses],
        "declared": [
            figure.model_dump(include={"name", "value", "unit", "min", "max", "beyond", "clauses"})
            for figure in run.declared
        ],
        "deviations": [deviation.model_dump(mode="json") for deviation in results.deviations],
        "rules": [
            rule.model_dump(exclude={"clause", "other_clauses"})
            | {"clause": rule.clause.id, "other_clauses": [c.id for c in rule.other_clauses]}
            for rule in run.rules
        ],
    }


def _clause_json(clause: ClauseRecord, results: Results) -> dict[str, object]:
    verdict = results.clauses[clause.id]
    gaps = results.gaps[clause.id] if verdict is not Verdict.NOT_APPLICABLE else ()
    optional: dict[str, object] = {
        "note": clause.note,
        "gaps": [gap._asdict() for gap in gaps],
        "demands": [_clause_json(demand, results) for demand in results.demands_of(clause.id)],
    }
    given = {key: value for key, value in optional.items() if value}
    return {"id": clause.id, "method": clause.method, "verdict": verdict, **given}


def _test_json(outcome: Outcome, run: RunStarted) -> dict[str, object]:
    bench = outcome.bench
    messages = (finding.message for c in outcome.clauses for finding in outcome.findings(c))
    return {
        "id": outcome.test.id,
        "verdict": outcome.verdict,
        "bench": bench.name if bench else None if run.benches else run.bench,
        "unit": bench.unit if bench else None if run.benches else run.unit,
        "clauses": {clause: outcome.verdict_for(clause) for clause in outcome.cited},
        "attachments": [attachment.path for attachment in outcome.end.attachments],
        "rules": outcome.rules,
        "waivers": outcome.test.waivers,
        "messages": list(dict.fromkeys(messages)),
        "recording": outcome.end.recording or None,
        "checks": [
            {
                "clause": judged.check.clause,
                "name": judged.check.name,
                "kind": judged.check.kind,
                "method": judged.check.method,
                "value": judged.reading.value,
                "uncertainty": judged.reading.uncertainty,
                **judged.check.limit.model_dump(exclude={"name", "decision", "band", "beyond"}),
                "verdict": judged.reading.verdict,
                "note": judged.reading.note,
            }
            for judged in outcome.counted
            if judged.check.clause in outcome.clauses
        ],
    }
