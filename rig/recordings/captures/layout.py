"""Which column of a text table is which channel, and where its times come from."""

from dataclasses import dataclass

from rig.recordings.captures.labels import Unit
from rig.recordings.captures.settings import Settings


@dataclass(frozen=True)
class Axis:
    """A time is `start + step * x`, where x is in `column` or else counts the rows."""

    column: int | None
    step: float = 1.0
    start: float = 0.0
    assumed: bool = False  # no unit is given, and seconds are assumed
    named: bool = True  # the header calls it a time


@dataclass(frozen=True)
class Column:
    index: int
    name: str
    unit: Unit
    axis: Axis


@dataclass(frozen=True)
class Layout:
    format: str
    columns: list[Column]
    width: int  # the cells in a row
    settings: Settings
    stepped: bool = False

    @property
    def time_columns(self) -> list[int]:
        return sorted({c.axis.column for c in self.columns if c.axis.column is not None})
