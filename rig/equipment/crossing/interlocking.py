"""The station interlocking's routine: it locks a route for each train, and releases it behind."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import partial

from rig.bench.pump import LONGEST_STEP, Pump
from rig.equipment.crossing.passage import Passage

Route = tuple[str, str]


class Interlocking:
    """On a crossing that has no route relays, it does nothing."""

    def __init__(
        self, relays: Mapping[Route, str], pump: Pump, drive: Callable[[str, bool], None]
    ) -> None:
        self._relays = relays
        self._pump = pump
        self._drive = drive
        self._holders: dict[Route, set[object]] = defaultdict(set)

    def hold(self, route: Route, holder: object, locked: bool) -> None:
        if route in self._relays:
            with self._pump.lock:
                (self._holders[route].add if locked else self._holders[route].discard)(holder)
                self._drive(self._relays[route], bool(self._holders[route]))

    def admit(self, passage: Passage) -> None:
        if (route := (passage.track, passage.direction)) not in self._relays:
            return
        way, holder = passage.crossing.way(*route), object()
        sensors = passage.sensors if passage.reverses else [way.switch_off]
        edges = [time for sensor in sensors for time in passage.times_at(sensor)]
        self._pump.later(passage.start - 2 * LONGEST_STEP, partial(self.hold, route, holder, True))
        self._pump.later(max(edges), partial(self.hold, route, holder, False))

    def forget(self) -> None:
        self._holders.clear()
