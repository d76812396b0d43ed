"""Makes a working controller move each of its wires in a way that no other wire moves.

The script waits on fixed times or on several wires together, because any one may be miswired.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import Literal

from rig.bench.station import Station
from rig.bench.wheels import roll
from rig.crossing import signals

LONGEST_SECONDS = 60.0  # for a pre-warning, a hold, or an exit delay with the travel before it
REACTION_SECONDS = 1.0
STAGGER_SECONDS = 2.4  # shared between the barriers, and short of any travel time-out

Level = Literal["high", "low", "flashing"]
Route = tuple[str, str]


class Script:
    def __init__(self, station: Station) -> None:
        self._station = station
        self._crossing = crossing = station.crossing
        self.looks: dict[str, list[tuple[float, float, Level]]] = defaultdict(list)
        self.released: dict[tuple[str, str], float] = {}  # by barrier and motor wire
        self.cycle = (0.0, 0.0)
        self.stagger = STAGGER_SECONDS / max(len(crossing.barriers), 1)
        self._jams = {
            b: j for b in crossing.barriers if (j := signals.jam_relay(b)) in station.switches
        }

    def run(self) -> None:
        crossing, station = self._crossing, self._station
        station.begin_recording()
        self._passage(crossing.routes[0])  # ends the warning that follows a start
        self._wait(LONGEST_SECONDS)
        idle = signals.idle_levels(crossing)
        self._look({name: "high" if level else "low" for name, level in idle.items()})
        self._cycle()
        self._tops("osp2")
        self._lamps()
        self._power()

    def _cycle(self) -> None:
        crossing, began = self._crossing, self._station.now().value
        route = crossing.routes[0]
        self._jam()
        roll(self._station, route, entering=True)
        for role in ("entry", "exit"):
            self._release([b for b, its in crossing.barriers.items() if its == role], "lowering")
        self._wait(15)
        self._look({signals.BELL: "high", signals.CATEGORY_1: "low"})
        self._jam()
        roll(self._station, route, entering=False)
        self._look({signals.BELL: "low"})
        self._release(crossing.barriers, "raising")
        self._wait(20)
        self.cycle = began, self._station.now().value

    def _tops(self, aspect: str) -> None:
        for route in self._crossing.top_routes:
            lit = signals.top_lamp(*route, aspect)
            roll(self._station, route, entering=True)
            self._look(
                {n: "high" if n == lit else "low" for n in signals.top_lamps(self._crossing)}
            )
            roll(self._station, route, entering=False)

    def _lamps(self) -> None:
        station, route = self._station, self._crossing.routes[0]
        lamps = signals.road_lamps(self._crossing)
        breakable = [lamp for lamp in lamps if signals.filament_relay(lamp) in station.switches]
        roll(self._station, route, entering=True)
        self._look(dict.fromkeys(lamps, "flashing"))
        for lamp in breakable:
            station.switch(signals.filament_relay(lamp), True)
            self._look(
                {name: "low" if name == lamp else "flashing" for name in lamps}
                | {signals.CATEGORY_1: "high"}
            )
            station.switch(signals.filament_relay(lamp), False)
        roll(self._station, route, entering=False)
        for lamp in breakable[:1]:
            station.switch(signals.filament_relay(lamp), True)
            self._tops("osp1")
            station.switch(signals.filament_relay(lamp), False)

    def _power(self) -> None:
        station = self._station
        station.switch(signals.MAINS, False)
        self._look({signals.CATEGORY_2: "high", signals.CRITICAL: "low"})
        if minimum := self._crossing.declared.get("minimum_voltage"):
            station.battery.set(minimum.value * 0.95)
            self._look({signals.CRITICAL: "high"})

    def _look(self, levels: dict[str, Level]) -> None:
        self._wait(REACTION_SECONDS)
        first = self._station.now().value
        self._wait(1.5 * 60 / self._crossing.flash_rate)
        for name, level in levels.items():
            self.looks[name].append((first, self._station.pump.now - 0.1, level))

    def _jam(self) -> None:
        for relay in self._jams.values():
            self._station.switch(relay, True)

    def _release(self, barriers: Iterable[str], motor: str) -> None:
        """Once the motors run, let the booms go one after another."""
        station, names = self._station, list(barriers)
        watched = [signals.barrier_wire(barrier, motor) for barrier in names]
        before = {name: len(wire.changes) for name, wire in station.recording().wires.items()}
        station.pump.run_until(
            lambda seen: (
                2 * sum(0 < len(seen.wires[n].changes) - before[n] < 3 for n in watched)
                >= len(watched)
            ),
            station.pump.now + LONGEST_SECONDS,
        )
        for barrier in names:
            self._wait(self.stagger)
            if barrier in self._jams:
                self.released[barrier, motor] = station.now().value
                station.drive(self._jams[barrier], False)

    def _passage(self, route: Route) -> None:
        roll(self._station, route, entering=True)
        roll(self._station, route, entering=False)

    def _wait(self, seconds: float) -> None:
        self._station.pump.run_to(self._station.now().value + seconds)
