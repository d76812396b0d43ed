"""The judge's verdicts against rtamt's, on seeded traces. Every difference must have a reason.

A reason is established from the trace and by rtamt, and never from what the judge says of itself.
`second_opinion=N` draws N traces of each kind.
"""

import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import AbstractContextManager
from typing import Any
from unittest.mock import patch

from benchmarks.shared.cases import KINDS, Case, generate
from benchmarks.shared.figures import Figure
from rig.judge import intervals
from rig.judge.evaluate import evaluate
from rig.judge.verdicts import Limit, Verdict

UNEXPLAINED = "unexplained"


def _compare(case: Case) -> str:
    verdict = evaluate(case.check, case.recording).verdict
    if verdict is (Verdict.PASS if case.satisfied else Verdict.FAIL):
        # rtamt takes these for satisfied, and the judge must not agree.
        if verdict is Verdict.PASS and (case.no_edge or case.cut_short):
            return UNEXPLAINED
        return f"both say {verdict}"
    if verdict is Verdict.PASS and case.swapped:
        return "pass: the response leads by less than the uncertainty"
    if verdict is Verdict.INCONCLUSIVE:
        if case.no_edge:
            return "inconclusive: no edge is never a pass"
        if case.cut_short and (case.satisfied or case.check.kind == "delay"):
            return "inconclusive: the window is cut short"
        if case.on_the_edge:
            return "inconclusive: nearer the limit than the uncertainty"
    return UNEXPLAINED


def _planted_errors() -> dict[str, AbstractContextManager[Any]]:
    margin, stretch, every = Limit.margin, intervals.stretch, intervals.Timeline.intervals
    return {
        "limits are 0.5 ms lax": patch.object(Limit, "margin", lambda *a: margin(*a) + 5e-4),
        "a bound is a quarter too long": patch.object(
            intervals, "stretch", lambda line, before, after: stretch(line, 1.25 * before, after)
        ),
        "only the first breach is seen": patch.object(
            intervals.Timeline, "intervals", lambda *a: every(*a)[:1]
        ),
        "a window cut short passes": patch(
            "rig.judge.windows.Window.qualify", lambda _, reading: reading
        ),
    }


def measure(traces: str = "250") -> Iterator[Figure]:
    cases = {(kind, seed): generate(kind, seed) for kind in KINDS for seed in range(int(traces))}
    found = {key: _compare(case) for key, case in cases.items()}
    for kind, seed in (key for key in found if found[key] == UNEXPLAINED):
        print(f"Unexplained: {kind}, seed {seed}", file=sys.stderr)
    counts = Counter(found.values())
    name = f"Second opinion on {len(cases):,} traces: unexplained differences"
    yield Figure(name, counts.pop(UNEXPLAINED, 0), must=0)
    for reason, count in sorted(counts.items()):
        yield Figure(f"  {reason}", count)
    sound = [cases[key] for key in cases if found[key] != UNEXPLAINED]
    for error, planted in _planted_errors().items():
        with planted:
            noticed = sum(_compare(case) == UNEXPLAINED for case in sound)
        yield Figure(f"Traces that show a planted error: {error}", noticed, "", 1, sense="at least")
