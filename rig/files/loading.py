"""From a path to a validated model, or to errors that name file, line, cause and remedy."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Generic, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from rig.errors import InputError, suggest
from rig.files.outline import Outline, parse
from rig.files.text import decode, read_bytes
from rig.schema import FORMAT, Document, Place, Problem

D = TypeVar("D", bound=Document, covariant=True)

_SHAPES = {
    "dict_type": "needs `key: value` lines indented below it",
    "model_type": "needs `key: value` lines indented below it",
    "tuple_type": "needs a list, such as [first, second]",
    "string_type": "needs one piece of text",
    "too_short": "is empty, and needs at least one entry",
}


@dataclass(frozen=True)
class Loaded(Generic[D]):
    """A model, with the bytes it came from so that a run can keep the file as used."""

    model: D
    content: bytes
    outline: Outline

    @property
    def path(self) -> Path:
        return self.outline.path

    def refuse(self, problems: Iterable[Problem]) -> None:
        _refuse(self.outline, problems)


def load(path: Path, *models: type[D], content: bytes | None = None) -> Loaded[D]:
    """Read `path` as whichever of `models` its `kind` names."""
    content = read_bytes(path) if content is None else content
    outline = _outline(content, path)
    kinds = {get_args(model.model_fields["kind"].annotation)[0]: model for model in models}
    _refuse(outline, _header_problems(outline.data, kinds))
    assert isinstance(outline.data, dict)
    model = kinds[outline.data["kind"]]
    try:
        document = model.model_validate(outline.data)
    except ValidationError as error:
        raise _error(outline, _explain(error.errors(), model)) from None
    _refuse(outline, document.problems())
    return Loaded(document, content, outline)


@lru_cache(maxsize=32)
def _outline(content: bytes, path: Path) -> Outline:
    return parse(decode(content, path), path)


def _error(outline: Outline, problems: Iterable[Problem]) -> InputError:
    return InputError("\n".join(f"{outline.where(at)}: {message}" for at, message in problems))


def _refuse(outline: Outline, problems: Iterable[Problem]) -> None:
    if found := list(problems):
        raise _error(outline, found)


def _header_problems(data: object, kinds: Mapping[str, object]) -> Iterator[Problem]:
    if not isinstance(data, dict) or "kind" not in data or "format" not in data:
        yield Problem(
            (),
            f'the file must say what it is. Start it with the lines "format: {FORMAT}" and '
            f'"kind: {" | ".join(kinds)}".',
        )
    elif data["format"] != str(FORMAT):
        yield Problem(
            ("format",),
            f'this release reads format {FORMAT}, not "{data["format"]}". '
            "Correct the line, or upgrade crossing-rig.",
        )
    elif str(data["kind"]) not in kinds:
        kind = str(data["kind"])
        yield Problem(("kind",), f'kind "{kind}" does not belong here. {suggest(kind, kinds)}')


def _explain(errors: list[ErrorDetails], model: type[BaseModel]) -> Iterator[Problem]:
    for error in errors:
        place = tuple(step for step in error["loc"] if step != "[key]")
        key = next((step for step in reversed(place) if isinstance(step, str)), "the file")
        if error["type"] == "extra_forbidden":
            message = f'unknown key "{key}". {suggest(key, _keys_at(model, place[:-1]))}'
        elif error["type"] == "missing":
            under = f' under "{place[-2]}"' if len(place) > 1 else ""
            message = f'"{key}" is missing. Add it{under}.'
        elif error["type"] == "value_error":
            message = f"{key}: {error['ctx']['error']}"
        elif error["type"] == "too_short" and error["input"]:
            continue  # Its entries were all refused, and each has its own message.
        elif error["type"] in _SHAPES:
            message = f'"{key}" {_SHAPES[error["type"]]}.'
        else:
            message = f'{key}: "{error["input"]}" is not allowed. {error["msg"]}.'
        yield Problem(place, message)


def _keys_at(model: type[BaseModel], place: Place) -> list[str]:
    """The keys that the section at `place` may have."""
    annotation: object = model
    for step in place:
        if isinstance(annotation, type) and issubclass(annotation, BaseModel):
            annotation = annotation.model_fields[str(step)].annotation
        else:  # a mapping's values or a list's items
            annotation = [arg for arg in get_args(annotation) if arg is not ...][-1]
        if type(None) in get_args(annotation):
            annotation = get_args(annotation)[0]
    return list(getattr(annotation, "model_fields", ()))
