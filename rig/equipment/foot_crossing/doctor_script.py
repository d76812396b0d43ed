"""The doctor's script for a station foot crossing."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from rig.equipment.crossing import cycle, signals
from rig.equipment.crossing.doctor_script import Level, Script
from rig.equipment.foot_crossing import wires as foot


class FootScript(Script):
    def _while_closed(self) -> None:
        lamps = signals.road_lamps(self._crossing)
        lit: dict[str, Level] = dict.fromkeys(lamps, "flashing")
        self._look(lit | {foot.EMERGENCY: "low", foot.FAILURE: "low"})
        for lamp in lamps:
            main, spare = foot.sections([lamp])
            if self._can_break([main, spare]):
                with self._broken([main]):
                    self._look({foot.EMERGENCY: "high", foot.FAILURE: "low"})
                    with self._broken([spare]):
                        self._look(lit | {lamp: "low", foot.FAILURE: "high"})
            else:
                self.alike.add(lamp)

    def _at_rest(self) -> None:
        bench, crossing = self._bench, self._crossing
        sources = foot.sources(crossing.road_signals)
        for source in sources if self._can_break(sources) else ():
            with self._broken(other for other in sources if other != source):
                axles = cycle.begin(bench, self._route)
                self._look({name: "flashing" if name == source else "low" for name in sources})
                cycle.leave(bench, axles)
            self._wait(15)
        aspects = [foot.of_route(route, "proceed") for route in crossing.routes]
        first = next(iter(foot.starts(crossing)), "")
        for route, aspect in zip(crossing.routes, aspects, strict=True):
            start, nup = foot.of_route(route, first), foot.nup(route[0])
            if {start, nup} <= bench.switches.keys() and "signal_delay" in crossing.declared:
                self._press(start)
                self._wait(crossing.declared["signal_delay"].value + 2)
                self._look({name: "high" if name == aspect else "low" for name in aspects})
                self._press(nup)
                self._wait(15)
        if foot.TRANSMITTER in bench.switches:
            self._press(foot.TRANSMITTER)
            self._look({foot.REGISTERED: "high"})

    def _can_break(self, parts: Iterable[str]) -> bool:
        return {*map(signals.filament_relay, parts)} <= self._bench.switches.keys()

    @contextmanager
    def _broken(self, parts: Iterable[str]) -> Iterator[None]:
        relays = list(map(signals.filament_relay, parts))
        for relay in relays:
            self._bench.switch(relay, True)
        yield
        for relay in relays:
            self._bench.switch(relay, False)

    def _press(self, button: str) -> None:
        self._bench.switch(button, True)
        self._wait(0.3)
        self._bench.switch(button, False)
