"""The catalogue file: a document's clauses and their limits."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Literal

from pydantic import Field, PlainSerializer, PlainValidator

from rig.model.declared import Range
from rig.model.equipment import Equipment
from rig.model.errors import InputError, LimitLacksFigure, nearest, suggest
from rig.model.masks import Mask
from rig.model.schema import Document, Name, Place, Problem, Reference, Section, spelt_as
from rig.model.units import Constant, Figure, parse_figure

_DECLARED = "declared."
_REFERENCES = ("follows", "limits_from")

ADVISORY = ("recommended", "informative")  # a failure is reported, and fails no run
Method = Literal["test", "inspection", "analysis", "document", "none"]


@dataclass(frozen=True)
class Declared:
    """A figure that the document leaves to the maker, who states it in the unit's file."""

    name: str

    def __str__(self) -> str:
        return _DECLARED + self.name


def _read_bound(text: object) -> Figure | Declared:
    if isinstance(text, str) and text.lower().startswith(_DECLARED):
        return Declared(text[len(_DECLARED) :])
    return parse_figure(text)


Bound = Annotated[
    Figure | Declared, PlainValidator(_read_bound), PlainSerializer(str, return_type=str)
]


class Bounds(Section):
    min: Bound | None = None
    max: Bound | None = None
    needs: tuple[Name, ...] | None = None  # without these, the clause passes with it unread
    unless: tuple[Name, ...] | None = None

    def is_due_on(self, equipment: Equipment) -> bool:
        features = equipment.features
        return features.issuperset(self.needs or ()) and features.isdisjoint(self.unless or ())

    @property
    def declared(self) -> list[str]:
        """The maker's figures that it uses."""
        return [end.name for end in (self.min, self.max) if isinstance(end, Declared)]

    def declared_on(self, equipment: Equipment) -> list[str]:
        return [spelt_as(name, equipment.declared) for name in self.declared]

    def on(self, equipment: Equipment) -> tuple[Figure | None, Figure | None]:
        low, high = _figure(self.min, equipment), _figure(self.max, equipment)
        if fault := _mismatch(low, high):
            raise InputError(fault)
        return low, high and high.like(low)


def _figure(bound: Figure | Declared | None, equipment: Equipment) -> Figure | None:
    if not isinstance(bound, Declared):
        return bound
    if (name := spelt_as(bound.name, equipment.declared)) not in equipment.declared:
        meant = nearest(name, equipment.declared)
        raise LimitLacksFigure(
            f'the maker\'s figure "{bound.name}" is needed. '
            f'Add it under "declared" in the {equipment.noun} file.'
            + f' The nearest there is "{meant}".'
            * bool(meant)
        )
    return equipment.declared[name]


def _mismatch(low: object, high: object) -> str:
    if low is None and high is None:
        return "a limit with no bound could never fail. Give it a min, a max or both."
    if not isinstance(low, Figure) or not isinstance(high, Figure):
        return ""
    if low.unit != high.like(low).unit or low.value > high.like(low).value:
        return f"nothing lies between {low} and {high}. Correct min or max."
    return ""


def bound_fault(low: str | None, high: str | None) -> str:
    """What is wrong with a limit's min and max, as typed."""
    try:
        return _mismatch(*(bound and _read_bound(bound) for bound in (low, high)))
    except InputError as error:
        return str(error)


class Ask(Section):
    """What the operator is asked for a clause, beside a reading for each of its limits."""

    confirm: bool = False  # a clause with no limit and no choices is confirmed anyway
    choices: dict[str, Literal["pass", "fail"]] = Field(default_factory=dict)
    attach: Literal["photo", "certificate", "document"] | None = None


