"""A virtual remote control unit: alarms, two-step commands and a log, on contacts and on Modbus."""

import socket
import struct
from collections import deque
from datetime import datetime, timedelta
from functools import partial
from typing import BinaryIO

from rig.crossing import signals
from rig.crossing.site import Crossing
from rig.virtual.figures import Figures
from rig.virtual.terminals import CATEGORY_1, CATEGORY_2, CRITICAL, order, report
from rig.virtual.world import World

CONFIRM_WITHIN = 15.0
EPOCH = datetime(2026, 1, 1)

# Its own register map. Each class of fault has a category number and a first event number.
_CLASSES = {
    "critical": (CRITICAL, 3, 20),
    "category_1": (CATEGORY_1, 1, 30),
    "category_2": (CATEGORY_2, 2, 40),
}
_STATES = {"warning": 1, "manual": 3}
_CLEARED, _FIRST_COMMAND, _COMMAND = 5, 10, 4
_COMMANDS = ("close", "open", "sensors_off", "sensors_on")
_DISCRETE_INPUTS = ("critical", "category_1", "category_2", "sound", "link_lost", "manual")
_LOG_FIRST, _LOG_ENTRIES, _LOG_WIDTH = 100, 40, 11


class Uzk:
    def __init__(self, world: World, crossing: Crossing, figures: Figures) -> None:
        self._delay = figures.link_delay
        self._world = world
        self._metres = round(crossing.kilometre or 0)
        self._known: dict[str, bool] = {}
        self._sounding = False
        self._selected, self._selected_at = "", 0.0
        self._count = 0
        self._log: deque[list[int]] = deque([[0] * _LOG_WIDTH] * _LOG_ENTRIES, _LOG_ENTRIES)
        self._coils = dict(enumerate(("close", "open", "confirm", "acknowledge")))
        for index, track in enumerate(crossing.tracks):
            self._coils |= {16 + index: f"sensors_off.{track}", 32 + index: f"sensors_on.{track}"}
        self._reports = [*_STATES, *CRITICAL, *CATEGORY_1, *CATEGORY_2]
        for wire in (*map(report, [*self._reports, "alive"]), "uzk.link_cut"):
            world.listen(wire, lambda _: world.at(world.now + self._delay, self._receive))
        for button in self._coils.values():
            world.listen(signals.remote_relay(button), partial(self._contact, button))
        self._receive()

    @property
    def _linked(self) -> bool:
        return bool(self._world[report("alive")]) and not self._world["uzk.link_cut"]

    def _receive(self) -> None:
        for name in self._reports if self._linked else ():
            if (level := bool(self._world[report(name)])) != self._known.get(name, False):
                self._known[name] = level
                self.note(name, level)
        self.show()

    def note(self, name: str, level: bool) -> None:
        if name in _STATES:
            self.write(0, _STATES[name] + (not level))
        for faults, category, first in _CLASSES.values():
            if name in faults:
                self._sounding |= level
                self.write(*((category, first + faults.index(name)) if level else (0, _CLEARED)))

    def clock(self) -> float:
        return self._world.now

    def write(self, category: int, event: int) -> None:
        self._count += 1
        time = (EPOCH + timedelta(seconds=self.clock())).timetuple()[:6]
        self._log.appendleft(
            [self._count % 65536, *time, category, event, *divmod(self._metres, 65536)]
        )

    def show(self) -> None:
        shown = {
            kind: any(map(self._known.get, faults)) for kind, (faults, _, _) in _CLASSES.items()
        }
        shown |= {"sound": self._sounding, "link_lost": not self._linked}
        for name, level in (shown | {"manual": self._known.get("manual", False)}).items():
            self._world.set(signals.remote_contact(name), level)

    def _contact(self, button: str, level: float) -> None:
        if level:
            self.press(button)

    def press(self, button: str) -> None:
        world = self._world
        if button == "acknowledge":
            self._sounding = False
            self.show()
        elif button != "confirm":
            self._selected, self._selected_at = button, world.now
        elif self._selected:
            chosen, self._selected = self._selected, ""
            if world.now - self._selected_at <= CONFIRM_WITHIN and self._linked:
                self.write(_COMMAND, _FIRST_COMMAND + _COMMANDS.index(chosen.partition(".")[0]))
                world.at(world.now + self._delay, world.set, order(chosen), True)
                world.at(world.now + self._delay + 0.05, world.set, order(chosen), False)

    def converse(self, heard: BinaryIO, connection: socket.socket) -> None:
        """Modbus TCP, written apart from pymodbus so that each checks the other."""
        while len(head := heard.read(7)) == 7:
            transaction, _, length, unit = struct.unpack(">HHHB", head)
            with self._world:
                reply = self.answer(heard.read(max(length - 1, 0)))
            connection.sendall(struct.pack(">HHHB", transaction, 0, len(reply) + 1, unit) + reply)

    def answer(self, request: bytes) -> bytes:
        if len(request) != 5 or request[0] not in (2, 4, 5):
            return bytes([(request or b"\0")[0] | 0x80, 1])
        function, address, count = struct.unpack(">BHH", request)
        registers = [word for entry in self._log for word in entry]
        if function == 2 and 0 < count <= len(_DISCRETE_INPUTS) - address:
            names = _DISCRETE_INPUTS[address : address + count]
            return bytes(
                [
                    2,
                    1,
                    sum(
                        bool(self._world[signals.remote_contact(n)]) << b
                        for b, n in enumerate(names)
                    ),
                ]
            )
        if function == 4 and 0 <= address - _LOG_FIRST <= len(registers) - count and count <= 125:
            words = registers[address - _LOG_FIRST :][:count]
            return struct.pack(f">BB{count}H", 4, 2 * count, *words)
        if function == 5 and address in self._coils:
            self._contact(self._coils[address], count)
            return request
        return bytes([function | 0x80, 2])
