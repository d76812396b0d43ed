"""A virtual remote control unit: alarms, two-step commands and a log, on contacts and on Modbus."""

import struct
from functools import partial

from rig.equipment.crossing import signals
from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual.figures import Figures
from rig.equipment.crossing.virtual.remote_unit import RemoteUnit, order, report
from rig.equipment.road_crossing.virtual.terminals import CATEGORY_1, CATEGORY_2, CRITICAL
from rig.virtual import modbus
from rig.virtual.world import World

CONFIRM_WITHIN = 15.0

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


class Uzk(RemoteUnit):
    def __init__(self, world: World, crossing: Crossing, figures: Figures) -> None:
        super().__init__(world, crossing, figures)
        self._known: dict[str, bool] = {}
        self._sounding = False
        self._selected, self._selected_at = "", 0.0
        self._down: set[int] = set()  # the coils that are set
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

    def serve(self, function: int, address: int, count: int) -> bytes:
        if function == modbus.READ_INPUTS and 0 < count <= len(_DISCRETE_INPUTS) - address:
            contacts = map(signals.remote_contact, _DISCRETE_INPUTS[address : address + count])
            return modbus.bits(function, [self._world[contact] for contact in contacts])
        if function == modbus.WRITE_COIL and address in self._coils:
            if address not in self._down:  # as a PLC does, it acts on the edge
                self._contact(self._coils[address], count)
            (self._down.add if count else self._down.discard)(address)
            return struct.pack(">BHH", function, address, count)
        if function == modbus.READ_COILS and address in self._coils and count == 1:
            return modbus.bits(function, [address in self._down])
        return super().serve(function, address, count)
