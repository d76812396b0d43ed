"""A remote control unit (UZK). Makers' ports differ, so tests see only `Port`."""

import logging
import socket
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from itertools import groupby
from typing import Any, NamedTuple, Protocol

from rig.drivers.profiles import RemoteProfile
from rig.model.errors import BenchError, InputError, NotTestable
from rig.model.units import parse_figure

MOST_REGISTERS = 120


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
    """Indications are discrete inputs, buttons are coils, and the log is in input registers."""

    def __init__(
        self,
        address: str,
        profile: RemoteProfile,
        tracks: list[str],
        timeout: float,
        connection: socket.socket | None = None,
    ) -> None:
        """It takes over a `connection` that is already open."""
        from pymodbus.client import ModbusTcpClient

        logging.getLogger("pymodbus").setLevel(logging.CRITICAL)  # its failures are raised below
        host, _, port = address.rpartition(":")
        self._name = f"{profile.model} at {address}"
        self._profile = profile
        self._coils = profile.buttons | {
            f"{button}.{track}": first + index
            for button, first in profile.track_buttons.items()
            for index, track in enumerate(tracks)
        }
        self._client = ModbusTcpClient(host, port=int(port), timeout=timeout, retries=0)
        self._client.socket = connection
        self._latest = 0

    def shows(self, indication: str) -> bool:
        if indication not in self._profile.indications:
            raise NotTestable(f'The register map of {self._name} has no "{indication}".')
        address = self._profile.indications[indication]
        return bool(self._call(self._client.read_discrete_inputs, address).bits[0])

    def indications(self) -> dict[str, bool]:
        """All that the register map has. Neighbouring addresses are read in one request."""
        addresses, levels = self._profile.indications, dict[int, bool]()
        ordered = enumerate(sorted(set(addresses.values())))
        for _, group in groupby(ordered, key=lambda each: each[1] - each[0]):
            run = [address for _, address in group]
            bits = self._call(self._client.read_discrete_inputs, run[0], count=len(run)).bits
            if len(bits) < len(run):
                raise BenchError(f"{self._name} gave {len(bits)} inputs of {len(run)}.")
            levels |= zip(run, map(bool, bits), strict=False)
        return {name: levels[address] for name, address in addresses.items()}

    def offers(self, button: str) -> bool:
        return button in self._coils

    def press(self, button: str) -> None:
        if not self.offers(button):
            raise NotTestable(f'The register map of {self._name} has no "{button}".')
        self._call(self._client.write_coil, self._coils[button], True)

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
        self._client.close()  # type: ignore[no-untyped-call]

    def _rows(self, count: int) -> list[dict[str, int]]:
        """The newest first. An entry that arrives meanwhile shifts them all, so then read again."""
        log = self._profile.log
        assert log is not None
        width = len(log.fields)
        for _ in range(5):
            words: list[int] = []
            while (left := count * width - len(words)) > 0:
                words += self._registers(log.first + len(words), min(left, MOST_REGISTERS))
            if self._registers(log.first, width) == words[:width]:
                return [
                    dict(zip(log.fields, words[n : n + width], strict=True))
                    for n in range(0, len(words), width)
                ]
        raise BenchError(f"The log of {self._name} would not stand still to be read.")

    def _registers(self, first: int, count: int) -> list[int]:
        words = list(self._call(self._client.read_input_registers, first, count=count).registers)
        if len(words) != count:
            raise BenchError(f"{self._name} gave {len(words)} registers of {count}.")
        return words

    def _call(self, method: Callable[..., Any], *arguments: object, **options: int) -> Any:
        from pymodbus.exceptions import ModbusException

        try:
            reply = method(*arguments, **options, device_id=self._profile.unit)
        except (ModbusException, OSError) as error:
            self.close()
            raise BenchError(f"{self._name} does not answer: {error}") from None
        if reply.isError():
            raise BenchError(
                f"{self._name} refused address {arguments[0]}. Check the register map."
            )
        return reply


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
                time, place, category, event = map(str.strip, line.split(";"))
                entries.append(
                    LogEntry(
                        datetime.fromisoformat(time),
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
