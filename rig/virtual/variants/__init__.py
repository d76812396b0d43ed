"""Every variant of the reference crossing: those that conform, and those with a defect."""

from collections.abc import Iterator
from itertools import chain

from rig.crossing.site import Crossing
from rig.errors import InputError, suggest
from rig.virtual.variant import REFERENCE, Variant
from rig.virtual.variants import (
    accidents,
    booms,
    commands,
    conforming,
    desk,
    lights,
    margins,
    remote,
    supervision,
    trains,
    wires,
)

_LISTED = [
    variant
    for module in (
        conforming,
        lights,
        booms,
        trains,
        accidents,
        supervision,
        commands,
        remote,
        desk,
    )
    for variant in module.LISTED
]


def variants_for(crossing: Crossing) -> Iterator[Variant]:
    made = (module.made_for(crossing) for module in (conforming, margins, supervision, wires))
    return (v for v in chain([REFERENCE], _LISTED, *made) if v.suits(crossing))


def find(name: str, crossing: Crossing) -> Variant:
    known = {}
    for variant in variants_for(crossing):
        if variant.name == name:
            return variant
        known[variant.name] = variant
    listing = f"rig qualify fat --crossing {crossing.name} --list shows them all."
    if any(variant.name == name for variant in _LISTED):
        raise InputError(f'--defect: "{name}" is for another kind of crossing. {listing}')
    raise InputError(f'--defect: there is no "{name}". {suggest(name, known)} {listing}')
