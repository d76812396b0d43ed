"""Many states that share their parts, prepared once and then found in one recording after another.

In most recordings most wires never change, so most of the graph is settled by plain true and false.
"""

from collections.abc import Iterable, Mapping

import numpy as np

from rig.judge import intervals
from rig.judge.intervals import Timeline
from rig.judge.terms import State
from rig.judge.timeline import combine, settings, timeline
from rig.recordings.recording import Recording

Spans = tuple[tuple[float, float], ...]
# A course that never changes is true or false. None is for one that needs a missing wire.
Course = Timeline | bool | None


class Graph:
    def __init__(self) -> None:
        self.nodes: list[tuple[State, tuple[int, ...]]] = []  # each after its parts
        self._by_recipe: dict[object, int] = {}
        self._by_identity: dict[int, tuple[State, int]] = {}  # holding the state keeps its id
        self._users: dict[str, list[int]] = {}

    def add(self, state: State) -> int:
        """The state's place among the courses that `find` gives."""
        if id(state) not in self._by_identity:
            parts = tuple(map(self.add, state.of))
            index = self._by_recipe.setdefault((*settings(state), parts), len(self.nodes))
            if index == len(self.nodes):
                self.nodes.append((state, parts))
                self._users.clear()
            self._by_identity[id(state)] = state, index
        return self._by_identity[id(state)][1]

    def find(self, recording: Recording, given: Mapping[str, Spans | bool]) -> list[Course]:
        """`given` has the course of some names that are no wires of the recording."""
        courses: list[Course] = []
        for state, parts in self.nodes:
            courses.append(_course(state, [courses[part] for part in parts], recording, given))
        return courses

    def find_again(self, before: list[Course], recording: Recording, wire: str) -> list[Course]:
        """In a recording that differs in one wire from that which gave `before`."""
        courses = [*before]
        for index in self.users(wire):
            state, parts = self.nodes[index]
            now = [courses[part] for part in parts]
            if not parts or any(c is not before[p] for c, p in zip(now, parts, strict=True)):
                courses[index] = _course(state, now, recording, {})
        return courses

    def users(self, wire: str) -> list[int]:
        """The places of all the states that depend on a wire."""
        if wire not in self._users:
            found: dict[int, None] = {}
            for index, (state, parts) in enumerate(self.nodes):
                if (state.op, state.wire) == ("wire", wire) or any(p in found for p in parts):
                    found[index] = None
            self._users[wire] = [*found]
        return self._users[wire]

    def wires(self, places: Iterable[int]) -> set[str]:
        """The names that these states are made from."""
        waiting, seen = [*places], set[int]()
        while waiting:
            if (index := waiting.pop()) not in seen:
                seen.add(index)
                waiting += self.nodes[index][1]
        return {self.nodes[index][0].wire for index in seen if self.nodes[index][0].op == "wire"}


def _course(
    state: State, parts: list[Course], recording: Recording, given: Mapping[str, Spans | bool]
) -> Course:
    op = state.op
    if op == "wire":
        if (wire := recording.wires.get(state.wire)) is None:
            return _given(given.get(state.wire), recording)
        return _settled(timeline(state, recording)) if len(wire.changes) else wire.initial
    if op in ("all", "any"):
        decisive = op == "any"
        if decisive in parts:
            return decisive
        parts = [part for part in parts if part is not (not decisive)]
        if len(parts) < 2:
            return parts[0] if parts else not decisive
    if op == "not" and isinstance(parts[0], bool):
        return not parts[0]
    if False in parts or (op == "below" and state.wire not in recording.voltages):
        return False
    if None in parts:
        return None
    return _settled(combine(state, [as_timeline(part, recording) for part in parts], recording))


def _given(course: Spans | bool | None, recording: Recording) -> Course:
    if not isinstance(course, tuple):
        return course
    if not course:
        return False
    rows = intervals.exactly(np.ravel(course))
    return _settled(intervals.from_spells(rows[::2], rows[1::2], 0.0, recording.duration))


def _settled(line: Timeline) -> Course:
    return line if len(line.edges) else line.initial


def as_timeline(course: Course, recording: Recording) -> Timeline:
    if isinstance(course, Timeline):
        return course
    return Timeline(bool(course), intervals.exactly(()), 0.0, recording.duration)


def spans_of(course: Course, recording: Recording) -> Spans:
    """The times at which it is true."""
    if not isinstance(course, Timeline):
        return ((0.0, recording.duration),) if course else ()
    times = [course.start] * course.initial + course.times.tolist() + [course.end] * course.final
    return tuple(pair for pair in zip(times[::2], times[1::2], strict=True) if pair[0] < pair[1])


def fixed(course: Course, recording: Recording, label: str) -> State:
    """A state with that very course. It needs no wire, and so is small enough for the journal."""
    errors = [0.0] * 3
    if isinstance(course, Timeline):
        errors = course.edges[:, 1:].max(axis=0).tolist()
    spans = spans_of(course, recording)
    return State(op="during", spans=spans, errors=(errors[0], errors[1], errors[2]), label=label)
