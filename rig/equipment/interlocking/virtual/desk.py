"""A virtual desk. It passes commands to the controller, and shows and logs what that reports."""

import struct
from collections import deque
from functools import partial

from rig.equipment.interlocking.model import Station
from rig.equipment.interlocking.virtual.controller import ORDER, REPORT
from rig.virtual import modbus
from rig.virtual.world import World

ORDER_SECONDS = 0.1
STRIDE = 1000  # between the addresses of one command and the next. A part adds its place
_COILS = (
    *("plus", "minus", "force_plus", "force_minus", "close", "reopen", "block", "unblock"),
    *(
        "untrail",
        "clear",
        "stop",
        "substitute",
        "set",
        "release",
        "emergency",
        "permit",
        "withdraw",
    ),
)
_GENERAL = ("confirm", "abandon", "power_off", "power_on")
_INPUTS = ("trailed", "moving")
_EVENTS = {"moving": 1, "cleared": 2, "occupied": 3, "lost": 4, "trailed": 5}
_LOG_ENTRIES = 40


def reports_of(station: Station) -> list[str]:
    parts = {"cleared": station.signals, "occupied": station.sections}
    return [f"{REPORT}{event}.{p}" for event in _EVENTS for p in parts.get(event, station.points)]


class Desk(modbus.ModbusServer):
    def __init__(self, world: World, station: Station) -> None:
        super().__init__(world)
        wires = station.wire_list()
        self._parts, self._down = wires.parts, set[int]()
        self._coils = dict(enumerate(_GENERAL)) | {
            STRIDE * number + place: f"{verb}.{part}"
            for number, verb in enumerate(_COILS, 1)
            for place, part in enumerate(wires.parts)
        }
        self._log = deque([(0, 0, 0)] * _LOG_ENTRIES, _LOG_ENTRIES)
        for command in wires.commands:
            world.listen(wires.remote_relay(command), partial(self._press, command))
        for name in wires.indications:
            world.listen(REPORT + name, partial(world.set, wires.remote_contact(name)))
        for report in reports_of(station):
            event = report.removeprefix(REPORT).partition(".")[0]
            world.listen(report, partial(self._note, _EVENTS[event]))

    def _press(self, command: str, level: float) -> None:
        """A contact that bounces, or opens, gives no second command."""
        world = self._world
        was_idle = world.now - world[f"moved:{command}"] > 0.01
        world.set(f"moved:{command}", world.now)
        if level and was_idle:
            self._order(command)

    def _order(self, command: str) -> None:
        world = self._world
        world.set(ORDER + command, True)
        world.at(world.now + ORDER_SECONDS, world.set, ORDER + command, False)

    def _note(self, event: int, level: float) -> None:
        if level:
            self._log.appendleft(((self._log[0][0] + 1) % 65536, 0, event))

    def serve(self, function: int, address: int, count: int) -> bytes:
        table, first = divmod(address, STRIDE)
        if function == modbus.READ_REGISTERS:
            return modbus.registers([word for entry in self._log for word in entry], address, count)
        if function == modbus.READ_INPUTS and 0 < table <= len(_INPUTS):
            shown = [self._world[f"{REPORT}{_INPUTS[table - 1]}.{part}"] for part in self._parts]
            return modbus.bits(function, shown[first:][:count]) * (first + count <= len(shown))
        if function == modbus.READ_COILS and address in self._coils and count == 1:
            return modbus.bits(function, [address in self._down])
        if function == modbus.WRITE_COIL and address in self._coils:
            if count and address not in self._down:
                self._order(self._coils[address])
            (self._down.add if count else self._down.discard)(address)
            return struct.pack(">BHH", function, address, count)
        return b""
