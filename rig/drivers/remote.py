"""A remote control unit (UZK). Makers' ports differ, so tests see only `Port`."""

import time
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from typing import NamedTuple, Protocol

from rig.drivers.modbus import Modbus, ModbusWay, Refused
from rig.drivers.profiles import RemoteProfile
from rig.model.errors import BenchError, InputError, NotTestable
from rig.model.units import parse_figure


class LogEntry(NamedTuple):
    time: datetime | None  # None if what is logged is no date
    metres: float
    category: str  # state, command, critical, category_1 or category_2
    event: str


class Port(Protocol):
    def shows(self, indication: str) -> bool: ...
    def offers(self, button: str) -> bool: ...
    def press(self, button: str) -> None: ...

    def new_entries(self) -> list[LogEntry]:
        """What the log has gained since the last call, in the log's own order."""
        ...

    def skip_entries(self) -> None: ...
    def close(self) -> None: ...


class ModbusPort:
    """`wait` lets some seconds of bench time pass."""

    def __init__(
        self,
        way: ModbusWay,
        profile: RemoteProfile,
        parts: list[str],
        wait: Callable[[float], None] = time.sleep,
    ) -> None:
        self._name = f"{profile.model} at {way.address}"
        self._profile = profile
        self._wait = wait
        self._indications = profile.points("indications", parts)
        self._buttons = profile.points("buttons", parts) | profile.points("track_buttons", parts)
        self._modbus = Modbus(self._name, way, profile.unit)
        self._latest = 0

    def shows(self, indication: str) -> bool:
        if (point := self._indications.get(indication)) is None:
            raise NotTestable(f'The register map of {self._name} has no "{indication}".')
        return self._modbus.levels([point])[point]

    def indications(self) -> dict[str, bool]:
        """All that the register map has."""
        levels = self._modbus.levels(self._indications.values())
        return {name: levels[point] for name, point in self._indications.items()}

    def offers(self, button: str) -> bool:
        return button in self._buttons

    def press(self, button: str) -> None:
        """A PLC acts when a button goes down, so it must also see each one come up."""
        if (point := self._buttons.get(button)) is None:
            raise NotTestable(f'The register map of {self._name} has no "{button}".')
        is_down = False
        with suppress(Refused):  # some units let a button be written only
            is_down = self._modbus.levels([point])[point]  # as a killed run may have left it
        for level in (*[False] * is_down, True, False):
            self._modbus.write(point, level)
            if self._profile.press_time:
                self._wait(self._profile.press_time)

    def skip_entries(self) -> None:
        if self._profile.log is not None:
            self._latest = self._rows(1)[0]["number"]

    def new_entries(self) -> list[LogEntry]:
        if (log := self._profile.log) is None:
            raise NotTestable(f"The register map of {self._name} has no log.")
        rows = self._rows(log.entries)
        count = (rows[0]["number"] - self._latest) % 65536
        if count > len(rows):
            raise BenchError(
                f"{self._name} logged more than the {len(rows)} entries that it shows."
            )
        self._latest = rows[0]["number"]
        return [
            LogEntry(
                _date(row),
                row.get("metres_high", 0) * 65536 + row.get("metres_low", 0),
                log.categories.get(row["category"], ""),
                log.events.get(row["event"], ""),
            )
            for row in reversed(rows[:count])
        ]

    def close(self) -> None:
        self._modbus.close()

    def _rows(self, count: int) -> list[dict[str, int]]:
        """The newest first. An entry that arrives meanwhile shifts them all, so then read again."""
        log = self._profile.log
        assert log is not None
        width, (table, first, *_) = len(log.fields), self._profile.point("log", "first")
        for _ in range(5):
            words = self._modbus.read(table, first, count * width)
            if self._modbus.read(table, first, width) == words[:width]:
                return [
                    dict(zip(log.fields, words[n : n + width], strict=True))
                    for n in range(0, len(words), width)
                ]
        raise BenchError(f"The log of {self._name} would not stand still to be read.")


def _date(row: dict[str, int]) -> datetime | None:
    try:
        year, month, day, hour, minute, second = (
            row[n] for n in ("year", "month", "day", "hour", "minute", "second")
        )
        return datetime(year, month, day, hour, minute, second)
    except (KeyError, ValueError):
        return None


class OperatorPort:
    """A person at the unit. `ask` shows a prompt and returns the answer."""

    def __init__(self, ask: Callable[[str], str]) -> None:
        self._ask = ask

    def shows(self, indication: str) -> bool:
        return self._yes(f'Does the remote control unit now give "{indication}"?')

    def offers(self, button: str) -> bool:
        return self._yes(f'Has the remote control unit a command "{button}"?')

    def press(self, button: str) -> None:
        if not self._yes(f'On the remote control unit, press "{button}". Is it done?'):
            raise NotTestable(f'The operator did not press "{button}".')

    def skip_entries(self) -> None:
        self._ask("Note the last entry in the unit's log, then press Enter.")

    def new_entries(self) -> list[LogEntry]:
        entries = []
        prompt = (
            "Type the next new log entry, like "
            "2026-12-20 10:00:05; 12.345 km; category_1; road_lamp"
        )
        while line := self._ask(f"{prompt}, or nothing if there is none:").strip():
            with suppress(ValueError, InputError):  # then it is asked for again
                moment, place, category, event = map(str.strip, line.split(";"))
                entries.append(
                    LogEntry(
                        datetime.fromisoformat(moment),
                        parse_figure(place, "m").value,
                        category,
                        event,
                    )
                )
                continue
            self._ask("That could not be read. Press Enter, and type it again.")
        return entries

    def close(self) -> None:
        """There is no connection."""

    def _yes(self, question: str) -> bool:
        answers = {"y": True, "yes": True, "n": False, "no": False, "tak": True, "nie": False}
        while (answer := self._ask(f"{question} [y/n]").strip().lower()) not in answers:
            pass
        return answers[answer]
