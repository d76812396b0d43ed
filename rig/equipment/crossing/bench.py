"""A running bench around a crossing: it sends trains, and knows the ways back to idle."""

from collections.abc import Iterator
from pathlib import Path

from rig.bench import idle
from rig.bench.instruments import Instruments
from rig.bench.running import RunningBench
from rig.equipment.crossing import recovery
from rig.equipment.crossing.drives import Emulation
from rig.equipment.crossing.interlocking import Interlocking
from rig.equipment.crossing.line import Line
from rig.equipment.crossing.passage import Passage
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.stimuli import TrainStimuli
from rig.equipment.crossing.visits import journey_of, visits_of
from rig.equipment.crossing.wires import CrossingWires
from rig.files.shipped import shipped
from rig.model.trains import Journey, Train
from rig.model.units import parse_figure


class CrossingBench(RunningBench):
    wire_list: CrossingWires

    def __init__(
        self, instruments: Instruments, crossing: Crossing, identities: dict[str, str]
    ) -> None:
        super().__init__(instruments, crossing, identities)
        self.crossing = crossing
        self.interlocking = Interlocking(self.wire_list.route_locks, self.pump, self.drive)
        self.line = Line(self)
        self.backed_out: list[tuple[str, str]] = []  # the routes, in the last test that did so

    def _start_emulating(self) -> None:
        with self.pump.lock:
            for name, drive in self.wiring.emulated_drives.items():
                self.pump.followers.append(Emulation(self.crossing, name, drive, self.drive).follow)

    # Trains

    def send(self, passage: Passage, routed: bool = True) -> Passage:
        route = passage.track, passage.direction
        if routed and (lock := self.wire_list.route_locks.get(route)):
            self.require([lock])
        with self.pump.lock:
            passage = self.line.send(passage)
            if routed:
                self.interlocking.admit(passage)
        self.needs_reset |= passage.reverses or passage.miscount is not None
        return passage

    def send_by_hand(self, train: str, track: str, direction: str, speed: str) -> None:
        model = self.shipped_train(train)
        fastest = min(self.crossing.line_speed, model.max_speed)
        kmh = parse_figure(f"{speed} km/h", "km/h").value if speed else fastest
        self.send(Passage(self.crossing, model, track, direction, kmh, 0.0))

    def shipped_train(self, name: str) -> Train:
        return self.find_train(str(shipped("train")[name]), Path())

    def _forget_stimuli(self) -> None:
        super()._forget_stimuli()
        self.line = Line(self)

    def stimuli(self) -> TrainStimuli:
        return TrainStimuli(visits_of(self), commands=self.commands, unwired=self.lacking)

    def journeys(self) -> list[Journey]:
        return list(map(journey_of, self.line.passages))

    # The ways back to idle

    def undo_injections(self) -> None:
        self.interlocking.forget()
        super().undo_injections()

    def remedies(self) -> Iterator[idle.Remedy]:
        return recovery.remedies(self)

    def demonstrations(self) -> Iterator[idle.Remedy]:
        return recovery.demonstrations(self)
