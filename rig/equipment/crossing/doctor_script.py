"""Makes a working controller move each of its wires in a way that no other wire moves.

The script waits on fixed times or on several wires together, because any one may be miswired.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import Literal

from rig.equipment.crossing import cycle, signals
from rig.equipment.crossing.bench import CrossingBench
from rig.recordings.recording import Recording

LONGEST_SECONDS = 60.0  # for a pre-warning, a hold, or an exit delay with the travel before it
REACTION_SECONDS = 1.0
STAGGER_SECONDS = 2.4  # shared between the barriers, and short of any travel time-out

Level = Literal["high", "low", "flashing"]


class Script:
    def __init__(self, bench: CrossingBench) -> None:
        self._bench = bench
        self._crossing = crossing = bench.crossing
        self.looks: dict[str, list[tuple[float, float, Level]]] = defaultdict(list)
        self.released: dict[tuple[str, str], float] = {}  # by barrier and motor wire
        self._before: dict[str, int] = {}  # each wire's changes when the booms were last jammed
        self._route = crossing.routes[0]
        self.alike: set[str] = set()  # lamps that no relay tells apart
        self.cycle = (0.0, 0.0)
        self.stagger = STAGGER_SECONDS / max(len(crossing.barriers), 1)
        # A jam must end soon after the drive starts, so the bench has to see that start.
        self._jams = {
            barrier: relay
            for barrier in crossing.barriers
            if (relay := signals.jam_relay(barrier)) in bench.switches
            and not bench.missing(signals.motor_wires(crossing, barrier))
        }

    def run(self) -> None:
        bench = self._bench
        bench.begin_recording()
        for route in dict(reversed(self._crossing.routes)).items():
            cycle.leave(bench, cycle.begin(bench, route))  # that ends the warning after a start
        cycle.hold_buttons(bench, "open")  # of a worked crossing, for a fixed time
        self._wait(LONGEST_SECONDS)
        self._look({name: "high" if high else "low" for name, high in bench.idle_levels.items()})
        self._cycle()
        self._at_rest()

    def _cycle(self) -> None:
        crossing, bench = self._crossing, self._bench
        began = bench.now().value
        self._jam()
        axles = cycle.begin(bench, self._route)
        self._at_first()
        for is_exit in (False, True):
            self._release(
                [b for b, role in crossing.barriers.items() if (role == "exit") == is_exit],
                "lowering",
            )
        self._wait(15)
        self._while_closed()
        self._jam()
        cycle.leave(bench, axles)
        self._after_the_axles()
        cycle.hold_buttons(bench, "open")
        self._release(crossing.barriers, "raising")
        self._wait(20)
        cycle.hold_buttons(bench, None)
        self.cycle = began, bench.now().value

    # A family's own steps, each at its point of the cycle.

    def _at_first(self) -> None:
        pass

    def _while_closed(self) -> None:
        pass

    def _after_the_axles(self) -> None:
        pass

    def _at_rest(self) -> None:
        pass

    def _look(self, levels: dict[str, Level]) -> None:
        self._wait(REACTION_SECONDS)
        first = self._bench.now().value
        self._wait(1.5 * 60 / self._crossing.flash_rate)
        for name, level in levels.items():
            self.looks[name].append((first, self._bench.pump.now - 0.1, level))

    def _jam(self) -> None:
        self._before = {
            name: len(wire.changes) for name, wire in self._bench.recording().wires.items()
        }
        for relay in self._jams.values():
            self._bench.switch(relay, True)

    def _release(self, barriers: Iterable[str], motor: str) -> None:
        """Once the motors run, let the booms go one after another."""
        bench, names = self._bench, list(barriers)
        due = dict(signals.drive_command(self._crossing, barrier, motor) for barrier in names)
        watched, before = due.keys() & bench.outputs.keys(), self._before

        def running(seen: Recording) -> bool:
            started = [
                n
                for n in watched
                if bench.pump.levels[n] == due[n] and len(seen.wires[n].changes) == before[n] + 1
            ]
            return not names or (bool(started) and 2 * len(started) >= len(watched))

        bench.pump.run_until(running, bench.pump.now + LONGEST_SECONDS)
        for barrier in names:
            self._wait(self.stagger)
            if barrier in self._jams:
                self.released[barrier, motor] = bench.now().value
                bench.drive(self._jams[barrier], False)

    def _wait(self, seconds: float) -> None:
        self._bench.pump.run_to(self._bench.now().value + seconds)
