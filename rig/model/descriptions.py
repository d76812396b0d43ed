"""What each key of a typed file means, for editors and for the manual.

A key's description is the docstring below it in its model. It is read from the source when it is
asked for, because pydantic's `use_attribute_docstrings` would slow the start of every command.
"""

import ast
import inspect
import re
import sys
from functools import cache
from itertools import pairwise

from pydantic import BaseModel


def description_of(model: type[BaseModel], key: str) -> str:
    """A key that is redefined without one keeps that of the base. Empty if there is none."""
    written = (_docstrings(cls.__module__).get((cls.__name__, key)) for cls in _models_in(model))
    return model.model_fields[key].description or next(filter(None, written), "")


def unwrapped(docstring: str) -> str:
    """With each paragraph, and each item of a list, on one line."""
    return re.sub(r"(?<!\n)\n(?!\n|- ) *", " ", inspect.cleandoc(docstring))


def _models_in(model: type[BaseModel]) -> list[type]:
    return [cls for cls in model.__mro__ if issubclass(cls, BaseModel) and cls is not BaseModel]


@cache
def _docstrings(module: str) -> dict[tuple[str, str], str]:
    """By the class and the key."""
    try:
        tree = ast.parse(inspect.getsource(sys.modules[module]))
    except (OSError, TypeError):  # a kind of equipment may be installed without its source
        return {}
    found = {}
    for cls in (node for node in tree.body if isinstance(node, ast.ClassDef)):
        for pair in pairwise(cls.body):
            match pair:
                case ast.AnnAssign(target=ast.Name(key)), ast.Expr(ast.Constant(str(text))):
                    found[cls.name, key] = unwrapped(text)
    return found
