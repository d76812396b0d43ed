"""The checks of standing rules: several outputs, each judged whenever its own situation holds.

Such a check gives one reading, however many outputs and moments it has. That is the first breach,
with a count of the others; or, with no breach, the reading that is nearest to the limit.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from rig.judge.checks import Check, Reading, measured
from rig.judge.intervals import Timeline
from rig.judge.terms import State
from rig.judge.timeline import timeline
from rig.judge.uncertainty import Instant, interval_budget, rectangular
from rig.judge.verdicts import Verdict
from rig.recordings.recording import Recording

SAME_MOMENT = 0.02  # seconds; more than the delays of two channels may differ
MOST_NAMED = 3  # other outputs that a note names


class Interval(NamedTuple):
    first: Instant
    last: Instant
    what: str  # the words for it, should it be out of its limit

    @property
    def seconds(self) -> float:
        return self.last.time - self.first.time


Finder = Callable[[Check, Timeline, Instant, Instant], Iterator[Interval]]


def judge_pairs(check: Check, recording: Recording) -> Reading:
    found: list[tuple[int, Interval]] = []
    for pair, (output, when) in enumerate(pairs_of(check)):
        line = timeline(output, recording)
        for begins, ends in when.spans:
            first = Instant(max(begins, line.start), *when.errors)
            last = Instant(min(ends, line.end), *when.errors)
            if first.time < last.time:
                found += ((pair, each) for each in _FINDERS[check.kind](check, line, first, last))
    if not found:
        return _nothing_found(check, recording)
    margins = [check.limit.margin(_value(check, interval)) for _, interval in found]
    # Only what is outside the limit, or nearest to it, is worth its uncertainty.
    worth = max(min(margins), 0.0)
    readings = [
        _reading(check, pair, interval, recording)
        for (pair, interval), margin in zip(found, margins, strict=True)
        if margin <= worth
    ]
    for verdict in (Verdict.FAIL, Verdict.ERROR, Verdict.INCONCLUSIVE):
        if breaches := [each for each in readings if each[0].verdict is verdict]:
            return _first_of(check, breaches)
    return readings[0][0]


def pairs_of(check: Check) -> list[tuple[State, State]]:
    return list(zip(check.states[::2], check.states[1::2], strict=True))


def _value(check: Check, interval: Interval) -> float:
    return 60 / interval.seconds if check.kind == "every_period" else interval.seconds


def _reading(
    check: Check, pair: int, interval: Interval, recording: Recording
) -> tuple[Reading, Interval]:
    first, last = interval.first, interval.last
    budget = interval_budget(first, last, recording.timebase_error)
    if check.kind == "every_period":
        budget = {source: part * 60 / interval.seconds**2 for source, part in budget.items()}
    reading = measured(check.limit, _value(check, interval), budget, (first.time, last.time))
    return reading.model_copy(update={"pair": pair}), interval


def _first_of(check: Check, breaches: list[tuple[Reading, Interval]]) -> Reading:
    reading, interval = min(breaches, key=lambda each: each[1].first.time)
    pairs = pairs_of(check)
    output, when = pairs[reading.pair]
    at = interval.last if check.kind == "every_lead" else interval.first
    note = f"{output} {interval.what} at {at.time:.3f} s, when {when}"
    others = [*dict.fromkeys(str(pairs[each.pair][0]) for each, _ in breaches)]
    others.remove(str(output))
    if len(breaches) > 1:
        note += f"; {len(breaches)} times in this test"
    if others:
        more = f" and {len(others) - MOST_NAMED} more" * (len(others) > MOST_NAMED)
        note += f", also on {', '.join(others[:MOST_NAMED])}{more}"
    return reading.overruled(reading.verdict, "; ".join(filter(None, (reading.note, note))))


def _nothing_found(check: Check, recording: Recording) -> Reading:
    if check.kind in ("on", "off") and check.states:
        # What could hide here is a breach shorter than a sample, or than a wire's debounce.
        wires = (recording.wires[name] for output in check.states[::2] for name in output.wires())
        budget = {
            "sample period": rectangular(1 / recording.rate),
            "debounce": rectangular(max((wire.resolution for wire in wires), default=0.0)),
        }
        spans = check.states[1].spans
        clean = measured(check.limit, 0.0, budget, (spans[0][0], spans[-1][1]))
        return clean.overruled(Verdict.PASS, "")
    # That keeps a standing rule. A test's own check of a time must have had something to time.
    kept = check.rule or check.may_not_come or check.kind in ("on", "off")
    verdict = Verdict.PASS if kept else Verdict.INCONCLUSIVE
    return Reading(verdict=verdict, note="there was nothing to judge")


def _edge(line: Timeline, index: int) -> Instant:
    return Instant(*line.edges[index].tolist())


def _level_after(line: Timeline, edges: int) -> bool:
    return line.initial != (edges % 2 == 1)


def _wrong_level(check: Check, line: Timeline, first: Instant, last: Instant) -> Iterator[Interval]:
    """Each time that the output is off though it must be on, or the other way round."""
    wrong, times = check.kind == "off", line.times
    begin, end = bisect_right(times, first.time), bisect_left(times, last.time)
    for index in range(begin + (_level_after(line, begin) != wrong), end + 1, 2):
        if begin < index == end and last.time - times[index - 1] < SAME_MOMENT:
            return  # it has changed together with the situation
        yield Interval(
            first if index == begin else _edge(line, index - 1),
            last if index == end else _edge(line, index),
            "was on" if wrong else "was off",
        )


def _response(check: Check, line: Timeline, first: Instant, last: Instant) -> Iterator[Interval]:
    """From the start of the situation until the output is on, unless it was on already."""
    index = bisect_right(line.times, first.time)
    if _level_after(line, index) or first.time <= line.start:
        return
    if index < len(line.edges) and line.times[index] <= last.time:
        yield Interval(first, _edge(line, index), "was due")
    elif check.limit.max is not None and last.time - first.time > check.limit.max:
        yield Interval(first, last, "never came, and was due")


def _lead(check: Check, line: Timeline, first: Instant, _: Instant) -> Iterator[Interval]:
    """For how long the output has been on at the start of the situation."""
    index = bisect_right(line.times, first.time)
    if not _level_after(line, index):
        yield Interval(first, first, "had not begun")
    elif index:  # otherwise it began before the recording
        yield Interval(_edge(line, index - 1), first, "had lasted that long")


def _periods(check: Check, line: Timeline, first: Instant, last: Instant) -> Iterator[Interval]:
    """Those outside the limit, and the shortest and longest; a missed flash cannot hide."""
    onsets = line.edges_to(True)
    onsets = onsets[bisect_left(onsets[:, 0], first.time) : bisect_right(onsets[:, 0], last.time)]
    low, high = check.limit.min or 0.0, check.limit.max or np.inf
    if len(onsets) > 1:
        rates = 60 / np.diff(onsets[:, 0])
        outside = np.flatnonzero((rates < low) | (rates > high)).tolist()
        for index in sorted({*outside, int(rates.argmin()), int(rates.argmax())}):
            one, other = (Instant(*row) for row in onsets[index : index + 2].tolist())
            yield Interval(one, other, "had that rate")
    inner = [Instant(*onsets[index].tolist()) for index in (0, -1) if len(onsets)]
    for one, other in ((first, inner[0]), (inner[1], last)) if inner else ((first, last),):
        if (other.time - one.time) * low > 60:
            yield Interval(one, other, "stopped flashing")


_FINDERS: dict[str, Finder] = {
    "on": _wrong_level,
    "off": _wrong_level,
    "response": _response,
    "every_lead": _lead,
    "every_period": _periods,
}
