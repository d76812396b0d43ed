"""A variant is the reference crossing with a named, small change, kept apart from its logic."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from rig.crossing.site import Crossing, Feature
from rig.errors import InputError
from rig.virtual.automatic import AutomaticController
from rig.virtual.cables import Cable
from rig.virtual.controller import ReferenceController
from rig.virtual.figures import Figures
from rig.virtual.worked import WorkedController

T = TypeVar("T")
Class = TypeVar("Class", bound=type)

_DOCUMENTS = {"DzU": "DzU-2015-1744", "SSP": "SSP-2oo2", "": "Ie-119"}


@dataclass(frozen=True)
class Variant:
    name: str
    summary: str
    breaks: tuple[str, ...] = ()  # clauses; with none, it conforms
    figures: Figures = Figures()  # noqa: RUF009 - a tuple
    change: type | None = None  # a subclass of a controller, the remote unit or a drive
    cables: tuple[Cable, ...] = ()
    needs: tuple[Feature, ...] = ()
    hints: tuple[str, ...] = ()  # words in the names of the tests that are likeliest to catch it
    mechanical: bool = False  # then `breaks` are the clauses that depend on its wire
    excuse: str = ""  # why it breaks none of them after all

    def suits(self, crossing: Crossing) -> bool:
        other = WorkedController if crossing.automatic else AutomaticController
        return crossing.features.issuperset(self.needs) and not issubclass(
            self.change or object, other
        )

    def kind_of(self, base: type[T]) -> type[T]:
        """`base`, with this variant's change if that is of the same family."""
        family: type = ReferenceController if issubclass(base, ReferenceController) else base
        if self.change is None or not issubclass(self.change, family):
            return base
        return type(self.change.__name__, (self.change, base), {})

    def controller(self, crossing: Crossing) -> ReferenceController:
        base: type[ReferenceController] = (
            AutomaticController if crossing.automatic else WorkedController
        )
        return self.kind_of(base)(crossing, self.figures)

    def controller_alone(self, crossing: Crossing) -> ReferenceController:
        """Refuses a variant of which the controller is not the whole."""
        outside = ("lowering_time", "raising_time", "stroke_rate", "link_delay", "standing_amperes")
        if (
            self.cables
            or not issubclass(self.change or ReferenceController, ReferenceController)
            or any(getattr(self.figures, name) != Figures._field_defaults[name] for name in outside)
        ):
            raise InputError("That change lies outside the controller. Give it to rig run instead.")
        return self.controller(crossing)


REFERENCE = Variant("reference", "The reference controller.")


def clauses(numbers: str) -> tuple[str, ...]:
    """Whole ids from a list such as "17.8 DzU/70.6.1"; a bare number is of Ie-119."""
    pairs = (number.rpartition("/") for number in numbers.split())
    return tuple(f"{_DOCUMENTS[document]}/{number}" for document, _, number in pairs)


def aimed(change: type, **attributes: object) -> type:
    """The same change, for another part or by another amount."""
    return type(change.__name__, (change,), attributes)


class Listing(list[Variant]):
    def add(
        self, breaks: str = "", needs: tuple[Feature, ...] = (), hints: str = "", **more: Any
    ) -> Callable[[Class], Class]:
        """A decorator. The class gives the name, and its docstring the summary."""

        def register(change: Class) -> Class:
            name = re.sub(r"(?<!^)(?=[A-Z])", "-", change.__name__).lower()
            summary = " ".join((change.__doc__ or "").split())
            details = {"needs": needs, "hints": tuple(hints.split()), **more}
            self.append(Variant(name, summary, clauses(breaks), change=change, **details))
            return change

        return register
