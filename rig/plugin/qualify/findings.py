"""What the trials of a plan add up to."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from rig.files.plans import split_id
from rig.judge.verdicts import Verdict
from rig.plugin.qualify.subjects import Subjects
from rig.plugin.qualify.trial import Trial

FORMAT = 1
_ESCAPE = re.compile(r"\\(\\|x[a-f][0-9a-f]|u[0-9a-f]{4}|U000[0-9a-f]{5})")


@dataclass
class Findings:
    subjects: Subjects
    trials: list[Trial]
    wall_time: float

    @cached_property
    def defects(self) -> list[Trial]:
        """Those that the plan answers for. A standing rule may catch one that it leaves out."""
        return [t for t in self.trials if t.subject.breaks and t not in self.apart]

    @cached_property
    def apart(self) -> list[Trial]:
        return [t for t in self.trials if t.subject.apart and (t.subject.harmless or not t.catches)]

    @property
    def survivors(self) -> list[Trial]:
        return [trial for trial in self.defects if not trial.catches]

    @property
    def conforming(self) -> list[Trial]:
        return [trial for trial in self.trials if trial.subject.conforms]

    @property
    def inert(self) -> list[Trial]:
        return [trial for trial in self.trials if trial.subject.inert]

    @property
    def unearned(self) -> dict[str, list[str]]:
        """For each controller that does next to nothing, the clauses that it passed."""
        return {trial.subject.name: trial.unearned for trial in self.inert if trial.unearned}

    @property
    def unproven(self) -> dict[str, list[str]]:
        """The clauses that the plan leaves not tested, each with the conforming controllers."""
        found: dict[str, list[str]] = {}
        for trial in self.conforming:
            for clause in trial.unseen:
                found.setdefault(clause, []).append(trial.subject.name)
        return found

    @property
    def false_alarms(self) -> list[Trial]:
        """A conforming controller must pass every test, and a harmless fault keep its clauses."""
        harmless = (t for t in self.apart if t.subject.harmless and t.catches)
        return [*filter(self.alarms, self.conforming), *harmless]

    def alarms(self, trial: Trial) -> dict[str, tuple[Verdict, str]]:
        """A test that skips itself on the reference controller raises none by skipping."""
        reference = (t for t in self.trials if t.subject == self.subjects.every[0])
        skipped = {
            test
            for t in reference
            for test, (verdict, _) in t.complaints.items()
            if verdict is Verdict.NOT_TESTED and t.idles
        }
        return {
            test: complaint
            for test, complaint in trial.complaints.items()
            if test not in skipped or complaint[0] is not Verdict.NOT_TESTED
        }

    @property
    def unshown(self) -> list[str] | None:
        """Clauses that no defect made fail; unknown unless every defect was tried."""
        if len(self.trials) < len(self.subjects.every):
            return None
        shown = {clause for trial in self.defects for clause in trial.catches}
        shown |= {c for t in self.apart if not t.subject.harmless for c in t.subject.breaks}
        return [c for c, provers in self.subjects.provers.items() if shown.isdisjoint(provers)]

    @property
    def unbroken_rules(self) -> list[str] | None:
        """Standing rules that no defect broke; unknown unless every defect was tried."""
        if len(self.trials) < len(self.subjects.every):
            return None
        broken = {name for trial in self.defects for name in trial.rules}
        return [name for name in self.subjects.rules if name not in broken]

    @property
    def exit_code(self) -> int:
        return int(bool(self.survivors or self.false_alarms or self.unearned))

    def as_json(self) -> dict[str, object]:
        return {
            "format": FORMAT,
            "plan": self.subjects.plan,
            "crossing": self.subjects.equipment,
            "defects": len(self.defects),
            "caught": len(self.defects) - len(self.survivors),
            "survivors": [trial.subject.name for trial in self.survivors],
            "false_alarms": [trial.subject.name for trial in self.false_alarms],
            "conforming": [trial.subject.name for trial in self.conforming],
            "inert": [trial.subject.name for trial in self.inert],
            "unearned": self.unearned,
            "unproven": self.unproven,
            "apart": [{"defect": t.subject.name, "reason": t.subject.apart} for t in self.apart],
            "clauses_never_failed": self.unshown,
            "rules_never_broken": self.unbroken_rules,
            "matrix": [
                {
                    "defect": trial.subject.name,
                    "summary": trial.subject.summary,
                    "mechanical": trial.subject.mechanical,
                    "breaks": trial.subject.breaks,
                    "caught_by": trial.catches,
                    "rules_broken": sorted(trial.rules),
                    "tests_run": trial.tests_run,
                }
                for trial in self.defects
            ],
            "wall_time_s": round(self.wall_time, 1),
        }

    def lines(self) -> Iterator[str]:
        yield from self._matrix()
        for trial in (t for t in self.defects if t.catches and not t.subject.mechanical):
            if missed := [clause for clause in trial.subject.breaks if clause not in trial.catches]:
                yield f"IN PART  {trial.subject.name}: caught, and not on {', '.join(missed)}."
        for trial in self.apart:
            yield f"APART  {trial.subject.name}: {trial.subject.apart}"
        for trial in self.survivors:
            subject = trial.subject
            yield f"SURVIVOR  {subject.name}: {subject.summary}"
            yield f"    None of {trial.tests_run} tests failed {', '.join(subject.breaks)}."
            yield from _complaints(trial.complaints)
        for trial in self.false_alarms:
            yield f"FALSE ALARM  {trial.subject.name}: {trial.subject.summary}"
            yield from _complaints(self.alarms(trial))
        for trial in self.inert:
            passed = ", ".join(trial.unearned)
            name, summary = trial.subject.name, trial.subject.summary
            yield (
                f"UNEARNED  {name}: {summary} It passed {passed}."
                if passed
                else (f"INERT  {name}: {summary} It passed no clause.")
            )
        for clause, names in self.unproven.items():
            unseen = next(t.unseen[clause] for t in self.conforming if clause in t.unseen)
            yield (
                f"UNPROVEN  {clause} is left not tested on {', '.join(names[:3])}"
                f"{' and others' * (len(names) > 3)}. Never seen at work: {', '.join(unseen)}."
            )
        if self.unshown:
            yield f"No defect made these clauses fail: {', '.join(self.unshown)}."
        if self.unbroken_rules:
            yield f"No defect broke these standing rules: {', '.join(self.unbroken_rules)}."
        if all(trial.subject != self.subjects.every[0] for trial in self.trials):
            yield "The reference controller was not tried, so a test that always fails would count."
        caught = len(self.defects) - len(self.survivors)
        yield (
            f"{self.subjects.plan} on {self.subjects.equipment}: {caught} of {len(self.defects)} "
            f"defects caught, {len(self.apart)} listed apart. False alarms: "
            f"{len(self.false_alarms)}, with {len(self.conforming)} conforming controllers tried. "
            f"It took {self.wall_time:.0f} s."
        )

    def _matrix(self) -> Iterator[str]:
        rows = [
            (trial.subject.name * (not number), clause, _name_of(test))
            for trial in self.defects
            for number, (clause, test) in enumerate(trial.catches.items())
        ]
        if rows:
            rows.insert(0, ("Defect", "Broken clause", "Catching test"))
            first, second = (min(max(len(row[n]) for row in rows), 44) for n in (0, 1))
            yield from (f"{a:{first}}  {b:{second}}  {c}" for a, b, c in rows)
            yield ""


def _name_of(test_id: str) -> str:
    """In an id, pytest writes each letter of a case that is not ASCII as an escape."""
    return _ESCAPE.sub(
        lambda found: found[0].encode().decode("unicode_escape"), split_id(test_id)[1]
    )


def _complaints(complaints: dict[str, tuple[Verdict, str]], most: int = 4) -> Iterator[str]:
    for test, (_, line) in [*complaints.items()][:most]:
        yield f"    {_name_of(test)}: {line}"
    if len(complaints) > most:
        yield f"    and {len(complaints) - most} more tests"
