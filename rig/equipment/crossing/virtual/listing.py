"""Short ways to list the variants of a reference crossing."""

from collections.abc import Callable
from typing import Any, TypeVar

from rig.equipment.crossing.virtual.figures import Figures
from rig.virtual.variant import Variant

Class = TypeVar("Class", bound=type)

_DOCUMENTS = {
    "": "Ie-119",
    "DzU": "DzU-2015-1744",
    "SSP": "SSP-2oo2",
    "TS": "TS-1-2018-Z",
    "JSK": "JSK-E90",
    "UTK": "UTK-S-02",
}


def clauses(numbers: str, of: str = "") -> tuple[str, ...]:
    """Whole ids from a list such as "17.8 DzU/70.6.1"; a bare number is of `of`, or Ie-119."""
    pairs = (number.rpartition("/") for number in numbers.split())
    return tuple(f"{_DOCUMENTS[document or of]}/{number}" for document, _, number in pairs)


def with_figures(
    sound: Figures, of: str, name: str, breaks: str, hint: str, *needs: str, **figures: float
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
        self, breaks: str = "", needs: tuple[str, ...] = (), hints: str = "", **more: Any
    ) -> Callable[[Class], Class]:
        """A decorator. The class gives the name, and its docstring the summary."""

        def register(change: Class) -> Class:
            details = {"needs": needs, "hints": tuple(hints.split()), **more}
            self.append(Variant.of(change, clauses(breaks, self._of), **details))
            return change

        return register
