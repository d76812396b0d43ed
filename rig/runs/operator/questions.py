"""A question, and the check that an answer to it makes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from rig.judge.checks import Check
from rig.judge.uncertainty import half_width
from rig.judge.verdicts import YES, Limit
from rig.model.errors import InputError, suggest
from rig.model.schema import spelt_as
from rig.model.units import Figure, convert, parse_figure

LARGEST_ATTACHMENT = 200_000_000
FURTHEST = 300  # times its limit, for a length; mm for m is 1000 times
_NEVER_NEGATIVE = ("m", "s", "Hz", "ohm", "kg", "N", "m/s", "dB")
_WORDS = {
    "yes": 1,
    "y": 1,
    "tak": 1,
    "ano": 1,
    "ok": 1,
    "no": 0,
    "n": 0,
    "nie": 0,
    "ne": 0,
    "nok": 0,
}


@dataclass(frozen=True)
class Answer:
    text: str = ""
    note: str = ""
    files: tuple[Path, ...] = ()


@dataclass(frozen=True)
class Question:
    key: str  # in an answers file
    kind: Literal["confirm", "choose", "reading", "attach", "text"]  # a text makes no check
    text: str
    limit: Limit = YES
    choices: tuple[str, ...] = ()
    passing: tuple[str, ...] = ()  # those of the choices that meet the clause
    translation: str = ""  # shown in the terminal
    permits: bool = False  # its clause is a permission, and "no" says that it is not used

    @property
    def form(self) -> str:
        """How to answer."""
        return {
            "confirm": "yes or no",
            "choose": " or ".join((*self.choices, *["no"] * self.permits)),
            "reading": f"a figure in {self.limit.unit.removeprefix('1')}, perhaps with ±"
            + ", or no" * self.permits,
            "attach": "the path of a file",
            "text": "one line",
        }[self.kind] + ", where no means that it is not used" * self.permits

    def is_declined(self, answer: Answer) -> bool:
        is_a_choice = spelt_as(answer.text, self.choices) in self.choices
        return self.permits and not is_a_choice and _WORDS.get(answer.text.casefold()) == 0

    def choice(self, answer: Answer) -> str:
        if (chosen := spelt_as(answer.text, self.choices)) not in self.choices:
            raise InputError(
                f'"{answer.text}" is not a choice. {suggest(answer.text, self.choices)}'
            )
        return chosen

    def check(self, answer: Answer, clause: str) -> Check:
        """Raises InputError for an answer that does not fit."""
        refuse_unusable(answer.files)
        check = self.judging(answer, clause)
        if self.kind == "reading" and check.figure is not None and not check.unused:
            _refuse_a_slip(answer.text, check.figure, self.limit)
        return check

    def spelling(self, typed: str) -> str:
        """One for each meaning, so that "tak" after "yes" is no correction."""
        check = self.check(answer := Answer(typed), "")
        if check.unused or self.kind == "confirm":
            return "yes" if check.figure else "no"
        return self.choice(answer) if self.kind == "choose" else typed

    def judging(self, answer: Answer, clause: str) -> Check:
        """Of its files only the names are used."""
        resolution, said = 0.0, answer.text
        if unused := self.is_declined(answer):
            figure, said = 0.0, f"{said}, so the permission is not used"
        elif self.kind == "reading":
            figure, resolution = _reading(answer.text, self.limit.unit)
        elif self.kind == "choose":
            figure = float(self.choice(answer) in self.passing)
        elif self.kind == "attach":
            figure, said = float(bool(answer.files)), ", ".join(path.name for path in answer.files)
        elif answer.text.casefold() in _WORDS:
            figure = float(_WORDS[answer.text.casefold()])
        else:
            raise InputError(f'"{answer.text}" is neither yes nor no.')
        return Check(
            kind="observed",
            clause=clause,
            name=self.text,
            limit=self.limit,
            figure=figure,
            resolution=resolution,
            formula="; ".join(filter(None, (f"operator: {said}", answer.note))),
            asked=True,
            unused=unused,
        )


def refuse_unusable(files: Iterable[Path]) -> None:
    for path in files:
        if not path.is_file() or not 0 < path.stat().st_size <= LARGEST_ATTACHMENT:
            raise InputError(f"{path} is missing, empty or over 200 MB. Check the path.")


def _refuse_a_slip(typed: str, value: float, limit: Limit) -> None:
    """A limit with one bound would pass a wrong sign, or metres that were meant as millimetres."""
    bounds = [bound for bound in (limit.min, limit.max) if bound is not None]
    if len(bounds) != 1 or bounds[0] <= 0 or limit.margin(value) < 0:
        return
    one = Figure(1.0, limit.unit)
    if value < 0 and any(convert(one, unit) for unit in _NEVER_NEGATIVE):
        raise InputError(f'"{typed}" is below zero, which this reading cannot be.')
    if value and convert(one, "m") and not 1 / FURTHEST < value / bounds[0] < FURTHEST:
        raise InputError(f'"{typed}" is too far from the limit to be true. Check its unit.')


def _reading(text: str, unit: str) -> tuple[float, float]:
    """The figure, and the half-width of its error: as stated after ±, or half its last digit."""
    typed, *stated = re.split(r"\s*(?:±|\+/-|\+-)\s*", text, maxsplit=1)
    remedy = f"Write a number and a unit, such as {unit.removeprefix('1')}."
    value = parse_figure(typed, unit, remedy=remedy).value
    if stated:
        if (expanded := parse_figure(stated[0], unit, remedy=remedy).value) <= 0:
            raise InputError(f'The uncertainty in "{text}" must be above zero.')
        return value, half_width(expanded)
    number = re.match(r"[-+−]?[0-9]+(?:[.,]([0-9]+))?", typed)
    assert number is not None
    half_digit = f"0.{'0' * len(number[1] or '')}5{typed[number.end() :]}"
    return value, parse_figure(half_digit, unit).value
