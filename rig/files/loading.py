"""From a path to a validated model, or to errors that name file, line, cause and remedy."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Generic, TypeVar, get_args

from pydantic import ValidationError

from rig.files.complaints import explain
from rig.files.outline import LARGEST, Outline, parse
from rig.files.shapes import shape_of
from rig.files.spelling import conform, follow
from rig.files.text import decode, read_bytes
from rig.model.errors import InputError, suggest
from rig.model.schema import FORMAT, Document, Problem, Reference, spelt_as

D = TypeVar("D", bound=Document, covariant=True)

_MOST_MESSAGES = 100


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

    def following(self, references: Iterable[Reference]) -> "Loaded[D]":
        """With each reference in the letter case of the name that it means."""
        if (data := follow(self.outline.data, references)) is self.outline.data:
            return self
        outline = replace(self.outline, data=data)
        respelt = Loaded(_validate(outline, type(self.model)), self.content, outline)
        return respelt.following(respelt.model.references())


def load(path: Path, *models: type[D], content: bytes | None = None) -> Loaded[D]:
    """Read `path` as whichever of `models` its `kind` names."""
    content = read_bytes(path, LARGEST) if content is None else content
    outline = _outline(content, path)
    model = _model_for(outline, models)
    _refuse_key_in_title(outline, model)
    data, problems = conform(outline.data, shape_of(model))
    _refuse(outline, problems)
    outline = replace(outline, data=data)
    loaded = Loaded(_validate(outline, model), content, outline)
    loaded = loaded.following(loaded.model.references())
    loaded.refuse(loaded.model.problems())
    return loaded


@lru_cache(maxsize=32)
def _outline(content: bytes, path: Path) -> Outline:
    return parse(decode(content, path), path)


def _validate(outline: Outline, model: type[D]) -> D:
    try:
        return model.model_validate(outline.data)
    except ValidationError as error:
        raise InputError(_listed(outline, explain(error.errors(), shape_of(model)))) from None


def _listed(outline: Outline, problems: Iterable[Problem]) -> str:
    found = list(islice(problems, _MOST_MESSAGES + 1))
    lines = [f"{outline.where(at)}: {message}" for at, message in found[:_MOST_MESSAGES]]
    if found[_MOST_MESSAGES:]:
        lines.append(f"{outline.path}: there are more faults. Correct these, and check it again.")
    return "\n".join(dict.fromkeys(lines))


def _refuse(outline: Outline, problems: Iterable[Problem]) -> None:
    if message := _listed(outline, problems):
        raise InputError(message)


def kind_named_by(model: type[Document]) -> str:
    """The word after "kind:" in its files."""
    return str(get_args(model.model_fields["kind"].annotation)[0])


def _model_for(outline: Outline, models: Sequence[type[D]]) -> type[D]:
    kinds = {kind_named_by(model): model for model in models}
    data = outline.data if isinstance(outline.data, dict) else {}
    header = {key.casefold(): str(value) for key, value in data.items()}
    _refuse(outline, _header_problems(header, kinds))
    kind = spelt_as(header["kind"], kinds)
    model = next((m for m in models if kind_named_by(m) == kind and m.suits(header)), kinds[kind])
    _refuse(outline, model.key_problems(data))
    return model


def _header_problems(header: Mapping[str, str], kinds: Mapping[str, object]) -> Iterator[Problem]:
    if "kind" not in header or "format" not in header:
        yield Problem(
            (),
            f'the file must say what it is. Start it with the lines "format: {FORMAT}" and '
            f'"kind: {" | ".join(kinds)}".',
        )
    elif header["format"] != str(FORMAT):
        yield Problem(
            ("format",),
            f'this release reads format {FORMAT}, not "{header["format"]}". '
            "Correct the line, or upgrade crossing-rig.",
        )
    elif (kind := spelt_as(header["kind"], kinds)) not in kinds:
        yield Problem(("kind",), f'kind "{kind}" does not belong here. {suggest(kind, kinds)}')


def _refuse_key_in_title(outline: Outline, model: type[Document]) -> None:
    for line, title in outline.title.items():
        if (word := title.split()[0].casefold()) in model.model_fields:
            raise InputError(
                f'{outline.path}:{line}: "{title}" could be a title, or the key "{word}" without '
                'its colon. Start a title with "#", or add the colon.'
            )
