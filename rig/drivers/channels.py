"""DAQ channels, and what the sample pump asks of a DAQ."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from numpy.typing import NDArray

# By bank. A digital port gives words in which line n is bit n; an analogue channel gives floats.
Samples = Mapping[str, NDArray[Any]]


class Line(NamedTuple):
    """A digital line, or with `port` "ai" or "ao" an analogue channel."""

    device: str
    port: str
    bit: int

    @property
    def analogue(self) -> bool:
        return self.port in ("ai", "ao")

    @property
    def bank(self) -> str:
        return f"{self.device}/{self.port}{self.bit if self.analogue else ''}"

    def __str__(self) -> str:
        return self.bank if self.analogue else f"{self.bank}/line{self.bit}"


@dataclass(frozen=True)
class Channels:
    """The card or chassis of the first analogue input gives everyone its clock."""

    rate: float
    inputs: Sequence[Line]
    outputs: Sequence[Line]
    static: Sequence[Line]


class Daq(Protocol):
    """Every method raises BenchError when it cannot do its work."""

    rate: float

    def start(self, first: Samples) -> None: ...
    def backlog(self) -> int: ...
    def set_static(self, line: Line, level: bool) -> None: ...

    def write(self, samples: Samples) -> None:
        """The caller may write the same samples again, and must not change them."""

    def read(self, count: int, only: Set[str] | None = None) -> Samples:
        """Wait for `count` more samples. The arrays hold until the next read.

        Banks that are not among `only` may be left out. Their samples come with a later read, so
        arrays may differ in length, and all end at the same sample.
        """


def engine_of(device: str) -> str:
    """What holds a device's timing engines: for NI's module name cDAQ1Mod3, the chassis cDAQ1."""
    chassis, _, slot = device.rpartition("Mod")
    return chassis if chassis and slot.isdigit() else device
