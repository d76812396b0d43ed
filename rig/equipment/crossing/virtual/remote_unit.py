"""A virtual unit at the far end of a controller's link: it keeps a log, and speaks Modbus."""

from abc import abstractmethod
from collections import deque
from datetime import datetime, timedelta

from rig.equipment.crossing.site import Crossing
from rig.equipment.crossing.virtual.figures import Figures
from rig.virtual.modbus import READ_REGISTERS, ModbusServer, registers
from rig.virtual.world import World

EPOCH = datetime(2026, 1, 1)
_LOG_FIRST, _LOG_ENTRIES, _LOG_WIDTH = 100, 40, 11


def report(name: str) -> str:
    """A bit of the link, from the crossing."""
    return f"report:{name}"


def order(button: str) -> str:
    """A bit of the link, to the crossing."""
    return f"order:{button}"


class RemoteUnit(ModbusServer):
    def __init__(self, world: World, crossing: Crossing, figures: Figures) -> None:
        super().__init__(world)
        self._delay = figures.link_delay
        self._metres = round(crossing.kilometre or 0)
        self._count = 0
        self._log: deque[list[int]] = deque([[0] * _LOG_WIDTH] * _LOG_ENTRIES, _LOG_ENTRIES)

    @abstractmethod
    def note(self, name: str, level: bool) -> None:
        """A bit of the link has changed."""

    def clock(self) -> float:
        return self._world.now

    def write(self, category: int, event: int) -> None:
        self._count += 1
        time = (EPOCH + timedelta(seconds=self.clock())).timetuple()[:6]
        self._log.appendleft(
            [self._count % 65536, *time, category, event, *divmod(self._metres, 65536)]
        )

    def serve(self, function: int, address: int, count: int) -> bytes:
        if function != READ_REGISTERS:
            return b""
        words = [word for entry in self._log for word in entry]
        return registers(words, address - _LOG_FIRST, count)
