"""A station's bench: it plays the point machines, and knows how to undo each command."""

from collections.abc import Iterator, Mapping
from contextlib import closing, nullcontext
from dataclasses import dataclass

from rig.bench import idle
from rig.bench.instruments import Instruments
from rig.bench.ports import can_command, open_port
from rig.bench.running import RunningBench
from rig.drivers.remote import Port
from rig.equipment.interlocking.model import Position, Station
from rig.equipment.interlocking.wires import ABANDON, CONFIRM, POSITIONS, RESERVE, is_special
from rig.model.errors import NotTestable, Unwired
from rig.model.wires import REMOTE

THROW_SECONDS = 3.0
STEP_SECONDS = 0.3  # between the two steps of a special command
DONE = "done:"  # before a command's name, for the time at which it had surely been given
_UNDOING = ("emergency", "stop", "withdraw", "reopen", "unblock", "untrail", "power_on")


@dataclass
class Machine:
    """It runs from 0, which is plus, to 1. It moves once for each step of the pump."""

    place: float = 0.0
    reach: tuple[float, float] = (0.0, 1.0)  # less than all if it is jammed
    is_detected: bool = True

    @property
    def nearest(self) -> Position:
        return "plus" if self.place < 0.5 else "minus"

    def lies(self, position: str) -> bool:
        return self.is_detected and self.place == POSITIONS.index(position)


class StationBench(RunningBench):
    equipment: Station

    def __init__(
        self, instruments: Instruments, station: Station, identities: dict[str, str]
    ) -> None:
        super().__init__(instruments, station, identities)
        self.machines = {name: Machine() for name in station.points}
        self._contacts = [
            (relay, machine, at)
            for name, machine in self.machines.items()
            for at in POSITIONS
            if (relay := f"{name}.{at}") in self.switches
        ]
        self.emulated = [RESERVE, *(relay for relay, _, _ in self._contacts)]
        # No wire shows a locked route, so one that an earlier run has left must be released too.
        every = (c for c in self.wire_list.commands if c.partition(".")[0] in _UNDOING)
        self.to_undo = [*every] if can_command(self) else []
        self.needs_reset = bool(self.to_undo)

    def _start_emulating(self) -> None:
        self.pump.followers.append(self._move_points)
        if RESERVE in self.switches:
            self.switch(RESERVE, True)

    def _move_points(self, levels: Mapping[str, bool], seconds: float) -> None:
        for name, machine in self.machines.items():
            if way := levels.get(f"{name}.to_minus", False) - levels.get(f"{name}.to_plus", False):
                place = machine.place + way * seconds / THROW_SECONDS
                machine.place = min(max(place, machine.reach[0]), machine.reach[1])
        for relay, machine, at in self._contacts:
            if self.switches[relay] != machine.lies(at):
                self.drive(relay, machine.lies(at))

    def undo_injections(self) -> None:
        for machine in self.machines.values():
            machine.reach, machine.is_detected = (0.0, 1.0), True
        super().undo_injections()

    def give(self, port: Port, command: str) -> tuple[float, float]:
        """With its second step, if it has one. Returns the times between which it was given."""
        if is_special(command):
            port.press(command)
            self.pump.run_to(self.now().value + STEP_SECONDS)
        self.commands.append((began := self.now().value, command))
        port.press(CONFIRM if is_special(command) else command)
        self.commands.append((done := self.now().value, DONE + command))
        return began, done

    def remedies(self) -> Iterator[idle.Remedy]:
        if not self.needs_reset:
            yield idle.waiting(self)
        yield "released what was locked", self._release

    def _release(self) -> None:
        if not can_command(self):
            raise Unwired([REMOTE])
        declared = self.equipment.declared
        with nullcontext(self.port) if self.port else closing(open_port(self, str)) as port:
            for command in (ABANDON, *self.to_undo):  # a first step may be waiting
                try:
                    self.give(port, command)
                except NotTestable:  # a command that this desk lacks has left nothing to undo
                    continue
                self.pump.run_to(self.pump.now + STEP_SECONDS)
        self.to_undo = []
        waits = (declared[n].value for n in ("clear_release_time", "command_time") if n in declared)
        self.pump.run_to(self.pump.now + sum(waits))
