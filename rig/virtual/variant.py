"""A variant is the reference crossing with a named, small change, kept apart from its logic."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

from rig.equipment.crossing.site import Crossing, Feature
from rig.equipment.crossing.virtual.figures import Figures
from rig.equipment.crossing.virtual.scanning import Scanning
from rig.virtual.cables import Cable

T = TypeVar("T")
Class = TypeVar("Class", bound=type)

_DOCUMENTS = {
    "": "Ie-119",
    "DzU": "DzU-2015-1744",
    "SSP": "SSP-2oo2",
    "TS": "TS-1-2018-Z",
    "JSK": "JSK-E90",
    "UTK": "UTK-S-02",
}


@dataclass(frozen=True)
class Variant:
    name: str
    summary: str
    breaks: tuple[str, ...] = ()  # clauses; with none, it conforms
    figures: Mapping[str, float] = field(default_factory=dict)  # those that differ
    change: type | None = None  # a subclass of a controller, the remote unit or a drive
    cables: tuple[Cable, ...] = ()
    needs: tuple[Feature, ...] = ()
    hints: tuple[str, ...] = ()  # words in the names of the tests that are likeliest to catch it
    mechanical: bool = False  # then `breaks` are the clauses that depend on its wire
    excuse: str = ""  # why it breaks none of them after all
    rare: bool = False  # it takes an endurance run to meet it
    otherwise_sound: bool = False  # it conforms to every document but those that it breaks
    inert: bool = False  # it does so little that it must pass no clause by test

    def suits(self, crossing: Crossing) -> bool:
        return crossing.features.issuperset((*self.needs, *getattr(self.change, "NEEDS", ())))

    def kind_of(self, base: type[T]) -> type[T]:
        """`base`, with this variant's change if that is of the same family."""
        family: type = Scanning if issubclass(base, Scanning) else base
        if self.change is None or not issubclass(self.change, family):
            return base
        return type(self.change.__name__, (self.change, base), {})


REFERENCE = Variant("reference", "The reference controller.")


def clauses(numbers: str, of: str = "") -> tuple[str, ...]:
    """Whole ids from a list such as "17.8 DzU/70.6.1"; a bare number is of `of`, or Ie-119."""
    pairs = (number.rpartition("/") for number in numbers.split())
    return tuple(f"{_DOCUMENTS[document or of]}/{number}" for document, _, number in pairs)


def with_figures(
    sound: Figures, of: str, name: str, breaks: str, hint: str, *needs: Feature, **figures: float
) -> Variant:
    summary = ", ".join(f"{key} is {value:.4g}" for key, value in figures.items())
    summary = f"Its {summary.replace('_', ' ')}, where the reference has "
    summary += f"{', '.join(f'{getattr(sound, key):.4g}' for key in figures)}."
    return Variant(name, summary, clauses(breaks, of), figures, needs=needs, hints=(hint,))


def aimed(change: type, **attributes: object) -> type:
    """The same change, for another part or by another amount."""
    return type(change.__name__, (change,), attributes)


class Listing(list[Variant]):
    def __init__(self, of: str = "") -> None:
        """`of` is the document of bare clause numbers."""
        self._of = of

    def add(
        self, breaks: str = "", needs: tuple[Feature, ...] = (), hints: str = "", **more: Any
    ) -> Callable[[Class], Class]:
        """A decorator. The class gives the name, and its docstring the summary."""

        def register(change: Class) -> Class:
            name = re.sub(r"(?<!^)(?=[A-Z])", "-", change.__name__).lower()
            summary = " ".join((change.__doc__ or "").split())
            details = {"needs": needs, "hints": tuple(hints.split()), **more}
            self.append(Variant(name, summary, clauses(breaks, self._of), change=change, **details))
            return change

        return register
