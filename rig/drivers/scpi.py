"""A conversation with one SCPI instrument, in which every setting is proved."""

import math
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import pyvisa

from rig.drivers.profiles import Flag, ScpiProfile, Setting
from rig.errors import BenchError

TIMEOUT_MS = 2000
NO_VALUE = 9e37  # instruments answer 9.9E37 when they have nothing to report
_SWITCH_WORDS = {"ON": "1", "OFF": "0"}


class Link:
    def __init__(self, address: str, profile: ScpiProfile) -> None:
        self.name = f"{profile.model} at {address}"
        self._address = address
        self._profile = profile
        self._resource: Any = None
        self._identity = ""
        # Held across several commands where they share state, such as a selected channel.
        self.lock = threading.RLock()

    def identify(self) -> str:
        with self._exchange("*IDN?"):
            return self._identity

    def write(self, command: str) -> None:
        with self._exchange(command) as resource:
            resource.write(command)
            self._check_errors(resource, command)

    def query(self, command: str) -> str:
        with self._exchange(command) as resource:
            return str(resource.query(command)).strip()

    def number(self, command: str) -> float:
        return self.parse(self.query(command), command)

    def parse(self, reply: str, command: str) -> float:
        with suppress(ValueError):
            if abs(value := float(reply)) < NO_VALUE:
                return value
        raise BenchError(f'{self.name} answered "{command}" with "{reply}", which is no value.')

    def flag(self, flag: Flag, channel: int = 0) -> bool:
        return bool(int(self.number(flag.get.format(channel=channel))) & flag.mask)

    def block(self, command: str) -> bytes:
        """Read by the declared length: the data may hold line feeds."""
        with self._exchange(command) as resource:
            resource.write(command)
            header = resource.read_bytes(2)
            if header[:1] != b"#":
                raise ValueError(f"the reply starts with {header!r}, not with a data block")
            data: bytes = resource.read_bytes(int(resource.read_bytes(int(header[1:]))))
            if resource.read_bytes(1) != b"\n":
                raise ValueError("the data block is longer than it says")
            return data

    def apply(self, setting: Setting, value: float | None = None, channel: int = 0) -> None:
        """Set, check the error queue, and read back."""
        wanted = _spell(setting, value, channel)
        command = setting.set.format(value=wanted, channel=channel)
        with self.lock:
            self.write(command)
            reply = self.query(setting.get.format(channel=channel))
        if not _same(reply, wanted, setting.resolution):
            raise BenchError(f'{self.name} reads back "{reply}" after "{command}".')

    def shows(self, setting: Setting, value: float, channel: int = 0) -> bool:
        reply = self.query(setting.get.format(channel=channel))
        return _same(reply, _spell(setting, value, channel), setting.resolution)

    def close(self) -> None:
        # The resource manager is shared by all instruments, so it is never closed.
        resource, self._resource = self._resource, None
        if resource is not None:
            with suppress(pyvisa.Error, OSError):
                resource.close()

    @contextmanager
    def _exchange(self, command: str) -> Iterator[Any]:
        with self.lock:
            try:
                yield self._resource or self._connect()
            except BaseException as error:
                # A late reply would be taken for the next one, so the connection is given up.
                self.close()
                if isinstance(error, pyvisa.Error | OSError | ValueError):
                    raise BenchError(f'{self.name} failed at "{command}": {error}') from None
                raise

    def _connect(self) -> Any:
        try:
            self._resource = resource = pyvisa.ResourceManager("@py").open_resource(
                self._address,
                read_termination="\n",
                write_termination="\n",
                timeout=TIMEOUT_MS,
                open_timeout=TIMEOUT_MS,
            )
        except Exception as error:  # pyvisa-py raises a bare Exception when it cannot connect
            raise OSError(error) from None
        _send_without_delay(resource)
        identity = str(self._resource.query("*IDN?")).strip()
        fields = identity.split(",")
        if len(fields) < 2 or not self._profile.matches(fields[1]):
            raise BenchError(f'{self.name} calls itself "{identity}". Check the address.')
        self._identity = identity
        self._resource.write("*CLS")
        return resource

    def _check_errors(self, resource: Any, command: str) -> None:
        reported: list[str] = []
        for _ in range(32):
            reply = str(resource.query(self._profile.next_error)).strip()
            if int(reply.partition(",")[0]) == 0:
                break
            reported.append(reply)
        if reported:
            raise BenchError(f'{self.name} refused "{command}": {"; ".join(reported)}')


def _send_without_delay(resource: Any) -> None:
    """Nagle's algorithm holds a query back behind a write; pyvisa-py has no setting for it."""
    interface = getattr(resource.visalib.sessions[resource.session], "interface", None)
    if isinstance(interface, socket.socket):
        interface.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)


def _spell(setting: Setting, value: float | None, channel: int) -> str:
    if value is None:
        return setting.value.format(channel=channel)
    return setting.words[value] if isinstance(value, bool) else f"{value:.9g}"


def _same(reply: str, wanted: str, resolution: float) -> bool:
    reply, wanted = (_SWITCH_WORDS.get(text.upper(), text.upper()) for text in (reply, wanted))
    try:
        return math.isclose(float(reply), float(wanted), rel_tol=1e-4, abs_tol=resolution)
    except ValueError:
        return reply == wanted
