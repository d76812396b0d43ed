"""Finding states and events in a recording."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from rig.errors import InputError, suggest
from rig.judge.terms import Event, State
from rig.judge.uncertainty import Instant
from rig.trace.edges import debounce
from rig.trace.recording import Envelope, Recording, Wire


@dataclass(frozen=True, eq=False)
class Timeline:
    """A state over the time for which it is known. Each row of `edges` is an Instant."""

    initial: bool
    edges: NDArray[np.float64]
    start: float
    end: float

    @property
    def times(self) -> NDArray[np.float64]:
        return self.edges[:, 0]

    @property
    def final(self) -> bool:
        return self.initial != bool(len(self.edges) % 2)

    def edges_to(self, level: bool) -> NDArray[np.float64]:
        return self.edges[int(self.initial == level) :: 2]

    def spells(self) -> list[tuple[Instant, Instant]]:
        """The beginning and end of each time that the state is true."""
        bounds = [Instant(*row) for row in self.edges.tolist()]
        if self.initial:
            bounds.insert(0, Instant(self.start))
        if self.final:
            bounds.append(Instant(self.end))
        return list(zip(bounds[::2], bounds[1::2], strict=True))


def timeline(state: State, recording: Recording) -> Timeline:
    if state.op == "wire":
        return _wire(state.wire, recording)
    if state.op == "during":
        spans = [(Instant(first), Instant(last)) for first, last in state.spans]
        return _from_spells(spans, 0.0, recording.duration)
    if state.op == "below":
        return _below(recording.voltages[state.wire], state.volts, recording.duration)
    parts = [timeline(part, recording) for part in state.of]
    if state.op == "stretched":
        return _stretch(parts[0], *state.margins)
    if state.op == "since":
        return _since(*parts)
    if state.op == "not":
        return replace(parts[0], initial=not parts[0].initial)
    if state.op == "flashing":
        return _bridge(parts[0], state.dark)
    if state.op == "ticking":
        return _ticking(parts[0], state.dark, state.periods)
    return _at_least(len(parts) if state.op == "all" else 1, parts)


def constant(state: State, recording: Recording) -> bool | None:
    """The state's level, if wires that never changed settle it. This is far quicker to ask."""
    if state.op == "wire":
        wire = recording.wires.get(state.wire)
        return None if wire is None or len(wire.changes) else wire.initial
    if state.op not in ("not", "all", "any", "flashing"):
        return None
    levels = [constant(part, recording) for part in state.of]
    if state.op == "not":
        return None if levels[0] is None else not levels[0]
    decisive = state.op != "all"
    return decisive if decisive in levels else None if None in levels else not decisive


def when(event: Event, recording: Recording) -> Instant | None:
    """None if the recording does not show the event."""
    since = -np.inf
    for earlier in event.following:
        if (found := when(earlier, recording)) is None:
            return None
        since = max(since, found.time)
    if event.state is not None:
        if constant(event.state, recording) is not None:
            return None
        edges = timeline(event.state, recording).edges_to(event.op == "starts")
        if event.pinned is not None:
            edges = edges[edges[:, 0] > event.pinned][:1]
        later = edges[edges[:, 0] > since]
        instant = Instant(*later[0].tolist()) if len(later) else None
    elif event.op == "mark":
        instant = Instant(event.value) if event.value > since else None
    else:
        instant = _passes_level(event, recording.voltages[event.voltage], since, recording.rate)
    if instant is None or instant.time + event.shift > recording.duration:
        return None
    return instant._replace(time=instant.time + event.shift)


def _wire(name: str, recording: Recording) -> Timeline:
    if name not in recording.wires:
        raise InputError(f'No wire "{name}" was recorded. {suggest(name, recording.wires)}')
    wire = recording.wires[name]
    return Timeline(
        wire.initial, _edges(wire, recording.rate), 0.0, recording.duration - wire.delay
    )


@lru_cache(maxsize=256)  # a waiting test asks again and again, of wires that have not changed
def _edges(wire: Wire, rate: float) -> NDArray[np.float64]:
    half_period = 0.5 / rate
    # The change happened somewhere in the period before the sample that shows it.
    times = debounce(wire.changes / rate - half_period - wire.delay, wire.debounce)
    edges = np.empty((len(times), 4))
    edges[:, 0] = times
    edges[:, 1:] = (half_period, wire.tolerance, wire.debounce)
    return edges


def _at_least(count: int, parts: list[Timeline]) -> Timeline:
    """True while `count` of the parts are."""
    start, end = max(part.start for part in parts), min(part.end for part in parts)
    true_at_first = sum(part.initial for part in parts)
    edges = np.concatenate([part.edges for part in parts])
    initial = true_at_first >= count
    if not len(edges):
        return Timeline(initial, edges, start, end)
    steps, first = np.ones(len(edges), np.int64), 0
    for part in parts:
        steps[first + (not part.initial) : (first := first + len(part.edges)) : 2] = -1
    order = edges[:, 0].argsort(kind="stable")
    edges, levels = edges[order], true_at_first + steps[order].cumsum() >= count
    # Wires that change on one sample change together, with no spell of no length between them.
    settled = np.concatenate((edges[1:, 0] > edges[:-1, 0], [True]))
    edges, levels = edges[settled], levels[settled]
    edges = edges[levels != np.concatenate(([initial], levels[:-1]))]
    return Timeline(initial, edges[edges[:, 0] <= end], start, end)