class Clause(Section):
    summary: str = Field(min_length=1)
    pl: str = ""  # the summary in Polish
    cs: str = ""  # and in Czech
    obligation: Literal["must", "recommended", "permitted", "informative"] = "must"
    method: Method = "test"
    needs: tuple[Name, ...] = ()
    unless: tuple[Name, ...] = ()
    limits: dict[Name, Bounds] = Field(default_factory=dict)
    limits_from: tuple[str, ...] = ()  # clauses whose limits this one refers to
    figures: dict[Name, Constant] = Field(default_factory=dict)  # constants that are no limits
    mask: Mask | None = None
    follows: tuple[str, ...] = ()  # clauses whose verdicts prove this one
    governed_by: str = ""  # the clause of another document that takes its place
    concerns: str = ""  # people, or things that no unit's file describes. It applies to no unit
    note: str = ""  # what its verdict does not mean
    note_pl: str = ""
    note_cs: str = ""
    ask: Ask | None = None
    demands: dict[Name, "Demand"] = Field(default_factory=dict)

    def applies_to(self, equipment: Equipment) -> bool:
        return (
            not (self.governed_by or self.concerns)
            and equipment.features.issuperset(self.needs)
            and equipment.features.isdisjoint(self.unless)
        )

    def stand_in_on(self, equipment: Equipment) -> "Demand | None":
        """The first demand that takes the place of the clause's own method on this unit."""
        return next(
            (d for d in self.demands.values() if d.instead and d.applies_to(equipment)), None
        )

    def uses_own_method_on(self, equipment: Equipment) -> bool:
        """Whether the tests, rules and answers that name this very clause count here."""
        return self.applies_to(equipment) and self.stand_in_on(equipment) is None

    def problems(self) -> Iterator[Problem]:
        if self.ask is not None and self.method == "test":
            yield Problem(("ask",), "an answer cannot pass a clause by test. Change its method.")
        if self.ask is not None and len(set(self.ask.choices.values())) == 1:
            yield Problem(("ask",), "give a choice that passes and one that fails.")
        if self.method == "none" and (self.limits or self.ask):
            yield Problem(("method",), "nothing would judge it. Choose another method.")
        for place, message in self.mask.problems() if self.mask else ():
            yield Problem(("mask", *place), message)
        for name, bounds in self.limits.items():
            if fault := _mismatch(bounds.min, bounds.max):
                yield Problem(("limits", name), fault)
        own = [key for key in ("limits", "limits_from", "mask", "ask") if getattr(self, key)]
        if self.is_all_in_demands and own:
            yield Problem((own[0],), "give the clause a method, or move this into a demand.")

    @property
    def is_all_in_demands(self) -> bool:
        return bool(self.demands) and "method" not in self.model_fields_set


class Demand(Clause):
    """One of the things that a clause asks. Its id is the clause's, a dot and its name."""

    instead: bool = False  # where it applies, the clause's own method is not used

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.demands:
            yield Problem(("demands",), "a demand has no demands. List them all under the clause.")
        if self.method == "none":
            yield Problem(("method",), "nothing would show this demand. Choose another method.")

    def within(self, clause: Clause) -> "Demand":
        """With what it takes over from its clause. A permission's demands are its conditions."""
        is_own = "obligation" in self.model_fields_set
        obligation = "must" if clause.obligation == "permitted" else clause.obligation
        return self.model_copy(
            update={
                "obligation": self.obligation if is_own else obligation,
                "needs": (*clause.needs, *self.needs),
                "unless": (*clause.unless, *self.unless),
                "governed_by": self.governed_by or clause.governed_by,
                "concerns": self.concerns or clause.concerns,
                "instead": self.instead or clause.is_all_in_demands,
            }
        )


class Row(Section):
    clause: str
    text: str = Field(min_length=1)
    group: str = ""  # the inspection that it belongs to


class Form(Section):
    """A protocol that the document prescribes. A run fills it in."""

    title: str = Field(min_length=1)
    language: Literal["en", "pl", "cs"]
    rows: tuple[Row, ...] = Field(min_length=1)


