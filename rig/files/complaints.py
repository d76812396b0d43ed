"""A model's objections to a file, each with its cause and remedy."""

from collections.abc import Iterator

from pydantic_core import ErrorDetails

from rig.files.shapes import Shape, shape_of
from rig.model.errors import suggest
from rig.model.schema import Place, Problem

_NO_KEYS = ("[key]", "literal[")  # steps that pydantic adds to a place
_SHAPES = {
    "dict_type": "needs `key: value` lines indented below it",
    "model_type": "needs `key: value` lines indented below it",
    "tuple_type": "needs a list, such as [first, second]",
    "string_type": "needs one piece of text",
    "too_short": "is empty, and needs at least one entry",
}
_FORMS = {
    "bool": "is neither true nor false",
    "date": "is no date. Write it like 2026-03-31 or 31.03.2026",
    "float": "is no plain number, or its comma could mark thousands. Write it like 1.5 or 1500",
    "int": "is no whole number. Write it in decimal digits alone",
}


def explain(errors: list[ErrorDetails], shape: Shape) -> Iterator[Problem]:
    for error in errors:
        place = tuple(step for step in error["loc"] if not str(step).startswith(_NO_KEYS))
        if error["type"] == "too_short" and error["input"] and _has_inner(error, errors):
            continue  # Its entries were refused, and each has its own message.
        message = _message(error, place, shape)
        if place and isinstance(place[-1], int) and ";" in str(error["input"]):
            message += " Part the items of a list with commas, not semicolons."
        yield Problem(place, message)


def _has_inner(error: ErrorDetails, errors: list[ErrorDetails]) -> bool:
    place = error["loc"]
    return any(other is not error and other["loc"][: len(place)] == place for other in errors)


def _message(error: ErrorDetails, place: Place, shape: Shape) -> str:
    kind, typed = error["type"], error["input"]
    key = next((step for step in reversed(place) if isinstance(step, str)), "the file")
    if kind == "extra_forbidden":
        remedy = suggest(key, shape.at(place[:-1]).keys)
        if len(place) == 1 and not key.islower():
            remedy += ' If the line is a title, start it with "#".'
        return f'unknown key "{key}". {remedy}'
    if kind == "missing" and isinstance(place[-1], int):
        return f'"{key}" has too few items. Add item {place[-1] + 1}.'
    if kind == "missing":
        return f'"{key}" is missing. Add it' + (f' under "{place[-2]}".' if place[1:] else ".")
    if kind == "value_error":
        return f"{key}: {error['ctx']['error']}"
    if kind == "literal_error":
        is_key = error["loc"][-1] == "[key]"
        words = (shape_of(shape.at(place[:-1]).key) if is_key else shape.at(place)).words
        return f'{key}: "{typed}" is not allowed. {suggest(str(typed), words)}'
    if kind in _SHAPES:
        return f'"{key}" {_SHAPES[kind]}.'
    if form := _FORMS.get(kind.partition("_")[0]):
        return f'{key}: "{typed}" {form}.'
    return f'{key}: "{typed}" is not allowed. {error["msg"]}.'
