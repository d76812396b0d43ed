"""What the dossier says, as data for its template."""

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import date
from itertools import groupby
from pathlib import Path

from rig.evidence import seal
from rig.evidence.combined import Combined
from rig.evidence.entries import ClauseRecord
from rig.evidence.folder import RunFolder
from rig.evidence.outcome import Outcome
from rig.evidence.results import Results
from rig.judge.verdicts import Verdict
from rig.model.errors import InputError
from rig.reporting import conformity, reading_words, text
from rig.reporting.dossier import answers, overview
from rig.reporting.dossier.declared import declared_figures
from rig.reporting.dossier.protocol import filled
from rig.reporting.dossier.readings import Json, Readings
from rig.reporting.words import Words

MOST_ON_THE_COVER = 4
DERIVED = "derived from "  # starts the name of a bench that has no file


class Content:
    def __init__(
        self, results: Combined, folders: Mapping[str, RunFolder], words: Words, work: Path
    ) -> None:
        self._results = results
        self._folders = folders
        self._words = words
        self._readings = Readings(words, work)
        self._given = results.run.all_particulars
        self._tests = [outcome for outcome in results.outcomes if outcome.clauses]
        self._begun = [
            o for o in self._tests if o.end.checks or o.verdict is not Verdict.NOT_TESTED
        ]
        self._corrections = answers.corrections(results)
        self._numbers: dict[str, list[int]] = {}  # of the tests that bear on each clause
        for number, outcome in enumerate(self._begun, start=1):
            for clause in outcome.clauses:
                self._numbers.setdefault(clause, []).append(number)

    def whole(self, damaged: bool) -> Json:
        results, words, given = self._results, self._words, self._given
        narrowed = any(
            option.startswith(("-k", "-m", "--clause", "--deselect"))
            for part in results.parts
            for option in part.run.options
            if not part.run.retest_of
        )
        flags = {"virtual": results.virtual, "incomplete": not results.complete, "damaged": damaged}
        flags["spread"] = results.run.is_spread
        return {
            "language": words.language,
            "words": words.all | self._subtitle(),
            "number": " + ".join(part.run.id for part in results.parts),
            "issued": date.today().isoformat(),
            "warnings": [words(flag) for flag, raised in flags.items() if raised],
            "laboratory": {
                "name": given.laboratory.name,
                "address": given.laboratory.address,
                "logo": self._logo(),
            },
            "subject": f"{given.unit.maker} {given.unit.type}".strip() or results.run.crossing,
            "conclusion": self._conclusion(narrowed),
            "clause_counts": results.counts._asdict(),
            "counts": list(self._counts()),
            "cover": self._pairs(
                "maker", "type", "serial", "firmware", "customer", "dates", "documents"
            ),
            "particulars": self._pairs(*self._facts()),
            "decision": words(f"rule_{results.run.decision}"),
            "runs": list(self._runs()),
            "instruments": list(dict.fromkeys(self._instruments())),
            "software": [
                *{
                    f"{name} {version}": 0
                    for part in results.parts
                    for name, version in (
                        {"crossing-rig": part.run.rig_version} | part.run.software
                    ).items()
                }
            ],
            "forms": [filled(form, results, words) for form in results.run.forms],
            "matrix": self._matrix(),
            "exceptions": list(self._exceptions()),
            "corrections": [answers.correction_row(c, results, words) for c in self._corrections],
            "untested": list(self._untested()),
            "declared": list(declared_figures(results, words)),
            "budgets": self._readings.budgets(self._tests),
            "rules": [
                [
                    words.say(rule.name),
                    rule.clause.id,
                    *map(words.say, (rule.statement, rule.exceptions)),
                ]
                for rule in results.run.rules
            ],
            "tests": [self._test(outcome) for outcome in self._begun],
            "inputs": [
                *{
                    (name, code): 0
                    for part in results.parts
                    for name, code in part.run.inputs.items()
                }
            ],
            "signers": [
                [words("tested_by"), self._each("operator")],
                *([words("witnessed_by"), name] for name in self._witnesses() or [""]),
                [words("authorised_by"), given.authorised_by],
            ],
        }

    def _subtitle(self) -> dict[str, str]:
        """A run from before there were other kinds is of a crossing, as the words have it."""
        title = self._results.run.title
        if not title:
            return {}
        own = title.get(self._words.language)
        return {"subtitle": own or self._words.say(next(iter(title.values())))}

    def _logo(self) -> str:
        with suppress(OSError, InputError):
            return self._readings.photo(
                self._folders[self._results.run.id].inside("inputs/logo").read_bytes()
            )
        return ""

    def _each(self, key: str) -> str:
        values = (getattr(part.run.particulars, key) for part in self._results.parts)
        return "; ".join(dict.fromkeys(filter(None, values)))

    def _witnesses(self) -> list[str]:
        return [
            *{
                name: 0
                for part in self._results.parts
                for name in part.run.particulars.witnesses or ()
            }
        ]

    def _facts(self) -> dict[str, str]:
        results, words, unit = self._results, self._words, self._given.unit
        days = sorted(
            {moment.date().isoformat() for o in self._begun for moment in (o.started, o.end.at)}
        )
        return {
            "customer": self._each("customer"),
            **{
                key: getattr(unit, key)
                for key in ("maker", "type", "serial", "firmware", "condition")
            },
            "received": unit.received.isoformat() if unit.received else "",
            results.run.heading: results.run.crossing,
            "dates": " – ".join(dict.fromkeys(days[:1] + days[-1:])),
            **{key: self._each(key) for key in ("place", "conditions", "operator")},
            "witnesses": "; ".join(self._witnesses())
            or words("none") * (self._given.witnesses == ()),
            "documents": "\n".join(self._documents()),
            "test_method": words(
                "outside_text" if results.run.is_offline else "method_text",
                plans=", ".join({self._plan(p): 0 for p in results.parts}),
            ),
            "sampling": words("sampling_text"),
            "external": words("external_text"),
        }

    def _documents(self) -> Iterator[str]:
        """A run from before format 9 has no titles."""
        results = self._results
        editions = {clause.document: clause.edition for clause in results.records.values()}
        for name, edition in editions.items():
            facts = map(self._words.say, filter(None, (results.run.documents.get(name), edition)))
            yield f"{conformity.covered(results, name)}: {'. '.join(facts)}"

    def _pairs(self, *keys: str) -> list[list[str]]:
        facts = self._facts()
        return [[self._words(key), facts[key] or self._words("not_recorded")] for key in keys]

    def _conclusion(self, narrowed: bool) -> Json:
        results, words = self._results, self._words
        by_a_test = {c for o in self._tests for c in o.clauses if o.verdict_for(c) is Verdict.FAIL}
        by_a_test |= {results.records[c].demand_of for c in by_a_test}
        failed = sorted(results.breached, key=lambda clause: clause.id not in by_a_test)
        corrected = {correction.before.test.id for correction in self._corrections}
        remarks = {
            "virtual_text": results.virtual,
            "incomplete_text": not results.complete,
            "narrowed_text": narrowed,
            "retested_text": sum(o.test.id not in corrected for o in results.retested),
            "corrections_text": len(self._corrections),
            "origins_text": sum(bool(self._origins(outcome)) for outcome in self._tests),
            "deviations_text": len(results.deviations),
            "recommendations_text": len(results.missed_recommendations),
            "waivers_text": sum(bool(text.waivers(outcome)) for outcome in self._tests),
        }
        return {
            "verdict": conformity.standing(results),
            "headline": conformity.sentence(results, words.language),
            "lines": [
                *(words(remark, count=int(count)) for remark, count in remarks.items() if count),
                *self._endurance(),
            ],
            "failures": [[c.id, words.summary(c)] for c in failed[:MOST_ON_THE_COVER]],
            "more": words("more_failures", count=len(failed) - MOST_ON_THE_COVER)
            * (len(failed) > MOST_ON_THE_COVER),
        }

    def _endurance(self) -> Iterator[str]:
        for cycles in filter(None, (part.cycles for part in self._results.parts)):
            yield self._words("cycles_text", judged=cycles.judged, failures=cycles.failures)
            if cycles.confidence is not None:
                yield self._words(
                    "confidence_text",
                    clause=cycles.asked.clause,
                    figure=f"{cycles.asked.cycles_per_failure:.0f}",
                    percent=self._words.number(text.percent(cycles.confidence)),
                )

    def _counts(self) -> Iterator[list[object]]:
        """For each verdict, the tests and the operator's steps. An open step is not tested."""
        results = self._results
        tests = Counter(o.verdict for o in results.outcomes if not o.is_a_step)
        steps = Counter(o.verdict for o in results.outcomes if o.is_a_step)
        steps[Verdict.NOT_TESTED] += len(results.open_steps)
        steps[Verdict.NOT_APPLICABLE] += len(results.needless_steps)
        for verdict in (Verdict.PASS, *(other for other in Verdict if other is not Verdict.PASS)):
            yield [verdict, tests[verdict], steps[verdict]]

    def _option(self, option: str) -> str:
        """Its value stays as it was typed."""
        flag, _, value = option.partition(" ")
        said: str = self._words.all["options"].get(flag, "")
        return said.format(value=value) or option

    def _runs(self) -> Iterator[list[str]]:
        for part in self._results.parts:
            run, end = part.run, part.end
            remarks = [*filter(None, (end.stopped, end.unsafe) if end else ())]
            remarks += [text for text in part.bench_warnings if text not in remarks]
            hours = self._words.number(f"{part.bench_time / 3600:.2f} h")
            code = seal.digest(RunFolder(self._folders[run.id].path / part.home).journal)
            yield [
                run.id,
                f"{run.at:%Y-%m-%d %H:%M} UTC",
                f"{self._plan(part)}; {self._bench(part)}",
                hours,
                " ".join([*map(self._option, run.options), *map(self._words.say, remarks)]),
                code,
            ]

    def _plan(self, part: Results) -> str:
        return self._words.say(part.run.plan) if part.run.is_offline else part.run.plan

    def _bench(self, part: Results) -> str:
        """A bench keeps the name that its file gives it. Other names are the rig's own."""
        if part.run.is_offline:
            return self._words.say(part.run.bench)
        return part.run.bench.replace(DERIVED, f"{self._words('derived_from')} ")

    def _instruments(self) -> Iterator[tuple[str, ...]]:
        for part in self._results.parts:
            for name in part.instruments | part.run.calibration:
                entry = part.run.calibration.get(name)
                due = str(entry.due or self._words("not_recorded")) if entry else "–"
                bench, colon, role = name.rpartition(": ")
                bench = bench.replace(DERIVED, f"{self._words('derived_from')} ")
                shown = f"{bench}{colon}{self._words.all['roles'].get(role, role)}"
                yield shown, part.instruments.get(name, ""), due, entry.certificate if entry else ""

    def _matrix(self) -> list[Json]:
        results, words = self._results, self._words
        before = (earlier for o in results.retested for earlier in results.earlier[o.test.id])
        retested = {c for o in before for c in o.clauses if o.verdict_for(c) is Verdict.FAIL}
        corrected = {c for correction in self._corrections for c in correction.before.test.clauses}

        def row(clause: ClauseRecord) -> list[str]:
            verdict = results.clauses[clause.id]
            marks = [words("retest_mark")] * (clause.id in retested and verdict is Verdict.PASS)
            marks += [words("deviation_mark")] * (
                verdict is not Verdict.PASS and bool(results.deviations_of(clause.id))
            )
            marks += [words("correction_mark")] * (clause.id in corrected)
            own_demands = {demand.id for demand in results.demands_of(clause.id)}
            sources = [
                c.partition("/")[2] if c.startswith(f"{clause.document}/") else c
                for c in results.sources[clause.id]
            ]
            basis = (
                overview.ranges(self._numbers[clause.id], "T") if clause.id in self._numbers else ""
            )
            demands = [s for s in sources if f"{clause.document}/{s}" in own_demands]
            arrow = demands if basis else sources * clause.applies
            basis = "\n".join(filter(None, (basis, f"→ {', '.join(arrow)}" * bool(arrow))))
            method = words.all["methods"][
                clause.method
            ] + f" ({words.all['obligations'][clause.obligation]})" * (clause.obligation != "must")
            return [
                clause.id.partition("/")[2],
                words.summary(clause),
                method,
                basis,
                verdict,
                ", ".join(marks),
                words.note(clause) * (verdict is not Verdict.NOT_APPLICABLE),
            ]

        records = sorted(results.records.values(), key=lambda clause: clause.document)
        return [
            {"document": document, "rows": list(map(row, clauses))}
            for document, clauses in groupby(records, key=lambda clause: clause.document)
        ]

    def _exceptions(self) -> Iterator[Json]:
        """Each clause that failed or has a deviation, with the two side by side."""
        results, words = self._results, self._words

        def attempt(before: Outcome, outcome: Outcome) -> str:
            run = results.run_of(before).run.id
            return f" ({words('before_retest', run=run)})" * (before is not outcome)

        named = {deviation.clause for deviation in results.deviations}
        for clause_id in dict.fromkeys([*results.records, *named]):
            failing = [
                (number, outcome, before)
                for number, outcome in enumerate(self._begun, start=1)
                for before in (*results.earlier[outcome.test.id], outcome)
                if before.verdict_for(clause_id) is Verdict.FAIL
            ]
            if failing or clause_id in named:
                record, more = results.records.get(clause_id), len(failing) - MOST_ON_THE_COVER
                is_repaired = bool(failing) and results.clauses.get(clause_id) is Verdict.PASS
                yield {
                    "repaired": words("repaired_text") * is_repaired,
                    "more": words("more_tests", count=more) * (more > 0),
                    "clause": clause_id,
                    "summary": words.summary(record) if record else "",
                    "note": words.note(record) if record else "",
                    "verdict": results.clauses.get(clause_id, Verdict.NOT_TESTED),
                    "failures": [
                        f"T{number}{attempt(before, outcome)}: "
                        + reading_words.first_complaint(before, clause_id, words)
                        for number, outcome, before in failing[:MOST_ON_THE_COVER]
                    ],
                    "tests": overview.ranges(sorted({n for n, _, _ in failing}), "T")
                    if failing
                    else "",
                    "deviations": [
                        words("deviation_text", reason=d.reason, by=d.accepted_by, on=d.accepted_on)
                        for d in results.deviations_of(clause_id)
                    ],
                }

    def _untested(self) -> Iterator[list[str]]:
        """The applicable clauses with no verdict either way, grouped by why."""
        results, words, reasons = self._results, self._words, dict[str, list[str]]()
        for clause in results.records.values():
            if (verdict := results.clauses[clause.id]) in conformity.SETTLED:
                continue
            citing = (outcome for outcome in self._tests if clause.id in outcome.clauses)
            own = (reading_words.first_complaint(o, clause.id, words) for o in citing)
            said = next((f"{words(verdict)}: {found}" for found in own if found), "")
            lacks = " ".join(conformity.reasons(results, clause, words))
            reasons.setdefault(said or lacks or words("why_unanswered"), []).append(clause.id)
        for reason, ids in reasons.items():
            yield [reason, overview.by_document(ids)]

    def _origins(self, outcome: Outcome) -> list[str]:
        if not outcome.is_a_step:
            return []
        return answers.origins(outcome, self._results.run_of(outcome), self._words)

    def _test(self, outcome: Outcome) -> Json:
        def attempt(one: Outcome) -> Json:
            run = self._results.run_of(one).run
            shown = self._readings.of(one, self._folders[run.id])
            return shown | {"run": run.id, "notes": [*shown["notes"], *self._origins(one)]}

        return attempt(outcome) | {
            "earlier": list(map(attempt, self._results.earlier[outcome.test.id]))
        }
