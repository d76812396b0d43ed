"""True time, and the wires between the virtual bench's parts."""

import heapq
import threading
from collections import defaultdict
from collections.abc import Callable, Mapping
from itertools import count

Listener = Callable[[float], None]


class World:
    """A wire holds a level or a voltage, and is 0 until something drives it."""

    def __init__(self) -> None:
        self.now = 0.0
        self.lock = threading.RLock()
        self.catch_up: Callable[[], None] = lambda: None  # in real time, with the wall clock
        self.unfelt: set[Callable[..., None]] = set()  # actions that reach no controller's input
        self._values: dict[str, float] = {}
        self._listeners: dict[str, list[Listener]] = defaultdict(list)
        self._agenda: list[tuple[float, int, Callable[..., None], tuple[object, ...]]] = []
        self._order = count()
        self._end = 0.0  # of the latest `run_to`

    def __enter__(self) -> None:
        """An instrument holds the world while it answers."""
        self.lock.acquire()
        try:
            self.catch_up()
        except BaseException:
            self.lock.release()
            raise

    def __exit__(self, *_: object) -> None:
        self.lock.release()

    def __getitem__(self, wire: str) -> float:
        return self._values.get(wire, 0)

    def set(self, wire: str, value: float) -> None:
        if self._values.get(wire, 0) != value:
            self._values[wire] = value
            for listener in self._listeners[wire]:
                listener(value)

    def set_each(self, values: Mapping[str, float]) -> None:
        """In their order. It is quick where few of them are new."""
        held = self._values.get
        for wire, value in values.items():
            if held(wire, 0) != value:
                self.set(wire, value)

    def listen(self, wire: str, listener: Listener) -> None:
        self._listeners[wire].append(listener)

    def at(self, time: float, action: Callable[..., None], *arguments: object) -> None:
        heapq.heappush(self._agenda, (time, next(self._order), action, arguments))

    def quiet_until(self) -> float:
        """For the controller: no input changes before this time, unless it changes an output.

        The rig can act again once `run_to` returns, so the answer is never later than that.
        """
        agenda, until, places = self._agenda, self._end, [0]
        for place in places:  # down the heap, as far as the first actions that matter
            if place < len(agenda) and agenda[place][0] < until:
                if agenda[place][2] in self.unfelt:
                    places += 2 * place + 1, 2 * place + 2
                else:
                    until = agenda[place][0]
        return max(until, self.now)

    def run_to(self, time: float) -> None:
        agenda, self._end = self._agenda, time
        while agenda and agenda[0][0] <= time:
            due, _, action, arguments = heapq.heappop(agenda)
            if due > self.now:
                self.now = due
            action(*arguments)
        self.now = max(self.now, time)
