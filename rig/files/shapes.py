"""What a model's annotations allow at each place of a file."""

from dataclasses import dataclass, field
from functools import cache
from types import UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from rig.model.schema import Place


@dataclass
class Shape:
    types: set[object] = field(default_factory=set)  # of a single value
    words: list[str] = field(default_factory=list)  # of an enumerated one
    keys: dict[str, Any] = field(default_factory=dict)  # of a section, with their annotations
    key: Any = None  # the annotation of a mapping's keys
    item: Any = None  # and of its values, or of a list's items

    def below(self, step: str | int) -> "Shape":
        return shape_of(self.keys.get(str(step), self.item))

    def at(self, place: Place) -> "Shape":
        return self.below(place[0]).at(place[1:]) if place else self


@cache
def shape_of(annotation: Any) -> Shape:
    shape, waiting = Shape(), [annotation]
    for option in waiting:
        origin, arguments = get_origin(option), get_args(option)
        if origin is Annotated:
            waiting.append(arguments[0])
        elif origin in (Union, UnionType):
            waiting += arguments
        elif origin is Literal:
            shape.words += arguments
        elif origin is dict:
            shape.key, shape.item = arguments
        elif origin in (tuple, list):
            shape.item = arguments[0]
        elif isinstance(option, type) and issubclass(option, BaseModel):
            shape.keys |= {name: about.annotation for name, about in option.model_fields.items()}
        else:
            shape.types.add(option)
    return shape
