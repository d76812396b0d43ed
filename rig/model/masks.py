"""Limits that depend on frequency."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from pydantic import Field

from rig.model.schema import Problem, Section
from rig.model.units import AnyFigure, Hertz, Seconds


def in_hertz(low: float, high: float | None = None) -> str:
    scale, unit = (1000, "kHz") if low >= 10_000 else (1, "Hz")
    ends = dict.fromkeys(f"{end / scale:.6g}" for end in (low, low if high is None else high))
    return f"{'-'.join(ends)} {unit}"


class Band(Section):
    low: Hertz = Field(gt=0)
    """The band runs from `low` to `high`, and includes both."""
    high: Hertz = Field(gt=0)
    """The band runs from `low` to `high`, and includes both."""
    max: AnyFigure | None = None
    """This RMS current or voltage is the limit."""
    printed: str = ""
    """If the document's cell cannot be read as a limit, copy it under `printed` and explain it
    under `doubt`."""
    doubt: str = ""
    """If the document's cell cannot be read as a limit, copy it under `printed` and explain it
    under `doubt`."""

    def __str__(self) -> str:
        return in_hertz(self.low, self.high)


class Mask(Section):
    lasting: Seconds = Field(ge=0.05, le=10)
    """A disturbance that is no longer than this does not count."""
    bands: tuple[Band, ...] = Field(min_length=1)
    """The bands must not overlap."""

    def problems(self) -> Iterator[Problem]:
        for index, band in enumerate(self.bands):
            place = ("bands", index)
            if band.low > band.high:
                yield Problem(place, "low lies above high. Correct one.")
            if band.max is None and not (band.printed and band.doubt):
                yield Problem(place, 'give "max", or else "printed" and the "doubt" about it.')
            if band.max is not None and (band.max.unit not in ("A", "V") or band.max.value <= 0):
                yield Problem(place, "max must be a current or a voltage, above zero.")
        if len({band.max.unit for band in self.bands if band.max}) > 1:
            yield Problem(("bands",), "it mixes currents and voltages. Make two masks of it.")
        for seam in seams(self.bands):
            if seam.width < 0:
                yield Problem(("bands",), f"{seam.below} and {seam.above} overlap. Correct one.")


class Seam(NamedTuple):
    below: Band
    above: Band

    @property
    def width(self) -> float:
        """Of the gap; negative for an overlap."""
        return self.above.low - self.below.high


def seams(bands: Sequence[Band]) -> list[Seam]:
    ordered = sorted(bands, key=lambda band: (band.low, band.high))
    return [Seam(*pair) for pair in pairwise(ordered)]
