"""Measures a plan: which seeded defects it catches, and which conforming controllers it fails."""

import time
from typing import Any

from rig.plugin.qualify import workers
from rig.plugin.qualify.findings import Findings
from rig.plugin.qualify.subjects import Subjects
from rig.plugin.qualify.trial import Subject, Trial
from rig.reporting.progress import counting


def qualify(asked: dict[str, Any], subjects: Subjects, chosen: list[Subject]) -> Findings:
    """A test that does not pass the reference controller is credited with no catch."""
    began, trials = time.monotonic(), dict[str, Trial]()
    with workers.started(asked, min(workers.cores(), len(chosen))) as pool:
        # Each has a count of its own, as a defect is caught long before the plan's end.
        for defective, what in ((False, "controllers with no defect"), (True, "defects")):
            reference = trials.get(subjects.every[0].name)
            batch = [subject for subject in chosen if bool(subject.breaks) == defective]
            with counting(f"{what} tried", len(batch)) as advance:
                for trial in pool.try_all(batch, set(reference.complaints if reference else ())):
                    trials[trial.subject.name] = trial
                    advance()
    return Findings(subjects, [trials[s.name] for s in chosen], time.monotonic() - began)
