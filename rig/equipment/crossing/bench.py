"""A running bench around a crossing: it sends trains, and knows the ways back to idle."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from rig.bench import idle
from rig.bench.instruments import Instruments
from rig.bench.running import RunningBench
from rig.equipment.crossing import cycle, signals
from rig.equipment.crossing.drives import Emulation
from rig.equipment.crossing.interlocking import Interlocking
from rig.equipment.crossing.passage import Passage, shortest_state
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.stimuli import Roll, TrainStimuli
from rig.equipment.crossing.visits import journey_of, visits_of
from rig.equipment.crossing.wires import CrossingWires
from rig.files.shipped import shipped
from rig.model.errors import InputError
from rig.model.trains import Journey, Train
from rig.model.units import parse_figure
from rig.model.wires import RESET

FEWEST_SAMPLES = 4  # for each state of a sensor's two channels
CLEARING_TRAIN = "express"


class CrossingBench(RunningBench):
    wire_list: CrossingWires

    def __init__(
        self, instruments: Instruments, crossing: Crossing, identities: dict[str, str]
    ) -> None:
        super().__init__(instruments, crossing, identities)
        self.crossing = crossing
        self.interlocking = Interlocking(self.wire_list.route_locks, self.pump, self.drive)
        self.passages: list[Passage] = []
        self.rolls: list[Roll] = []

    def _start_emulating(self) -> None:
        with self.pump.lock:
            for name, drive in self.wiring.emulated_drives.items():
                self.pump.followers.append(Emulation(name, drive, self.drive).follow)

    # Trains

    def send(self, passage: Passage, routed: bool = True) -> Passage:
        """Queue a train. Its `start` counts from the first sample that can still be changed."""
        self._refuse_short_pulses(passage)
        with self.pump.lock:
            passage = replace(passage, start=self.soonest() + passage.start)
            if any(passage.collides_with(other) for other in self.passages):
                raise InputError(
                    f"This train would run into another on track {passage.track}. "
                    "Send it later, more slowly or on another track."
                )
            self.queue(passage.edges)
            self.passages.append(passage)
            if routed:
                self.interlocking.admit(passage)
        self.needs_reset |= passage.reverses or passage.miscount is not None
        return passage

    def fastest_kmh(self, train: Train) -> float:
        """The speed above which this bench cannot make the train's pulses."""
        sensors = [self.wiring.interfaces[entry.interface] for entry in self.wiring.axles.values()]
        needed = FEWEST_SAMPLES / self.pump.rate + max(via.debounce for via in sensors)
        return shortest_state(self.crossing, train) / needed * 3.6

    def _refuse_short_pulses(self, passage: Passage) -> None:
        if (fastest := self.fastest_kmh(passage.train)) <= 0:
            raise InputError(
                f"Two axles of {passage.train.name} would cover one sensor together. "
                "Check the axle gaps and the crossing's wheel_sensors."
            )
        if passage.kmh > fastest:
            raise InputError(
                f"At {passage.kmh:g} km/h the axle pulses are too short for {self.pump.rate:g} "
                f"samples a second. Raise sample_rate in the bench file, or keep to "
                f"{int(fastest)} km/h."
            )

    def send_by_hand(self, train: str, track: str, direction: str, speed: str) -> None:
        model = self._shipped_train(train)
        fastest = min(self.crossing.line_speed, model.max_speed)
        kmh = parse_figure(f"{speed} km/h", "km/h").value if speed else fastest
        self.send(Passage(self.crossing, model, track, direction, kmh, 0.0))

    def _shipped_train(self, name: str) -> Train:
        return self.find_train(str(shipped("train")[name]), Path())

    def _forget_stimuli(self) -> None:
        super()._forget_stimuli()
        self.passages, self.rolls = [], []

    def stimuli(self, commands: list[tuple[float, str]]) -> TrainStimuli:
        return TrainStimuli(visits_of(self), commands=commands)

    def journeys(self) -> list[Journey]:
        return list(map(journey_of, self.passages))

    # The ways back to idle

    def undo_injections(self) -> None:
        self.interlocking.forget()
        super().undo_injections()

    def remedies(self) -> Iterator[idle.Remedy]:
        """Axles end the warning that follows a start, and a cycle proves the drives."""
        axles = partial(self._pass_axles, False)
        _, (_, real_train) = cycles = self._cycles()
        if self.needs_reset or self.pump.levels.get(self.wire_list.lock_out):
            yield "reset the controller", partial(self._restart, RESET in self.switches, axles)
        elif self.is_new:
            yield "passed two axles", axles
        else:
            yield idle.waiting(self)
        yield from cycles
        by_reset = partial(self._restart, RESET in self.switches, real_train)
        yield "reset the controller and sent a train", by_reset
        yield "switched the power off and on", partial(self._restart, False, real_train)

    def demonstrations(self) -> Iterator[idle.Remedy]:
        lamps = signals.road_lamps(self.crossing)
        return (way for way in self._cycles() if not any(n in self.movement for n in lamps))

    def _cycles(self) -> tuple[idle.Remedy, idle.Remedy]:
        """Ways to make the crossing warn."""
        train = partial(self._send_and_wait, self._shipped_train(CLEARING_TRAIN))
        return (
            ("ran a closing cycle", partial(self._pass_axles, True)),
            (
                "sent a train",
                train if self.crossing.automatic else partial(self._pass_axles, False),
            ),
        )

    def _pass_axles(self, whole_cycle: bool) -> None:
        cycle.begin(self, route := self.crossing.routes[0])
        cycle.wait_for_booms(self, "down", 2 * idle.SETTLE_SECONDS * whole_cycle)
        cycle.end(self, route)

    def _send_and_wait(self, train: Train) -> None:
        """For a controller that does not believe in two axles that arrive in no time."""
        crossing = self.crossing
        kmh = min(crossing.line_speed, train.max_speed, self.fastest_kmh(train))
        self.send(Passage(crossing, train, *crossing.routes[0], kmh, 0.0))
        self.pump.run_to(self.clear_at)

    def _restart(self, by_reset: bool, then: Callable[[], None]) -> None:
        (idle.reset if by_reset else idle.power_cycle)(self)
        then()
