"""Whether a growing recording shows an event yet, without a search at every look."""

import math
from collections import defaultdict

from rig.judge.terms import Event, State
from rig.judge.timeline import when
from rig.recordings.recording import Recording, Wire


class EventSearch:
    """`has_come` agrees with `when`, for snapshots of one recording in their order.

    Most events can come only with an edge, or when a flashing lamp has been dark for too long.
    For those, `wires` has all that they depend on. For the rest it is empty, and each look is a
    search.
    """

    def __init__(self, event: Event) -> None:
        self._event = event
        self._not_before = event.not_before
        self._darks: dict[str, set[float]] = defaultdict(set)  # by wire
        self.wires = frozenset(self._darks if self._take_event(event) else ())
        self._seen: list[Wire | None] = []
        self._due = 0.0  # of the next search, if no wire changes

    def has_come(self, recording: Recording) -> bool:
        wires = [*map(recording.wires.get, self.wires)]
        if recording.duration < self._due and wires == self._seen:
            return False
        if when(self._event, recording) is not None:
            return True
        if wires and all(wires) and recording.duration > self._not_before:
            self._seen, self._due = wires, self._next_search(recording)
        return False

    def _next_search(self, recording: Recording) -> float:
        wires, now, rate = recording.wires, recording.duration, recording.rate
        # An edge counts once the slowest wire has caught up with it.
        delays = [wires[name].delay for name in self.wires]
        margin, due = max(*delays, 0.0) - min(*delays, 0.0) + 2 / rate, math.inf
        for name, darks in self._darks.items():
            if not len((wire := wires[name]).changes):
                continue
            last = wire.changes.item(-1) / rate
            if last > now - margin:
                return now
            for dark in darks:
                if last + dark > now - margin:
                    # The last change may be bounce, and the darkness then began earlier.
                    due = min(due, now if wire.debounce else last + dark - margin)
        return due

    def _take_event(self, event: Event) -> bool:
        if not all(map(self._take_event, event.following)):
            return False
        if event.op == "mark":
            return True
        is_plain = event.op in ("starts", "ends") and event.shift <= 0
        return is_plain and event.state is not None and self._take_state(event.state)

    def _take_state(self, state: State) -> bool:
        if state.op == "wire":
            self._darks.setdefault(state.wire, set())
            return True
        if state.op == "flashing":
            # While a wire, or each of several, is dark, the darkness began at some last change.
            lamps = lit.of if (lit := state.of[0]).op == "any" else state.of
            for lamp in lamps:
                self._darks[lamp.wire].add(state.dark)
            return all(lamp.op == "wire" for lamp in lamps)
        return state.op in ("not", "all", "any") and all(map(self._take_state, state.of))
