"""What a catalogue says of a maker's figure: its meaning, its users and its range.

Within the range, the figure still leaves its clauses something to demand.
"""

from typing import Annotated, Literal

from pydantic import AfterValidator

from rig.model.equipment import Equipment
from rig.model.schema import Name, Section
from rig.model.units import AnyFigure, Figure, parse_figure

_WHOLE = 1e6  # a share is kept in parts per million


def _check_example(text: str) -> str:
    parse_figure(text)
    return text


class Range(Section):
    meaning: str = ""
    """Say what the figure is. The rig prints this when the figure is missing."""
    example: Annotated[str, AfterValidator(_check_example)] | None = None
    """The rig shows this value, with its unit, as an example. By default it shows the bound."""
    used_by: tuple[str, ...] = ()
    """The tests or standing rules of these clauses ask for the figure. A clause that has it in a
    limit need not be listed."""
    needs: tuple[Name, ...] = ()
    """They ask for it only on a unit with these features."""
    min: AnyFigure | None = None
    """Nothing can pass on a figure beyond this bound. With no bound here, another catalogue's bound
    is used."""
    max: AnyFigure | None = None
    """Nothing can pass on a figure beyond this bound. With no bound here, another catalogue's bound
    is used."""
    of: Literal["battery"] | None = None
    """The bounds are then shares of the battery's voltage, such as `60 %`."""
    reason: str = ""
    """Each bound needs a reason."""
    pl: str = ""
    """This is the reason in Polish (`pl`) or Czech (`cs`)."""
    cs: str = ""
    """This is the reason in Polish (`pl`) or Czech (`cs`)."""

    @property
    def is_bounded(self) -> bool:
        return self.min is not None or self.max is not None

    @property
    def fault(self) -> str:
        """What is wrong with it, if anything is."""
        ends = [end.like(self.min) for end in (self.min, self.max) if end is not None]
        if not ends:
            only_describes = (self.meaning or self.used_by) and not (self.reason or self.of)
            return "" if only_describes else "it bounds nothing. Give it a min, a max or both."
        if not self.reason:
            return 'a bound needs its "reason". Add one.'
        if ends[0].unit != ends[-1].unit or ends[0].value > ends[-1].value:
            return f"nothing lies between {self.min} and {self.max}. Correct min or max."
        if self.of and ends[0].unit != "ppm":
            return f'a share of the {self.of} voltage is written like "60 %".'
        return ""

    def on(self, equipment: Equipment) -> tuple[Figure | None, Figure | None]:
        def absolute(end: Figure | None) -> Figure | None:
            if end is None or not self.of:
                return end and end.like(self.min)
            return Figure(round(end.value / _WHOLE * (equipment.battery or 0), 6), "V")

        return absolute(self.min), absolute(self.max)

    def admits(self, figure: Figure, equipment: Equipment) -> bool:
        low, high = ((end or figure).like(figure) for end in self.on(equipment))
        return low.unit == figure.unit == high.unit and low.value <= figure.value <= high.value
