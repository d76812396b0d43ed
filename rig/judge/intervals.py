"""A state's course in time, and the ways of making one course from others."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rig.judge import few_edges
from rig.judge.uncertainty import Instant

Instants = NDArray[np.float64]  # each row is an Instant


@dataclass(frozen=True, eq=False)
class Timeline:
    """A state over the time for which it is known."""

    initial: bool
    edges: Instants
    start: float
    end: float

    @property
    def times(self) -> NDArray[np.float64]:
        return self.edges[:, 0]

    @property
    def final(self) -> bool:
        return self.initial != bool(len(self.edges) % 2)

    def edges_to(self, level: bool) -> Instants:
        return self.edges[int(self.initial == level) :: 2]

    def bounds(self) -> tuple[Instants, Instants]:
        """The beginnings and the ends of the times that the state is true."""
        rows = self.edges
        if self.initial or self.final:
            outer = exactly((self.start, self.end))
            rows = np.concatenate((outer[: int(self.initial)], rows, outer[1 : 1 + self.final]))
        return rows[::2], rows[1::2]

    def intervals(
        self, first: float = -np.inf, last: float = np.inf
    ) -> list[tuple[Instant, Instant]]:
        """The beginning and end of each time that the state is true, from `first` to `last`."""
        begins, ends = self.bounds()
        touch = (ends[:, 0] >= first) & (begins[:, 0] <= last)
        return list(zip(instants(begins[touch]), instants(ends[touch]), strict=True))


def exactly(times: ArrayLike) -> Instants:
    rows = np.zeros((np.size(times), 4))
    rows[:, 0] = times
    return rows


def instants(rows: Instants) -> list[Instant]:
    return [Instant(*row) for row in rows.tolist()]


def _listed(line: Timeline) -> list[few_edges.Spell]:
    return few_edges.spells_of(line.initial, line.edges.tolist(), line.start, line.end)


def _of_few(intervals: Iterable[few_edges.Spell], start: float, end: float) -> Timeline:
    return _timeline(few_edges.from_spells(intervals, start, end), start, end)


def _timeline(course: few_edges.Course, start: float, end: float) -> Timeline:
    initial, edges = course
    return Timeline(bool(initial), np.array(edges) if edges else np.empty((0, 4)), start, end)


def at_least(count: int, parts: list[Timeline]) -> Timeline:
    """True while `count` of the parts are."""
    start, end = max([part.start for part in parts]), min([part.end for part in parts])
    if sum([len(part.edges) for part in parts]) <= few_edges.MOST_EDGES:
        courses = [(part.initial, part.edges.tolist()) for part in parts]
        return _timeline(few_edges.at_least(count, courses, end), start, end)
    true_at_first = sum(part.initial for part in parts)
    edges = np.concatenate([part.edges for part in parts])
    initial = true_at_first >= count
    if not len(edges):
        return Timeline(initial, edges, start, end)
    steps, first = np.ones(len(edges), np.int64), 0
    for part in parts:
        steps[first + (not part.initial) : (first := first + len(part.edges)) : 2] = -1
    order = edges[:, 0].argsort(kind="stable")
    times, levels = edges[:, 0][order], steps[order].cumsum() >= count - true_at_first
    # Wires that change on one sample change together, with no interval of no length between them.
    if not (apart := times[1:] > times[:-1]).all():
        settled = np.concatenate((apart, [True]))
        order, times, levels = order[settled], times[settled], levels[settled]
    changes = (levels != np.concatenate(([initial], levels[:-1]))) & (times <= end)
    return Timeline(initial, edges.take(order[changes], axis=0), start, end)


def bridge(lit: Timeline, dark: float) -> Timeline:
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
    return Timeline(initial, lit.edges.compress(keep, axis=0), start, end)


def ticking(ticks: Timeline, longest: float, periods: int) -> Timeline:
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


def from_spells(begins: Instants, ends: Instants, start: float, end: float) -> Timeline:
    """True in each of the intervals, which may overlap and come in any order."""
    if 2 * len(begins) <= few_edges.MOST_EDGES:
        return _of_few(zip(begins.tolist(), ends.tolist(), strict=True), start, end)
    real = np.flatnonzero((ends[:, 0] > np.maximum(begins[:, 0], start)) & (begins[:, 0] < end))
    if not len(real):
        return Timeline(False, begins[:0], start, end)
    onsets, stops = begins[:, 0][real], ends[:, 0][real]
    latest = real  # for each interval, which of those up to it ends last
    if (onsets[1:] <= onsets[:-1]).any() or (stops[1:] <= stops[:-1]).any():
        real = real[_order(begins[real])]
        by_end = _order(ends[real])
        latest = real[by_end[np.maximum.accumulate(by_end.argsort())]]
        onsets, stops = begins[:, 0][real], ends[:, 0][latest]
    gaps = np.concatenate(([True], onsets[1:] > stops[:-1], [True]))
    firsts, lasts = real[gaps[:-1]], latest[gaps[1:]]
    edges = np.empty((2 * len(firsts), 4))
    edges[::2], edges[1::2] = begins[firsts], ends[lasts]
    initial, final = bool(edges[0, 0] <= start), bool(edges[-1, 0] >= end)
    return Timeline(initial, edges[int(initial) : len(edges) - final], start, end)


def _order(rows: Instants) -> NDArray[np.intp]:
    """As Instants sort: by time, and then by their errors."""
    return np.lexsort(rows.T[::-1])


def stretch(line: Timeline, before: float, after: float) -> Timeline:
    """An interval that began before the recording is taken to have begun long before."""
    if len(line.edges) <= few_edges.MOST_EDGES:
        moved = few_edges.stretch(_listed(line), before, after, line.start)
        return _of_few(moved, line.start, line.end)
    begins, ends = (rows.copy() for rows in line.bounds())
    begins[:, 0] -= before * (begins[:, 0] > line.start)
    ends[:, 0] += after
    return from_spells(begins, ends, line.start, line.end)


def since(cause: Timeline, scope: Timeline) -> Timeline:
    """In each interval of `scope`, from the first moment that `cause` is true."""
    known = max(cause.start, scope.start), min(cause.end, scope.end)
    if len(cause.edges) + len(scope.edges) <= few_edges.MOST_EDGES:
        return _of_few(few_edges.since(_listed(cause), _listed(scope)), *known)
    (firsts, lasts), (begins, ends) = cause.bounds(), scope.bounds()
    # An interval of `scope` is cut by the first one of `cause` that is not over when it begins.
    next_cause = np.maximum.accumulate(lasts[:, 0]).searchsorted(begins[:, 0], "right")
    caused = next_cause < len(lasts)
    onsets = map(max, instants(begins[caused]), instants(firsts[next_cause[caused]]))
    return from_spells(np.array(list(onsets)).reshape(-1, 4), ends[caused], *known)
