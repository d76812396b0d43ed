"""Measures a plan: which seeded defects it catches, and which conforming controllers it fails."""

import time
from collections.abc import Callable
from typing import Any

from rig.plugin.qualify import workers
from rig.plugin.qualify.findings import Findings
from rig.plugin.qualify.subjects import Subjects
from rig.plugin.qualify.trial import Subject, Trial


def qualify(
    asked: dict[str, Any], subjects: Subjects, chosen: list[Subject], finished: Callable[[], None]
) -> Findings:
    """A test that does not pass the reference controller is credited with no catch."""
    began, trials = time.monotonic(), dict[str, Trial]()
    with workers.started(asked, min(workers.cores(), len(chosen))) as pool:
        for defective in (False, True):
            reference = trials.get(subjects.every[0].name)
            batch = [subject for subject in chosen if bool(subject.breaks) == defective]
            for trial in pool.try_all(batch, set(reference.complaints if reference else ())):
                trials[trial.subject.name] = trial
                finished()
    return Findings(subjects, [trials[s.name] for s in chosen], time.monotonic() - began)
