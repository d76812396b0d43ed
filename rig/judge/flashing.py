"""Flash rate, alternation and phase."""

from itertools import pairwise
from statistics import median

from rig.judge.checks import Check, Reading, measured
from rig.judge.intervals import Timeline, instants
from rig.judge.timeline import timeline
from rig.judge.uncertainty import Instant, interval_budget
from rig.judge.verdicts import Verdict
from rig.judge.windows import Window, find_window
from rig.recordings.recording import Recording

FEWEST_FLASHES = 3


def judge_flash_rate(check: Check, recording: Recording) -> Reading:
    """The reading is the worst single period, so that a missed flash cannot hide in a mean."""
    lamp = timeline(check.states[0], recording)
    window = find_window(check, recording, lamp.start, lamp.end)
    if not isinstance(window, Window):
        return window

    def rate(first: Instant, last: Instant) -> Reading:
        period = last.time - first.time
        budget = interval_budget(first, last, recording.timebase_error)
        scaled = {source: seconds * 60 / period**2 for source, seconds in budget.items()}
        return measured(check.limit, 60 / period, scaled, (first.time, last.time))

    flashes = _flashes(lamp, window)
    readings = [rate(*pair) for pair in pairwise(flashes)]
    # The wait for the first flash, and the one after the last, can be too long but not too short.
    bounds = [window.start, *flashes, window.end]
    for first, last in {(bounds[0], bounds[1]), (bounds[-2], bounds[-1])}:
        if (gap := last.time - first.time) * (check.limit.min or 0.0) > 60:
            late = rate(first, last)
            readings.append(late.overruled(late.verdict, f"no new flash for {gap:.3f} s"))
    if len(flashes) < FEWEST_FLASHES and all(r.verdict is not Verdict.FAIL for r in readings):
        return _too_few(window)
    order = list(Verdict)
    return window.qualify(
        min(readings, key=lambda r: (order.index(r.verdict), check.limit.margin(r.value or 0.0)))
    )


def judge_alternation(check: Check, recording: Recording) -> Reading:
    """The reading is the longest time for which both lamps were lit."""
    one, other = check.states
    both = timeline(one & other, recording)
    window = find_window(check, recording, both.start, both.end)
    if not isinstance(window, Window):
        return window
    turns = sorted(
        (flash, index)
        for index, lamp in enumerate(check.states)
        for flash in _flashes(timeline(lamp, recording), window)
    )
    clipped = [
        (max(on, window.start), min(off, window.end)) for on, off in both.intervals(*window.span)
    ]
    no_overlap = turns[0][0] if turns else window.start
    first, last = max(
        [(no_overlap, no_overlap), *clipped], key=lambda ends: ends[1].time - ends[0].time
    )
    budget = interval_budget(first, last, recording.timebase_error)
    reading = measured(check.limit, last.time - first.time, budget, (first.time, last.time))
    if reading.verdict is Verdict.FAIL:
        return reading.overruled(Verdict.FAIL, "both lamps were lit together")
    if _is_most_of_a_flash(check, reading, recording, window):
        return reading.overruled(Verdict.FAIL, "both lamps were lit for most of a flash")
    for (earlier, lamp), (later, next_lamp) in pairwise(turns):
        if lamp == next_lamp:
            note = f'"{check.states[lamp]}" flashed twice in a row'
            return Reading(verdict=Verdict.FAIL, span=(earlier.time, later.time), note=note)
    if len(turns) < 2 * FEWEST_FLASHES:
        return _too_few(window)
    times = [flash.time for flash, _ in turns]
    period = median(later - earlier for earlier, later in zip(times, times[2:], strict=False))
    for span in pairwise([window.start.time, *times, window.end.time]):
        if span[1] - span[0] > period:
            return Reading(verdict=Verdict.FAIL, span=span, note="the lamps stopped taking turns")
    return window.qualify(reading.model_copy(update={"span": window.span}))


def judge_phase(check: Check, recording: Recording) -> Reading:
    """The reading is the longest time for which one lamp was lit without the other."""
    one, other = check.states
    lines = [timeline(alone, recording) for alone in (one & ~other, other & ~one)]
    window = find_window(check, recording, lines[0].start, lines[0].end)
    if not isinstance(window, Window):
        return window
    flashes = [_flashes(timeline(lamp, recording), window) for lamp in check.states]
    together = next(iter(flashes[0]), window.start)
    intervals = (interval for line in lines for interval in line.intervals(*window.span))
    clipped = [(max(on, window.start), min(off, window.end)) for on, off in intervals]
    first, last = max(
        [(together, together), *clipped], key=lambda ends: ends[1].time - ends[0].time
    )
    budget = interval_budget(first, last, recording.timebase_error)
    reading = measured(check.limit, last.time - first.time, budget, (first.time, last.time))
    if reading.verdict is Verdict.FAIL:
        return reading.overruled(Verdict.FAIL, "one lamp was lit without the other")
    if _is_most_of_a_flash(check, reading, recording, window):
        return reading.overruled(Verdict.FAIL, "one lamp was lit alone for most of a flash")
    if min(map(len, flashes)) < FEWEST_FLASHES:
        return _too_few(window)
    return window.qualify(reading.model_copy(update={"span": window.span}))


def _is_most_of_a_flash(
    check: Check, reading: Reading, recording: Recording, window: Window
) -> bool:
    """Short flashes would fit whole into what the maker allows for the ends of long ones."""
    first, last = window.span
    lengths = [
        [off.time - on.time for on, off in intervals if first <= on.time and off.time <= last]
        for intervals in (timeline(lamp, recording).intervals(first, last) for lamp in check.states)
    ]
    if not check.by_flash or not all(lengths):
        return False
    return (reading.value or 0.0) - (reading.uncertainty or 0.0) > max(map(median, lengths)) / 2


def _flashes(lamp: Timeline, window: Window) -> list[Instant]:
    first, last = window.span
    onsets = lamp.edges_to(True)
    return instants(onsets[(onsets[:, 0] >= first) & (onsets[:, 0] <= last)])


def _too_few(window: Window) -> Reading:
    note = f"fewer than {FEWEST_FLASHES} flashes of a lamp in the window"
    return Reading(verdict=Verdict.INCONCLUSIVE, span=window.span, note=note)
