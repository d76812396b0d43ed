"""The kinds of equipment that are installed. Each is found by its entry point."""

import sys
from functools import cache
from importlib.metadata import entry_points
from typing import TYPE_CHECKING, Any

from rig.files.loading import kind_named_by
from rig.model.equipment import Equipment

if TYPE_CHECKING:
    from rig.equipment.kind import Kind

GROUP = "crossing_rig.equipment"


@cache
def installed() -> dict[type[Equipment], type["Kind[Any]"]]:
    """By the model of their files. A package that is broken must not stop the other kinds."""
    kinds: dict[type[Equipment], type[Kind[Any]]] = {}
    for point in sorted(entry_points(group=GROUP), key=lambda p: not p.module.startswith("rig.")):
        try:
            kind = point.load()
            name = kind_named_by(kind.model)
            rivals = (model for model in kinds if kind_named_by(model) == name)
            if any(kind.model.suits({}) and model.suits({}) for model in rivals):
                raise ValueError(f'another kind already reads the files with "kind: {name}"')
        except Exception as error:
            print(
                f'The kind of equipment "{point.name}" ({point.value}) cannot be used: '
                f"{type(error).__name__}: {error}. Mend its package, or uninstall it.",
                file=sys.stderr,
            )
        else:
            kinds[kind.model] = kind
    return kinds


def kind_of(equipment: Equipment) -> "Kind[Any]":
    return installed()[type(equipment)](equipment)


def known_features() -> set[str]:
    return {name for model in installed() for name in (kind_named_by(model), *model.FEATURES)}
