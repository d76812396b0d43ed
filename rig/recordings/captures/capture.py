"""What every reader gives. Times are in seconds, on the file's own axis."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rig.model.errors import InputError, suggest


@dataclass(frozen=True, eq=False)
class Analogue:
    """The times rise strictly, and need not be evenly spaced."""

    times: NDArray[np.float64]
    values: NDArray[np.float64]
    unit: str  # "V" or "A" without a prefix, another as the file has it, or empty
    stepped: bool = False  # only changes are stored: a value holds until the next, with no slope
    unknown: tuple[tuple[float, float], ...] = ()  # spans that were not recorded

    def points(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """Times and values that straight lines may join: a step has both of its corners."""
        if self.stepped:
            return np.repeat(self.times, 2)[1:], np.repeat(self.values, 2)[:-1]
        return self.times, self.values


@dataclass(frozen=True, eq=False)
class Logic:
    """An edge is dated at the first sample of its new level."""

    initial: bool
    edges: NDArray[np.float64]
    start: float
    end: float
    resolution: float  # the sample period, or the step of the file's times
    unknown: tuple[tuple[float, float], ...] = ()  # spans with no valid level, such as VCD's x


@dataclass(frozen=True, eq=False)
class Capture:
    format: str  # such as "Tektronix ISF"
    channels: Mapping[str, Analogue | Logic]
    comment: str = ""  # what the file says of itself

    def named(self, typed: str, file: object) -> str:
        """A channel's own name. Letter case matters only where two names differ in no other way."""
        alike = [name for name in self.channels if name.casefold() == typed.strip().casefold()]
        if typed not in alike and len(alike) != 1:
            raise InputError(f'{file} has no channel "{typed}". {suggest(typed, self.channels)}')
        return typed if typed in alike else alike[0]
