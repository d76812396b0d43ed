"""The wires, features and figures of any unit, as tests and standing rules both name them."""

from collections.abc import Collection
from typing import Any

from rig.files.kinds import known_features
from rig.judge.terms import Voltage, wire
from rig.model.equipment import Equipment
from rig.model.errors import InputError, suggest


class NotDeclared(InputError):
    """The unit's file lacks a figure. The rules that need it are off, and the report says so."""

    def __init__(self, message: str, figure: str = "") -> None:
        super().__init__(message)
        self.figure = figure


class Vocabulary:
    def __init__(self, equipment: Equipment) -> None:
        self.equipment = equipment
        self.known_features = known_features() | equipment.features  # catalogues add theirs
        self._wire_list = equipment.wire_list()

    @property
    def start_up_time(self) -> float:
        return self.equipment.start_up_time

    def has(self, feature: str) -> bool:
        if feature not in self.known_features:
            remedy = suggest(str(feature), sorted(self.known_features))
            raise InputError(f'No feature "{feature}". {remedy}')
        return feature in self.equipment.features

    def signal(self, name: str) -> Any:
        """A wire by its name in the bench file: a state, or a series if it is analogue."""
        wires = self._wire_list
        self._require(name, [*wires.outputs, *wires.plain_wires("rig"), *wires.analogue])
        unit = wires.analogue.get(name)
        return Voltage(name=name, label=name, unit=unit) if unit else wire(name)

    def declared(self, name: str) -> float:
        """One of the maker's figures, in seconds, volts, metres or km/h."""
        if name not in (known := self.equipment.declared):
            noun = self.equipment.noun
            raise NotDeclared(f'The {noun} file declares no "{name}". {suggest(name, known)}', name)
        return known[name].value

    def _require(self, name: str, known: Collection[str]) -> None:
        if name not in known:
            raise InputError(f'This {self.equipment.noun} has no "{name}". {suggest(name, known)}')
