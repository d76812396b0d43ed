"""What the bench asks of its instruments. Every method raises BenchError when it cannot."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from rig.trace.recording import Waveform

Words = Mapping[str, NDArray[np.uint32]]  # by port; line n is bit n


class Line(NamedTuple):
    device: str
    port: str
    bit: int

    @property
    def bank(self) -> str:
        return f"{self.device}/{self.port}"

    def __str__(self) -> str:
        return f"{self.bank}/line{self.bit}"


@dataclass(frozen=True)
class Channels:
    """The lines that a bench uses. The device of the analogue inputs gives everyone its clock."""

    rate: float
    inputs: Sequence[Line]
    outputs: Sequence[Line]
    static: Sequence[Line]
    analogue: Sequence[str]


@dataclass(frozen=True)
class Transport:
    """How the instruments are reached: by default, where the bench file says."""

    grpc_options: Any = None
    addresses: Mapping[str, str] = field(default_factory=dict)


class Block(NamedTuple):
    digital: Words
    analogue: NDArray[np.float64]  # one row for each channel


class Probe(NamedTuple):
    channel: int
    attenuation: float
    inactive: float
    active: float


class Daq(Protocol):
    rate: float

    def start(self, first: Words) -> None: ...
    def write(self, words: Words) -> None: ...
    def read(self, count: int) -> Block: ...
    def backlog(self) -> int: ...
    def set_static(self, line: Line, level: bool) -> None: ...


class Supply(Protocol):
    def switch_on(self, volts: float) -> None: ...
    def set_voltage(self, volts: float) -> None: ...
    def confirm_on(self) -> None: ...
    def switch_off(self) -> None: ...


class Scope(Protocol):
    def arm(self, probes: Sequence[Probe], to_active: bool, after: float) -> float: ...
    def is_armed(self) -> bool: ...
    def is_complete(self) -> bool: ...
    def read(self, probe: Probe) -> Waveform: ...
