"""A bounded response, judged by the rig and by rtamt's monitors, on the same traces.

Each side gets its input in its own form and its requirement already parsed. Only the judging is
timed, with the rig's edge extraction where the input is samples.
"""

import statistics
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from benchmarks.shared import stl
from benchmarks.shared.figures import Figure
from rig.judge.checks import Reading
from rig.judge.evaluate import evaluate
from rig.judge.verdicts import Verdict
from rig.recordings.edges import find_changes
from rig.recordings.recording import Recording, Wire

PERIOD = 4000  # samples from one cause to the next: 0.4 s
BOUND = 500  # 50 ms
RUNS = 25  # of the judge; rtamt takes long enough to be timed once
CHECK = stl.response_check(BOUND)

T = TypeVar("T")
Changes = NDArray[np.int64]


def _trace(pairs: int, planted: bool) -> tuple[Changes, Changes]:
    """Causes and their responses. The planted one, near the end, is 1 ms late."""
    random = np.random.default_rng(0)
    causes = np.arange(pairs) * PERIOD + random.integers(100, 500, pairs)
    delays = random.integers(50, BOUND - 10, pairs)
    if planted:
        delays[-3] = BOUND + 10
    pulse = np.array([0, PERIOD // 2])
    return (causes[:, None] + pulse).ravel(), ((causes + delays)[:, None] + pulse).ravel()


def _levels(changes: Changes, samples: int) -> stl.Levels:
    return np.asarray(changes.searchsorted(np.arange(samples), "right") % 2 == 1)


def _judge_edges(a: Changes, b: Changes, samples: int) -> Reading:
    wires = {"a": Wire(False, a), "b": Wire(False, b)}  # new, so that no cache knows them
    return evaluate(CHECK, Recording(stl.RATE, samples, stl.TIMEBASE_ERROR, wires))


def _judge_words(words: NDArray[np.uint32]) -> Reading:
    changes = find_changes(words, 0)
    return _judge_edges(np.array(changes[0]), np.array(changes[1]), len(words))


Sides = tuple[Callable[[], Reading], Callable[[], Any]]


def _on_samples(a: Changes, b: Changes, samples: int) -> Sides:
    cause, response = _levels(a, samples), _levels(b, samples)
    words = (cause + 2 * response).astype(np.uint32)
    monitor = stl.monitor(stl.response_formula(BOUND))
    return partial(_judge_words, words), partial(monitor.evaluate, stl.dataset(cause, response))


def _on_edges(a: Changes, b: Changes, samples: int) -> Sides:
    signals = [
        [name, [[time, n % 2 * 2.0 - 1] for n, time in enumerate([0, *changes.tolist()])]]
        for name, changes in (("a", a), ("b", b))
    ]
    for _, points in signals:
        points.append([samples, -1.0])  # type: ignore[attr-defined]
    monitor = stl.monitor(stl.response_formula(BOUND), dense=True)
    return partial(_judge_edges, a, b, samples), partial(monitor.evaluate, *signals)


def _timed(action: Callable[[], T]) -> tuple[float, T]:
    began = time.process_time()
    result = action()
    return time.process_time() - began, result


def _race(
    name: str, sides: Callable[[Changes, Changes, int], Sides], pairs: int, must: float
) -> Iterator[Figure]:
    ours, theirs = [], []
    for planted in (False, True):
        a, b = _trace(pairs, planted)
        judge, monitor = sides(a, b, pairs * PERIOD)
        runs = [_timed(judge) for _ in range(RUNS)]
        seconds, robustness = _timed(monitor)
        reading = runs[0][1]
        if reading.verdict is not (Verdict.FAIL if planted else Verdict.PASS):
            raise RuntimeError(f"The judge says {reading.verdict}, with planted={planted}.")
        if planted and not (reading.span and abs(reading.span[0] * stl.RATE - a[-6]) < 1):
            raise RuntimeError("The judge found another violation than the planted one.")
        if stl.is_satisfied(robustness) == planted:
            raise RuntimeError(f"rtamt is wrong, with planted={planted}.")
        ours.append(statistics.median(taken for taken, _ in runs))
        theirs.append(seconds)
    yield Figure(name, sum(theirs) / sum(ours), "x", must, 10 * must, "at least")
    yield Figure(f"  the judge, for {pairs:,} causes", statistics.mean(ours) * 1e3, "ms")
    yield Figure("  rtamt", statistics.mean(theirs), "s")


def measure() -> Iterator[Figure]:
    name = "Bounded response on 1 million samples: faster than rtamt, discrete"
    yield from _race(name, _on_samples, 1_000_000 // PERIOD, 2000)
    name = "Bounded response on 100,000 edges: faster than rtamt, dense"
    yield from _race(name, _on_edges, 100_000 // 4, 10)
