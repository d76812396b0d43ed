"""What was typed, respelt as a model expects it. Free text and a user's own names stay."""

import re
from collections.abc import Iterable
from contextlib import suppress
from copy import deepcopy
from datetime import date
from typing import Any

from pydantic import TypeAdapter, ValidationError

from rig.files.shapes import Shape, shape_of
from rig.model.schema import Place, Problem, Reference, spelt_as
from rig.model.units import MAYBE_THOUSANDS

_DECIMAL_COMMA = re.compile(r"[-+]?[0-9]+,[0-9]+(?:[eE][-+]?[0-9]+)?")
_DOTTED_DATE = re.compile(r"([0-9]{1,2})\. ?([0-9]{1,2})\. ?([0-9]{4})")
_INTEGER = TypeAdapter(int)
_NUMBER = re.compile(r"[-+]?[0-9]+(?:\.[0-9]*)?")


def conform(data: object, shape: Shape) -> tuple[object, list[Problem]]:
    speller = _Speller()
    data = speller.value(data, shape, ())
    return data, speller.problems


class _Speller:
    def __init__(self) -> None:
        self.problems: list[Problem] = []

    def value(self, data: object, shape: Shape, place: Place) -> object:
        if isinstance(data, list):
            return [self.value(item, shape.below(i), (*place, i)) for i, item in enumerate(data)]
        if isinstance(data, dict):
            return self._mapping(data, shape, place)
        return self._text(str(data), shape, place)

    def _mapping(self, data: dict[str, object], shape: Shape, place: Place) -> dict[str, object]:
        key_shape = shape_of(shape.key)
        mapping: dict[str, object] = {}
        first: dict[str, str] = {}
        for typed, value in data.items():
            key = spelt_as(typed, shape.keys or key_shape.words)
            if int in key_shape.types:
                key = _plain_integer(key)
            if first.setdefault(key, typed) != typed:
                message = f'"{typed}" appears twice; the first is "{first[key]}". Remove one.'
                self.problems.append(Problem((*place, typed), message))
            mapping[key] = self.value(value, shape.below(key), (*place, key))
        return mapping

    def _text(self, text: str, shape: Shape, place: Place) -> str:
        if shape.words:
            return spelt_as(text, shape.words)
        if str in shape.types:
            return text
        if float in shape.types and _DECIMAL_COMMA.fullmatch(text):
            return text if MAYBE_THOUSANDS.fullmatch(text) else text.replace(",", ".")
        if date in shape.types and (dotted := _DOTTED_DATE.fullmatch(text)):
            return f"{dotted[3]}-{dotted[2]:0>2}-{dotted[1]:0>2}"
        if date in shape.types and _NUMBER.fullmatch(text):  # pydantic counts seconds from 1970
            self.problems.append(Problem(place, f'"{text}" is no date. Write it like 2026-03-31.'))
        return text


def _plain_integer(key: str) -> str:
    """To a model, "1", "01" and "1.0" are one key."""
    with suppress(ValidationError):
        return str(_INTEGER.validate_python(key))
    return key


def follow(data: object, references: Iterable[Reference]) -> object:
    """`data` itself if every reference is spelt as its name is, or else a respelt copy.

    A key stays as typed where its right spelling is a key too, for the checks to refuse.
    """
    result: Any = data
    for place, known, is_key in references:
        *above, last = place
        holder = _at(result, above)
        typed = str(last) if is_key else holder[last]
        if (name := spelt_as(typed, known)) == typed or (is_key and name in holder):
            continue
        if result is data:
            holder = _at(result := deepcopy(data), above)
        if is_key:
            entries = [(name if key == typed else key, value) for key, value in holder.items()]
            holder.clear()
            holder.update(entries)
        else:
            holder[last] = name
    return result


def _at(data: Any, place: Iterable[str | int]) -> Any:
    for step in place:
        data = data[step]
    return data