class Catalogue(Document):
    kind: Literal["catalogue"]
    document: Name
    title: str
    edition: str = Field(min_length=1)
    needs: tuple[Name, ...] = ()  # by every clause
    needs_any: tuple[Name, ...] = ()  # it is for several kinds of unit. Each clause says for which
    features: tuple[Name, ...] = ()  # its own, beside those of the installed kinds of equipment
    forms: tuple[Form, ...] = ()
    sections: dict[str, str] = Field(default_factory=dict)
    places: dict[str, tuple[str, ...]] = Field(default_factory=dict)  # where the inspector stands
    type_documents: tuple[str, ...] = ()  # clauses whose documents serve every unit of the type
    declared: dict[Name, Range] = Field(default_factory=dict)  # for each of the maker's figures
    clauses: dict[str, Clause] = Field(min_length=1)

    @cached_property
    def by_id(self) -> dict[str, Clause]:
        """Each clause and then its demands, with every reference made into a whole id."""

        def whole(clause: Clause) -> dict[str, object]:
            return {
                key: tuple(c if "/" in c else f"{self.document}/{c}" for c in getattr(clause, key))
                for key in _REFERENCES
            } | {"needs": (*self.needs, *clause.needs)}

        found: dict[str, Clause] = {}
        for number, clause in self.clauses.items():
            demands = {name: demand.within(clause) for name, demand in clause.demands.items()}
            method = "none" if clause.is_all_in_demands else clause.method
            clause_id = f"{self.document}/{number}"
            found[clause_id] = clause.model_copy(
                update=whole(clause) | {"demands": demands, "method": method}
            )
            found |= {f"{clause_id}.{n}": d.model_copy(update=whole(d)) for n, d in demands.items()}
        return found

    def is_for(self, equipment: Equipment) -> bool:
        features = equipment.features
        return features.issuperset(self.needs) and not (
            self.needs_any and features.isdisjoint(self.needs_any)
        )

    def place_of(self, number: str) -> str:
        """The place that names the clause most closely, if any does."""
        named = ((above, place) for place, some in self.places.items() for above in some)
        fitting = [(len(above), place) for above, place in named if is_within(number, above)]
        return max(fitting, default=(0, ""))[1]

    def is_of_the_type(self, number: str) -> bool:
        return any(is_within(number, above) for above in self.type_documents)

    @cached_property
    def bounded(self) -> dict[str, Range]:
        """The maker's figures for which it gives a range."""
        return {name: entry for name, entry in self.declared.items() if entry.is_bounded}

    @cached_property
    def entries(self) -> list[tuple[str, Place, Clause]]:
        """Each clause and demand as it was typed, with its number and its place in the file."""
        found: list[tuple[str, Place, Clause]] = []
        for number, clause in self.clauses.items():
            found.append((number, place := ("clauses", number), clause))
            found += (
                (f"{number}.{n}", (*place, "demands", n), d) for n, d in clause.demands.items()
            )
        return found

    @cached_property
    def features_used(self) -> list[tuple[Place, str]]:
        holders: list[tuple[Place, Catalogue | Clause | Bounds | Range]] = [((), self)]
        holders += ((("declared", name), entry) for name, entry in self.declared.items())
        for _, place, clause in self.entries:
            holders += (
                (place, clause),
                *(((*place, "limits", name), bounds) for name, bounds in clause.limits.items()),
            )
        return [
            ((*place, key, index), feature)
            for place, holder in holders
            for key in ("needs", "needs_any", "unless")
            for index, feature in enumerate(getattr(holder, key, None) or ())
        ]

    def references(self) -> Iterator[Reference]:
        numbers = [number for number, _, _ in self.entries]
        for index, form in enumerate(self.forms):
            for line in range(len(form.rows)):
                yield Reference(("forms", index, "rows", line, "clause"), self.clauses)
        for name, entry in self.declared.items():
            for index in range(len(entry.used_by)):
                yield Reference(("declared", name, "used_by", index), numbers)
        for _, place, clause in self.entries:
            for key in _REFERENCES:
                for index, other in enumerate(getattr(clause, key)):
                    if "/" not in other:  # another document's name may differ in case alone
                        yield Reference((*place, key, index), numbers)

    def problems(self) -> Iterator[Problem]:
        for index, form in enumerate(self.forms):
            for line, row in enumerate(form.rows):
                if row.clause not in self.clauses:
                    message = f'no clause "{row.clause}". {suggest(row.clause, self.clauses)}'
                    yield Problem(("forms", index, "rows", line), message)
        numbers = [number for number, _, _ in self.entries]
        lists: dict[Place, tuple[str, ...]] = {("type_documents",): self.type_documents}
        lists |= {("places", name): some for name, some in self.places.items()}
        for place, some in lists.items():
            for index, above in enumerate(some):
                if not any(is_within(number, above) for number in numbers):
                    message = f'this catalogue has no clause "{above}". {suggest(above, numbers)}'
                    yield Problem((*place, index), message)
        for name, allowed in self.declared.items():
            if allowed.fault:
                yield Problem(("declared", name), allowed.fault)
            for index, user in enumerate(allowed.used_by):
                if f"{self.document}/{user}" not in self.by_id:
                    remedy = suggest(user, (number for number, _, _ in self.entries))
                    message = f'this catalogue has no clause "{user}". {remedy}'
                    yield Problem(("declared", name, "used_by", index), message)
        for number, place, clause in self.entries:
            if isinstance(clause, Demand):
                if any(is_within(other, number) for other in self.clauses):
                    yield Problem(place, f'"{number}" is a clause too. Rename the demand.')
            elif not re.fullmatch(r"\w+(\.\w+)*", number):
                message = f'"{number}" is not a clause number. Write it like 17.10 or 18.5.2.c.'
                yield Problem(place, message)
            for inner, message in clause.problems():
                yield Problem((*place, *inner), message)


def is_within(clause_id: str, ancestor: str) -> bool:
    """Whether a clause is `ancestor` or below it: 17.15.3 is below 17.15, and not below 17.1."""
    return clause_id == ancestor or clause_id.startswith((f"{ancestor}.", f"{ancestor}/"))
