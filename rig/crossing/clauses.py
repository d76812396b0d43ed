"""The catalogue file: a document's clauses and their limits."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Literal

from pydantic import Field, PlainSerializer, PlainValidator

from rig.crossing.masks import Mask
from rig.crossing.site import Crossing, Feature
from rig.errors import InputError, nearest, suggest
from rig.schema import Document, Name, Problem, Reference, Section, spelt_as
from rig.units import Constant, Figure, parse_figure

_DECLARED = "declared."

Method = Literal["test", "inspection", "analysis", "document", "none"]


@dataclass(frozen=True)
class Declared:
    """A figure that the document leaves to the maker, who states it in the crossing file."""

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
    needs: tuple[Feature, ...] | None = None  # without these, the clause passes with it unread
    unless: tuple[Feature, ...] | None = None

    def is_due_on(self, crossing: Crossing) -> bool:
        features = crossing.features
        return features.issuperset(self.needs or ()) and features.isdisjoint(self.unless or ())

    @property
    def declared(self) -> bool:
        return isinstance(self.min, Declared) or isinstance(self.max, Declared)

    def on(self, crossing: Crossing) -> tuple[Figure | None, Figure | None]:
        low, high = _figure(self.min, crossing), _figure(self.max, crossing)
        if fault := _mismatch(low, high):
            raise InputError(fault)
        return low, high


def _figure(bound: Figure | Declared | None, crossing: Crossing) -> Figure | None:
    if not isinstance(bound, Declared):
        return bound
    if (name := spelt_as(bound.name, crossing.declared)) not in crossing.declared:
        meant = nearest(name, crossing.declared)
        raise InputError(
            f'the maker\'s figure "{bound.name}" is needed. '
            'Add it under "declared" in the crossing file.'
            + f' The nearest there is "{meant}".'
            * bool(meant)
        )
    return crossing.declared[name]


def _mismatch(low: object, high: object) -> str:
    if low is None and high is None:
        return "a limit with no bound could never fail. Give it a min, a max or both."
    if not isinstance(low, Figure) or not isinstance(high, Figure):
        return ""
    if low.unit != high.unit or low.value > high.value:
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
    needs: tuple[Feature, ...] = ()
    unless: tuple[Feature, ...] = ()
    limits: dict[Name, Bounds] = Field(default_factory=dict)
    limits_from: tuple[str, ...] = ()  # clauses whose limits this one refers to
    figures: dict[Name, Constant] = Field(default_factory=dict)  # constants that are no limits
    mask: Mask | None = None
    follows: tuple[str, ...] = ()  # clauses whose verdicts prove this one
    governed_by: str = ""  # the clause of another document that takes its place
    concerns: str = ""  # other equipment, so that it applies to no crossing
    note: str = ""
    ask: Ask | None = None

    def applies_to(self, crossing: Crossing) -> bool:
        return (
            not (self.governed_by or self.concerns)
            and crossing.features.issuperset(self.needs)
            and crossing.features.isdisjoint(self.unless)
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
    needs: tuple[Feature, ...] = ()  # by every clause
    forms: tuple[Form, ...] = ()
    sections: dict[str, str] = Field(default_factory=dict)
    clauses: dict[str, Clause] = Field(min_length=1)

    @cached_property
    def by_id(self) -> dict[str, Clause]:
        """With each reference to a clause of this document made into a whole id."""

        def whole(ids: tuple[str, ...]) -> tuple[str, ...]:
            return tuple(one if "/" in one else f"{self.document}/{one}" for one in ids)

        return {
            f"{self.document}/{number}": clause.model_copy(
                update={
                    "follows": whole(clause.follows),
                    "limits_from": whole(clause.limits_from),
                    "needs": (*self.needs, *clause.needs),
                }
            )
            for number, clause in self.clauses.items()
        }

    def references(self) -> Iterator[Reference]:
        for index, form in enumerate(self.forms):
            for line in range(len(form.rows)):
                yield Reference(("forms", index, "rows", line, "clause"), self.clauses)
        for number, clause in self.clauses.items():
            for key in ("follows", "limits_from"):
                for index, other in enumerate(getattr(clause, key)):
                    if "/" not in other:  # another document's name may differ in case alone
                        yield Reference(("clauses", number, key, index), self.clauses)

    def problems(self) -> Iterator[Problem]:
        for index, form in enumerate(self.forms):
            for line, row in enumerate(form.rows):
                if row.clause not in self.clauses:
                    message = f'no clause "{row.clause}". {suggest(row.clause, self.clauses)}'
                    yield Problem(("forms", index, "rows", line), message)
        for number, clause in self.clauses.items():
            if not re.fullmatch(r"\w+(\.\w+)*", number):
                yield Problem(
                    ("clauses", number),
                    f'"{number}" is not a clause number. Write it like 17.10 or 18.5.2.c.',
                )
            if clause.ask is not None and clause.method == "test":
                yield Problem(
                    ("clauses", number, "ask"),
                    "an answer cannot pass a clause by test. Change its method.",
                )
            if clause.ask is not None and len(set(clause.ask.choices.values())) == 1:
                yield Problem(
                    ("clauses", number, "ask"), "give a choice that passes and one that fails."
                )
            if clause.method == "none" and (clause.limits or clause.ask):
                yield Problem(
                    ("clauses", number, "method"), "nothing would judge it. Choose another method."
                )
            for place, message in clause.mask.problems() if clause.mask else ():
                yield Problem(("clauses", number, "mask", *place), message)
            for name, bounds in clause.limits.items():
                if fault := _mismatch(bounds.min, bounds.max):
                    yield Problem(("clauses", number, "limits", name), fault)


def is_within(clause_id: str, ancestor: str) -> bool:
    """Whether a clause is `ancestor` or below it: 17.15.3 is below 17.15, and not below 17.1."""
    return clause_id == ancestor or clause_id.startswith((f"{ancestor}.", f"{ancestor}/"))
