"""A variant is the reference unit with a named, small change, kept apart from its logic."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from rig.model.equipment import Equipment
from rig.virtual.cables import Cable


@dataclass(frozen=True)
class Variant:
    name: str
    summary: str
    breaks: tuple[str, ...] = ()  # clauses; with none, it conforms
    figures: Mapping[str, float] = field(default_factory=dict)  # those that differ
    change: type | None = None  # a subclass of the controller, or of another virtual part
    cables: tuple[Cable, ...] = ()
    needs: tuple[str, ...] = ()
    hints: tuple[str, ...] = ()  # words in the names of the tests that are likeliest to catch it
    mechanical: bool = False  # then `breaks` are the clauses that depend on its wire
    excuse: str = ""  # why it breaks none of them after all
    rare: bool = False  # it takes an endurance run to meet it
    otherwise_sound: bool = False  # it conforms to every document but those that it breaks
    inert: bool = False  # it does so little that it must pass no clause by test

    @classmethod
    def of(cls, change: type, breaks: tuple[str, ...] = (), **details: Any) -> "Variant":
        """Named after its class, whose docstring is the summary."""
        name = re.sub(r"(?<!^)(?=[A-Z])", "-", change.__name__).lower()
        return cls(name, " ".join((change.__doc__ or "").split()), breaks, change=change, **details)

    def suits(self, equipment: Equipment) -> bool:
        return equipment.features.issuperset((*self.needs, *getattr(self.change, "NEEDS", ())))


REFERENCE = Variant("reference", "The reference controller.")
