"""A conversation with one SCPI instrument, in which every setting is proved."""

import math
import socket
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

import pyvisa

from rig.drivers.deadline import Deadline
from rig.drivers.profiles import Flag, ScpiProfile, Setting, Step
from rig.model.errors import BenchError, InputError

NO_VALUE = 9e37  # instruments answer 9.9E37 when they have nothing to report
LONGEST_REPLY = 1 << 16
LONGEST_BLOCK = 1 << 26
MOST_STALE_REPLIES = 4
DEADLINE_TIMEOUTS = 4  # an exchange has several reads, each with the timeout
_SWITCH_WORDS = {"ON": "1", "OFF": "0", "YES": "1", "NO": "0"}


class Link:
    def __init__(self, address: str, profile: ScpiProfile, timeout: float = 2.0) -> None:
        self.name = f"{profile.model} at {address}"
        self._address = address
        self._profile = profile
        self._timeout = timeout
        self._resource: Any = None
        self._socket: socket.socket | None = None
        self._identity = ""
        # pyvisa-py's timeout starts again with every byte, so it alone is no deadline.
        self._deadline = Deadline(DEADLINE_TIMEOUTS * timeout, self._hang_up)
        # Held across several commands where they share state, such as a selected channel.
        self.lock = threading.RLock()

    def identify(self) -> str:
        with self._exchange("*IDN?"):
            return self._identity

    def send(self, command: str) -> None:
        """With no look at the error queue: for switching off, when replies may not be coming."""
        with self._exchange(command):
            self._write(command)

    def write(self, command: str) -> None:
        with self._exchange(command):
            self._write(command)
            self.require_no_error(command)

    def require_no_error(self, command: str) -> None:
        with self._exchange(command):
            if reported := self._errors():
                raise BenchError(f'{self.name} refused "{command}": {"; ".join(reported)}')

    def query(self, command: str) -> str:
        with self._exchange(command):
            return self._ask(command)

    def parse(self, reply: str, command: str) -> float:
        with suppress(ValueError):
            if abs(value := float(reply)) < NO_VALUE:
                return value
        raise BenchError(f'{self.name} answered "{command}" with "{reply}", which is no value.')

    def flag(self, flag: Flag, channel: int = 0) -> bool:
        command = flag.get.format(channel=channel)
        reply = self.query(command).upper()
        if flag.words and reply[:1].isalpha():
            return reply.startswith(flag.words)
        return bool(int(self.parse(_SWITCH_WORDS.get(reply, reply), command)) & flag.mask)

    def block(self, command: str) -> bytes:
        """Read by the declared length: the data may hold line feeds."""
        with self._exchange(command):
            self._write(command)
            read = self._resource.read_bytes
            header = read(2)
            if header[:1] != b"#" or (length := int(read(int(header[1:])))) > LONGEST_BLOCK:
                raise ValueError(f"the reply starts with {header!r}, not with a data block")
            data: bytes = read(length) if length else b""
            # Some models end a block with a line feed and some do not; the next reply tells.
            if (rest := self._ask("*OPC?") or self._read_line()).lstrip("+") != "1":
                raise ValueError(f"{len(rest)} more bytes follow the data block")
            return data

    def apply(self, setting: Setting, value: float, channel: int = 0) -> None:
        """Check the range, set, check the error queue, and read back."""
        low = -math.inf if setting.min is None else setting.min
        high = math.inf if setting.max is None else setting.max
        if not (low <= value <= high and math.isfinite(value)):
            command = setting.set.format(value=f"{value:g}", channel=channel)
            raise InputError(f'{self.name} cannot take "{command}": its range is {low} to {high}.')
        self._perform(setting, spell(setting, value), {"channel": channel})

    def run(self, steps: Iterable[Step], **fields: object) -> None:
        for step in steps:
            self._perform(step, step.value.format(**fields), fields)

    def close(self) -> None:
        # The resource manager is shared by all instruments, so it is never closed.
        resource, self._resource, self._socket = self._resource, None, None
        if resource is not None:
            with suppress(pyvisa.Error, OSError):
                resource.close()

    def _perform(self, step: Step, wanted: str, fields: dict[str, object]) -> None:
        command, query = (text.format(value=wanted, **fields) for text in (step.set, step.get))
        with self.lock:
            if command:
                self.write(command)
            reply = self.query(query) if query else wanted
        if wanted and not same(reply, wanted, step.resolution):
            raise BenchError(
                f'{self.name} reads back "{reply[:80]}", not "{wanted[:80]}", for "{query}".'
            )

    @contextmanager
    def _exchange(self, command: str) -> Iterator[None]:
        with self.lock, self._deadline:
            try:
                if self._resource is None:
                    self._connect()
                yield
            except BaseException as error:
                # A late reply would be taken for the next one, and clear() neither removes it
                # nor returns on a closed socket. So the connection is given up.
                self.close()
                if isinstance(error, pyvisa.Error | OSError | ValueError):
                    raise BenchError(f'{self.name} failed at "{command[:80]}": {error}') from None
                raise

    def _hang_up(self) -> None:
        if (connection := self._socket) is not None:
            with suppress(OSError):
                connection.shutdown(socket.SHUT_RDWR)

    def _connect(self) -> None:
        milliseconds = round(self._timeout * 1000)
        try:
            self._resource = pyvisa.ResourceManager("@py").open_resource(
                self._address,
                read_termination="\n",
                write_termination="\n",
                timeout=milliseconds,
                open_timeout=milliseconds,
            )
        except Exception as error:  # pyvisa-py raises a bare Exception when it cannot connect
            raise OSError(error) from None
        session = self._resource.visalib.sessions[self._resource.session]
        if isinstance(interface := getattr(session, "interface", None), socket.socket):
            # Nagle's algorithm holds a query back behind a write; pyvisa-py has no setting for it.
            interface.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._socket = interface
        identity = self._fresh("*IDN?", lambda reply: reply.count(",") == 3)
        if not self._profile.matches(identity.split(",")[1]):
            raise BenchError(f'{self.name} calls itself "{identity}". Check the address.')
        if self._identity not in ("", identity):
            raise BenchError(f'{self.name} was "{self._identity}" and is now "{identity}".')
        self._identity = identity
        for command in (*self._profile.on_connect, "*CLS"):
            self._write(command)
        self._fresh("*OPC?", lambda reply: reply.lstrip("+") == "1")

    def _fresh(self, query: str, is_answer: Callable[[str], bool]) -> str:
        """Some instruments keep an old reply across connections."""
        self._write(query)
        for _ in range(MOST_STALE_REPLIES):
            if is_answer(reply := self._read_line()):
                return reply
        raise ValueError(f"it does not answer {query}")

    def _write(self, command: str) -> None:
        self._resource.write(command)
        if self._profile.pause:
            time.sleep(self._profile.pause)

    def _read_line(self) -> str:
        line: bytes = self._resource.read_bytes(LONGEST_REPLY, break_on_termchar=True)
        if not line.endswith(b"\n"):
            raise ValueError("the reply has no end")
        return line.decode("latin-1").strip()

    def _ask(self, query: str) -> str:
        self._write(query)
        return self._read_line()

    def _errors(self) -> list[str]:
        errors = self._profile.errors
        reported: list[str] = []
        while len(reported) < 8:
            reply = self._ask(errors.get)
            if not int(reply.partition(",")[0]) & (errors.mask or -1):
                break
            reported.append(self._ask(errors.details) if errors.details else reply)
        return reported


def spell(setting: Setting, value: float) -> str:
    """Nine significant digits: "%f" would send a microsecond as 0."""
    return setting.words[value] if isinstance(value, bool) else f"{value:.9g}"


def same(reply: str, wanted: str, resolution: float) -> bool:
    replies, wanteds = reply.upper().split(","), wanted.upper().split(",")
    return len(replies) == len(wanteds) and all(
        _same_item(one.strip(' "'), other.strip(' "'), resolution)
        for one, other in zip(replies, wanteds, strict=True)
    )


def _same_item(reply: str, wanted: str, resolution: float) -> bool:
    reply, wanted = _SWITCH_WORDS.get(reply, reply), _SWITCH_WORDS.get(wanted, wanted)
    try:
        return math.isclose(float(reply), float(wanted), rel_tol=1e-4, abs_tol=resolution)
    except ValueError:  # a word, in its long or its short form
        short, long = sorted((reply, wanted), key=len)
        return short == long or (len(short) >= 3 and long.startswith(short) and long.isalpha())