def _bridge(lit: Timeline, dark: float) -> Timeline:
    keep = np.ones(len(lit.edges), dtype=bool)
    falls = np.arange(int(not lit.initial), len(keep) - 1, 2)
    brief = falls[lit.times[falls + 1] - lit.times[falls] <= dark]
    keep[brief] = keep[brief + 1] = False
    initial, start, end = lit.initial, lit.start, lit.end
    # A short darkness at either end of the recording may or may not be a half-period.
    if len(keep) and not lit.initial and lit.times[0] - start <= dark:
        initial, start, keep[0] = True, float(lit.times[0]), False
    if len(keep) and not lit.final and end - lit.times[-1] <= dark:
        end, keep[-1] = float(lit.times[-1]), False
    return Timeline(initial, lit.edges[keep], start, end)


def _ticking(ticks: Timeline, longest: float, periods: int) -> Timeline:
    onsets, end = ticks.edges_to(True), ticks.end
    if not len(onsets):
        return Timeline(False, onsets, ticks.start, end)
    firsts = np.flatnonzero(np.diff(onsets[:, 0], prepend=-np.inf) > longest)
    lasts = np.append(firsts[1:], len(onsets)) - 1
    enough = lasts - firsts >= periods
    edges = onsets[np.column_stack((firsts[enough], lasts[enough])).ravel()]
    if end - onsets[-1, 0] <= longest:  # the last run may be going on
        end = float(onsets[lasts[-1] if enough[-1] else firsts[-1], 0])
        edges = edges[:-1] if enough[-1] else edges
    return Timeline(False, edges, ticks.start, end)


def _from_spells(spells: list[tuple[Instant, Instant]], start: float, end: float) -> Timeline:
    bounds: list[Instant] = []
    for begins, ends in sorted(spells):
        if ends.time <= max(begins.time, start) or begins.time >= end:
            continue
        if bounds and begins.time <= bounds[-1].time:
            bounds[-1] = max(bounds[-1], ends)
        else:
            bounds += [begins, ends]
    edges = np.array([bound for bound in bounds if start < bound.time < end]).reshape(-1, 4)
    return Timeline(bool(bounds) and bounds[0].time <= start, edges, start, end)


def _stretch(line: Timeline, before: float, after: float) -> Timeline:
    """A spell that began before the recording is taken to have begun long before."""
    spells = [
        (
            begins._replace(time=begins.time - before * (begins.time > line.start)),
            ends._replace(time=ends.time + after),
        )
        for begins, ends in line.spells()
    ]
    return _from_spells(spells, line.start, line.end)


def _since(cause: Timeline, scope: Timeline) -> Timeline:
    causes = cause.spells()
    spells = [
        (max(begins, first), ends)
        for begins, ends in scope.spells()
        for first, last in causes
        if last.time > begins.time
    ]
    return _from_spells(spells, max(cause.start, scope.start), min(cause.end, scope.end))


def _below(series: Envelope, volts: float, duration: float) -> Timeline:
    """True for each interval in which some sample may have been."""
    low = np.concatenate(([False], series.low < volts + series.accuracy, [False]))
    times = (np.flatnonzero(low[1:] != low[:-1]) * series.interval).reshape(-1, 2).tolist()
    return _from_spells([(Instant(first), Instant(last)) for first, last in times], 0.0, duration)


def _passes_level(event: Event, series: Envelope, since: float, rate: float) -> Instant | None:
    """Between the last sample surely on one side of the level and the first on the other."""
    above = series.high > event.value + series.accuracy
    below = series.low < event.value - series.accuracy
    old, new = (above, below) if event.op == "falls_below" else (below, above)
    first = max(0, int(max(since, 0.0) / series.interval) - 1)
    olds = np.flatnonzero(old[first:]) + first
    if not len(olds) or not len(news := np.flatnonzero(new[olds[0] + 1 :]) + olds[0] + 1):
        return None
    # An interval that holds both sides, or neither wholly, may hold the moment anywhere.
    sign, level = (1, event.value) if event.op == "falls_below" else (-1, -event.value)
    last, arrival = int(olds[olds < news[0]][-1]), int(news[0])
    nearest = min(sign * series.low[last], sign * series.high[last]) - level
    furthest = max(sign * series.low[arrival], sign * series.high[arrival]) - level
    left = (last + bool(nearest > series.accuracy)) * series.interval - 1 / rate
    right = (arrival + bool(furthest > -series.accuracy)) * series.interval
    return Instant((left + right) / 2, sampling=(right - left) / 2)
