"""The dossier's pages of readings, and its uncertainty budget."""

import hashlib
import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from rig.evidence.folder import RunFolder
from rig.evidence.outcome import Outcome
from rig.judge.checks import STEADY, Judged
from rig.judge.verdicts import YES_NO, Limit, Verdict
from rig.model.errors import InputError
from rig.recordings import store
from rig.reporting import diagram, reading_words, text
from rig.reporting.dossier import overview
from rig.reporting.pictures import picture_format
from rig.reporting.words import Words, typeable

MOST_CLOSE_UPS = 3  # of a test's readings that did not pass
_MEASURED_LIKE: dict[str, str] = {
    **dict.fromkeys(("duration", "order", "lead", "response", "every_lead"), "delay"),
    **dict.fromkeys(STEADY, "holds"),
    "every_period": "flash_rate",
}

Json = dict[str, Any]


def limit_in_symbols(limit: Limit) -> str:
    low, high = (None if bound is None else f"{bound:.6g}" for bound in (limit.min, limit.max))
    span = f"≥ {low}" if high is None else f"≤ {high}" if low is None else f"{low} … {high}"
    return f"{span} {limit.unit.removeprefix('1')}{' †' * limit.declared}"


class Readings:
    """Pictures are written into `work`, and named in what is returned."""

    def __init__(self, words: Words, work: Path) -> None:
        self._words = words
        self._work = work

    def picture(self, content: bytes, kind: str) -> str:
        name = f"{hashlib.sha256(content).hexdigest()[:20]}.{kind}"
        (self._work / name).write_bytes(content)
        return name

    def photo(self, content: bytes) -> str:
        """Empty for what is no photo, or one that would stop the whole dossier."""
        import typst

        if not (kind := picture_format(content)):
            return ""
        trial = f'#image("{(name := self.picture(content, kind))}", width: 1cm)'
        (self._work / "trial.typ").write_text(trial, encoding="ascii")
        try:
            typst.compile(str(self._work / "trial.typ"), ignore_system_fonts=True)
        except typst.TypstError:
            return ""
        return name

    def of(self, outcome: Outcome, folder: RunFolder) -> Json:
        """A check that counts for several clauses alike is one row."""
        rows: dict[tuple[object, ...], tuple[Judged, list[str]]] = {}
        for judged in (j for j in outcome.counted if j.check.clause in outcome.clauses):
            check, reading = judged.check, judged.reading
            key = (
                check.name,
                check.kind,
                str(check.limit),
                reading.value,
                reading.span,
                reading.verdict,
            )
            rows.setdefault(key, (judged, []))[1].append(check.clause)
        words = self._words
        findings = dict.fromkeys(f.message for c in outcome.clauses for f in outcome.findings(c))
        return {
            "title": words.title(outcome.test),
            "id": outcome.test.id * (words.language == "en"),  # it is the English title again
            "verdict": outcome.verdict,
            "rows": [self._row(judged, clauses) for judged, clauses in rows.values()],
            "notes": [*map(words.say, findings), *self._waivers(outcome), *self._bench(outcome)],
            "files": list(self._attachments(outcome, folder)),
        } | self._diagrams([judged for judged, _ in rows.values()], outcome, folder)

    def _bench(self, outcome: Outcome) -> Iterator[str]:
        if (bench := outcome.bench) is not None:
            facts = {"on_bench": bench.name, "serial": bench.unit, "firmware": bench.firmware}
            yield "; ".join(f"{self._words(key)}: {fact}" for key, fact in facts.items() if fact)

    def _waivers(self, outcome: Outcome) -> Iterator[str]:
        for name, reason in outcome.test.waivers.items() if outcome.end.recording else ():
            yield self._words("waived", rule=self._words.say(name), reason=self._words.say(reason))

    def _row(self, judged: Judged, clauses: list[str]) -> list[str]:
        words, check, reading = self._words, judged.check, judged.reading
        value, uncertainty = text.figures(judged)
        margin = ""
        if check.limit.unit == YES_NO or value == "no reading":
            value = words({"no reading": "no_reading"}.get(value, value))
        elif check.kind not in STEADY and reading.value is not None:
            inside = reading.model_copy(update={"value": check.limit.margin(reading.value)})
            margin = text.figures(Judged(check=check, reading=inside))[0]
        limit = words("no_breach") if check.kind in STEADY else self._limit(check.limit)
        verdict: str = reading.verdict
        if (rest := reading.note.removeprefix(f"{check.formula}; ")).startswith("conditional "):
            verdict = rest.partition(":")[0].replace(" ", "_")
        is_conditional = verdict != reading.verdict
        if check.kind == "supplied":
            rest = "" if is_conditional or rest == check.formula else words.say(rest)
            note = "; ".join(filter(None, (words.all["kinds"]["supplied"], rest)))
        elif is_conditional:
            note = reading_words.formula(check, words)
        else:
            note = reading_words.note(judged, words)
        figures = map(words.number, (value, uncertainty.removeprefix("± "), limit, margin))
        return [words.say(check.name), note, "\n".join(dict.fromkeys(clauses)), *figures, verdict]

    def _limit(self, limit: Limit) -> str:
        if limit.unit == YES_NO:
            return self._words("yes" if limit.min else "no")
        return limit_in_symbols(limit)

    def _diagrams(self, readings: list[Judged], outcome: Outcome, folder: RunFolder) -> Json:
        if not outcome.end.recording:
            return {"diagrams": [], "lost": False}
        try:
            recording = store.load(folder.inside(outcome.end.recording))
        except InputError:
            return {"diagrams": [], "lost": True}
        doubtful = (Verdict.FAIL, Verdict.INCONCLUSIVE)
        close = [j for j in readings if j.reading.verdict in doubtful and j.check.figure is None]
        close = close[:MOST_CLOSE_UPS] + [
            j
            for j in readings
            if j.check.curve
            or (j.check.kind == "scope_delay" and j.reading.verdict is Verdict.PASS)
        ]
        drawn = [overview.draw(readings, recording, self._words)]
        others = [
            diagram.draw(j, recording, words=self._words)
            for j in close
            if j.check.kind != "emission"
        ]
        others += diagram.draw_masks(readings, recording, words=self._words)
        drawn += [typeable(svg).replace("sans-serif", "Libertinus Serif") for svg in others]
        return {
            "diagrams": [self.picture(svg.encode(), "svg") for svg in drawn if svg],
            "lost": False,
        }

    def _attachments(self, outcome: Outcome, folder: RunFolder) -> Iterator[Json]:
        for attachment in outcome.end.attachments:
            shown = {"name": attachment.name, "hash": self._words("lost_file"), "photo": ""}
            with suppress(OSError, InputError):
                content = folder.inside(attachment.path).read_bytes()
                shown |= {"hash": hashlib.sha256(content).hexdigest(), "photo": self.photo(content)}
            yield shown

    def budgets(self, outcomes: Iterable[Outcome]) -> list[Json]:
        """For each kind of reading, the budget of the least certain one."""
        worst: dict[tuple[str, str], Judged] = {}
        for judged in (j for outcome in outcomes for j in outcome.counted):
            check, reading = judged.check, judged.reading
            if reading.budget and reading.uncertainty and math.isfinite(reading.uncertainty):
                key = _MEASURED_LIKE.get(check.kind, check.kind), check.limit.unit
                worst[key] = max(
                    worst.get(key, judged), judged, key=lambda j: j.reading.uncertainty or 0
                )
        words = self._words

        def figure(value: float, unit: str) -> str:
            rounded = f"{float(f'{value:.2g}'):.10f}".rstrip("0").rstrip(".")
            return words.number(f"{rounded} {unit.removeprefix('1')}")

        return [
            {
                "kind": words.all["kinds"][kind],
                "example": f"{words.say(j.check.name)}: {words.number(text.figures(j)[0])}",
                "sources": [
                    [words.all["sources"].get(name) or words.say(name), figure(value, unit)]
                    for name, value in j.reading.budget.items()
                ],
                "expanded": figure(j.reading.uncertainty or 0, unit),
            }
            for (kind, unit), j in worst.items()
        ]
